import { printRecord } from '../../src/run/record/format.ts';
import { chooseListings } from '../../src/run/record/listings.ts';
import { readCodeBlocks } from '../../src/site/markdown/blocks.ts';
import { planRuns } from '../../src/site/markdown/runs.ts';

/** A run that printed this text. */
export function printing(text, more = {}) {
  return { outputs: [{ type: 'text', stream: 'out', text }], ...more };
}

/** A run that ended in an error. */
export function failing(message) {
  return { ending: 'failed', failures: [{ name: 'ReferenceError', message }] };
}

/**
 * The record that a trial of a post's body would leave, if each block ran as `runs` has it at the block's index.
 * `acceptAll` is the text of a marks.txt that accepts each of its marks.
 */
export async function recordFor(markdown, runs) {
  const blocks = readCodeBlocks(markdown, 1);
  const record = new Map();
  await chooseListings(blocks, async ({ key, block }) => {
    const plain = { ending: 'finished', failures: [], starved: false, outputs: [], differences: [] };
    if (runs[block]) record.set(key, { ...plain, ...runs[block] });
    return record.get(key);
  });
  const { findings } = await planRuns('', blocks, record, new Map());
  const marks = findings.filter(({ kind }) => kind === 'mark');
  return { text: printRecord(record), acceptAll: marks.map(({ id }) => `${id} accepted\n`).join('') };
}
