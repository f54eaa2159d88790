import { codeScore } from '../../code/line-score.ts';
import { isSectionName, isTitleLike } from '../../markdown/headings.ts';
import { endsSentence } from '../../markdown/paragraphs.ts';
import { readFurniture } from './furniture.ts';
import type { Section } from './post.ts';

/** A title is not looked for further down than this many lines of text. */
const LONGEST_HEAD = 150;

const isProse = (line: string, length: number): boolean =>
  line.length >= length && !/^\p{Ll}/u.test(line) && codeScore(line) < -4;

/** Finds a single article among a page's furniture: its title is the line that its first real paragraph follows. */
export function findArticle(lines: string[]): { head: string[]; section: Section } | undefined {
  const texts = lines.flatMap((line, at) => (line.trim() ? { at, line: line.trim() } : [])).slice(0, LONGEST_HEAD);
  const content = texts.filter(({ line }) => !readFurniture(line, { labels: [] }));
  const isTitle = (line = ''): boolean =>
    isTitleLike(line.replace(/^#+ /, '')) && !/^[•*-] /.test(line) && /\p{L}/u.test(line);
  const found = content.findIndex(({ line }, index) => {
    const [next = '', afterNext = ''] = [content[index + 1]?.line, content[index + 2]?.line];
    // A paragraph may be wrapped, and the first line of the file needs less proof.
    const isWrapped = next.length >= 55 && lines[(content[index + 1]?.at ?? 0) + 1]?.trim();
    const paragraph = isWrapped ? `${next} ${afterNext}` : next;
    const opens = isProse(paragraph, 80) || (index === 0 && endsSentence(next) && isProse(next, 20));
    return isTitle(line) && opens;
  });
  const isSubheading = isSectionName(content[found]?.line ?? '') && isTitle(content[found - 1]?.line);
  const title = content[isSubheading ? found - 1 : found] ?? (isTitle(content[0]?.line) ? content[0] : undefined);
  if (!content.some(({ line }) => isProse(line, 40))) return undefined;
  if (!title) return { head: [], section: { title: '', lines } };
  return { head: lines.slice(0, title.at), section: { title: title.line, lines: lines.slice(title.at + 1) } };
}
