import { answerIn, isValue } from '../stated.ts';
import { mentionsError, statedError } from './errors.ts';
import { tokenize } from './spellings.ts';
import { standsWithin } from './tokens.ts';
import { compareValues, type Comparison, type Verdict } from './values.ts';

/** What a statement printed, and its value. */
export interface Answer {
  printed: string;
  value?: string;
}

/** The value of what has none to speak of. */
export const NOTHING = /^(?:nil|None|undefined)$/;

/** `[1]`, `(1, 2)`, `#<Lamp>`, `Point { x: 1 }`, `Set[1]`: a value with parts. */
const COMPOUND = /^(?:[[{(]|#?<|[A-Za-z][\w:.]*(?:[[(]| [[{]))/;

/** `[Function: f]`, `#<Proc:0x1>`, `Promise { 1 }`: a value for which a note gives what it does, or will give. */
const ACTIVE = /^(?:\[(?:\w*Function|class)\b|#<(?:Proc|\w*Method)|<(?:function|bound )|Promise\b)/;

/** A note that is one value, with at most a remark that punctuation sets off: `5 (the length)`, but not `5 apples`. */
const SINGLE_VALUE = /^(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[^\s,"']+?)(?:[;.]?$|,? +[(#/–—-]|, +[a-z]+ )/;

/** All that a console would show: what was printed, then the value if it adds anything. */
function consoleText({ printed, value }: Answer): string {
  const addsNothing = value === undefined || value === printed || (printed !== '' && NOTHING.test(value));
  return addsNothing ? printed : `${printed}\n${value}`.trim();
}

/** The post may have what was printed, the value, or as a console shows them, both. */
function compareReadings(stated: string, answer: Answer): Verdict {
  const readings = [answer.printed, answer.value ?? '', consoleText(answer)].filter((reading) => reading !== '');
  const verdicts = readings.map((reading) => compareValues(stated, reading));
  if (verdicts.includes('same')) return 'same';
  return verdicts.length > 0 && !verdicts.includes('unsure') ? 'different' : 'unsure';
}

/** Sets the lines that a post has under a prompt, or gives for a call, against an answer that is no error. */
export function compareAnswer(text: string, answer: Answer): Comparison {
  const actual = consoleText(answer);
  const error = statedError(text);
  const stated = error ?? answerIn(text);
  const verdict = compareReadings(stated, answer);
  const wasCaught = error !== undefined && mentionsError(actual, error);
  const isDoubtful = wasCaught || (!answer.printed && ACTIVE.test(actual));
  return { verdict: verdict === 'different' && isDoubtful ? 'unsure' : verdict, stated, actual };
}

/** Whether a note may be about something else than the answer of its statement, or be prose. */
function isDoubtfulNote(stated: string, { printed, value = '' }: Answer, output: string): boolean {
  // Beside `list.sort()` or `list.push(1)`, a note gives the list.
  if (!printed && NOTHING.test(value)) return true;
  if (statedError(stated)) return false;
  if (COMPOUND.test(stated) !== COMPOUND.test(printed || value)) return true;
  if (!COMPOUND.test(stated) && !SINGLE_VALUE.test(stated)) return true;
  // It may tell a part of what was printed, or what the statements before it printed.
  const lastLines = output.trimEnd().split('\n').slice(-stated.split('\n').length).join('\n');
  const isPart = !COMPOUND.test(stated) && standsWithin(tokenize(stated), tokenize(printed));
  return isPart || (lastLines !== '' && compareValues(stated, lastLines) === 'same');
}

/** Sets the note in a comment against the answer of its statement. `output` is all that has been printed so far. */
export function compareNote(note: string, answer: Answer, output: string): Comparison {
  const comparison = compareAnswer(note, answer);
  if (comparison.verdict !== 'different') return comparison;
  const isDoubtful = !isValue(note) || isDoubtfulNote(note, answer, output);
  return isDoubtful ? { ...comparison, verdict: 'unsure' } : comparison;
}
