import type { Element, Root } from 'hast';
import type { Finding } from '../model.ts';
import { wordSet } from '../words.ts';
import { isHidden } from './css.ts';
import { attribute, hasText, rewrite } from './hast.ts';

/** Whether a reader could bring a hidden element to light, by its id. */
export type Reveals = (id: string) => boolean;

/** A highlighter hides the source that it shows in colours, and nothing within code is an author's secret. */
const CODE = wordSet('pre code textarea xmp script');
/** `onclick="this.nextSibling.style.display = ''"`, as a spoiler's button has. */
const TOGGLE = /\sonclick=[^<>]{0,1000}?(?:display|toggle|spoiler)/i;
/** `#answer`, `show('answer')` or `aria-controls="answer"`. */
const REFERENCE = /(?:#|\(['"]|&quot;|(?:controls|describedby|target|for)=['"])([\w-]+)/g;

/** The note that says so. It quotes nothing. */
export const hiddenLeftOut = (): Finding => ({
  kind: 'note',
  code: 'hidden-left-out',
  message: 'Text that was hidden from readers is left out.',
});

/** Spoilers and tabs are hidden only until they are clicked: the source has a switch, or refers to the element. */
export function revealedIn(source: string): Reveals {
  let ids: Set<string | undefined> | undefined;
  let hasToggle: boolean | undefined;
  return (id) => {
    hasToggle ??= TOGGLE.test(source);
    ids ??= new Set(source.matchAll(REFERENCE).map(([, name]) => name));
    return hasToggle || ids.has(id);
  };
}

/** Drops the elements that no reader could see. */
export function dropHidden(tree: Root, reveals: Reveals, findings: Finding[]): void {
  const dropped: Element[] = [];
  rewrite(tree, (element) => {
    if (CODE.has(element.tagName)) return [element];
    if (!isHidden(element) || reveals(attribute(element, 'id'))) return undefined;
    dropped.push(element);
    return [];
  });
  if (dropped.some(hasText)) findings.push(hiddenLeftOut());
}
