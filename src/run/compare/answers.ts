import { answerIn } from '../stated.ts';
import { mentionsError, statedError } from './errors.ts';
import { compareValues, type Comparison, type Verdict } from './values.ts';

/** What a statement printed, and its value. */
export interface Answer {
  printed: string;
  value?: string;
}

/** The value of what has none to speak of. */
export const NOTHING = /^(?:nil|None|undefined)$/;

/** `[Function: f]`, `#<Proc:0x1>`, `Promise { 1 }`: a value for which a post gives what it does, or will give. */
const ACTIVE = /^(?:\[(?:\w*Function|class)\b|#<(?:Proc|\w*Method)|<(?:function|bound )|Promise\b)/;

/** `# fails to parse`: what an author has written under a prompt, and no console has. */
const COMMENT = /^(?:#|\/\/|--) /;

/** All that a console would show: what was printed, then the value if it adds anything. */
function consoleText({ printed, value }: Answer): string {
  const addsNothing = value === undefined || value === printed || (printed !== '' && NOTHING.test(value));
  return addsNothing ? printed : `${printed}\n${value}`.trim();
}

/** The post may have what was printed, the value, or both. */
function compareReadings(stated: string, { printed, value = '' }: Answer): Verdict {
  const readings = [printed, value, `${printed}\n${value}`].filter((reading) => reading.trim() !== '');
  const verdicts = readings.map((reading) => compareValues(stated, reading.trim()));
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
  const isDoubtful = wasCaught || COMMENT.test(stated) || (!answer.printed && ACTIVE.test(actual));
  return { verdict: verdict === 'different' && isDoubtful ? 'unsure' : verdict, stated, actual };
}
