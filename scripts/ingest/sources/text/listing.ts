import { isTitleLike } from '../../markdown/headings.ts';
import type { Finding, ReadOptions } from '../../model.ts';
import { readDateLine, type DateLine } from './date-line.ts';
import { readFurniture } from './furniture.ts';
import type { Section } from './post.ts';

/** More prose than this before the first date means that the dates are not those of posts. */
const LONGEST_PREAMBLE = 600;

interface Dated {
  at: number;
  date: DateLine;
}

/** The position of the nearest line with text, going in one direction. */
function nearest(lines: string[], from: number, step: 1 | -1): number {
  let at = from + step;
  while (lines[at]?.trim() === '') at += step;
  return at;
}

const isTitle = (line = ''): boolean =>
  isTitleLike(line) && !readFurniture(line, { labels: [] }) && !readDateLine(line.trim());

function dateLines(lines: string[]): Dated[] {
  const dated = lines.flatMap((line, at) => {
    const date = readDateLine(line.trim());
    return date ? { at, date, hasTime: /\d:\d\d/.test(line) } : [];
  });
  const [first] = dated;
  const preamble = lines.slice(0, first?.at).filter((line) => line.length > 60);
  if (!first || preamble.join('').length > LONGEST_PREAMBLE) return [];
  const standsAlone = (at: number): boolean => lines[at - 1]?.trim() === '' || lines[at + 1]?.trim() === '';
  // Comments and program output have dates too, but not written and set apart as the first post's is.
  return dated.filter(
    ({ at, date, hasTime }) =>
      date.style === first.date.style && hasTime === first.hasTime && (standsAlone(at) || !standsAlone(first.at)),
  );
}

const isNewestFirst = (days: (string | undefined)[]): boolean =>
  days.every((day = '', at) => at === 0 || day <= (days[at - 1] ?? ''));

/** Settles `5/6/2013` from the whole file: by a day over 12, by the flag, or by which reading has the posts in order. */
function settleDays(dates: DateLine[], options: ReadOptions, findings: Finding[]): (string | undefined)[] {
  const [dayFirst, monthFirst] = [dates.map((date) => date.dayFirst), dates.map((date) => date.monthFirst)];
  const doubtful = dates.find((date) => date.dayFirst && date.monthFirst && date.dayFirst !== date.monthFirst);
  if (!doubtful) return dates.map((date) => date.dayFirst ?? date.monthFirst);
  if (dayFirst.every(Boolean) !== monthFirst.every(Boolean)) return dayFirst.every(Boolean) ? dayFirst : monthFirst;
  if (options.dateOrder) {
    return dates.map((date) =>
      options.dateOrder === 'day-first' ? (date.dayFirst ?? date.monthFirst) : (date.monthFirst ?? date.dayFirst),
    );
  }
  const byOrder = isNewestFirst(dayFirst) !== isNewestFirst(monthFirst);
  const isDayFirst = byOrder ? isNewestFirst(dayFirst) : doubtful.style === '.';
  const message =
    `Day and month cannot be told apart for sure: one date may be ${doubtful.dayFirst} or ${doubtful.monthFirst}. ` +
    `They were read ${isDayFirst ? 'day' : 'month'} first${byOrder ? ', which puts the posts in order' : ''}. ` +
    `If that is wrong, pass --date-order ${isDayFirst ? 'month' : 'day'}-first.`;
  findings.push({ kind: 'guessed', code: 'date-order', message });
  return dates.map((date) => (isDayFirst ? (date.dayFirst ?? date.monthFirst) : (date.monthFirst ?? date.dayFirst)));
}

/** Cuts a dump at its date lines, which stand either above the titles, as on Blogger, or below them. */
export function splitListing(
  lines: string[],
  options: ReadOptions,
  findings: Finding[],
): { head: string[]; sections: Section[]; datesFirst: boolean } | undefined {
  const dated = dateLines(lines);
  if (dated.length === 0) return undefined;
  const titleBefore = (at: number): number => {
    let title = nearest(lines, at, -1);
    while (title > 0 && /^(?:\w+ )?by /i.test(lines[title] ?? '')) title = nearest(lines, title, -1);
    return title;
  };
  const after = dated.filter(
    ({ at }) => isTitle(lines[nearest(lines, at, 1)]) && !/[.:]$/.test(lines[nearest(lines, at, 1)] ?? ''),
  ).length;
  const before = dated.filter(
    ({ at }) => isTitle(lines[titleBefore(at)]) && !/[.:]$/.test(lines[titleBefore(at)] ?? ''),
  ).length;
  const datesFirst = after >= before;
  const days = settleDays(
    dated.map(({ date }) => date),
    options,
    findings,
  );
  const starts = dated.map(({ at }) => (!datesFirst && isTitle(lines[titleBefore(at)]) ? titleBefore(at) : at));
  const sections = dated.map(({ at }, index): Section => {
    const [start = at, end] = [starts[index], starts[index + 1]];
    const titleAt = datesFirst ? nearest(lines, at, 1) : start;
    const hasTitle = isTitle(lines[titleAt]) && titleAt < (end ?? Infinity);
    const own = lines
      .slice(start, end)
      .filter((_, offset) => start + offset !== at && !(hasTitle && start + offset === titleAt));
    return { title: hasTitle ? (lines[titleAt] ?? '') : '', date: days[index], lines: own };
  });
  return { head: lines.slice(0, starts[0]), sections, datesFirst };
}
