import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { counted } from '../helpers/count.ts';
import { listFiles } from '../helpers/files.ts';
import { nameSome } from '../helpers/name-some.ts';
import { LEDGER_FOLDER } from './review.ts';

/** Where `reprint verify --record` keeps what came of the listings, relative to the content folder. */
export const RUNS_FOLDER = `${LEDGER_FOLDER}/runs`;

const ENDING = '.jsonl';

/** The file that holds the runs of a post, such as `posts/a.md`. Both are relative to the content folder. */
export function recordFile(post: string): string {
  return `${RUNS_FOLDER}/${post}${ENDING}`;
}

/** The text of a post's record, which is empty if its listings have not been tried. */
export function readRecordText(content: string, post: string): string {
  const path = join(content, recordFile(post));
  return existsSync(path) ? readFileSync(path, 'utf8') : '';
}

/** The posts that have a record, whether or not they still exist. */
export function listRecordedPosts(content: string): string[] {
  const files = listFiles(join(content, RUNS_FOLDER)).filter((file) => file.endsWith(ENDING));
  return files.map((file) => file.slice(0, -ENDING.length));
}

/** A warning if the record holds output of other posts than these, which the owner would commit without knowing. */
export function warnOfStaleRecords(content: string, published: string[]): string[] {
  const current = new Set(published);
  const stale = listRecordedPosts(content).filter((post) => !current.has(post));
  if (stale.length === 0) return [];
  const names = nameSome(stale);
  const holding = `${RUNS_FOLDER} still holds the output of ${counted(stale.length, 'unpublished post')} (${names}).`;
  return [`${holding} Run "reprint verify --record" before you commit.`];
}
