// A mark says that a listing gives another result than its post states. The owner decides whether readers see it.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { LEDGER_FOLDER } from './review.ts';

/** Whether readers see a mark that the owner has neither accepted nor dismissed. */
const SHOWS_UNREVIEWED_MARKS = false;

/** The owner's verdicts, one on each line, so that git can merge two versions. Only the review page writes it. */
export const VERDICTS_FILE = `${LEDGER_FOLDER}/marks.txt`;

/** `3f9a01c2b7e4 dismissed` */
const VERDICT_LINE = /^(\w+) (accepted|dismissed)\r?$/gm;

export type Verdict = 'accepted' | 'dismissed';
/** By the ids of their marks. */
export type Verdicts = ReadonlyMap<string, Verdict>;

/** The verdicts in a content folder. Where a merge has left two on one mark, the dismissal stands. */
export function readVerdicts(contentDir: string): Map<string, Verdict> {
  const file = join(contentDir, VERDICTS_FILE);
  const text = existsSync(file) ? readFileSync(file, 'utf8') : '';
  const verdicts = new Map<string, Verdict>();
  for (const [, id = '', verdict] of text.matchAll(VERDICT_LINE)) {
    if (verdicts.get(id) !== 'dismissed') verdicts.set(id, verdict as Verdict);
  }
  return verdicts;
}

/** Whether readers see a mark with this verdict, or with none. */
export function reachesReaders(verdict: Verdict | undefined): boolean {
  return verdict ? verdict === 'accepted' : SHOWS_UNREVIEWED_MARKS;
}
