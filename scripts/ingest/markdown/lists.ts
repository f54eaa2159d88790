import type { List, ListItem } from 'mdast';
import { indentOf } from '../words.ts';
import { dropStart, type Flow, type Line } from './flow.ts';

const MARKER = /^\s{0,40}(?:[•◦▪‣●·*-]|(\d{1,3})[.)])\s+(?=\S)/;

/** A list of the given items; ordered when it has a `start`. */
export function listOf(items: ListItem['children'][], start?: number): List {
  const isLoose = (blocks: ListItem['children']): boolean => blocks.slice(1).some((block) => block.type !== 'list');
  return {
    type: 'list',
    ordered: start !== undefined,
    start,
    spread: items.some(isLoose),
    children: items.map((children) => ({ type: 'listItem', spread: isLoose(children), children })),
  };
}

function markerOf(item: Flow[number] | undefined): { length: number; indent: number; number?: number } | undefined {
  const match = item?.type === 'line' && !item.spans[0]?.marks.math ? MARKER.exec(item.text) : null;
  if (!match) return undefined;
  return { length: match[0].length, indent: indentOf(match[0]), number: match[1] ? Number(match[1]) : undefined };
}

/** Whether a line starts like an item of a list typed as text. */
export function isListLine(line: Line): boolean {
  return MARKER.test(line.text);
}

interface TypedList {
  /** The lines of each item. */
  items: Flow[];
  start?: number;
  end: number;
}

/** Reads the list typed as text that starts at `from`. */
export function typedList(flow: Flow, from: number): TypedList | undefined {
  const first = markerOf(flow[from]);
  if (!first) return undefined;
  const items: Flow[] = [];
  let end = from;
  for (let at = from; at < flow.length; at++) {
    const item = flow[at];
    if (item?.type === 'blank') continue;
    if (item?.type !== 'line') break;
    const marker = markerOf(item);
    const expected = first.number === undefined ? undefined : first.number + items.length;
    if (marker && marker.indent <= first.indent + 1 && marker.number === expected) {
      items.push([dropStart(item, marker.length)]);
    } else if (indentOf(item.text) > first.indent + 1) {
      items
        .at(-1)
        ?.push(...flow.slice(Math.max(end, at - 1), at), dropStart(item, Math.min(first.length, indentOf(item.text))));
    } else break;
    end = at + 1;
  }
  // One numbered line is a step between listings, and keeps its number as text.
  const isList = items.length > 1 || (first.number === undefined && !/^\s*[*-]/.test((flow[from] as Line).text));
  return isList ? { items, start: first.number, end } : undefined;
}
