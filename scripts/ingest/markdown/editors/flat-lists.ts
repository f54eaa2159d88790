import type { Element, ElementContent, Parents } from 'hast';
import { styleOf } from '../css.ts';
import { attribute, findAll, hasText, isElement, isFiller, makeElement, rawText, rewrite } from '../hast.ts';

// Word, Google Docs and Quill write a nested list as a flat run of items, and give each its level by a style or a class.

interface Item {
  level: number;
  /** The list that the item would open. */
  list: Element;
  content: Element;
  /** Word's own marker, such as `·` or `b)`. */
  marker?: string;
}

const ROMAN = { i: 1, v: 5, x: 10 };

/** The list that starts with the marker `3.`, `b)`, `iv.` or `·`. */
function listFor(marker: string): Element {
  const [, count] = /^\(?(?:\d+\.)*(\d+|[a-z]|[ivx]+)[.)]$/i.exec(marker) ?? /^(?:\d+\.)*(\d+)$/.exec(marker) ?? [];
  if (!count) return makeElement('ul', {}, []);
  if (/\d/.test(count)) return makeElement('ol', { start: count }, []);
  const lower = count.toLowerCase();
  const isRoman = lower === 'i' || lower.length > 1;
  const values = [...lower].map((letter) => ROMAN[letter as 'i']);
  const start = isRoman
    ? values.reduce((sum, value, at) => sum + (value < (values[at + 1] ?? 0) ? -value : value), 0)
    : parseInt(lower, 36) - 9;
  const type = isRoman ? 'i' : 'a';
  return makeElement('ol', { start, type: count === lower ? type : type.toUpperCase() }, []);
}

const PADDED_MARKER = /^\s*\S{1,6}\u00a0\s+$/;

/** Takes the marker out of Word's paragraph. Conditional comments or a style show it, or else the spaces after it. */
function takeMarker(paragraph: Element): string | undefined {
  const isComment = (pattern: RegExp) => (node: ElementContent) => node.type === 'comment' && pattern.test(node.value);
  const from = paragraph.children.findIndex(isComment(/^\[if !supportLists\]/));
  const to = paragraph.children.findIndex(isComment(/^\[endif\]/));
  if (from >= 0 && to > from)
    return paragraph.children
      .splice(from, to - from)
      .map(rawText)
      .join('');
  const first = paragraph.children.find(hasText);
  const isPadded =
    isElement(first) && /^MsoList/.test(attribute(paragraph, 'className')) && PADDED_MARKER.test(rawText(first));
  const [marker] = isPadded ? [first] : findAll(paragraph, (element) => styleOf(element).get('mso-list') === 'ignore');
  if (marker) rewrite(paragraph, (element) => (element === marker ? [] : undefined));
  return marker && rawText(marker);
}

const POINTS = { in: 72, cm: 28.35, px: 0.75, pt: 1 };

/** Without `mso-list`, which Blogger's editor strips, the level shows in the margin: half an inch each. */
function levelOf(paragraph: Element): number {
  const style = styleOf(paragraph);
  const stated = /level(\d)/.exec(style.get('mso-list') ?? '')?.[1];
  const margin = style.get('margin-left') ?? style.get('margin')?.split(/\s+/)[3] ?? '';
  const points = parseFloat(margin) * POINTS[margin.slice(-2) as 'pt'];
  return Number(stated ?? (Math.max(1, Math.round(points / 36)) || 1));
}

function wordItem(paragraph: Element): Item | undefined {
  if (!isElement(paragraph, 'p', 'div')) return undefined;
  const isListed = styleOf(paragraph).has('mso-list') || /^Mso/.test(attribute(paragraph, 'className'));
  const marker = isListed ? takeMarker(paragraph)?.trim() : undefined;
  if (marker === undefined) return undefined;
  return {
    level: levelOf(paragraph),
    list: listFor(marker),
    content: makeElement('li', {}, paragraph.children),
    marker,
  };
}

/** The items of a list whose class (Google Docs) or whose items' classes (Quill) give a level. */
function levelledItems(list: Element): Item[] | undefined {
  if (!isElement(list, 'ul', 'ol') || !list.children.every((child) => isFiller(child) || isElement(child, 'li')))
    return undefined;
  const items = list.children.filter((child) => isElement(child, 'li'));
  const levels = items.map(
    (item) =>
      /\b(?:lst-kix_\w+|ql-indent)-(\d)/.exec(`${attribute(list, 'className')} ${attribute(item, 'className')}`)?.[1],
  );
  if (!levels.some(Boolean)) return undefined;
  return items.map((content, at) => ({ level: Number(levels[at] ?? 0), list: { ...list, children: [] }, content }));
}

function nested(items: Item[]): Element[] {
  const lists: Element[] = [];
  const open: Item[] = [];
  for (const item of items) {
    const ends = ({ level, list }: Item): boolean => {
      if (level !== item.level) return level > item.level;
      const isRestart = item.marker !== undefined && /^\D?1\D?$/.test(item.marker);
      return list.tagName !== item.list.tagName || isRestart;
    };
    while (open.length > 0 && ends(open.at(-1)!)) open.pop();
    if (open.at(-1)?.level !== item.level) {
      (open.at(-1)?.list.children ?? lists).push(item.list);
      open.push(item);
    }
    open.at(-1)!.list.children.push(item.content);
  }
  return lists;
}

/** Turns each flat run of items with levels into nested lists. */
export function nestFlatLists(parent: Parents): void {
  const children: ElementContent[] = [];
  let run: Item[] = [];
  for (const child of parent.children as ElementContent[]) {
    const item = child.type === 'element' ? wordItem(child) : undefined;
    const items = item ? [item] : child.type === 'element' ? levelledItems(child) : undefined;
    if (items) for (const each of items) run.push(each);
    else if (run.length === 0 || !(isFiller(child) || isElement(child, 'br'))) {
      if (child.type === 'element' && child.tagName !== 'pre') nestFlatLists(child);
      children.push(...nested(run), child);
      run = [];
    }
  }
  parent.children = [...children, ...nested(run)];
}
