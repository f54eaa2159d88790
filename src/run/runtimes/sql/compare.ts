import { compareValues, type Comparison } from '../../compare/values.ts';
import type { Rows } from './pasted.ts';

/** What people tell their console to print for null. */
const NULL = /^(?:|¤|∅|␀|ø|[[(<]?null[\])>]?)$/i;
const TRUTH: Record<string, string> = { true: 't', false: 'f' };

function isSameCell(stated: string, actual: string | null): boolean {
  if (actual === null) return NULL.test(stated);
  if (stated === '') return actual.trim() === '';
  return stated === actual.trim() || TRUTH[stated] === actual || compareValues(stated, actual) !== 'different';
}

const spell = (row: (string | null)[]) => row.map((cell) => cell ?? 'NULL').join(' | ');

/** Gives the first row that only the post has, against the first that only the database has. Order is no matter. */
export function compareRows(stated: Rows | undefined, actual: Rows, isSelfContained: boolean): Comparison {
  const counts = { stated: `count(*) = ${stated?.rows.length}`, actual: `count(*) = ${actual.rows.length}` };
  if (stated?.columns.length !== actual.columns.length) return { ...counts, verdict: 'unsure' };
  const surplus = [...actual.rows];
  const missing: Rows['rows'] = [];
  for (const row of stated.rows) {
    const at = surplus.findIndex((other) => row.every((cell, column) => isSameCell(cell ?? '', other[column] ?? null)));
    if (at < 0) missing.push(row);
    else surplus.splice(at, 1);
  }
  const [firstMissing] = missing;
  const [firstSurplus] = surplus;
  if (!firstMissing && !firstSurplus) return { ...counts, verdict: 'same' };
  if (!firstMissing || !firstSurplus || missing.length !== surplus.length) {
    // Between two listings, authors add and delete rows without showing it.
    return { ...counts, verdict: isSelfContained ? 'different' : 'unsure' };
  }
  return { verdict: 'different', stated: spell(firstMissing), actual: spell(firstSurplus) };
}
