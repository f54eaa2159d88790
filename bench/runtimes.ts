import { setTimeout as sleep } from 'node:timers/promises';
import { openRunner, type Runner } from '../scripts/verify/runner.ts';
import { spellOutputs } from '../scripts/verify/verdict.ts';
import { makeJob } from '../src/run/listing/job.ts';
import { LANGUAGES } from '../src/run/runtimes/index.ts';

/** Times from the press of Run to the first output, on loopback. */
export interface RuntimeTimes {
  runtime: string;
  /** The download without its optional files, in MiB. */
  megabytes: number;
  /** In a browser context that has nothing cached. */
  coldMs: number;
  /** A later run on the same page. */
  warmMs: number;
}

/** A language that is not listed greets with `print`. */
const GREETINGS: Record<string, string> = {
  ruby: 'puts "hello"',
  c: '#include <stdio.h>\nint main(void) { puts("hello"); }',
  cpp: '#include <iostream>\nint main() { std::cout << "hello" << std::endl; }',
  sql: "select 'hello';",
  sqlite: "select 'hello';",
  javascript: 'console.log("hello");',
  typescript: 'console.log("hello" as string);',
  coffee: 'console.log "hello"',
};

const ROUNDS = 3;

/** A reader looks at one result before asking for the next, and meanwhile the next worker starts. */
const READING_MS = 2000;

const median = (times: number[]) => Math.round(times.toSorted((a, b) => a - b)[times.length >> 1]!);

async function firstOutputMs(runner: Runner, language: string): Promise<number> {
  const job = makeJob({ language }, GREETINGS[language] ?? 'print("hello")', () => '');
  const run = await runner.run(job);
  const output = spellOutputs(run.outputs, job);
  if (!output.includes('hello')) throw new Error(`${language} did not greet: ${run.ending} ${output}`);
  return run.firstOutputMs!;
}

/** Measures every runtime, and gives the median of three rounds. */
export async function measureRuntimes(): Promise<RuntimeTimes[]> {
  const runner = await openRunner(LANGUAGES.map(({ runtime }) => runtime.id));
  const results: RuntimeTimes[] = [];
  try {
    for (const { names, runtime } of LANGUAGES) {
      const cold: number[] = [];
      const warm: number[] = [];
      for (let round = 0; round < ROUNDS; round++) {
        await runner.forget();
        cold.push(await firstOutputMs(runner, names[0]));
        await sleep(READING_MS);
        warm.push(await firstOutputMs(runner, names[0]));
      }
      const files = Object.values(runner.manifest.runtimes[runtime.id]!);
      const bytes = files.reduce((sum, file) => sum + (file.optional ? 0 : file.bytes), 0);
      results.push({
        runtime: runtime.name,
        megabytes: Number((bytes / 2 ** 20).toFixed(1)),
        coldMs: median(cold),
        warmMs: median(warm),
      });
    }
  } finally {
    await runner.close();
  }
  return results;
}
