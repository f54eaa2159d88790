import { answerIn, statesError } from '../stated.ts';

/** An error that a run raised. */
interface Raised {
  name: string;
  message: string;
}

/** `KeyError`, `StopIteration`: the name of a class of errors, wherever it stands. */
const ERROR_CLASS = /\b[A-Z]\w*(?:Error|Exception|Iteration)\b/g;

/** Names that tell nothing about which error it is. */
const VAGUE_NAME = /^(?:|Error|Uncaught|Exit|Abort|Crash)$/;

/** The lines that state a class and no condition: `KeyError: 'a'`, `raises KeyError`, `no key (KeyError)`. */
const PLAIN_ERRORS = [
  /^(?:(?:raises|throws|uncaught)(?: an?)? )?[\w:.]*\w(?:Error|Exception)(?:$|: )/i,
  /\([\w:]+(?:Error|Exception)\)$/,
];

/** The message in `ERROR:  division by zero` or `Error: box is null`. */
const QUOTED_MESSAGE = /\b(?:error|fatal)\b[^:\n]{0,20}: *(.+)/i;

/** How the runtimes say that a name is missing. The group is that name. */
const MISSING_NAME = [
  /\b(?:method|name|named|attribute) [`'"]([^`'"]+)['"]/, // undefined method 'size'
  /\buninitialized constant (?:\w+::)*(\w+)/,
  /\bsuch file -- (\S+)/,
  /\b(\w+) is not defined/,
  /\bfind variable: (\w+)/,
  /"([^"]+)" does not exist/,
  /\bno such \w+: (\S+)/,
];

/** A shorter message could stand in the post by chance. */
const TELLING_LENGTH = 12;

const words = (text: string): string[] => text.toLowerCase().match(/[\p{L}\d_]+/gu) ?? [];

/** `ENOENT` for `Errno::ENOENT`. */
const lastPart = (name: string) => name.replace(/^.*[:.]/, '');

/** The name that an error message says is missing. */
export function missingName(text: string): string | undefined {
  return MISSING_NAME.map((pattern) => pattern.exec(text)?.[1]).find(Boolean);
}

/** Whether an error is about a name that nothing defines, as it is when a plan has left out a listing. */
export function isAboutMissingName({ message }: Raised): boolean {
  return missingName(message) !== undefined;
}

/** Versions reword their messages, so half of the words of the shorter one are enough. */
function isSimilar(one: string, other: string): boolean {
  const [oneWords, otherWords] = [new Set(words(one)), new Set(words(other))];
  const shared = [...oneWords].filter((word) => otherWords.has(word));
  return shared.length > 0 && shared.length * 2 >= Math.min(oneWords.size, otherWords.size);
}

/** Whether a text shows this very error, by its class or by its message. */
export function showsFailure(text: string, { name, message }: Raised): boolean {
  const missing = missingName(message);
  if (missing && missingName(text) && !text.includes(missing)) return false;
  if (!VAGUE_NAME.test(name) && text.split(/\W+/).includes(lastPart(name))) return true;
  if (text.match(ERROR_CLASS) && !VAGUE_NAME.test(name)) return false;
  const [firstLine = ''] = message.split('\n');
  if (firstLine.length >= TELLING_LENGTH && text.includes(firstLine)) return true;
  return text.split('\n').some((line) => isSimilar(QUOTED_MESSAGE.exec(line)?.[1] ?? '', firstLine));
}

/** Whether what the post has at a statement announces the error that it raised. There, a bare `# raises` will do. */
export function announces(stated: string, raised: Raised): boolean {
  if (showsFailure(stated, raised)) return true;
  const isVague = !stated.match(ERROR_CLASS) && !QUOTED_MESSAGE.test(stated);
  return isVague && statesError(answerIn(stated)) && !isAboutMissingName(raised);
}

/** The line of a text which states an error of a named class, beyond doubt. */
export function statedError(text: string): string | undefined {
  const lines = answerIn(text).split('\n');
  return lines.map((line) => line.trim()).findLast((line) => PLAIN_ERRORS.some((pattern) => pattern.test(line)));
}

/** Whether a text names a class of errors that the stated one names too, as output does that has caught it. */
export function mentionsError(text: string, stated: string): boolean {
  const message = stated.replace(/^.*?: /, '');
  const isQuoted = message.length >= TELLING_LENGTH && text.includes(message);
  return isQuoted || (stated.match(ERROR_CLASS) ?? []).some((name) => text.includes(name));
}
