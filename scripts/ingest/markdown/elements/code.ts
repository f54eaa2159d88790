import type { Element, Parents } from 'hast';
import { declaredLanguage } from '../../code/declared.ts';
import { guessLineBreaks } from '../../code/line-breaks.ts';
import { attribute, byName, findAll, rawText } from '../hast.ts';
import type { Handler, Walk } from './handler.ts';

const LINE_ELEMENTS = new Set(['div', 'p', 'li', 'pre', 'tr']);
const GUTTER_CLASS = /\b(?:lnum|linenos?|line-?numbers?(?:-rows)?|linenodiv|gutter|ln|lnt|crayon-nums|blob-num)\b/;

/** Whether the element holds line numbers and nothing else. */
function isGutter(element: Element): boolean {
  return GUTTER_CLASS.test(attribute(element, 'className')) && /^[\s\d.:]*$/.test(rawText(element));
}

/** The text of a listing, whether its lines end in newlines, `br` or elements. */
function listingText(listing: Parents): string {
  const parts: string[] = [];
  const endLine = (): unknown => parts.length > 0 && !parts.at(-1)?.endsWith('\n') && parts.push('\n');
  const collect = (parent: Parents): void => {
    for (const [index, child] of parent.children.entries()) {
      if (child.type === 'text') {
        const next = parent.children[index + 1];
        // A reformatted export puts each `br` on a line of its own, indented.
        const wrapped = next?.type === 'element' && next.tagName === 'br' && /\n +$/.test(child.value.slice(-200));
        parts.push(wrapped ? child.value.slice(0, child.value.lastIndexOf('\n')) : child.value);
      } else if (child.type === 'element' && !isGutter(child)) {
        const ownLine = LINE_ELEMENTS.has(child.tagName);
        if (child.tagName === 'br') parts.push('\n');
        if (ownLine) endLine();
        collect(child);
        if (ownLine) endLine();
      }
    }
  };
  collect(listing);
  const text = parts.join('');
  return text.includes('\n') && wasDoubleSpaced(listing) ? text.replaceAll('\n\n', '\n') : text;
}

/** Whether every `br` is followed by a newline as well, as when the editor saved the listing again. */
function wasDoubleSpaced(listing: Parents): boolean {
  const followers = listing.children.filter((_, index) => {
    const before = listing.children[index - 1];
    return before?.type === 'element' && before.tagName === 'br';
  });
  return followers.length > 1 && followers.every((node) => node.type === 'text' && node.value.startsWith('\n'));
}

/** Drops `1:`, `2:`, … where a formatter wrote them into the text of every line. */
function withoutNumbers(code: string): string {
  const lines = code.trim().split('\n');
  const numbered = lines.length > 2 && lines.every((line, index) => line.trimStart().startsWith(`${index + 1}:`));
  return numbered ? lines.map((line) => line.replace(/^\s*\d+:/, '')).join('\n') : code;
}

function languageOf(...elements: Element[]): string | undefined {
  const hints = elements.flatMap((element) => [
    attribute(element, 'className'),
    ...['dataLanguage', 'dataLang', 'lang'].map((name) => attribute(element, name)).filter(Boolean),
  ]);
  return hints.map(declaredLanguage).find(Boolean);
}

/** `pre`, `xmp` and `textarea`. */
export const preformatted: Handler = (element, walk) => {
  const code = withoutNumbers(listingText(element));
  if (code.trim() === '') walk.out.lineBreak();
  else walk.out.pre({ code, language: languageOf(element, ...byName(element, 'code')) ?? walk.language });
  walk.children({ type: 'root', children: byName(element, 'img') }, walk);
};

/** SyntaxHighlighter's `script`, whose line breaks an export has often turned into spaces. */
export const highlighterScript: Handler = (element, walk) => {
  const code = rawText(element)
    .replace(/^\s*<!\[CDATA\[/, '')
    .trimEnd()
    .replace(/\]\]>$/, '')
    .replace(/<br ?\/?>/g, '\n');
  if (code.trim() === '') return;
  const broken = code.trim().includes('\n') ? code : guessLineBreaks(code);
  if (broken.trim() !== code.trim()) {
    const message = 'The source had lost the line breaks of a listing; they were guessed from its spacing.';
    walk.findings.push({ kind: 'guessed', code: 'line-breaks-guessed', message });
  }
  walk.out.pre({ code: broken, language: languageOf(element) });
};

/** Reads a table that sets line numbers beside code; false if the table is anything else. */
export function gutterTable(table: Element, rows: Element[][], walk: Walk): boolean {
  if (rows.length === 0 || rows.some((cells) => cells.length !== 2)) return false;
  const [numbers, code] = [0, 1].map((column) => rows.flatMap((cells) => cells[column] ?? [])) as [
    Element[],
    Element[],
  ];
  const counted = numbers.flatMap((cell) => rawText(cell).match(/\S+/g) ?? []).join('');
  const marked =
    numbers.every(isGutter) || (counted !== '' && code.every((cell) => byName(cell, 'pre', 'code').length > 0));
  if (
    !marked ||
    !/^[\d.:]*$/.test(counted) ||
    (rows.length > 1 && !numbers.every(isGutter) && !counted.startsWith('12'))
  ) {
    return false;
  }
  const declared = languageOf(table, ...findAll(table, (element) => /^(?:pre|code)$/.test(element.tagName)).reverse());
  const lines = code.map((cell) => listingText(cell).replace(/\n$/, ''));
  walk.out.pre({ code: lines.join('\n'), language: declared ?? walk.language });
  return true;
}
