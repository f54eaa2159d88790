import { indentOf, oneLine } from '../words.ts';
import { GAP, JOINT, type Passage } from './passage.ts';

/** Each search that fails reads all the text, so there are no more than this. */
const MOST_FAILURES = 5;
/** Characters that take no room, and that an editor leaves behind. */
const INVISIBLE = new RegExp(String.raw`[${JOINT}\0-\x08\x0b-\x1f\x7f\u00ad\u200b\ufeff]`, 'g');

const plain = (code: string): string => code.replace(INVISIBLE, '').replaceAll('\u00a0', ' ');
const filledLines = (code: string): string[] => code.split('\n').filter((line) => line.trim() !== '');

/** Each line without the space around it. */
const trimmed = (code: string): string =>
  filledLines(code)
    .map((line) => line.trim())
    .join('\n');

/** Each line but the first after the change in its indentation, so that a margin which all share does not count. */
function stepped(code: string): string {
  const lines = filledLines(code);
  const step = (line: string, at: number): string =>
    at === 0 ? '' : `\n${indentOf(line) - indentOf(lines[at - 1] ?? '')}${GAP}`;
  return lines.map((line, at) => step(line, at) + line.trim()).join('');
}

/** The pieces that `shown` lacks in their order, when both are put in the same form. */
function missing(pieces: string[], shown: string, form: (code: string) => string): string[] {
  if (pieces.length === 0) return [];
  const text = form(plain(shown));
  const absent: string[] = [];
  let from = 0;
  for (const piece of pieces) {
    const wanted = form(piece);
    const at = text.indexOf(wanted, from);
    if (at >= 0) from = at + wanted.length;
    else absent.push(piece);
    if (absent.length === MOST_FAILURES) break;
  }
  return absent;
}

/** A tab or two spaces. Less is what flattening leaves of any indentation, which may then be restored. */
const INDENTED_LINE = /^(?:\t| {2})[ \t]*\S/m;

function hasOwnIndentation(code: string): boolean {
  return !code.includes(GAP) && INDENTED_LINE.test(code) && new Set(filledLines(code).map(indentOf)).size > 1;
}

/** The first line of a piece of code that is not shown as it was, or else all of it. */
function telltale(piece: string, shown: string): string {
  const lines = new Set(filledLines(plain(shown)).map((line) => line.trim()));
  return filledLines(piece).find((line) => !lines.has(line.trim())) ?? piece;
}

/** The source's code that is not shown sign for sign, with the same lines and the same indentation. */
export function changedCode(passages: Passage[], shown: string): string[] {
  const codeIn = (...kinds: Passage['kind'][]): string[] =>
    passages.filter(({ kind }) => kinds.includes(kind)).map(({ text }) => plain(text));
  const listings = codeIn('listing', 'highlighted');
  const pieces = (code: string[]): string[] => code.flatMap((text) => text.split(GAP));
  const changed = missing(pieces(listings), shown, trimmed);
  return [
    ...missing(pieces(codeIn('code')), shown, oneLine),
    ...changed.map((piece) => telltale(piece, shown)),
    ...(changed.length > 0 ? [] : missing(listings.filter(hasOwnIndentation), shown, stepped)),
  ];
}
