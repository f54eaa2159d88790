import type { Paragraph, PhrasingContent } from 'mdast';
import { lineOf, type Line } from './flow.ts';
import { joinTexts, phrasingOfLines } from './inline.ts';

const SENTENCE_END = /[.!?:…。！？]["'”’)\]]{0,2}$/;
const WRAPPED_WIDTH = { least: 55, most: 100 };

/** Whether the text ends as a sentence does. */
export function endsSentence(text: string): boolean {
  return SENTENCE_END.test(text.trimEnd().slice(-4));
}

const hasImage = (line: Line): boolean => line.spans.some((span) => 'image' in span);

/** An image that floats beside a paragraph starts its first line; in Markdown it stands above it. */
function withFloatApart(line: Line): Line[] {
  const firstText = line.spans.findIndex((span) => 'text' in span && span.text.trim() !== '');
  const float = lineOf(line.spans.slice(0, Math.max(0, firstText)));
  return hasImage(float) && line.text.length > WRAPPED_WIDTH.least
    ? [float, lineOf(line.spans.slice(firstText))]
    : [line];
}

/** Whether the lines were broken at a fixed width, as in e-mail. */
function isHardWrapped(lines: Line[]): boolean {
  const fits = lines.every((line) => line.text.length <= WRAPPED_WIDTH.most);
  const runsOn = (line: Line, index: number): boolean =>
    line.text.length >= WRAPPED_WIDTH.least &&
    !endsSentence(line.text) &&
    /^\s*\p{Ll}/u.test(lines[index + 1]?.text ?? '');
  return fits && lines.some(runsOn) && !lines.some((line) => line.spans.some((span) => span.marks.href));
}

/** The paragraphs in a run of prose lines that has no blank one. A long line that ends a sentence ends a paragraph. */
export function toParagraphs(source: Line[]): Paragraph[] {
  const lines = source.flatMap(withFloatApart);
  const wrapped = isHardWrapped(lines);
  const paragraphs: PhrasingContent[][] = [];
  for (const [index, line] of lines.entries()) {
    const content = phrasingOfLines([line.spans]);
    const before = lines[index - 1];
    const current = paragraphs.at(-1);
    const isLong = (before?.text.length ?? 0) >= WRAPPED_WIDTH.least;
    const runsOn =
      isLong && /\p{Ll},?$/u.test(before?.text.trimEnd().slice(-2) ?? '') && /^\s*\p{Ll}+ /u.test(line.text);
    const endsParagraph =
      before && !wrapped && !runsOn && isLong && (endsSentence(before.text) || before.text.length > 200);
    if (!before || !current || endsParagraph || hasImage(before) || hasImage(line)) paragraphs.push(content);
    else {
      current.push(runsOn || (wrapped && isLong) ? { type: 'text', value: '\n' } : { type: 'break' });
      for (const node of content) current.push(node);
    }
  }
  return paragraphs
    .filter((nodes) => nodes.length > 0)
    .map((nodes) => ({ type: 'paragraph', children: joinTexts(nodes) }));
}
