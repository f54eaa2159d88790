// The exit status of `reprint verify` is 1 when a block fails, so here it has succeeded if it gave its report.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { measure, type Cost } from './measure.ts';

function verifyArguments(checkout: string, content: string, flags: string[]): string[] {
  return [join(checkout, 'scripts/reprint.js'), 'verify', '--content', content, ...flags];
}

/** The JSON report of a checkout's `verify`. */
export function verifyAsJson(checkout: string, content: string, ...flags: string[]): string {
  const { stdout } = spawnSync(process.execPath, verifyArguments(checkout, content, ['--json', ...flags]), {
    encoding: 'utf8',
    maxBuffer: Infinity,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  if (!stdout.startsWith('{')) throw new Error(`verify gave no report on ${content}.`);
  return stdout;
}

/** What a checkout's `verify` costs. */
export function measureVerify(checkout: string, content: string, flags: string[], env = process.env): Promise<Cost> {
  const command = [process.execPath, ...verifyArguments(checkout, content, flags)];
  return measure(['sh', '-c', '"$@" | grep "^Runnable blocks"', 'sh', ...command], { env });
}
