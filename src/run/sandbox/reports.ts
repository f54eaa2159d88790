import { LIMITS } from '../limits.ts';
import { REMARKS, STREAMS, type Ending, type Failure, type Output, type Report } from './protocol.ts';

const WORKER_ENDINGS: Ending[] = ['finished', 'failed', 'output', 'memory', 'broken'];

const list = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
const text = (value: unknown): string => (typeof value === 'string' ? value : '');
const fields = (value: unknown): Record<string, unknown> => Object(value);

function readFailure(value: unknown): Failure {
  const { name, message, announced } = fields(value);
  return { name: text(name), message: text(message), ...(announced === true && { announced }) };
}

/** Rebuilds a message from the sandbox out of plain text, since the code that ran there may have forged it. */
export function readReport(message: unknown): Report | undefined {
  const data = fields(message);
  switch (data.type) {
    case 'text':
      return { type: 'text', stream: STREAMS.find((stream) => stream === data.stream) ?? 'out', text: text(data.text) };
    case 'table': {
      const rows = list(data.rows).slice(0, LIMITS.tableRows);
      const cells = rows.map((row) => list(row).map((cell) => (cell === null ? null : text(cell))));
      return {
        type: 'table',
        columns: list(data.columns).map(text),
        rows: cells,
        total: typeof data.total === 'number' ? data.total : rows.length,
      };
    }
    case 'remark': {
      const key = REMARKS.find((known) => known === data.key);
      const values = Object.entries(fields(data.values)).map(([name, value]) => [name, text(value)]);
      return key && { type: 'remark', key, values: Object.fromEntries(values) };
    }
    case 'phase':
      return { type: 'phase', phase: data.phase === 'compiling' ? 'compiling' : 'running' };
    case 'done':
      return {
        type: 'done',
        ending: WORKER_ENDINGS.find((ending) => ending === data.ending) ?? 'failed',
        failures: list(data.failures).map(readFailure),
        starved: data.starved === true,
        lackedInput: data.lackedInput === true,
        includedFailure: data.includedFailure ? readFailure(data.includedFailure) : undefined,
        agreed: Number.isSafeInteger(data.agreed) ? Number(data.agreed) : 0,
        drewRandom: data.drewRandom === true,
        usedChance: data.usedChance === true,
      };
  }
  return undefined;
}

/** How much of the output limit a piece of output uses. Nothing is free, so that empty pieces cannot flood either. */
export function sizeOf(output: Output): number {
  if (output.type === 'text') return output.text.length || 1;
  const parts =
    output.type === 'table' ? [...output.columns, ...output.rows.flat()] : Object.entries(output.values).flat();
  return parts.reduce((sum, part) => sum + (part?.length || 1), 0) || 1;
}
