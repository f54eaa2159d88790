import type { ReviewRecord } from '../../../src/format/review.ts';
import type { Copy } from '../model.ts';
import type { Entry } from './entry.ts';
import type { PostMemory } from './ledger/memory.ts';

/** A post or page that the content folder already has, as its file has it. */
export interface StoredPost extends Entry {
  file: string;
  bytes: Buffer;
  /** Its address on the site. */
  path: string;
  /** Whether the owner chose that address. */
  hasOwnersPath: boolean;
  /** Absent from a file that ingest did not write. */
  checksum?: string;
  edited: boolean;
  /** Why the file cannot be read, if it cannot. */
  fault?: string;
  /** The post as its sources gave it, if that is known. In a fresh clone it has a gap for each piece that the owner changed. */
  base?: Entry;
  /** The base, with the owner's values wherever its own are not known. */
  given: Entry;
  memory?: PostMemory;
  record?: ReviewRecord;
  /** Set if it came from a file that was read in a wrong encoding, with the same post read rightly if there is one. */
  misread?: { right?: Copy };
}
