import { isHeldBack } from '../../../src/format/load.ts';
import type { Reason } from '../model.ts';
import { isConfidential } from '../visibility.ts';
import type { FolderReport } from './model.ts';

/** A post or a page that the content folder holds after a run, with the owner's edits. */
export interface HeldEntry {
  file: string;
  kind: 'post' | 'page';
  date?: string;
  draft: boolean;
  unlisted?: boolean;
  comments: number;
  /** Why its sources held it back, in this run or an earlier one. */
  reason?: Reason;
}

/** Counts what the folder holds as the build will see it. */
export function describeFolder(held: HeldEntry[]): FolderReport {
  const shown = held.filter((entry) => !isHeldBack(entry));
  const drafts = held.filter(({ draft }) => draft);
  return {
    posts: shown.filter(({ kind }) => kind === 'post').length,
    pages: shown.filter(({ kind }) => kind === 'page').length,
    unlisted: shown.filter(({ unlisted }) => unlisted).length,
    scheduled: held.length - shown.length - drafts.length,
    drafts: drafts.length,
    comments: held.reduce((sum, { comments }) => sum + comments, 0),
    confidential: drafts.flatMap(({ file, reason }) => (reason && isConfidential(reason) ? { file, reason } : [])),
  };
}
