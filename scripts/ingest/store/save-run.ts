import { kindOf } from '../../../src/format/address.ts';
import type { Blog, Finding, Reading, Reason } from '../model.ts';
import type { Entry } from './entry.ts';
import type { Ledger } from './ledger/ledger.ts';
import type { Store } from './read/index.ts';
import { rememberTrash } from './read/trash.ts';
import { generalRecords, postRecords } from './review/records.ts';
import { savePosts, type SavedPost } from './save-posts.ts';
import { readSettings, saveSettings, type SettingsOutcome } from './save-settings.ts';
import type { StoredPost } from './stored-post.ts';
import type { FilePlan } from './write/plan-file.ts';

/** What a run has to write. */
interface Results {
  plans: FilePlan[];
  /** The stored posts whose files remain. */
  kept: StoredPost[];
  blog: Blog;
  readings: Reading[];
  /** Those that belong to no one file or post. */
  findings: Finding[];
}

/** A post or page that the content folder holds after a run, with the owner's edits. */
export interface FolderEntry {
  file: string;
  kind: 'post' | 'page';
  date?: string;
  draft: boolean;
  unlisted?: boolean;
  comments: number;
  /** Why its sources keep it from readers, unless the owner has published it. */
  reason?: Reason;
}

/** What a run wrote, and what the folder then holds. */
export interface SavedRun {
  posts: SavedPost[];
  settings: SettingsOutcome;
  entries: FolderEntry[];
  /** How many posts and pages it held before. */
  storedBefore: number;
  /** Whether the review page has something to show. */
  hasReview: boolean;
}

function listEntries(kept: StoredPost[], saved: SavedPost[], { memory }: Ledger): FolderEntry[] {
  const files = new Map<string, Entry & { checksum?: string }>(kept.map((post) => [post.file, post]));
  for (const { file, written } of saved) if (written) files.set(file, written);
  return [...files].map(([file, { data, checksum = '' }]) => ({
    file,
    kind: kindOf(file),
    date: data.date,
    draft: data.draft,
    unlisted: data.unlisted,
    comments: data.comments.length,
    reason: data.draft || data.unlisted ? memory.posts.get(checksum)?.reason : undefined,
  }));
}

/** Writes the settings, the ledger and the posts. Returns nothing if there was no post to save. */
export function saveRun({ plans, kept, blog, readings, findings }: Results, store: Store): SavedRun | undefined {
  const { folder, ledger, forcesAll } = store;
  rememberTrash(readings, ledger.memory);
  if (plans.length === 0) {
    ledger.saveMemory();
    return undefined;
  }
  const wasMisread = store.posts.some(({ misread }) => misread);
  const settings = saveSettings(blog, folder, ledger, { force: forcesAll, wasMisread });
  const records = [
    ...postRecords(plans, kept),
    ...generalRecords({ readings, findings, settings: readSettings(folder) }, plans, ledger.records),
  ];
  const posts = savePosts(plans, kept, records, folder, ledger);
  const hasReview = records.some(({ items }) => items.some(({ id }) => !ledger.accepted.has(id)));
  const entries = listEntries(kept, posts, ledger);
  return { posts, settings, entries, storedBefore: store.posts.length, hasReview };
}
