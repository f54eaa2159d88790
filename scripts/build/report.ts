import { count } from '../lib/count.ts';
import { shownPath } from '../lib/paths.ts';
import type { BuildResult } from './run.ts';

const MOST_WARNINGS = 20;

/** Prints the first warnings, and how many more there are. */
export function printWarnings(warnings: string[]): void {
  for (const warning of warnings.slice(0, MOST_WARNINGS)) console.error(`warning: ${warning}`);
  if (warnings.length > MOST_WARNINGS) console.error(`…and ${count(warnings.length - MOST_WARNINGS, 'more warning')}.`);
}

/** Prints what a build made, in one line. */
export function printSummary({ posts, pages, drafts }: BuildResult, out: string, milliseconds: number): void {
  const made = count(posts, 'post') + (pages > 0 ? ` and ${count(pages, 'page')}` : '');
  const leftOut = drafts > 0 ? ` ${count(drafts, 'draft')} left out.` : '';
  console.log(`Built ${made} into ${shownPath(out)} in ${(milliseconds / 1000).toFixed(1)} s.${leftOut}`);
}
