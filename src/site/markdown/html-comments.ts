// An HTML comment holds what the author did not mean readers to see, so none is published.
import type { Parents } from 'hast';
import type { Nodes } from 'mdast';
import { markdownToMdast } from 'satteri';

/** `<!--`, but not `\<!--` or the whole comment `<!-->`; or `-->`. */
const DELIMITER = /(?<!\\)<!--(?!-?>)|-->/g;

/** A stretch of the source that is code or HTML, and not Markdown. */
interface Literal {
  isCode: boolean;
  start: number;
  end: number;
}

interface LineRange {
  first: number;
  last: number;
}

const lineBreaksIn = (text: string): number => text.split('\n').length - 1;

function findLiterals(markdown: string): Literal[] {
  const literals: Literal[] = [];
  const waiting = [markdownToMdast(markdown, { features: { frontmatter: false } }) as Nodes];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    if ('children' in node) for (const child of node.children) waiting.push(child);
    const isCode = node.type === 'code' || node.type === 'inlineCode';
    if (!isCode && node.type !== 'html') continue;
    literals.push({ isCode, start: node.position?.start.offset ?? 0, end: node.position?.end.offset ?? 0 });
  }
  return literals.sort((a, b) => a.start - b.start);
}

/** Each `<!--` and `-->` outside code, with the HTML that holds it, if the parser took it for HTML. */
function* findDelimiters(markdown: string): Generator<{ opens: boolean; at: number; html?: Literal }> {
  const literals = findLiterals(markdown);
  let next = 0;
  for (const { 0: text, index: at } of markdown.matchAll(DELIMITER)) {
    while ((literals[next]?.end ?? Infinity) <= at) next++;
    const literal = (literals[next]?.start ?? Infinity) <= at ? literals[next] : undefined;
    if (!literal?.isCode) yield { opens: text === '<!--', at, html: literal };
  }
}

/**
 * Blanks the comments that Markdown does not take for comments, and would show: those that start within a paragraph
 * or an element and run past a blank line. No line moves. `blanked` has the lines that each took up, from 0.
 */
export function blankLongComments(markdown: string): { text: string; blanked: LineRange[] } {
  const blanked: LineRange[] = [];
  if (!markdown.includes('<!--')) return { text: markdown, blanked };
  let result = '';
  let copied = 0;
  let opening: { at: number; html?: Literal } | undefined;
  for (const delimiter of findDelimiters(markdown)) {
    if (delimiter.opens) opening = delimiter;
    if (delimiter.opens || !opening) continue;
    const isParsedWhole = opening.html !== undefined && opening.html === delimiter.html;
    if (!isParsedWhole) {
      const end = delimiter.at + '-->'.length;
      const kept = markdown.slice(copied, opening.at);
      const breaks = lineBreaksIn(markdown.slice(opening.at, end));
      const first = (blanked.at(-1)?.last ?? 0) + lineBreaksIn(kept);
      blanked.push({ first, last: first + breaks });
      result += kept + '\n'.repeat(breaks);
      copied = end;
    }
    opening = undefined;
  }
  return { text: result + markdown.slice(copied), blanked };
}

/** Removes the comments from parsed HTML, in place. */
export function dropComments(parent: Parents): void {
  parent.children = parent.children.filter(({ type }) => type !== 'comment');
  for (const child of parent.children) {
    if (child.type !== 'element') continue;
    dropComments(child);
    if (child.content) dropComments(child.content);
  }
}
