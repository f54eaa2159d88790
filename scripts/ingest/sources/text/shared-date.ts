import type { Heading, RootContent } from 'mdast';
import { splitBody } from '../../loss/original.ts';
import { isSectionName, isTitleCase, isTitleLike } from '../../markdown/headings.ts';
import type { Copy } from '../../model.ts';
import { textOf, wordsOf } from '../../words.ts';
import { endsPost, isFurnitureLine } from './furniture.ts';
import type { Section } from './post.ts';

/** `monads in ruby, part 1.5: identity` */
const PART_OF_SERIES = /^(.{4,}?)(?:\b(?:part|pt\.?|episode) |#)(\d+(?:\.\d+)?|[ivx]+\b)/;

/** Each split goes through the rest of the day's text, so their number is limited. */
const MOST_POSTS_A_DAY = 20;

const isHeading = (node: { type: string }): node is Heading => node.type === 'heading';

/** Blogger prints a day's date once. Where each post has a `Posted by` line, a title after one starts the day's next post. */
export function splitAtBylines(section: Section): Section[] {
  const sections: Section[] = [{ ...section, lines: [] }];
  const bylines = section.lines.flatMap((line, at) =>
    /^\D/.test(line) && /\b(?:by|par|por|von|da|door) /.test(line) && endsPost(line) && isFurnitureLine(line) ? at : [],
  );
  let ended = false;
  for (const [at, line] of section.lines.entries()) {
    const isText = line.trim() !== '' && !isFurnitureLine(line);
    if (ended && isText && at < (bylines.at(-1) ?? 0)) {
      sections.push({
        date: section.date,
        ...(isTitleLike(line) ? { title: line, lines: [] } : { title: '', lines: [line] }),
      });
      ended = false;
    } else sections.at(-1)?.lines.push(line);
    ended ||= at === bylines[sections.length - 1];
  }
  return sections;
}

/** The copy as two, parted at one of its blocks, which is the second one's title. */
export function splitCopy(copy: Copy, at: number): [Copy, Copy] {
  const { children } = copy.body;
  const title = children
    .slice(at, at + 1)
    .map((node) => textOf(node).trim())
    .join('');
  const [before, after] = splitBody(copy.body, at);
  const first: Copy = { ...copy, body: before, comments: [], commentCount: undefined };
  return [first, { ...copy, title, body: after, findings: [] }];
}

/** Whether the text after a block shares few of its longer words with the text before it. */
function changesSubject({ body }: Copy, at: number): boolean {
  const vocabulary = (blocks: RootContent[]): Set<string> =>
    new Set(blocks.flatMap((block) => wordsOf(textOf(block))).filter((word) => word.length > 4));
  const [before, after] = [vocabulary(body.children.slice(0, at)), vocabulary(body.children.slice(at))];
  const fewer = Math.min(before.size, after.size);
  return fewer >= 15 && before.intersection(after).size < fewer * 0.15;
}

/** Whether two titles are those of different parts of one series. */
function isOtherPart(title: string, other: string): boolean {
  const [, name, number] = PART_OF_SERIES.exec(title.toLowerCase()) ?? [];
  const [, otherName, otherNumber] = PART_OF_SERIES.exec(other.toLowerCase()) ?? [];
  return name !== undefined && name === otherName && number !== otherNumber;
}

const opening = (title: string): string => wordsOf(title).slice(0, 2).join(' ');

/** Without bylines, the next post's title looks like a heading: another part of a series, or the only one, and no mere section. */
function nextTitle(copy: Copy, usesHeadings: boolean): number {
  const headings = copy.body.children.filter(isHeading);
  const standsAlone = headings.length === 1 && !usesHeadings;
  return copy.body.children.findIndex((node, index) => {
    const text = textOf(node).trim();
    if (!isHeading(node) || index === 0 || isSectionName(text) || wordsOf(text).length < 2) return false;
    if (isOtherPart(text, copy.title)) return true;
    // A heading that takes up its post's title goes on with the same subject.
    if (!standsAlone || opening(text) === opening(copy.title)) return false;
    return (isTitleCase(text) && wordsOf(text).length > 2) || changesSubject(copy, index);
  });
}

function splitDay(copy: Copy, usesHeadings: boolean, most: number): Copy[] {
  const at = most > 1 ? nextTitle(copy, usesHeadings) : -1;
  if (at < 0) return [copy];
  const [first, second] = splitCopy(copy, at);
  const certainty = isOtherPart(second.title, copy.title) ? 0.8 : 0.55;
  const message = `Taken for a post of its own, under the same date line as "${copy.title}".`;
  second.findings.push({ kind: 'guessed', code: 'shared-date-line', message, certainty, quote: second.title });
  return [first, ...splitDay(second, usesHeadings, most - 1)];
}

/** Parts the posts that a dump without bylines has under one date line. */
export function splitAtTitles(copies: Copy[]): Copy[] {
  const withSections = copies.filter(({ body }) => body.children.filter(isHeading).length > 2);
  const usesHeadings = withSections.length > copies.length / 3;
  return copies.flatMap((copy) => splitDay(copy, usesHeadings, MOST_POSTS_A_DAY));
}
