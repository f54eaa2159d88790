/** A piece of text that an opener starts and, mostly, a closer ends. */
export interface Span {
  opener: RegExpExecArray;
  /** What stands between the opener and the closer. */
  inner: string;
  /** The closer as it was typed. */
  closer: string;
  /** All three together. */
  whole: string;
}

/** One kind of span, such as a comment or a fenced listing. */
export interface SpanRule {
  /** Must not match the empty string. */
  opener: RegExp;
  /** Without one, the opener is the whole span. An opener that nothing closes stays as it is. */
  closer?: RegExp | ((opener: RegExpExecArray) => RegExp | undefined);
  /** Each further opener within the span needs a closer of its own. */
  nests?: boolean;
  /** What takes the span's place; nothing if it is no such span after all. */
  replace(span: Span): string | undefined;
}

/**
 * Finds patterns in a text that is read from left to right. It remembers what it found, and what it did not, so that a
 * thousand openers without a closer cost one search and not a thousand.
 */
export class ForwardSearch {
  readonly #text: string;
  readonly #found = new Map<string, { from: number; match: RegExpExecArray | null }>();

  constructor(text: string) {
    this.#text = text;
  }

  /** The first match at or after `from`. */
  next(pattern: RegExp, from: number): RegExpExecArray | null {
    const known = this.#found.get(pattern.source);
    if (known && known.from <= from && from <= (known.match?.index ?? Infinity)) return known.match;
    const search = pattern.global ? pattern : new RegExp(pattern, `${pattern.flags}g`);
    search.lastIndex = from;
    const match = search.exec(this.#text);
    search.lastIndex = 0;
    this.#found.set(pattern.source, { from, match });
    return match;
  }
}

/** Enough of a line to tell how it starts, or that much comes before. */
const LONGEST_LOOK_BACK = 300;

/** What stands before a place on its line, as far back as it is worth looking. */
export function lineBefore(text: string, at: number): string {
  const before = text.slice(Math.max(0, at - LONGEST_LOOK_BACK), at);
  return before.slice(before.lastIndexOf('\n') + 1);
}

/** Moves on by one closer for each opener on the way, as far as there are closers. */
function outerCloser(
  first: RegExpExecArray,
  from: number,
  [opener, closer]: [RegExp, RegExp],
  search: ForwardSearch,
): RegExpExecArray {
  let outer = first;
  let inner = search.next(opener, from);
  while (inner && inner.index < outer.index) {
    outer = search.next(closer, outer.index + outer[0].length) ?? outer;
    inner = search.next(opener, inner.index + inner[0].length);
  }
  return outer;
}

function spanAt(opener: RegExpExecArray, rule: SpanRule, closers: ForwardSearch): Span | undefined {
  if (!rule.closer) return { opener, inner: '', closer: '', whole: opener[0] };
  const from = opener.index + opener[0].length;
  const pattern = rule.closer instanceof RegExp ? rule.closer : rule.closer(opener);
  const first = pattern && closers.next(pattern, from);
  if (!first) return undefined;
  const closer = rule.nests ? outerCloser(first, from, [rule.opener, pattern], closers) : first;
  const whole = opener.input.slice(opener.index, closer.index + closer[0].length);
  return { opener, inner: opener.input.slice(from, closer.index), closer: closer[0], whole };
}

/** Replaces spans from left to right. What one span holds opens no other, and of two that start together the first rule's counts. */
export function replaceSpans(text: string, rules: SpanRule[]): string {
  const openers = new ForwardSearch(text);
  const closers = new ForwardSearch(text);
  const queue = rules.map((rule) => ({ rule, opener: openers.next(rule.opener, 0) }));
  let result = '';
  let done = 0;
  for (;;) {
    const first = queue.reduce((a, b) => ((b.opener?.index ?? Infinity) < (a.opener?.index ?? Infinity) ? b : a));
    const { rule, opener } = first;
    if (!opener) return result + text.slice(done);
    const span = opener.index < done ? undefined : spanAt(opener, rule, closers);
    const replacement = span && rule.replace(span);
    if (span && replacement !== undefined) {
      result += text.slice(done, opener.index) + replacement;
      done = opener.index + span.whole.length;
    }
    const resumeAt = opener.index < done ? done : opener.index + opener[0].length;
    first.opener = openers.next(rule.opener, resumeAt);
  }
}
