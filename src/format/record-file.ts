import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { LEDGER_FOLDER } from './review.ts';

/** Where `reprint verify --record` keeps what came of the listings, relative to the content folder. */
export const RUNS_FOLDER = `${LEDGER_FOLDER}/runs`;

/** The file that holds the runs of a post, such as `posts/a.md`. Both are relative to the content folder. */
export function recordFile(post: string): string {
  return `${RUNS_FOLDER}/${post}.jsonl`;
}

/** The text of a post's record, which is empty if its listings have not been tried. */
export function readRecordText(content: string, post: string): string {
  const path = join(content, recordFile(post));
  return existsSync(path) ? readFileSync(path, 'utf8') : '';
}
