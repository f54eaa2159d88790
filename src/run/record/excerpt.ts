import type { Failure, Outcome, Output } from '../sandbox/protocol.ts';
import { sizeOf } from '../sandbox/reports.ts';
import type { RecordedRun } from './format.ts';

/** How much of a run is kept. The manual states these figures. */
export const KEPT = { characters: 2000, tableRows: 20, failures: 10, messageCharacters: 300 };

/** The sandbox sends text in pieces whose bounds depend on timing. This joins them, and drops remarks on differences. */
export function joinOutputs(outputs: Output[]): Output[] {
  const joined: Output[] = [];
  for (const output of outputs) {
    if (output.type === 'remark' && output.key === 'differs') continue;
    const last = joined.at(-1);
    const continues = output.type === 'text' && last?.type === 'text' && last.stream === output.stream;
    if (continues) last.text += output.text;
    else joined.push({ ...output });
  }
  return joined;
}

/** Cuts after a whole line if there is one, and never within a character. */
function cutText(text: string, room: number): string {
  if (text.length <= room) return text;
  const start = text.slice(0, room).toWellFormed();
  return start.slice(0, start.lastIndexOf('\n') + 1) || start.replace(/\uFFFD$/, '');
}

/** As much of a piece of output as fits, if any does. */
function cutOutput(output: Output, room: number): Output | undefined {
  if (output.type === 'remark') return sizeOf(output) <= room ? output : undefined;
  if (output.type === 'text') {
    const text = cutText(output.text, room);
    return text ? { ...output, text } : undefined;
  }
  const table = { ...output, rows: output.rows.slice(0, KEPT.tableRows) };
  while (table.rows.length > 0 && sizeOf(table) > room) table.rows.pop();
  return sizeOf(table) <= room ? table : undefined;
}

/** The start of a run's output. */
export function excerptOutputs(
  outputs: Output[],
  characters = KEPT.characters,
): Pick<RecordedRun, 'outputs' | 'isCut'> {
  const kept: Output[] = [];
  let room = characters;
  for (const output of joinOutputs(outputs)) {
    const part = cutOutput(output, room);
    if (part) kept.push(part);
    if (!part || sizeOf(part) < sizeOf(output)) return { outputs: kept, isCut: true };
    room -= sizeOf(part);
  }
  return { outputs: kept, isCut: false };
}

function excerptFailure(failure: Failure): Failure {
  const cut = (text: string) => cutText(text, KEPT.messageCharacters);
  return { ...failure, name: cut(failure.name), message: cut(failure.message) };
}

/** What the record keeps of how a run ended. Errors that the post does not announce come first, so none is hidden. */
export function excerptOutcome(outcome: Outcome): Outcome {
  const { ending, starved, lackedInput, includedFailure, agreed } = outcome;
  const failures = outcome.failures.toSorted((a, b) => Number(a.announced ?? false) - Number(b.announced ?? false));
  return {
    ending,
    failures: failures.slice(0, KEPT.failures).map(excerptFailure),
    starved,
    lackedInput,
    includedFailure: includedFailure && excerptFailure(includedFailure),
    agreed,
  };
}
