import { findFences } from '../../../../src/format/review-fences.ts';
import type { StoredComment } from '../../../../src/format/schema.ts';
import { wordsOf } from '../../words.ts';

const LINK_TARGET = /]\([^()\s]*(?: "[^"\n]*")?\)/g;
const CODE_SPAN = /(?<ticks>`+)[^\n]{1,1000}?\k<ticks>/;
const LINK = /(?<!!)\[(?<text>(?:[^[\]\\\n]|\\.){0,1000})]\([^()\s<>\\]+\)/;
const AUTOLINK = /<(?<bare>https?:\/\/[^\s<>]+)>/;
const SPAN_OR_LINK = new RegExp([CODE_SPAN, LINK, AUTOLINK].map(({ source }) => source).join('|'), 'g');

/** The words that Markdown shows, near enough: link targets and the options of fences are left out. */
function markdownWords(markdown: string): string[] {
  return wordsOf(markdown.replace(LINK_TARGET, ' ').replace(/^```.*/gm, ''));
}

/** The words of a stored comment. */
export const commentWords = ({ body }: StoredComment): string[] => markdownWords(body);

/** Markdown with the text of each plain link in its place, outside code. */
export function withoutLinks(markdown: string): string {
  const fences = findFences(markdown);
  const isCode = (line: number): boolean => fences.some(({ start, end }) => line >= start && line < end);
  const unlink = (line: string): string =>
    line.replace(SPAN_OR_LINK, (whole, ...rest) => {
      const { text, bare } = rest.at(-1) as Record<string, string | undefined>;
      return text || bare || whole;
    });
  const lines = markdown.split('\n');
  return lines.map((line, at) => (isCode(at) ? line : unlink(line))).join('\n');
}
