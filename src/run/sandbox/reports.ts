import { LIMITS } from '../limits.ts';
import { STREAMS, type Ending, type Output, type Report } from './protocol.ts';

const WORKER_ENDINGS: Ending[] = ['finished', 'failed', 'output', 'memory', 'broken'];

const list = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
const text = (value: unknown): string => (typeof value === 'string' ? value : '');
const fields = (value: unknown): Record<string, unknown> => Object(value);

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
    case 'phase':
      return { type: 'phase', phase: data.phase === 'compiling' ? 'compiling' : 'running' };
    case 'done':
      return {
        type: 'done',
        ending: WORKER_ENDINGS.find((ending) => ending === data.ending) ?? 'failed',
        failures: list(data.failures).map((item) => ({
          name: text(fields(item).name),
          message: text(fields(item).message),
        })),
        starved: data.starved === true,
      };
  }
  return undefined;
}

/** How much of the output limit a piece of output uses. Nothing is free, so that empty pieces cannot flood either. */
export function sizeOf(output: Output): number {
  const parts = output.type === 'text' ? [output.text] : [...output.columns, ...output.rows.flat()];
  return parts.reduce((sum, part) => sum + (part?.length || 1), 0) || 1;
}
