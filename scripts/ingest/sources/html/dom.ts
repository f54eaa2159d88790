import { oneLine } from '../../words.ts';
import { readDate } from '../dates.ts';
import { certainDay } from '../text/date-line.ts';

/** The text of the first element that matches, on one line. */
export function textAt(parent: ParentNode | null | undefined, selector: string): string | undefined {
  return oneLine(parent?.querySelector(selector)?.textContent ?? '') || undefined;
}

/** An attribute of the first element that matches. */
export function attributeAt(parent: ParentNode | null | undefined, selector: string, name: string): string | undefined {
  return parent?.querySelector(selector)?.getAttribute(name) || undefined;
}

/** The date of the first element that matches and has one, in an attribute or as its text. */
export function dateAt(parent: ParentNode | null | undefined, selector: string): string | undefined {
  for (const element of [...(parent?.querySelectorAll(selector) ?? [])].slice(0, 5)) {
    const stated = ['datetime', 'content', 'title'].map((name) => element.getAttribute(name));
    for (const text of [...stated, element.textContent].map((each) => oneLine(each ?? ''))) {
      const date = (/^\d{4}-/.test(text) ? readDate(text) : undefined) ?? certainDay(text);
      if (date) return date;
    }
  }
  return undefined;
}

/** A search that is made once for each element, however many posts within it ask. */
export function once<Found>(search: (parent: ParentNode | null) => Found): (parent: ParentNode | null) => Found {
  const results = new Map<ParentNode | null, { found: Found }>();
  return (parent) => {
    const result = results.get(parent) ?? { found: search(parent) };
    results.set(parent, result);
    return result.found;
  };
}
