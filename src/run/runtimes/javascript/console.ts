import { formatWithOptions, inspect } from 'node-inspect-extracted';
import { LIMITS } from '../../limits.ts';
import type { Terminal } from '../../sandbox/terminal.ts';

function tabulate(data: object): { columns: string[]; rows: string[][]; total: number } {
  const fields = (value: unknown): Record<string, unknown> =>
    Object(value) === value ? Object(value) : { Values: value };
  const records = Object.entries(data).map(([key, value]) => [key, fields(value)] as const);
  const names = [...new Set(records.flatMap(([, record]) => Object.keys(record)))];
  const rows = records
    .slice(0, LIMITS.tableRows)
    .map(([key, record]) => [key, ...names.map((name) => (name in record ? inspect(record[name]) : ''))]);
  return { columns: ['(index)', ...names], rows, total: records.length };
}

/** Makes `console` write to the terminal, in Node's format. */
export function connectConsole(terminal: Terminal): void {
  let indent = '';
  const counts = new Map<string, number>();
  const starts = new Map<string, number>();
  const printer =
    (stream: 'out' | 'err') =>
    (...values: unknown[]) =>
      terminal.write(stream, `${formatWithOptions({}, ...values).replace(/^/gm, indent)}\n`);
  const log = printer('out');
  const error = printer('err');
  const elapsed = (label = 'default') =>
    log(`${label}: ${(performance.now() - (starts.get(label) ?? NaN)).toFixed(1)}ms`);
  Object.assign(console, {
    log,
    info: log,
    debug: log,
    error,
    warn: error,
    trace: error,
    dir: (value: unknown) => log(inspect(value)),
    assert: (holds: unknown, ...values: unknown[]) => void (holds || error('Assertion failed', ...values)),
    count: (label = 'default') => log(`${label}: ${counts.set(label, (counts.get(label) ?? 0) + 1).get(label)}`),
    time: (label = 'default') => void starts.set(label, performance.now()),
    timeLog: elapsed,
    timeEnd: elapsed,
    table: (data: unknown) =>
      Object(data) === data ? terminal.table({ type: 'table', ...tabulate(data!) }) : log(data),
    group(...labels: unknown[]) {
      if (labels.length > 0) log(...labels);
      indent += '  ';
    },
    groupEnd: () => void (indent = indent.slice(2)),
  });
}
