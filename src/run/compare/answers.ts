import { answerIn } from '../stated.ts';
import { mentionsError, statedError } from './errors.ts';
import { compareLines } from './lines.ts';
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
const COMMENT_LINE = /^ *(?:#|\/\/|--) .*/gm;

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
  if (verdict !== 'different') return { verdict, stated, actual };
  const wasCaught = error !== undefined && mentionsError(actual, error);
  if (wasCaught || (!answer.printed && ACTIVE.test(actual))) return { verdict: 'unsure', stated, actual };
  if (error !== undefined) return { verdict, stated, actual };

  const uncommented = stated.replace(COMMENT_LINE, '').trim();
  if (uncommented !== stated) return compareAnswer(uncommented, answer);
  const hasPrintedLines = answer.printed !== '' && (stated + actual).includes('\n');
  return hasPrintedLines ? compareLines(stated, actual) : { verdict, stated, actual };
}
