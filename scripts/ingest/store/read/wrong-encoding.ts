// Posts that were stored from a file in the wrong encoding share few words with their right reading. They are found
// by reading the file wrongly once more.
import { isUtf8 } from 'node:buffer';
import { basename } from 'node:path';
import type { Source } from '../../files/model.ts';
import { readSource, type ReadSource, type SourceOptions } from '../../files/read.ts';
import { groupCopies } from '../../merge/group.ts';
import { bodyWords, overlap, shingles } from '../../merge/similarity.ts';
import type { Copy, Finding } from '../../model.ts';
import { wordsOf } from '../../words.ts';
import type { ContentFolder } from '../folder.ts';
import type { Ledger } from '../ledger/ledger.ts';
import { memoryKey } from '../ledger/memory.ts';
import type { StoredPost } from '../stored-post.ts';
import { asCopy } from './as-copy.ts';

/** What the first release took every undeclared encoding for. */
const FIRST_GUESS = 'windows-1252';

const wordingOf = (copies: Copy[]): Set<string> =>
  shingles(
    copies.flatMap((copy) => [...wordsOf(copy.title), ...bodyWords(copy)]),
    2,
  );

function counterpartOf(wrong: Copy, all: Copy[], right: Copy[]): Copy | undefined {
  if (all.length === right.length) return right[all.indexOf(wrong)];
  const sameDate = (copies: Copy[]): Copy[] => copies.filter(({ date }) => date && date === wrong.date);
  return sameDate(all).length === sameDate(right).length ? sameDate(right)[sameDate(all).indexOf(wrong)] : undefined;
}

function markMisread(stored: StoredPost[], wrong: Copy[], right: Copy[]): void {
  const posts = new Map(stored.filter(({ misread }) => !misread).map((post) => [asCopy(post), post]));
  for (const group of groupCopies([...wrong, ...posts.keys()])) {
    const [wrongCopy, storedCopy] = [group.find((copy) => !copy.stored), group.find((copy) => copy.stored)];
    const post = storedCopy && posts.get(storedCopy);
    if (!wrongCopy || !post) continue;
    const rightCopy = counterpartOf(wrongCopy, wrong, right);
    const wording = wordingOf([storedCopy]);
    const likeWrong = overlap(wording, wordingOf([wrongCopy]));
    const likeRight = overlap(wording, wordingOf(rightCopy ? [rightCopy] : right));
    if (likeWrong > likeRight) post.misread = { right: rightCopy };
  }
}

/**
 * Reads each input that is not Unicode in the encoding that was once named for it, unless this run names one, and marks
 * the stored posts that came from a wrong reading.
 */
export async function settleEncodings(
  { sources, read }: { sources: Source[]; read: ReadSource[] },
  stored: StoredPost[],
  ledger: Ledger,
  options: SourceOptions,
): Promise<void> {
  const { encodings } = ledger.memory;
  const byPath = new Map(sources.map((source) => [source.path, source]));
  for (const input of read) {
    const [source, { file, findings }] = [byPath.get(input.path), input.reading];
    const before = encodings.get(memoryKey(file));
    const mayDiffer = options.encoding ?? before ?? findings.some(({ code }) => code === 'encoding');
    if (!source || !mayDiffer || isUtf8(await source.read())) continue;
    // A wrong encoding can make a file unreadable.
    const readAs = (encoding?: string) =>
      readSource(source, file, { ...options, encoding }).then(
        ({ reading }) => reading,
        () => undefined,
      );
    if (options.encoding) encodings.set(memoryKey(file), options.encoding);
    else if (before) input.reading = (await readAs(before)) ?? input.reading;

    const own = stored.filter(({ checksum, data }) => checksum && data.origin?.files.includes(basename(file)));
    for (const encoding of own.length > 0 ? new Set([before, undefined, FIRST_GUESS]) : []) {
      if (encoding !== (options.encoding ?? before))
        markMisread(own, (await readAs(encoding))?.copies ?? [], input.reading.copies);
    }
  }
}

/** Takes away the garbled posts that have no counterpart in the right reading of their file, and reports each. */
export function retireMisread(
  stored: StoredPost[],
  unmatched: StoredPost[],
  folder: ContentFolder,
  ledger: Ledger,
): { kept: StoredPost[]; retired: Finding[] } {
  const garbled = unmatched.filter(({ misread }) => misread);
  const retired = garbled.map(({ file, bytes, edited }): Finding => {
    const message = edited
      ? `${file} came from a wrong encoding. You have edited it, so it stays beside the right reading.`
      : `${file} came from a wrong encoding, and was moved to ${ledger.keepCopy(file, bytes)}.`;
    if (!edited) folder.remove(file);
    return { kind: 'note', code: 'garbled-post', message, subject: file };
  });
  return { kept: stored.filter((post) => post.edited || !garbled.includes(post)), retired };
}
