// Counts the Run buttons in a report of `reprint verify --json`, those that work, and those that show a result.
// It goes by the report's text alone, so that it measures every release by the same rule.
import type { Verdict } from '../scripts/verify/verdict.ts';
import { isTellingValue } from '../src/run/record/result.ts';
import { languageNamed } from '../src/run/runtimes/index.ts';
import { RUN_WORDS, type WordKey } from '../src/run/words.ts';

/** The figures of one blog. */
export interface Tally {
  buttons: number;
  working: number;
  results: number;
  marked: number;
}

/** What the runner says in place of a result, or beside one. */
const REMARKS: WordKey[] = ['defined', 'noOutput', 'compiles', 'called', 'example', 'differs', 'includedFailed'];

/** `Defined {names}` becomes a pattern for `Defined area, Circle`. */
const REMARK_PATTERNS = REMARKS.map((key) => {
  const parts = String(RUN_WORDS[key]).split(/\{\w+\}/);
  return new RegExp(`^${parts.map((part) => RegExp.escape(part)).join('.*')}$`);
});

/** A compiler's warning, the code that it quotes, and its count. */
const WARNINGS = [/^\S+:\d+:\d+: (?:warning|note): /, /^ +\d* \| /, /^\d+ warnings? generated\.$/];

/** `sea-> from boats` and `   ...> from boats`. Other consoles have theirs in the table of languages. */
const SQL_CONTINUATION = /^(?:\w+[-('"$]\*?[#>]| *\.\.\.>)(?: |$)/;

/** `total => 6`, or `=> 6` alone. */
const VALUE = /^(?:.*? )??(=> .*)$/;

function isEcho(line: string, language: string): boolean {
  const { prompt, continuation } = languageNamed(language) ?? {};
  return [prompt, continuation, SQL_CONTINUATION].some((pattern) => pattern?.test(line));
}

function isResultLine(line: string, language: string): boolean {
  if (isEcho(line, language)) return false;
  if ([...REMARK_PATTERNS, ...WARNINGS].some((pattern) => pattern.test(line))) return false;
  return isTellingValue(VALUE.exec(line)?.[1] ?? line);
}

/** Whether a block ended well or as the post says, with more than prompt lines, nil, bare names and remarks. */
export function hasResultText({ status, output, language }: Pick<Verdict, 'status' | 'output' | 'language'>): boolean {
  if (status !== 'passed' && status !== 'expected-error') return false;
  return output.split('\n').some((line) => isResultLine(line, language));
}

/** Counts the blocks of a report that was made without `--record`, in which each has a button. */
export function tally(blocks: Verdict[]): Tally {
  return {
    buttons: blocks.length,
    working: blocks.filter(({ status }) => status !== 'failed').length,
    results: blocks.filter(hasResultText).length,
    marked: blocks.filter(({ differs }) => differs).length,
  };
}
