import { execFile, spawn, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import type { Readable } from 'node:stream';

/** What a command cost, with all the processes that it started. */
export interface Cost {
  seconds: number;
  cpuSeconds: number;
  megabytes: number;
}

const SAMPLE_MS = 200;

/** The resident memory of a process and its descendants, from the output of `ps`. */
function treeMegabytes(listing: string, root: number): number {
  const rows = listing
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/).map(Number));
  const sum = (pid: number): number =>
    rows.reduce(
      (total, [own, parent, kilobytes]) => total + (own === pid ? kilobytes! : parent === pid ? sum(own!) : 0),
      0,
    );
  return sum(root) / 1024;
}

/** Runs a command to its end. The shell's `times` gives its CPU time, and memory is sampled five times a second. */
export async function measure(command: string[], options: SpawnOptions = {}): Promise<Cost> {
  const started = performance.now();
  const child = spawn('sh', ['-c', '"$@" >&2 && times', 'sh', ...command], {
    ...options,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  let megabytes = 0;
  const sampler = setInterval(() => {
    execFile('ps', ['-A', '-o', 'pid=,ppid=,rss='], (_error, listing) => {
      megabytes = Math.max(megabytes, treeMegabytes(listing, child.pid!));
    });
  }, SAMPLE_MS);
  const [spent, log, [status]] = await Promise.all([
    text(child.stdout as Readable),
    text(child.stderr as Readable),
    once(child, 'close'),
  ]);
  const seconds = (performance.now() - started) / 1000;
  clearInterval(sampler);
  if (status !== 0) throw new Error(`${command.join(' ')} failed:\n${log.slice(-2000)}`);
  const cpuSeconds = [...spent.matchAll(/(\d+)m([\d.]+)s/g)].reduce(
    (sum, [, m, s]) => sum + Number(m) * 60 + Number(s),
    0,
  );
  return { seconds, cpuSeconds, megabytes };
}

/** The run that took the median time, with the highest peak of memory of them all. */
export function median(costs: Cost[]): Cost {
  const middle = costs.toSorted((a, b) => a.seconds - b.seconds)[Math.floor(costs.length / 2)]!;
  return { ...middle, megabytes: Math.max(...costs.map((cost) => cost.megabytes)) };
}
