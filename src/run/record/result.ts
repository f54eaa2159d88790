import type { Output } from '../sandbox/protocol.ts';

/** What follows `=>` and tells a reader nothing. */
const EMPTY_VALUES = [
  /nil|None|undefined/,
  /:\w+[?!=]?/, // the name of a method that was defined
  /[A-Z][\w:]*/, // the name of a class
  /#<Proc.*|<function .*|\[Function.*|function: .*/,
];
const EMPTY_VALUE = new RegExp(`^=> (?:${EMPTY_VALUES.map(({ source }) => source).join('|')})$`);

/** Python's spelling, which would pass for the name of a class. */
const TRUTH = /^=> (?:True|False)$/;

/** How a database says that it has done as it was told: `CREATE TABLE`, `INSERT 0 3`. */
const COMMAND_TAG = /^(?:CREATE|ALTER|DROP|INSERT|BEGIN|COMMIT|ROLLBACK|SET|GRANT|COMMENT|DO)\b[A-Z\d ]*$/;

/** Whether a console's answer, such as `=> 6`, says more than nil, a bare name, a function or "done". */
export function isTellingValue(line: string): boolean {
  if (line.trim() === '' || COMMAND_TAG.test(line)) return false;
  return TRUTH.test(line) || !EMPTY_VALUE.test(line);
}

function isResult(output: Output): boolean {
  if (output.type === 'table') return true;
  if (output.type === 'remark') return output.key === 'returned';
  if (output.stream === 'value') return output.text.split('\n').some(isTellingValue);
  return output.stream === 'out' && output.text.trim() !== '';
}

/** Whether a run shows a reader something: "Defined", "It compiles", echoed prompts, nil and bare names do not count. */
export function showsResult(outputs: Output[]): boolean {
  return outputs.some(isResult);
}
