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

/** Whether a line that gives a value, such as `=> 6`, says more than nil, a bare name or a function. */
export function isTellingValue(line: string): boolean {
  return line.trim() !== '' && (TRUTH.test(line) || !EMPTY_VALUE.test(line));
}

function isResult(output: Output): boolean {
  if (output.type === 'table') return true;
  if (output.type === 'remark') return false;
  if (output.stream === 'value') return output.text.split('\n').some(isTellingValue);
  return output.stream === 'out' && output.text.trim() !== '';
}

/** Whether a run shows a reader something: "Defined", "It compiles", echoed prompts, nil and bare names do not count. */
export function showsResult(outputs: Output[]): boolean {
  return outputs.some(isResult);
}
