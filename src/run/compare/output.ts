import type { Job } from '../model.ts';
import { readShell } from '../prompts.ts';
import { answerIn } from '../stated.ts';
import { mentionsError, statedError } from './errors.ts';
import { compareLines } from './lines.ts';
import { compareNote } from './notes.ts';
import type { Comparison } from './values.ts';

/** `./a.out`, `cc a.c && ./a.out`, `python3 a.py`: a command that runs a program with no arguments and no pipe. */
const PLAIN_RUN = /^(?:.*&& *)?\.\/[\w.-]+$|^(?:python|ruby|node|lua)[\d.]* [\w./-]+$/;

/** What each plain run in a shell transcript printed. A text that is no transcript gives nothing. */
function runsInTranscript(text: string): string[] | undefined {
  const lines = readShell(text.trim().split('\n'));
  if (lines?.[0]?.kind !== 'typed') return undefined;
  const runs: string[][] = [];
  let printed: string[] = [];
  for (const line of lines) {
    if (line.kind === 'output') printed.push(line.text);
    if (line.kind !== 'typed') continue;
    printed = [];
    if (PLAIN_RUN.test(line.text.trim())) runs.push(printed);
  }
  return runs.map((run) => run.join('\n'));
}

/** The output that the block after a listing shows, and whether it is beyond doubt the output of that listing. */
export function shownOutput({ shown = '', isOutput = false }: Job): { text: string; isCertain: boolean } {
  const runs = runsInTranscript(shown);
  if (!runs) return { text: shown, isCertain: isOutput };
  return { text: runs[0] ?? '', isCertain: runs.length === 1 };
}

/** A block that may be no output of this listing can agree with it, but not differ. */
function unlessInDoubt(comparison: Comparison, isCertain: boolean): Comparison {
  return comparison.verdict === 'different' && !isCertain ? { ...comparison, verdict: 'unsure' } : comparison;
}

/** Sets what a run printed, with no error, against the block after its listing. */
export function compareOutput(job: Job, printed: string): Comparison {
  const { text, isCertain } = shownOutput(job);
  if (text.trim() === '' || printed === '') return { verdict: 'unsure', stated: text, actual: printed };
  const error = statedError(text);
  if (error === undefined || mentionsError(printed, error))
    return unlessInDoubt(compareLines(text, printed), isCertain);
  return unlessInDoubt({ verdict: 'different', stated: error, actual: printed }, isCertain);
}

/** Sets the last value of a listing that printed nothing against the block after it, as if that were its note. */
export function compareLastValue(job: Job, value: string): Comparison {
  const { text, isCertain } = shownOutput(job);
  return unlessInDoubt(compareNote({ stated: answerIn(text) }, { printed: '', value }, ''), isCertain);
}
