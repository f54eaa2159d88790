import type { Problem } from '../files/model.ts';
import type { Finding } from '../model.ts';
import type { Action } from '../store/save-posts.ts';
import type { SettingsOutcome } from '../store/save-settings.ts';

/** Raised only if a field goes or changes its meaning; new fields and new finding codes may come at any time. */
export const REPORT_VERSION = 1;

/** An input that was read. */
export interface FileReport {
  file: string;
  /** How `sources` and messages name it. */
  name: string;
  format: string;
  posts: number;
  pages: number;
  /** How many posts the file says its blog has. */
  claimedPosts?: number;
  findings: Finding[];
}

/** A post or page that the inputs hold. */
export interface PostReport {
  title: string;
  kind: 'post' | 'page';
  date?: string;
  draft: boolean;
  url: string;
  /** Relative to the content folder. */
  file: string;
  action: Action;
  /** The inputs that held a copy; more than one is a merge. */
  sources: string[];
  comments: number;
  tags: string[];
  series?: { name: string; part: number };
  findings: Finding[];
}

/** What `--json` prints. docs/commands.md describes it. */
export interface Report {
  version: typeof REPORT_VERSION;
  dryRun: boolean;
  content: string;
  /** Drafts are counted on their own, not among the posts and pages. */
  totals: { posts: number; pages: number; drafts: number; comments: number; merged: number };
  files: FileReport[];
  posts: PostReport[];
  settings: SettingsOutcome;
  /** Findings that belong to no one file or post. */
  findings: Finding[];
  skipped: Problem[];
  failures: Problem[];
}
