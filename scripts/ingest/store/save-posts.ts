import { sourceFileOf, type ReviewRecord } from '../../../src/format/review.ts';
import { progress } from '../../lib/progress.ts';
import type { Decision } from './decide.ts';
import { normalise } from './entry.ts';
import type { ContentFolder } from './folder.ts';
import type { Ledger } from './ledger.ts';
import type { Stored } from './stored.ts';

export type { Action } from './decide.ts';

/** What became of a post. */
export interface SavedPost extends Decision {
  /** Where its file was copied to before it was replaced. */
  copy?: string;
  /** The file that holds the sources' version, if some of that was withheld. */
  sourceFile?: string;
}

function save(decision: Decision, folder: ContentFolder, ledger: Ledger): SavedPost {
  const { file, stored, written, source, withheld, needsCopy } = decision;
  const isBase = source.checksum === (written ?? stored)?.checksum;
  if (isBase || withheld.length > 0) ledger.keepSource(source.checksum, () => source.text);
  const saved = { ...decision, sourceFile: withheld.length > 0 ? sourceFileOf(source.checksum) : undefined };
  if (!written) return saved;
  // A run can take minutes, and the owner may have saved the file meanwhile.
  if (stored && !folder.readBytes(file)?.equals(stored.bytes))
    return { ...saved, action: 'kept-edited', written: undefined, edits: undefined };
  const copy = needsCopy ? ledger.keepCopy(file, stored!.bytes) : undefined;
  folder.write(file, written.text);
  return { ...saved, copy };
}

/**
 * Writes the posts that are new or changed. Each base is written before the file that names it, and deleted only when no
 * file does, so a run that is killed leaves every file with its base.
 */
export function savePosts(
  decisions: Decision[],
  stored: Stored[],
  records: ReviewRecord[],
  folder: ContentFolder,
  ledger: Ledger,
): SavedPost[] {
  ledger.saveRecords(records);
  using bar = progress('Writing posts', decisions.length);
  const saved = decisions.map((decision) => {
    bar.tick();
    return save(decision, folder, ledger);
  });
  const rewritten = new Set(saved.flatMap((each) => (each.written && each.stored) || []));
  const untouched = stored.filter((each) => each.checksum && !rewritten.has(each));
  // The first release kept no bases. A file that is still unedited is its own.
  for (const { checksum, bytes, edited } of untouched)
    if (!edited) ledger.keepSource(checksum!, () => normalise(bytes.toString()));
  ledger.pruneSources([
    ...[...untouched, ...saved.map(({ written }) => written)].flatMap((each) => each?.checksum ?? []),
    ...records.flatMap(({ withheld }) => withheld ?? []),
  ]);
  return saved;
}
