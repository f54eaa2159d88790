import { isHeldBack } from '../../../src/format/load.ts';
import type { FolderEntry } from '../store/save-run.ts';
import { isConfidential } from '../visibility.ts';
import type { FolderReport } from './model.ts';

/** Counts what the folder holds as the build will see it. */
export function describeFolder(entries: FolderEntry[]): FolderReport {
  const shown = entries.filter((entry) => !isHeldBack(entry));
  const drafts = entries.filter(({ draft }) => draft);
  return {
    posts: shown.filter(({ kind }) => kind === 'post').length,
    pages: shown.filter(({ kind }) => kind === 'page').length,
    unlisted: shown.filter(({ unlisted }) => unlisted).length,
    scheduled: entries.length - shown.length - drafts.length,
    drafts: drafts.length,
    comments: entries.reduce((sum, { comments }) => sum + comments, 0),
    confidential: drafts.flatMap(({ file, reason }) => (reason && isConfidential(reason) ? { file, reason } : [])),
  };
}
