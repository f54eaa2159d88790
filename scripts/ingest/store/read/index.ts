import type { MergedArchive } from '../../assemble.ts';
import type { AnyCopy } from '../../merge/model.ts';
import type { Finding } from '../../model.ts';
import { readings, type InputOptions, type Inputs } from '../../read-inputs.ts';
import { forcedPosts, notAmongInputs, type ForceOptions } from '../edits/force.ts';
import type { ContentFolder } from '../folder.ts';
import { Ledger } from '../ledger/ledger.ts';
import { migrateLedger } from '../ledger/migrate.ts';
import type { StoredPost } from '../stored-post.ts';
import { storedCopies } from './as-copy.ts';
import { loadPosts } from './load-posts.ts';
import { withdrawNoLongerPosts } from './no-longer-posts.ts';
import { trashedCopies } from './trash.ts';
import { retireMisread, settleEncodings } from './wrong-encoding.ts';

/** What the content folder holds when a run starts. */
export interface Store {
  folder: ContentFolder;
  ledger: Ledger;
  posts: StoredPost[];
  /** The posts that the inputs are to replace whole. */
  forced: Set<StoredPost>;
  /** Set if that holds for the settings too, and for what the ledger knows of the trash. */
  forcesAll: boolean;
  findings: Finding[];
}

/** Reads the content folder. An input whose encoding it remembers is read again in that. */
export async function readStore(
  folder: ContentFolder,
  inputs: Inputs,
  options: InputOptions & ForceOptions,
): Promise<Store> {
  const ledger = new Ledger(folder);
  const findings = migrateLedger(folder, ledger);
  const posts = loadPosts(folder, ledger);
  const forced = forcedPosts(posts, options.content, options);
  await settleEncodings(inputs, posts, ledger, options);
  const forcesAll = Boolean(options.force) && !options.forceOnly?.length;
  return { folder, ledger, posts, forced, forcesAll, findings };
}

/** The copies that earlier runs add to those of the inputs. */
export function earlierCopies({ posts, forced, forcesAll, ledger }: Store, inputs: Inputs): AnyCopy[] {
  const trashed = forcesAll ? [] : trashedCopies(readings(inputs), ledger.memory);
  return [...storedCopies(posts, forced, readings(inputs)), ...trashed];
}

/** Takes off the site the stored posts that the inputs show to be mistakes. Returns the posts whose files remain. */
export async function reviewUnmatched(
  { posts, forced, folder, ledger }: Store,
  archive: MergedArchive,
  inputs: Inputs,
  options: ForceOptions,
): Promise<{ kept: StoredPost[]; findings: Finding[] }> {
  const matchedFiles = new Set(archive.posts.map(({ storedCopy }) => storedCopy?.stored?.file));
  const unmatched = posts.filter(({ file }) => !matchedFiles.has(file));
  const { kept, retired } = retireMisread(posts, unmatched, folder, ledger);
  const withdrawn = await withdrawNoLongerPosts(archive.others, inputs);
  return { kept, findings: [...notAmongInputs(forced, unmatched, options), ...retired, ...withdrawn] };
}
