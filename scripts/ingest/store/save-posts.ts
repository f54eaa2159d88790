import { sourceFileOf, type ReviewRecord } from '../../../src/format/review.ts';
import { progress } from '../../lib/progress.ts';
import { ownFindings } from '../merge/model.ts';
import { normalise } from './entry.ts';
import type { ContentFolder } from './folder.ts';
import type { Ledger } from './ledger/ledger.ts';
import type { StoredPost } from './stored-post.ts';
import type { FilePlan } from './write/plan-file.ts';
import { plannedMemory, storedMemory } from './write/remember.ts';

export type { Action } from './write/plan-file.ts';

/** What became of a post. */
export interface SavedPost extends FilePlan {
  /** Where its file was copied to before it was replaced. */
  copy?: string;
  /** The file that holds the sources' version, if some of that was withheld. */
  sourceFile?: string;
}

function save(plan: FilePlan, folder: ContentFolder, ledger: Ledger): SavedPost {
  const { post, file, stored, written, source, withheld, needsCopy } = plan;
  const isBase = source.checksum === (written ?? stored)?.checksum;
  if (isBase || withheld.length > 0) ledger.keepSource(source.checksum, () => source.text);
  const saved = {
    ...plan,
    post: { ...post, findings: ownFindings(post) },
    sourceFile: withheld.length > 0 ? sourceFileOf(source.checksum) : undefined,
  };
  if (!written) return saved;
  // A run can take minutes, and the owner may have saved the file meanwhile.
  if (stored && !folder.readBytes(file)?.equals(stored.bytes))
    return { ...saved, action: 'kept-edited', written: undefined, edits: undefined };
  const copy = needsCopy && stored ? ledger.keepCopy(file, stored.bytes) : undefined;
  folder.write(file, written.text);
  return { ...saved, copy };
}

/**
 * Writes the posts that are new or changed. Each base is written before the file that names it, and deleted only when no
 * file does, so a run that is killed leaves every file with its base.
 */
export function savePosts(
  plans: FilePlan[],
  stored: StoredPost[],
  records: ReviewRecord[],
  folder: ContentFolder,
  ledger: Ledger,
): SavedPost[] {
  const memories = ledger.memory.posts;
  for (const memory of [...stored.map(storedMemory), ...plans.map(plannedMemory)]) {
    if (memory) memories.set(memory.checksum, memory);
  }
  ledger.saveMemory();
  ledger.saveRecords(records);

  using bar = progress('Writing posts', plans.length);
  const saved = plans.map((plan) => {
    bar.tick();
    return save(plan, folder, ledger);
  });
  const rewritten = new Set(saved.flatMap((each) => (each.written && each.stored) || []));
  const untouched = stored.filter((each) => !rewritten.has(each));
  // A fresh clone has no texts, and one that is unedited may be edited before the next run.
  for (const { checksum, bytes, edited } of untouched) {
    if (checksum && !edited) ledger.keepSource(checksum, () => normalise(bytes.toString()));
  }

  const inUse = [...untouched, ...saved.map(({ written }) => written)].flatMap((each) => each?.checksum ?? []);
  ledger.pruneSources([...inUse, ...records.flatMap(({ withheld }) => withheld ?? [])]);
  const unused = new Set(memories.keys()).difference(new Set(inUse));
  for (const checksum of unused) memories.delete(checksum);
  if (unused.size > 0) ledger.saveMemory();
  return saved;
}
