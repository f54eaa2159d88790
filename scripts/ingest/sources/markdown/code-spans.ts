import { replaceSpans, type Span, type SpanRule } from '../../spans.ts';

/** A line that opens a fence, perhaps in a quotation or a list. */
const FENCE = /^[ \t>]*(?:[-*+] +|\d+\. +)?(`{3,20}(?=[^`\n]*\n)|~{3,20}(?!~)).*\n/gm;
const fenceEnd = ([, marks]: RegExpExecArray): RegExp => new RegExp(String.raw`^[ \t>]*${marks}[\x60~]*[ \t]*$`, 'gm');

const BACKTICKS = /(?<![`\\])`{1,20}(?!`)/g;
/** As many backticks again, or else the end of the paragraph. */
const spanEnd = ([marks]: RegExpExecArray): RegExp => new RegExp(String.raw`(?<!\x60)${marks}(?!\x60)|\n[ \t]*\n`, 'g');
const LONGEST_SPAN = 1000;

const ELEMENT = /<(pre|code)(?: [^<>]{0,200})?>/g;
const elementEnd = ([, name]: RegExpExecArray): RegExp => new RegExp(`</${name}>`, 'g');

/**
 * The rules for what is not prose: fenced blocks, code spans, and what a `pre`, a `code` or an HTML comment holds.
 * `change` is given each such text.
 */
export function codeRules(change: (code: string) => string): SpanRule[] {
  const within = ({ opener, inner, closer }: Span): string => opener[0] + change(inner) + closer;
  const codeSpan = ({ inner, closer, whole }: Span): string | undefined =>
    closer.startsWith('`') && inner.length <= LONGEST_SPAN ? change(whole) : undefined;
  return [
    { opener: FENCE, closer: fenceEnd, replace: ({ whole }) => change(whole) },
    { opener: BACKTICKS, closer: spanEnd, replace: codeSpan },
    { opener: ELEMENT, closer: elementEnd, replace: within },
    { opener: /(?<!\\)<!--/g, closer: /-->/g, replace: within },
  ];
}

const BLANKING = codeRules((code) => code.replace(/[^\n]+/g, (line) => '\0'.repeat(line.length)));

/** Markdown with each character of its code and comments blanked out, so that places found in it are places in prose. */
export function withoutCode(markdown: string): string {
  return replaceSpans(markdown, BLANKING);
}

/** Replaces matches that lie in prose. The callback gets each as the source has it, with any code that it spans. */
export function replaceInProse(markdown: string, pattern: RegExp, replace: (source: string) => string): string {
  if (markdown.search(pattern) < 0) return markdown;
  let [result, done] = ['', 0];
  for (const { 0: found, index } of withoutCode(markdown).matchAll(pattern)) {
    result += markdown.slice(done, index) + replace(markdown.slice(index, (done = index + found.length)));
  }
  return result + markdown.slice(done);
}
