import { tokenize } from './spellings.ts';
import { areSame, areShuffled, isExcerpt, standsAt } from './tokens.ts';

/** Only what is `different` gets a mark, and only what is the `same` speaks for a plan. */
export type Verdict = 'same' | 'different' | 'unsure';

/** A verdict, with the part of the post and of the run that it is about. */
export interface Comparison {
  verdict: Verdict;
  stated: string;
  actual: string;
}

/** `...`, `<snip>`, `etc` */
const ELLIPSIS = /\.\.\.|[…⋮]|[<[(](?:snip|truncated)|\betc\b/;

/** `{a: 1}`, `set([1])`, `dict_keys([1])`: what has no order that a post could rely on. */
const UNORDERED = /\{|\b[sS]et[([]|\bdict_/;

/** `#<Lamp on=true>`, `<Lamp object>`, `{ on: true }`: a value of which a post may show only some fields. */
const OBJECT = /<[A-Za-z]|\{/;

/** The value that a text opens with, as `"a b"`, `[1, 2]` or `5` does in `5 (the length)`. */
const LEADING_VALUE = /^(?:"[^"]*"|'[^']*'|[^\s[{("']+?)(?=[,;.]? |$)|^\[.*\]|^\{.*\}/;

/** What a post can only hint at, or what the sandbox cannot have. */
const INCOMPARABLE = [
  /(?:^|[\s"'])(?:\/(?:home|Users|usr|opt|var|tmp)\/|[A-Z]:\\)/, // "/home/ann/a.rb"
  /(?<!at |:)\b0x[\da-f]{8,}/i, // 0x7ffd5c2a41b8, a bare pointer
  /\p{Surrogate}|\p{Format}|\uFFFD|\\(?:[xu][\da-f{]|\d{3})/iu, // "\xC3", or a character that cannot be seen
  /\[(?:\w*Function|class)\b|#<(?:Proc|\w*Method)|<(?:function|bound|built-in) /, // [Function: f], #<Proc:0x1>
];

/** `[ <3 empty items> ]`, `[Arguments] { '0': 1 }`, `[Getter]`, `[Object]`: what each console shows in its own way. */
const CONSOLE_NOTATION =
  /<\d+ empty items?>|\[(?:object global|Arguments|Getter|Setter|Circular|Object|Array)\b|\d+ more items?/;

function isSameValue(stated: string, actual: string): boolean {
  const statedTokens = tokenize(stated);
  const actualTokens = tokenize(actual);
  if (areSame(statedTokens, actualTokens)) return true;
  return UNORDERED.test(stated + actual) && areShuffled(statedTokens, actualTokens);
}

/** What a stated value may be without the warning above it, or the remark after it, on its line or below. */
function trimmedReadings(stated: string, actual: string): string[] {
  const lines = stated.split('\n');
  const count = actual.split('\n').length;
  const firstLines = lines.slice(0, count).join('\n');
  const lastLines = lines.slice(-count).join('\n');
  return [firstLines, lastLines, LEADING_VALUE.exec(firstLines)?.[0] ?? firstLines];
}

/** Only what stands before the ellipsis is compared, but for its last token, which may be cut. */
function compareShortened(stated: string, actual: string): Verdict {
  const [head = ''] = stated.split(ELLIPSIS);
  const tokens = tokenize(head).slice(0, -1);
  if (standsAt(tokens, tokenize(actual))) return tokens.length > 0 ? 'same' : 'unsure';
  return UNORDERED.test(stated + actual) ? 'unsure' : 'different';
}

/** Sets a value or a text that a post states against the one that a run gave. */
export function compareValues(stated: string, actual: string): Verdict {
  if (stated.trim() === '') return 'unsure';
  const readings = [stated, ...trimmedReadings(stated, actual)];
  if (readings.some((reading) => isSameValue(reading, actual))) return 'same';
  const isIncomparable = (text: string) => INCOMPARABLE.some((pattern) => pattern.test(text));
  if (isIncomparable(stated) || CONSOLE_NOTATION.test(actual)) return 'unsure';
  if (ELLIPSIS.test(stated)) return compareShortened(stated, actual);
  const omitsFields = OBJECT.test(stated) && isExcerpt(tokenize(stated), tokenize(actual));
  return omitsFields ? 'unsure' : 'different';
}
