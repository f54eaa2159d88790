import type { Element, Root } from 'hast';
import { isHidden } from '../css.ts';
import { findAll, hasClass, rawText, rewrite } from '../hast.ts';
import { COPIES } from './classes.ts';
import { declaredLanguageOf } from './declared.ts';

/** SyntaxHighlighter 1 hides the `pre` named "code", but editors strip the style that says so. */
const isOutOfSight = (element: Element): boolean =>
  isHidden(element) ||
  hasClass(element, COPIES) ||
  element.tagName === 'textarea' ||
  element.properties.name === 'code';

/** A copy may be escaped once more than what is shown. */
const gistOf = (element: Element): string => rawText(element).replace(/&(?:amp;)?#?\w+;|[^\p{L}\p{N}]/gu, '');

/** Drops each hidden copy of the listing before or after it, which takes over its language. */
export function dropCopies(tree: Root): void {
  const found = findAll(tree, (element) => element.tagName === 'pre' || isOutOfSight(element));
  const copies = new Set<Element>();
  for (const [at, copy] of found.entries()) {
    if (!isOutOfSight(copy)) continue;
    const shown = [found[at - 1], found[at + 1], found[at - 2]].find(
      (other) => other && !isOutOfSight(other) && gistOf(other) === gistOf(copy),
    );
    if (!shown) continue;
    copies.add(copy);
    shown.properties.dataLanguage ??= declaredLanguageOf(copy);
  }
  if (copies.size > 0) rewrite(tree, (element) => (copies.has(element) ? [] : undefined));
}
