import type { Element, ElementContent, Parents } from 'hast';
import { codeScore } from '../../code/line-score.ts';
import { hasNoMargin, setsMonospace } from '../css.ts';
import { byName, classesOf, findAll, isElement, isFiller, makeElement, hasText, rawText } from '../hast.ts';
import { isGutter, isLineElement, LIST_OF_LINES } from './classes.ts';
import { declaredLanguageOf } from './declared.ts';
import { countUp, isInMargin, isNumberElement, readsAsCode } from './line-numbers.ts';
import { listingText } from './listing-text.ts';

// Highlighters set each line in a list item, a table row or a block of its own. Here those become one `pre`.

/** What lies around an element. */
export interface Surroundings {
  inBox: boolean;
  mono: boolean;
}

/** Newlines in an element end its lines only if nothing else does. */
function asLine(element: Element): Element {
  const flowing = byName(element, 'br', 'div', 'p', 'li').length > 0 || !/\S\s*\n\s*\S/.test(rawText(element));
  return makeElement('li', { flowing }, element.tagName === 'pre' ? [element] : element.children);
}

/** One `pre` for elements that are lines. */
export const listingOf = (lines: Element[], like?: Element): Element =>
  makeElement('pre', { ...like?.properties }, lines.map(asLine));

function isAllMonospace(parent: Element, mono: boolean): boolean {
  const within = /^(?:code|tt|pre)$/.test(parent.tagName) || (setsMonospace(parent) ?? mono);
  return parent.children.every((child) =>
    child.type === 'element' ? isAllMonospace(child, within) : within || !hasText(child),
  );
}

/** A line that no item of a real list would be: indented, a lone bracket, or padded as SyntaxHighlighter 1 does. */
const STRUCTURE = /^(?:\u00a0[\u00a0 ]|\t)\s*\S|\u00a0\u00a0$|^\s*(?:[{}]|\}\)?;|end)\s*$/;

/** The listing that an `ol` or `ul` is, if its items are lines of code. */
export function listAsListing(list: Element, { inBox, mono }: Surroundings): Element | undefined {
  const items = list.children.filter((child) => isElement(child, 'li'));
  const isOnlyItems = list.children.every((child) => isFiller(child) || isElement(child, 'li', 'br'));
  if (!items[0] || !isOnlyItems || byName(list, 'ol', 'ul', 'table').length > 0) return undefined;
  const listing = listingOf(items, list);
  // Apple's editors call items `li1` too, but their lists `ol1` and `ul1`.
  const classes = classesOf(list).some((name) => /^[ou]l\d$/.test(name)) ? [] : [list, items[0]].flatMap(classesOf);
  const isNamed = classes.some((name) => LIST_OF_LINES.test(name));
  if (isNamed && (!classes.includes('li1') || findAll(list, (inner) => isLineElement(inner, false)).length > 0))
    return listing;
  const isOneLine = (item: Element): boolean =>
    !listingText(listingOf([item]))
      .trim()
      .includes('\n');
  if ((list.tagName === 'ul' && !inBox && !mono) || !items.every(isOneLine)) return undefined;
  const lines = listingText(listing)
    .split('\n')
    .filter((line) => line.trim() !== '');
  const share = (test: (score: number) => boolean): number => lines.map(codeScore).filter(test).length / lines.length;
  const hasStructure = lines.some((line) => STRUCTURE.test(line));
  if (!isAllMonospace(list, mono))
    return (hasStructure || inBox) && share((score) => score > 2) >= 0.6 && share((score) => score < -6) === 0
      ? listing
      : undefined;
  if (list.tagName === 'ul' && !inBox && !hasStructure) return undefined;
  // Steps that each hold a `code` element are a list. A highlighter gives the whole list its font.
  const isSteps = items.every((item) => byName(item, 'code', 'tt', 'pre').length > 0) && !inBox && !mono;
  return (hasStructure || !isSteps) && share((score) => score < -4) < 0.4 ? listing : undefined;
}

/** Some highlighters sign their work with a link to their own site. */
export function isSignature(element: Element): boolean {
  return /^https?:\/\/colorscripter\.com\/info/.test(String(element.properties.href));
}

/** The listing that a table is, if it sets line numbers beside code. */
export function tableAsListing(table: Element, { inBox, mono }: Surroundings): Element | undefined {
  const rows = byName(table, 'tr')
    .map((row) => byName(row, 'td', 'th').filter((cell, at) => at < 2 || hasText(cell)))
    .filter((cells) => cells.length > 0);
  if (rows.length === 0) return undefined;
  if (inBox && rows.every((cells) => cells.length === 1)) return listingOf(rows.flat(), table);
  if (rows.some((cells) => cells.length !== 2)) return undefined;
  const [gutters, cells] = [rows.map((row) => row[0]!), rows.map((row) => row[1]!)];
  const listing = listingOf(cells, table);
  if (gutters.every(isGutter)) return listing;
  const numbers = listingText(listingOf(gutters)).match(/\S+/g) ?? [];
  if (!numbers.every((number) => /^\d+[.:]?$/.test(number)) || !countUp(numbers.map((number) => parseInt(number))))
    return undefined;
  const holdsCode = cells.every((cell) => isAllMonospace(cell, mono || setsMonospace(table) === true));
  const lines = listingText(listing).split('\n');
  const isCode = holdsCode || (lines.some((line) => STRUCTURE.test(line)) && readsAsCode(lines));
  return inBox || (isCode && numbers.length > 0) ? listing : undefined;
}

function startsWithNumber(element: Element): boolean {
  const first = element.children.find(hasText);
  if (first?.type !== 'element') return false;
  return (
    isGutter(first) ||
    (isNumberElement(first) && isInMargin(first)) ||
    (first.tagName !== 'div' && startsWithNumber(first))
  );
}

/** Live Writer's plug-ins and their like give each line a `pre`, which they strip of its margins or stripe by class. */
function isLine(node: ElementContent, { inBox, mono }: Surroundings): node is Element {
  if (!isElement(node, 'pre', 'div', 'p')) return false;
  if (isLineElement(node, inBox)) return true;
  if (node.tagName !== 'pre') return mono && startsWithNumber(node);
  const isStriped = classesOf(node).some((name) => /^alt(?:even)?$/.test(name));
  if (!isStriped && !hasNoMargin(node) && !(inBox && classesOf(node).length === 0) && !startsWithNumber(node))
    return false;
  return !listingText(node).trim().includes('\n');
}

/** Blogs put `br` and empty paragraphs for the newlines between the elements. */
function isSpacer(node: ElementContent): boolean {
  return isFiller(node) || (isElement(node, 'br', 'p') && node.children.every(isSpacer));
}

/** Two unnumbered blocks, of which only the first is code. */
function isCodeAndOutput(run: Element[]): boolean {
  if (run.length !== 2 || run.some(startsWithNumber)) return false;
  const [first, second] = run.map(listingText) as [string, string];
  return codeScore(first) > 1 && codeScore(second) < 1 && !/^\s/.test(second);
}

/** Joins each run of children that are lines of code into one `pre`. */
export function joinLines(parent: Parents, surroundings: Surroundings): void {
  const children: ElementContent[] = [];
  let run: Element[] = [];
  let spacers: ElementContent[] = [];
  const endRun = (): void => {
    const isListing =
      (run.length > 1 && !isCodeAndOutput(run)) || run.some((line) => isLineElement(line, surroundings.inBox));
    for (const node of [...(isListing ? [listingOf(run, run[0])] : run), ...spacers]) children.push(node);
    [run, spacers] = [[], []];
  };
  for (const child of parent.children as ElementContent[]) {
    if (isLine(child, surroundings)) {
      // Two listings of one line each can be told from two lines only by their languages.
      if (run[0] && declaredLanguageOf(child) !== declaredLanguageOf(run[0])) endRun();
      run.push(child);
      spacers = [];
    } else if (run.length > 0 && isSpacer(child)) spacers.push(child);
    else {
      if (run.length > 0) endRun();
      children.push(child);
    }
  }
  endRun();
  parent.children = children;
}
