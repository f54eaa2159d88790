import type { PhrasingContent } from 'mdast';
import { linkBareUrls } from './bare-links.ts';
import type { Marks, Span } from './flow.ts';

/** Outermost first. */
const NESTING = ['element', 'href', 'delete', 'strong', 'emphasis', 'mono'] as const;

const isSpace = (span: Span): boolean => 'text' in span && span.text === ' ';

function sameMarks(a: Marks, b: Marks): Marks {
  return Object.fromEntries(NESTING.filter((mark) => a[mark] && a[mark] === b[mark]).map((mark) => [mark, a[mark]]));
}

/** Collapses white space and moves it out of the styles at either side, where Markdown cannot have it. */
function tidySpaces(spans: Span[]): Span[] {
  const tidy: Span[] = [];
  let spaced = false;
  const add = (span: Span): void => {
    const before = tidy.at(-1);
    if (spaced && before) tidy.push({ text: ' ', marks: sameMarks(before.marks, span.marks) });
    tidy.push(span);
    spaced = false;
  };
  for (const span of spans.flatMap(linkBareUrls)) {
    if (!('text' in span)) {
      add(span);
      continue;
    }
    const text = span.text.replace(/\s+/g, ' ');
    spaced ||= text.startsWith(' ');
    if (text.trim() !== '') add({ text: text.trim(), marks: span.marks });
    spaced ||= text.endsWith(' ');
  }
  return tidy;
}

function leaves(spans: Span[], mono: boolean): PhrasingContent[] {
  const nodes: PhrasingContent[] = [];
  const type = mono ? 'inlineCode' : 'text';
  for (const span of spans) {
    const last = nodes.at(-1);
    if ('image' in span) nodes.push(span.image);
    else if ('anchor' in span) nodes.push({ type: 'html', value: `<a id="${span.anchor}"></a>` });
    else if (last?.type === type) last.value += span.text;
    else nodes.push({ type, value: span.text });
  }
  return nodes;
}

function nest(spans: Span[], level: number): PhrasingContent[] {
  const mark = NESTING[level] ?? 'mono';
  const groups: Span[][] = [];
  for (const span of spans) {
    const group = groups.at(-1);
    if (group && (group[0]?.marks[mark] || false) === (span.marks[mark] || false)) group.push(span);
    else groups.push([span]);
  }
  return groups.flatMap((group): PhrasingContent[] => {
    const value = group[0]?.marks[mark];
    if (mark === 'mono') return leaves(group, Boolean(value) && !group.every(isSpace));
    const children = nest(group, level + 1);
    if (!value) return children;
    if (mark === 'href') return [{ type: 'link', url: String(value), children }];
    if (mark === 'element')
      return [{ type: 'html', value: `<${value}>` }, ...children, { type: 'html', value: `</${value}>` }];
    // A style on nothing but punctuation is a slip of the mouse, and Markdown often cannot say it.
    const hasWords = group.some((span) => 'text' in span && /[\p{L}\p{N}]/u.test(span.text));
    return hasWords ? [{ type: mark, children }] : children;
  });
}

/** Joins neighbouring texts, which must be escaped as one. */
export function joinTexts(nodes: PhrasingContent[]): PhrasingContent[] {
  const joined: PhrasingContent[] = [];
  for (const node of nodes) {
    const last = joined.at(-1);
    if ((node.type === 'text' || node.type === 'inlineCode') && last?.type === node.type) last.value += node.value;
    else joined.push('children' in node ? { ...node, children: joinTexts(node.children) } : { ...node });
  }
  return joined;
}

/** The inline Markdown of lines of spans, with `separator` between the lines. */
export function phrasingOfLines(lines: Span[][], separator: PhrasingContent = { type: 'break' }): PhrasingContent[] {
  const phrased = lines.map((spans) => nest(tidySpaces(spans), 0)).filter((nodes) => nodes.length > 0);
  return joinTexts(phrased.flatMap((nodes, index) => (index > 0 ? [separator, ...nodes] : nodes)));
}
