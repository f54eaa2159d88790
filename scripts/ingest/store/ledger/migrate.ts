// An earlier version kept each base and the review records in plain text, where git would commit them.
import { z } from 'astro/zod';
import { parseEntry } from '../../../../src/format/load.ts';
import { Anchors } from '../../../../src/format/review-anchors.ts';
import { findFences } from '../../../../src/format/review-fences.ts';
import {
  FORMER_RECORDS_FILE,
  FORMER_SOURCES_FOLDER,
  parseLines,
  recordSchema,
  type ReviewItem,
} from '../../../../src/format/review.ts';
import { digestOf } from '../../../../src/helpers/digest.ts';
import { UserError } from '../../../../src/helpers/user-error.ts';
import type { Finding } from '../../model.ts';
import { takeFingerprints } from '../edits/fingerprints.ts';
import type { Entry } from '../entry.ts';
import type { ContentFolder } from '../folder.ts';
import type { Ledger } from './ledger.ts';
import { memoryKey, rememberNote, type NoteMemory } from './memory.ts';

const formerRecordSchema = recordSchema.extend({
  removedComments: z.array(z.string()).optional(),
  encoding: z.string().optional(),
});

/** A base, and on its last line `sealed: 0123456789abcdef`, a digest of its checksum and its text. */
const SEALED_TEXT = /^([^]*)sealed: (\w+)\s*$/;
/** `.reprint/sources/0123456789abcdef.txt` */
const CHECKSUM_IN_NAME = /(\w+)\.txt$/;

/** A base, unless a replacement across the whole content folder has broken its seal. */
function readBase(sealed: string, checksum: string): (Entry & { text: string }) | undefined {
  const [, text, seal] = SEALED_TEXT.exec(sealed.replaceAll('\r\n', '\n')) ?? [];
  if (!text || seal !== digestOf(checksum + text, 16)) return undefined;
  try {
    return { ...parseEntry('posts/base.md', Buffer.from(text)), text };
  } catch (error) {
    // Its post is then merged as one that never had a base.
    if (error instanceof UserError) return undefined;
    throw error;
  }
}

/** The review items tell which finding each of a post's notes came from. */
function explainNotes(base: Entry, items: ReviewItem[]): NoteMemory[] {
  const anchors = new Anchors(base);
  const fenceLines = findFences(base.body).map(({ start }) => start);
  return items
    .filter(({ message }) => base.data.origin?.notes.includes(message))
    .map((item) => {
      const spot = item.anchor && anchors.find(item.anchor);
      return rememberNote(item, spot && 'line' in spot ? fenceLines.indexOf(spot.line) : undefined);
    });
}

/** Moves the former files' text to where git ignores it, and reports that. They go last, so a killed run loses nothing. */
export function migrateLedger(folder: ContentFolder, ledger: Ledger): Finding[] {
  const sourceFiles = folder.list(FORMER_SOURCES_FOLDER);
  const recordsText = folder.read(FORMER_RECORDS_FILE);
  if (sourceFiles.length === 0 && recordsText === undefined) return [];
  const records = parseLines(recordsText ?? '', formerRecordSchema);
  const { posts, encodings } = ledger.memory;

  for (const { checksum, removedComments, input, encoding } of records) {
    if (checksum && !posts.has(checksum)) posts.set(checksum, { checksum, removedComments });
    if (input && encoding) encodings.set(memoryKey(input), encoding);
  }
  const itemsByChecksum = new Map(records.map(({ checksum, items }) => [checksum, items]));
  for (const file of sourceFiles) {
    const checksum = `sha256-${CHECKSUM_IN_NAME.exec(file)?.[1]}`;
    const base = readBase(folder.read(file) ?? '', checksum);
    if (!base) continue;
    ledger.keepSource(checksum, () => base.text);
    const notes = explainNotes(base, itemsByChecksum.get(checksum) ?? []);
    posts.set(checksum, { checksum, notes, base: takeFingerprints(base), ...posts.get(checksum) });
  }
  if (records.length > 0) ledger.saveRecords(records);
  ledger.saveMemory();
  folder.remove(FORMER_RECORDS_FILE);
  folder.remove(FORMER_SOURCES_FOLDER);

  const message = `The text in ${FORMER_SOURCES_FOLDER}/ and ${FORMER_RECORDS_FILE} has moved to where git ignores it. If you committed them, git's history still holds the posts as they were before your edits.`;
  return [{ kind: 'note', code: 'ledger-moved', message }];
}
