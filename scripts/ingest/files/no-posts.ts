import { posix } from 'node:path';
import type { Problem } from './model.ts';

/**
 * The names of the input files that were found to be no posts, as `origin.files` spells them: without their folders.
 * A name is left out if a file that was read has it too, as many an `index.html` does.
 */
export function noPostNames(problems: Problem[], read: { path: string }[]): Set<string> {
  const names = (paths: string[]): Set<string> => new Set(paths.map((path) => posix.basename(path)));
  const passedOver = names(problems.flatMap(({ noPosts = [] }) => noPosts));
  return passedOver.difference(names(read.map(({ path }) => path)));
}
