import { codeScore } from '../../code/line-score.ts';
import { isSectionName, isTitleLike } from '../../markdown/headings.ts';
import { endsSentence } from '../../markdown/paragraphs.ts';
import { wordsOf } from '../../words.ts';
import { isFurnitureLine } from './furniture.ts';
import type { Section } from './post.ts';

/** A title is not looked for further down than this many lines of text. */
const LONGEST_HEAD = 150;
const MENU_ITEM = /^(?:• )?(?:home|menu|search|sign (?:in|up)|log ?in|skip to .*|about|contact|subscribe|feedback)$/i;

interface Line {
  at: number;
  text: string;
}

const isTitle = (text = ''): boolean =>
  isTitleLike(text.replace(/^#+ /, '')) && /\p{L}/u.test(text) && !/^[•*-] |^https?:/.test(text);

/** The index of the line that the first real paragraph follows. */
function beforeFirstParagraph(content: Line[], lines: string[]): number {
  return content.findIndex(({ text }, index) => {
    const [next, afterNext] = [content[index + 1], content[index + 2]];
    if (!next || !isTitle(text) || /[.:]$/.test(text)) return false;
    const isWrapped = next.text.length >= 55 && lines[next.at + 1]?.trim();
    const paragraph = isWrapped ? `${next.text} ${afterNext?.text}` : next.text;
    return paragraph.length >= 80 && !/^\p{Ll}/u.test(paragraph) && codeScore(paragraph) < -4;
  });
}

/** Sentences or code above a heading are the article's own, unless a menu, or the title again, stands among them. */
function isFurniture(head: Line[], title: string): boolean {
  const key = (text: string): string => wordsOf(text).join(' ');
  const isText = ({ text }: Line): boolean =>
    endsSentence(text) || text.length > 70 || codeScore(text) > 4 || /^https?:/.test(text);
  // A site's name is short; a longer line alone up there is the title, and the candidate a heading.
  const isLoneTitle =
    head.length === 1 && wordsOf(head[0]?.text ?? '').length > 3 && !key(head[0]?.text ?? '').includes(key(title));
  return (
    (!isLoneTitle && !head.slice(1).some(isText)) ||
    head.some(({ text }) => MENU_ITEM.test(text) || key(text) === key(title))
  );
}

/** Finds a single article among a page's furniture. Nothing, if the text has no prose at all. */
export function findArticle(lines: string[]): { head: string[]; section: Section } | undefined {
  const written = lines.flatMap((line, at) => (line.trim() ? { at, text: line.trim() } : [])).slice(0, LONGEST_HEAD);
  const content = written.filter(({ text }) => !isFurnitureLine(text));
  if (!content.slice(Math.min(1, content.length - 1)).some(({ text }) => text.length > 25 && codeScore(text) < -3))
    return undefined;
  let found = beforeFirstParagraph(content, lines);
  if (isSectionName(content[found]?.text ?? '') && isTitle(content[found - 1]?.text)) found--;
  const candidate = content[found];
  const title =
    candidate && isFurniture(content.slice(0, found), candidate.text)
      ? candidate
      : content.find(({ text }) => !MENU_ITEM.test(text));
  if (!title || !isTitle(title.text)) return { head: [], section: { title: '', lines } };
  return { head: lines.slice(0, title.at), section: { title: title.text, lines: lines.slice(title.at + 1) } };
}
