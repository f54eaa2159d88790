import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';

export const LAUNCHER = join(import.meta.dirname, '../../scripts/reprint.js');

/** Starts the command in a workspace. `output` grows as it runs; `ended` gives it with the exit status. */
export function launch(space, args, { env, launcher = LAUNCHER, cwd = space.path() } = {}) {
  const child = spawn(process.execPath, [launcher, ...args], {
    cwd,
    env: { ...process.env, REPRINT_CACHE_DIR: space.path('.cache'), NO_COLOR: '1', FORCE_COLOR: undefined, ...env },
  });
  const output = { stdout: '', stderr: '' };
  for (const name of Object.keys(output)) child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
  const ended = once(child, 'close').then(([status, signal]) => ({ ...output, status, signal }));
  return { child, output, ended };
}

/** Runs the command to its end. */
export const reprint = (...args) => launch(...args).ended;

/** Waits for a pattern on a running command's standard output. */
export async function printed({ child, output, ended }, pattern) {
  const failure = ended.then(({ stderr }) => Promise.reject(new Error(`It ended first:\n${stderr}`)));
  failure.catch(() => {});
  while (!pattern.test(output.stdout)) await Promise.race([once(child.stdout, 'data'), failure]);
  return pattern.exec(output.stdout);
}
