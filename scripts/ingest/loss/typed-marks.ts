// Marks that are typed as text, and that layout takes the place of: line numbers, bullets, and the delimiters of TeX.
import { GAP, JOINT, type Passage } from './passage.ts';

const LINE_START = String.raw`(?<=^|\n)[ \t\u00a0${JOINT}${GAP}]*`;
/** `12:`, `3.` or `7` at the start of a line, perhaps within a quotation or a list. */
const LEADING_NUMBER = new RegExp(
  String.raw`${LINE_START}(?:[>*+-] {0,4}){0,8}(\d{1,5})(?![\p{L}\d])${JOINT}*([.):|]?)`,
  'gu',
);
/** `•`, `> >`, `##` or `b)` at the start of a line. */
const BULLETS = new RegExp(
  String.raw`${LINE_START}(?:(?:[•◦▪‣●·§*>#-][ \u00a0${JOINT}]*){1,30}|\(?(?:[a-z]|[ivx]{2,4}|[\d.]{2,8})[.)]?${JOINT}*\u00a0)`,
  'gi',
);
/** `$latex`, `[/tex]`, `\(`, and the size in `$latex x&s=2$`. */
const TEX_DELIMITER = /\$latex[\s=]|\[\/?(?:(?:la|ka)?tex|math)\b[^[\]\n]{0,40}\]|\\[()[\]]|&(?:s|bg|fg)=[\w-]+/g;

/** The passages with a gap for each such mark. A number is one only if it counts, or is set as a list's. */
export function withoutTypedMarks(passages: Passage[]): Passage[] {
  const mayBeNumbered = ({ kind }: Passage): boolean => kind !== 'listing' && kind !== 'code';
  const numbers = new Set<number>();
  for (const { text } of passages.filter(mayBeNumbered)) {
    for (const [, digits] of text.matchAll(LEADING_NUMBER)) numbers.add(Number(digits));
  }
  const unnumbered = (mark: string, digits: string, stop: string): string => {
    const number = Number(digits);
    const counts = number === 1 || numbers.has(number - 1) || numbers.has(number + 1);
    return counts || stop === '.' || stop === ')' ? GAP : mark;
  };
  return passages.map((passage) => {
    if (!mayBeNumbered(passage)) return passage;
    const text = numbers.size > 0 ? passage.text.replace(LEADING_NUMBER, unnumbered) : passage.text;
    if (passage.kind === 'highlighted') return { ...passage, text };
    return { ...passage, text: text.replace(BULLETS, GAP).replace(TEX_DELIMITER, GAP) };
  });
}
