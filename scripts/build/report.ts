import { counted } from '../../src/helpers/count.ts';
import { shownPath } from '../lib/paths.ts';
import type { BuildResult } from './run.ts';

const MOST_WARNINGS = 20;

/** Prints the first warnings, and how many more there are. */
export function printWarnings(warnings: string[]): void {
  for (const warning of warnings.slice(0, MOST_WARNINGS)) console.error(`warning: ${warning}`);
  if (warnings.length > MOST_WARNINGS)
    console.error(`…and ${counted(warnings.length - MOST_WARNINGS, 'more warning')}.`);
}

/** Prints a build's notes, then what it made, in one line. */
export function printSummary({ posts, pages, drafts, notes, out }: BuildResult, milliseconds: number): void {
  for (const note of notes) console.error(note);
  const made = counted(posts, 'post') + (pages > 0 ? ` and ${counted(pages, 'page')}` : '');
  const leftOut = drafts > 0 ? ` ${counted(drafts, 'draft')} left out.` : '';
  console.log(`Built ${made} into ${shownPath(out)} in ${(milliseconds / 1000).toFixed(1)} s.${leftOut}`);
}
