import { isSectionName, isTitleLike } from '../../markdown/headings.ts';
import type { Finding, ReadOptions } from '../../model.ts';
import { readDateLine } from './date-line.ts';
import { settleDays } from './date-order.ts';
import { isFurnitureLine } from './furniture.ts';
import type { Section } from './post.ts';
import { findStamps } from './stamps.ts';

const LONGEST_TITLE = 130;

export interface Listing {
  /** The lines before the first post. */
  head: string[];
  sections: Section[];
  datesFirst: boolean;
}

const isDetail = (line = ''): boolean => isFurnitureLine(line) || readDateLine(line.trim()) !== undefined;

/** The position of the nearest line with text, in one direction. Going up, a byline is passed over. */
function nearest(lines: string[], from: number, step: 1 | -1): number {
  let at = from + step;
  while (lines[at]?.trim() === '' || (step < 0 && /^(?:written )?by /i.test(lines[at] ?? ''))) at += step;
  return at;
}

/** Whether a line is a title on its own showing. */
const isPlainTitle = (line = ''): boolean =>
  isTitleLike(line) && !isDetail(line) && !isSectionName(line) && !/[.:]$/.test(line);

/** Once it is known where titles stand, a short line there is one, though it read as code or as a sentence. */
function fitsAsTitle(lines: string[], at: number): boolean {
  const line = lines[at]?.trim() ?? '';
  const standsApart =
    line.length <= LONGEST_TITLE && !/[;{}:]$/.test(line) && !lines[at - 1]?.trim() && !lines[at + 1]?.trim();
  return line !== '' && !isDetail(line) && (isTitleLike(line) || standsApart);
}

/** Cuts a dump at its date lines, which stand either above the titles, as on Blogger, or below them. */
export function splitListing(lines: string[], options: ReadOptions, findings: Finding[]): Listing | undefined {
  const stamps = findStamps(lines);
  if (stamps.length === 0) return undefined;
  const titlesTowards = (step: 1 | -1): number =>
    stamps.filter(({ at }) => isPlainTitle(lines[nearest(lines, at, step)])).length;
  const namesWeekday = /^\w{3,6}day, /i.test(lines[stamps[0]?.at ?? 0]?.trim() ?? '');
  const datesFirst = titlesTowards(1) + (namesWeekday ? stamps.length / 2 : 0) >= titlesTowards(-1);
  const days = settleDays(
    stamps.map(({ date }) => date),
    options,
    findings,
  );
  const titles = stamps
    .map(({ at }) => nearest(lines, at, datesFirst ? 1 : -1))
    .map((at) => (fitsAsTitle(lines, at) ? at : undefined));
  const starts = stamps.map(({ at }, index) => Math.min(at, titles[index] ?? at));
  const sections = stamps.map(({ at, details }, index): Section => {
    const [start = at, titleAt] = [starts[index], titles[index]];
    const own = lines
      .slice(start, starts[index + 1])
      .filter((_, offset) => start + offset !== at && start + offset !== titleAt);
    return { title: lines[titleAt ?? -1] ?? '', date: days[index], details, lines: own };
  });
  return { head: lines.slice(0, starts[0]), sections, datesFirst };
}
