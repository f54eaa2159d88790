import type { Element, Text } from 'hast';
import { codeScore } from '../../code/line-score.ts';
import { styleOf } from '../css.ts';
import { attribute, findAll, rawText } from '../hast.ts';
import { listingText } from './listing-text.ts';

const NUMBER = /^[ \u00a0]{0,8}(\d{1,5})([:.|]?)([ \u00a0]{0,2})/;
/** Classes that colour a number which is part of the code. */
const LITERAL = /\b(?:lit|mi|m|nu0|num|number|dv|value)\b/;

/** Whether the numbers go up by one. */
export function countUp(numbers: number[]): boolean {
  return numbers.every((number, at) => number === numbers[0]! + at);
}

function textsOf(element: Element): Text[] {
  return element.children.flatMap((child) =>
    child.type === 'text' ? child : child.type === 'element' ? textsOf(child) : [],
  );
}

/** Whether the element holds one number, and is not the colour of a literal. */
export function isNumberElement(element: Element): boolean {
  if (element.children.length > 2 || !/^(?:span|font|a|em|i|b)$/.test(element.tagName)) return false;
  return /^\s*\d{1,5}[:.|]?\s*$/.test(rawText(element)) && !LITERAL.test(attribute(element, 'className'));
}

/** Whether a number's element shows that it stands in a margin: it is padded, has a colon, or cannot be selected. */
export function isInMargin(element: Element): boolean {
  return /^\s|[:|]/.test(rawText(element)) || [...styleOf(element).keys()].some((name) => name.endsWith('user-select'));
}

/** Whether at least half of the lines have signs of code. */
export const readsAsCode = (lines: string[]): boolean =>
  lines.filter((line) => codeScore(line) > 2).length >= lines.filter((line) => line.trim()).length / 2;

/** Empties the elements that number a listing's lines, where no class says that they do. */
export function dropNumberElements(listing: Element): void {
  const candidates = findAll(listing, isNumberElement);
  if (candidates.length === 0) return;
  const lines = listingText(listing)
    .split('\n')
    .filter((line) => line.trim() !== '');
  const starts = lines.map((line) => /^\s*(\d+)/.exec(line)?.[1]);
  if (starts.includes(undefined)) return;
  // A mark at the start of each candidate tells which of them open a line, and where their text ends.
  const saved = candidates.map((element) => element.children);
  for (const [at, element] of candidates.entries()) element.children = [{ type: 'text', value: `\0${at}\0` }];
  const openers = listingText(listing)
    .matchAll(/^[ \u00a0]*\0(\d+)\0(.*)/gm)
    .toArray();
  for (const [at, element] of candidates.entries()) element.children = saved[at]!;
  const elements = openers.map(([, at]) => candidates[Number(at)]!);
  if (elements.length !== lines.length || !countUp(elements.map((element) => parseInt(rawText(element).trim()))))
    return;
  const rests = openers.map(([, , rest = '']) => rest.replaceAll('\0', ''));
  if (!rests.some((rest) => rest.trim()) || !(elements.some(isInMargin) || (rests.length > 1 && readsAsCode(rests))))
    return;
  for (const text of elements.flatMap(textsOf)) text.value = '';
}

/** Drops `1:`, `2:`, … where a formatter wrote them into the text of every line. Numbered output keeps its numbers. */
export function withoutNumbers(code: string): string {
  if (!/^\s*\d/.test(code)) return code;
  const lines = code.split('\n');
  const written = lines.filter((line) => line.trim() !== '');
  const matches = written.map((line) => NUMBER.exec(line));
  if (written.length < 2 || !countUp(matches.map((match) => Number(match?.[1])))) return code;
  const rests = written.map((line, at) => line.slice(matches[at]![0].length));
  // Some formatters write a colon and two spaces; others align their numbers to the right.
  const isFormatted = matches.every(
    (match) => match![2] === ':' && (match![3]!.length === 2 || /^\s\s/.test(match![0])),
  );
  if (!isFormatted && !(written.length > 2 && matches.every((match) => match![2]) && readsAsCode(rests))) return code;
  return lines.map((line) => line.replace(/^\s*\d+[:.|]/, '')).join('\n');
}
