/** Tells what a post states about its code: a value, an error, or that a block is output. */

/** `raises ArgumentError`, `throws`, `error: no such key`, `Traceback (most recent call last):`. */
const ERROR_WORD = /^(?:(?:raises?|throws?|fails?|uncaught)\b|error(?:[:!,]|$)|traceback \()/i;

/** Ruby's `undefined method 'x' for nil`. */
const UNDEFINED_NAME = /^undefined (?:local|method)/i;

/** `TypeError: box is null`, or Ruby's `divided by 0 (ZeroDivisionError)`. */
const ERROR_CLASS = /^[\w:.]*\w(?:Error|Exception)\b|^.*\([\w:]+(?:Error|Exception)\)/;

/** The word before the class in `raises KeyError`. */
const RAISES = /^(?:raises|throws|uncaught) /i;

/** How a value begins, as opposed to a remark about one. */
const VALUE_OPENINGS = [
  /^[-+]?\.?\d/, // -1.5
  /^[bur]?["'`]/, // u'a'
  /^[[{(]/, // [1, 2]
  /^#?</, // #<Lamp>
  /^:\w/, // :on
  /^(?:true|false|nil|null|undefined)\b/,
  /^[A-Z][\w:]*(?:$|[([]| \{)/, // Fixnum, Set[1], Point { x: 1 }
];

/** `=> `, `#=> `, `Out[3]: `. */
const ARROW = /^ *(?:#? ?=>|Out ?\[\d+\]:) */gm;

/** Whether a text tells of an error and not of a value. */
export function statesError(text: string): boolean {
  return [ERROR_WORD, UNDEFINED_NAME, ERROR_CLASS].some((pattern) => pattern.test(text));
}

/** What a console shows in answer to a line, without its arrow. */
export function answerIn(text: string): string {
  return text.replace(ARROW, '').trim();
}

/** Whether a comment gives a value or a named error, and not words about one. */
export function isValue(text: string): boolean {
  return VALUE_OPENINGS.some((opening) => opening.test(text)) || ERROR_CLASS.test(text.replace(RAISES, ''));
}

/** `This prints:`, `The output is`, `Running it gives the following:`. */
const SAYS_OUTPUT = /\b(?:print(?:s|ed)?|outputs?|results?|gives?|produces?|yields?|displays?|logs|we get|you get)\b/i;

/** `If we remove the lock, it prints:`, `The output is something like:`. */
const HEDGES = /\b(?:if|would|could|might|instead|expect\w*|want\w*|like|similar|example|sample|but|without|not)\b/i;

/** Longer prose may have turned to other code. */
const LONGEST_INTRODUCTION = 100;

/** Whether the prose between a listing and the next block leaves no doubt that this block is the listing's output. */
export function introducesOutput(prose: string): boolean {
  const text = prose.trim();
  if (text === '') return true;
  return text.length <= LONGEST_INTRODUCTION && SAYS_OUTPUT.test(text) && !HEDGES.test(text);
}
