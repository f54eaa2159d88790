import type { Note } from '../model.ts';
import { isValue } from '../stated.ts';
import { compareAnswer, NOTHING, type Answer } from './answers.ts';
import { statedError } from './errors.ts';
import { tokenize } from './spellings.ts';
import { areSame, standsWithin } from './tokens.ts';
import { compareValues, type Comparison } from './values.ts';

type NotedCode = Pick<Note, 'stated' | 'code'>;

/** `[1]`, `(1, 2)`, `#<Lamp>`, `Point { x: 1 }`, `Set[1]`: a value with parts. */
const COMPOUND = /^(?:[[{(]|#?<|[A-Za-z][\w:.]*(?:[[(]| [[{]))/;

const STRING = /[bur]?(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*')/g;
const NUMBER = /[-+]?[\d_.]+(?:e[-+]?\d+)?[Ln]?/;
const WORD = /:?[A-Za-z_][\w:?!]*/;

/** What may follow a value: nothing, or a remark that punctuation sets off, as in `5 (the length)` or `5, as above`. */
const REMARK = /[;.]?$|(?:,| +[(#/–—-]+) *[A-Za-z]+[ )]/;

/** One value without parts. `5 apples`, `2 + 3` and `1, 2, 3` are none. */
const SIMPLE_VALUE = new RegExp(`^(?:${STRING.source}|${NUMBER.source}|${WORD.source})(?:${REMARK.source})`);

const KEYWORD = /^(?:true|false|nil|null|undefined|None|NaN|Infinity)$/i;

/** `String`, `Math::PI` */
const CONSTANT = /^[A-Z][\w:]*$/;

/** The `first` of `[first, 2]`, but no symbol, key, field or call. */
const VARIABLE = /(?<![\w:@$.])[a-z_]\w*(?![\w:=(]| =)/g;

/** `count++;`, beside which a note gives the variable's new value. */
const STEPPING = /(?:\+\+|--);?$/;

/** The right side of `sizes = [1, 2]`. */
const ASSIGNED = /^[\w$@ .]+=(?![=>~])(.+)/;

/** Whether a statement's value is none, or is plain to see, so that its note must be about something else. */
function hasTrivialValue(code: string, value: string): boolean {
  // Beside `list.sort()`, a note gives the list.
  if (NOTHING.test(value) || STEPPING.test(code)) return true;
  const assigned = ASSIGNED.exec(code)?.[1];
  return assigned !== undefined && areSame(tokenize(assigned), tokenize(value));
}

/** Whether a note describes a value and does not spell it: by its class, by variables, or in words. */
function isDescription(stated: string, actual: string): boolean {
  if (CONSTANT.test(stated) && !KEYWORD.test(stated)) return !CONSTANT.test(actual);
  if (!COMPOUND.test(stated)) return !SIMPLE_VALUE.test(stated);
  const variables = stated.replace(STRING, '').match(VARIABLE) ?? [];
  return variables.some((word) => !KEYWORD.test(word) && !actual.includes(word));
}

/** Whether a note tells a part of what its statement printed, or what the statements before it printed. */
function isAboutOutput(stated: string, printed: string, output: string): boolean {
  if (!COMPOUND.test(stated) && standsWithin(tokenize(stated), tokenize(printed))) return true;
  const lastLines = output.trimEnd().split('\n').slice(-stated.split('\n').length).join('\n');
  return lastLines !== '' && compareValues(stated, lastLines) === 'same';
}

/** Whether a note may be something else than the answer of its statement. */
function isDoubtful({ stated, code = '' }: NotedCode, { printed, value = '' }: Answer, output: string): boolean {
  if (!isValue(stated) || (!printed && hasTrivialValue(code, value))) return true;
  if (statedError(stated)) return false;
  const actual = printed || value;
  // Beside `list.push(1)`, which gives a number, a note gives the list.
  const isOtherKind = COMPOUND.test(stated) !== COMPOUND.test(actual);
  return isOtherKind || isDescription(stated, actual) || isAboutOutput(stated, printed, output);
}

/** Sets the note in a comment against the answer of its statement. `output` is all that has been printed so far. */
export function compareNote(note: NotedCode, answer: Answer, output: string): Comparison {
  const comparison = compareAnswer(note.stated, answer);
  const isUnsure = comparison.verdict === 'different' && isDoubtful(note, answer, output);
  return isUnsure ? { ...comparison, verdict: 'unsure' } : comparison;
}
