import type { Element, ElementContent } from 'hast';
import type { BlockContent, Heading, ListItem } from 'mdast';
import { MAX_BLOCK_DEPTH } from '../flow.ts';
import { attribute, byName } from '../hast.ts';
import { phrasingOfLines } from '../inline.ts';
import { listOf } from '../lists.ts';
import { preformatted } from './code.ts';
import { paragraph, type Handler } from './handler.ts';

const LONGEST_HEADING = 200;

/** `h1` to `h6`. One that wraps whole paragraphs was only used for its font. */
export const heading: Handler = (element, walk) => {
  if (byName(element, 'h1', 'h2', 'h3', 'h4', 'h5', 'h6').length > 0) return paragraph(element, walk);
  const flow = walk.flowOf(element, { ...walk, findings: [] }).filter((item) => item.type !== 'blank');
  const lines = flow.filter((item) => item.type === 'line');
  const text = lines.map((line) => line.text).join(' ');
  if (lines.length < flow.length || text.trim() === '' || text.length > LONGEST_HEADING)
    return paragraph(element, walk);
  const plain = lines.map((line) => line.spans.map((span) => ({ ...span, marks: { ...span.marks, strong: false } })));
  const depth = Number(element.tagName[1]) as Heading['depth'];
  walk.out.block({ type: 'heading', depth, children: phrasingOfLines(plain, { type: 'text', value: ' ' }) });
};

/** `blockquote`. Around nothing but code it was only used for its margin. */
export const blockquote: Handler = (element, walk) => {
  if (walk.depth >= MAX_BLOCK_DEPTH) return paragraph(element, walk);
  const children = walk.blocksOf(element, walk) as BlockContent[];
  if (children.every((child) => child.type === 'code')) walk.out.block(...children);
  else walk.out.block({ type: 'blockquote', children });
};

/** What a list's items hold. Anything between two items, a nested list above all, belongs to the one before. */
function itemContents(list: Element): ElementContent[][] {
  const items: ElementContent[][] = [];
  for (const child of list.children) {
    if (child.type === 'element' && child.tagName === 'li') items.push([{ ...child, tagName: 'div' }]);
    else if (items.length === 0) items.push([child]);
    else items.at(-1)?.push(child);
  }
  return items;
}

/** `ul` and `ol`. Some highlighters number a listing's lines with `ol`. */
export const list: Handler = (element, walk) => {
  if (/\b(?:linenums|dp-\w+)\b/.test(attribute(element, 'className'))) return preformatted(element, walk);
  if (walk.depth >= MAX_BLOCK_DEPTH) return paragraph(element, walk);
  const items = itemContents(element)
    .map((children) => walk.blocksOf({ type: 'root', children }, { ...walk, inList: true }) as ListItem['children'])
    .filter((blocks) => blocks.length > 0);
  const start = element.tagName === 'ol' ? Number(/^\d{1,8}$/.exec(attribute(element, 'start'))?.[0] ?? 1) : undefined;
  if (items.length > 0) walk.out.block(listOf(items, start));
};
