import type { CodeBlock, Job, Script } from '../model.ts';
import type { Failure, Outcome } from '../sandbox/protocol.ts';
import { sayEnding, speaker } from '../sandbox/speech.ts';
import { ENGLISH } from '../words.ts';

export type Status = 'passed' | 'expected-error' | 'needs-input' | 'failed';

/** What a run says of its listing. */
export interface Judgement {
  status: Status;
  /** Why it did not pass, in English. */
  error?: string;
}

/** A job, with the blocks whose output it shows: the listing, and its example if it has one. */
export interface Case {
  job: Job;
  block: CodeBlock;
  example?: CodeBlock;
}

/** A shorter message could stand in the post by chance. */
const TELLING_LENGTH = 12;

/** The comment of `list.first # => 1`. */
const COMMENT = /(?:#|\/\/|--)(?: |=+>|-?>).*/;

/** A statement that raises whatever else happens, since it is not indented. */
const OUTRIGHT_RAISE = /^(?:raise|throw) .*/gm;

/** `ZeroDivisionError`, but not a bare `Error`, which is also a word. */
const SPECIFIC_CLASS = /\w(?:Error|Exception|Iteration)$/;

/** The errors of a listing that lacks another one. A post may well name such a class, and mean another name. */
const MISSING_NAME_CLASS = /^(?:Name|NoMethod|Reference|Attribute|Import|ModuleNotFound|Load)Error$/;

/** Where a message has the name that is missing. */
const MISSING_NAMES = [
  /attribute '(\w+)'/, // 'Boat' object has no attribute 'mast'
  /constant (?:\w+::)*(\w+)/, // uninitialized constant Harbour::Boat
  /['`]([^'\s]+)'/, // undefined method 'hoist' for nil
  /^(\S+) is not defined/,
  /-- (\S+)/, // cannot load such file -- tides
];

const speak = speaker(ENGLISH);

/** Where a post would show an error of a block: not in the code, but in its comments, its output and the prose beside it. */
function commentary(block: CodeBlock, { steps }: Script): string[] {
  const ranLines = steps.flatMap((step) => (step.typed ?? step.code).split('\n'));
  const code = new Set(ranLines.map((line) => line.trim()));
  const remarks = block.code
    .split('\n')
    .map((line) => (code.has(line.trim()) ? (COMMENT.exec(line)?.[0] ?? '') : line));
  return [block.before, ...remarks, block.after];
}

function isToldIn(text: string, { name, message }: Failure): boolean {
  if (message.length >= TELLING_LENGTH && text.includes(message)) return true;
  if (!SPECIFIC_CLASS.test(name) || !text.includes(name)) return false;
  if (!MISSING_NAME_CLASS.test(name)) return true;
  const missing = MISSING_NAMES.map((pattern) => pattern.exec(message)?.[1]).find(Boolean);
  return missing !== undefined && new RegExp(`(?<!\\w)${RegExp.escape(missing)}(?!\\w)`).test(text);
}

function isRaisedOutright({ name, message }: Failure, { steps }: Script): boolean {
  const statements = steps.flatMap(({ code }) => code.match(OUTRIGHT_RAISE) ?? []);
  return statements.some((statement) => statement.includes(message || name));
}

/** Whether the post shows this very error: where it arose, in the text around the listing, or by raising it outright. */
export function isShownError(failure: Failure, { job, block, example }: Case): boolean {
  if (failure.announced) return true;
  // Only the compiler's worker can tell whether this is the error that the prose means.
  if (failure.name === 'CompileError') return false;
  const lines = [...commentary(block, job.main), job.shown ?? ''];
  if (example && job.example) lines.push(...commentary(example, job.example));
  return isToldIn(lines.join('\n'), failure) || isRaisedOutright(failure, job.main);
}

function describe({ name, message }: Failure): string {
  return `${name}: ${message.split('\n')[0]}`;
}

/** Decides whether a run proves that its listing works. */
export function judge(outcome: Outcome, tried: Case): Judgement {
  const { ending, failures, includedFailure, lackedInput } = outcome;
  if (includedFailure)
    return { status: 'failed', error: speak('includedFailed', { error: describe(includedFailure) }) };
  if (ending === 'finished') return { status: lackedInput ? 'needs-input' : 'passed' };

  const unexpected = failures.find((failure) => !isShownError(failure, tried));
  const first = unexpected ?? failures[0];
  const error = ending === 'failed' && first ? describe(first) : sayEnding(speak, ending, first?.message);
  if (lackedInput) return { status: 'needs-input', error };
  const isExpected = ending === 'failed' && failures.length > 0 && !unexpected;
  return { status: isExpected ? 'expected-error' : 'failed', error };
}
