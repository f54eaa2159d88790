import { splitFrontMatter } from '../../../../src/format/front-matter.ts';
import { isRecord } from '../../../../src/format/keys.ts';
import { UserError } from '../../../../src/helpers/user-error.ts';
import { restoreEmail } from '../edits/email.ts';
import { rebuildBase, type LooseEntry } from '../edits/fingerprints.ts';
import { serialise, type Entry } from '../entry.ts';
import type { Ledger } from '../ledger/ledger.ts';
import type { StoredPost } from '../stored-post.ts';

/** Only what has the right fingerprint is taken from this text, so it does no harm if it was changed or damaged. */
function parseLocalText(text: string): LooseEntry[] {
  try {
    const { data, body } = splitFrontMatter(text);
    return isRecord(data) ? [{ data, body }] : [];
  } catch (error) {
    if (error instanceof UserError) return [];
    throw error;
  }
}

/** The base of an edited file, from the text that this machine has kept, the sources' `next` version, and the file itself. */
export function loadBase(
  owner: Pick<StoredPost, 'data' | 'body' | 'bytes' | 'memory'>,
  ledger: Ledger,
  next?: Entry,
): Entry | undefined {
  const { memory, bytes } = owner;
  if (!memory?.base) return undefined;
  const masked = ledger.source(memory.checksum);
  const otherVersions = (): string => `${bytes}\n${next ? serialise(next).text : ''}`;
  const local = masked ? parseLocalText(restoreEmail(masked, otherVersions)) : [];
  return rebuildBase(memory.base, [...local, ...(next ? [next] : []), owner]);
}
