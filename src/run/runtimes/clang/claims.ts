// What a post says about whether a listing compiles.
import type { CodeBlock } from '../../model.ts';
import { COMMENT_OR_LITERAL } from './syntax.ts';

/** `error: no match`, `compiler error here`, `ill-formed`, `won't compile`, `not OK`. */
const SAYS_ERROR = /^\W*(?:\S+ ){0,2}(?:error|ill-formed|ambiguous|not ok)\b|(?:n['’]t|not|fails? to) compile/i;

/** `OK`, `fine: a copy`, `compiles`, `well-formed`. */
const SAYS_FINE = /^\W*(?:ok|okay|fine|compiles|well-formed)\b/i;

/** `This does not compile`, `we get a compile-time error`. */
const TELLS_OF_ERROR = /(?:n['’]t|not|fail(?:s|ed)? to) compile|compil(?:e|er|ation|e-time) (?:error|fail)|ill-formed/i;

/** How compilers report an error: `a.cpp:3:5: error: …`, `a.cpp(3): error C2065: …`. */
const COMPILER_ERROR = /\berror(?: C\d+)?:/;

interface Comment {
  line: number;
  text: string;
  /** Set when code stands before it on its line. */
  isTrailing: boolean;
}

function commentsIn(source: string): Comment[] {
  return [...source.matchAll(COMMENT_OR_LITERAL)]
    .filter(([text]) => text.startsWith('/'))
    .map(({ 0: text, index }) => {
      const lines = source.slice(0, index).split('\n');
      return { line: lines.length, text, isTrailing: lines.at(-1)?.trim() !== '' };
    });
}

/** The comments that mark an error beside code, by their line. */
export function markedErrors(source: string): Map<number, string> {
  const marks = commentsIn(source).filter(({ text, isTrailing }) => isTrailing && SAYS_ERROR.test(text));
  return new Map(marks.map(({ line, text }) => [line, text]));
}

/** The comments that mark an error, by each line that they may be about: their own, or those above and below. */
export function errorComments(source: string): Map<number, string> {
  const apart = commentsIn(source).filter(({ text, isTrailing }) => !isTrailing && SAYS_ERROR.test(text));
  const beside = apart.flatMap(({ line, text }) => [line - 1, line + 1].map((near) => [near, text] as const));
  return new Map([...beside, ...markedErrors(source)]);
}

/** Whether a text is a compiler's report of an error. */
export function isErrorReport(text = ''): boolean {
  return COMPILER_ERROR.test(text);
}

/** Whether the prose says that a listing does not compile. A paragraph that ends in a colon is about what follows it. */
export function isSaidToFail({ before, after }: CodeBlock): boolean {
  const leadsOn = (paragraph: string) => paragraph.trimEnd().endsWith(':');
  return (leadsOn(before) && TELLS_OF_ERROR.test(before)) || (!leadsOn(after) && TELLS_OF_ERROR.test(after));
}

/** Whether the point of a listing is that it compiles, or that it does not. */
export function isAboutCompiling(block: CodeBlock, shown?: string): boolean {
  // A line that was commented out has its verdict in a second comment.
  const verdicts = commentsIn(block.code).flatMap(({ text }) => text.split('//'));
  const hasVerdict = verdicts.some((text) => SAYS_ERROR.test(text) || SAYS_FINE.test(text));
  return hasVerdict || /\b_?static_assert\b/i.test(block.code) || isSaidToFail(block) || isErrorReport(shown);
}
