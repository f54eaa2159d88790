import { join } from 'node:path';
import { RUNS_FOLDER } from '../../src/format/record-file.ts';
import { counted } from '../../src/helpers/count.ts';
import type { Status } from '../../src/run/record/judge.ts';
import { runtimeFor } from '../../src/run/record/runtime.ts';
import { runtimeName, speaker } from '../../src/run/sandbox/speech.ts';
import { ENGLISH } from '../../src/run/words.ts';
import { shownPath } from '../lib/paths.ts';
import type { Post } from './posts.ts';
import { makeVerdict, type Checked, type Verdict } from './verdict.ts';

/** The `summary` of `--json`. */
export interface Summary {
  total: number;
  passed: number;
  expectedError: number;
  needsInput: number;
  failed: number;
  /** Those of the failed that no longer have a Run button. */
  disabled: number;
}

const speak = speaker(ENGLISH);

/** Counts the blocks of each status. */
export function summarise(verdicts: Verdict[], disabled: number): Summary {
  const count = (status: Status) => verdicts.filter((verdict) => verdict.status === status).length;
  return {
    total: verdicts.length,
    passed: count('passed'),
    expectedError: count('expected-error'),
    needsInput: count('needs-input'),
    failed: count('failed'),
    disabled,
  };
}

/** Names a block by its file, line and post, with a line under it for each note. */
export function describeBlock(
  content: string,
  post: Pick<Post, 'file' | 'title'>,
  line: number,
  notes: string[],
): string {
  return [`${shownPath(join(content, post.file))}:${line}  ${post.title}`, ...notes].join('\n  ');
}

/** Prints each block that fails or differs from its post, and then the counts. */
export function printReport(content: string, blocks: Checked[], summary: Summary): void {
  for (const checked of blocks) {
    const { line, status, error = '', differences = [] } = makeVerdict(checked);
    const runtime = runtimeName(runtimeFor(checked.job));
    const notes = differences.map((difference) => speak('differs', { ...difference, runtime }));
    if (status === 'failed') notes.unshift(error);
    if (notes.length > 0) console.log(describeBlock(content, checked, line, notes));
  }
  const counts = [
    `Runnable blocks: ${summary.total}.`,
    `Passed: ${summary.passed}.`,
    `Raised the error that the post shows: ${summary.expectedError}.`,
    `Need input: ${summary.needsInput}.`,
    `Failed: ${summary.failed}.`,
  ];
  console.log(counts.join(' '));
  const differing = blocks.filter(({ run }) => run.differences.length > 0).length;
  if (differing > 0) {
    console.log(`In ${counted(differing, 'block')}, today's value is not the one that the post states.`);
  }
}

/** Prints what the record means for the build, and how much of it is new. */
export function printRecording(content: string, { failed, disabled, tried }: Summary & { tried: number }): void {
  const forced = failed - disabled;
  if (disabled > 0) console.log(`The build gives no Run button to ${counted(disabled, 'failing block')}.`);
  if (forced > 0) console.log(`run=on keeps the Run button of ${counted(forced, 'failing block')}.`);
  if (tried === 0) console.log('Nothing new was tried.');
  else console.log(`Tried ${counted(tried, 'listing')}. The record is in ${shownPath(join(content, RUNS_FOLDER))}.`);
}
