// A post's record has a run on each line, so that git can merge two versions and a damaged line costs only itself.
import { compareText } from '../../helpers/compare-text.ts';
import type { Difference } from '../sandbox/chance.ts';
import type { Ending, Outcome, Output } from '../sandbox/protocol.ts';
import { readReport } from '../sandbox/reports.ts';

/** What came of one job. */
export interface RecordedRun extends Omit<Outcome, 'usedChance' | 'drewRandom'> {
  /** The start of the output, without the remarks on differences. */
  outputs: Output[];
  /** Set when there was more output than is kept. */
  isCut?: boolean;
  /** Set when it shows a result that depends on chance or the clock. If on the clock, no output is kept. */
  varies?: boolean;
  /** Those that are not chance. */
  differences: Difference[];
}

/** The runs of a post, by the keys of their jobs. */
export type PostRecord = ReadonlyMap<string, RecordedRun>;

/** The runs that could be read, and a sentence on those that could not. */
export interface ParsedRecord {
  record: PostRecord;
  problem?: string;
}

/** The endings that say something of the listing, and not of the machine. */
const ENDINGS: Ending[] = ['finished', 'failed', 'time', 'output', 'memory'];

/** `<<<<<<< HEAD` */
const CONFLICT_MARKER = /^(?:<{7}|={7}|>{7}|\|{7})(?: |$)/;

function readOutput(item: unknown): Output[] {
  const report = readReport(item);
  return report && report.type !== 'done' && report.type !== 'phase' ? [report] : [];
}

function readDifference(item: unknown): Difference[] {
  const { stated, actual } = Object(item);
  return typeof stated === 'string' && typeof actual === 'string' ? [{ stated, actual }] : [];
}

/** Anyone may have written the line, so it is rebuilt from plain text, as a message from the sandbox is. */
function readLine(line: string): [key: string, run: RecordedRun] | undefined {
  let fields;
  try {
    fields = Object(JSON.parse(line));
  } catch {
    return undefined;
  }
  const { job, ending, outputs = [], differences = [] } = fields;
  const report = readReport({ ...fields, type: 'done' });
  if (typeof job !== 'string' || !ENDINGS.includes(ending) || report?.type !== 'done') return undefined;
  if (!Array.isArray(outputs) || !Array.isArray(differences)) return undefined;
  const { type: _type, ...outcome } = report;
  const run: RecordedRun = {
    ...outcome,
    ending,
    outputs: outputs.flatMap(readOutput),
    isCut: fields.isCut === true,
    varies: fields.varies === true,
    differences: differences.flatMap(readDifference),
  };
  return [job, run];
}

/** Reads the text of a post's record. It never throws: the listing of a damaged line is simply untried. */
export function parseRecord(text: string): ParsedRecord {
  const record = new Map<string, RecordedRun>();
  let problem: string | undefined;
  for (const [index, line] of text.split('\n').entries()) {
    const trimmed = line.trim();
    const entry = readLine(trimmed);
    if (entry) record.set(...entry);
    else if (trimmed) {
      const fault = CONFLICT_MARKER.test(trimmed) ? 'has a merge conflict' : 'is damaged';
      problem ??= `line ${index + 1} ${fault}. The sound lines are used, and "reprint verify --record" mends the file.`;
    }
  }
  return { record, problem };
}

/** Leaves out what is false, zero or empty, and sorts fields, so that equal runs are equal bytes. */
function compact(_name: string, value: unknown): unknown {
  if (value === null || typeof value !== 'object' || Array.isArray(value)) return value;
  const isEmpty = (field: unknown) => field === false || field === 0 || (Array.isArray(field) && field.length === 0);
  const fields = Object.entries(value).filter(([, field]) => !isEmpty(field));
  return Object.fromEntries(fields.sort(([a], [b]) => compareText(a, b)));
}

/** The text of a post's record. */
export function printRecord(record: PostRecord): string {
  const lines = [...record].map(([key, run]) => `{"job":"${key}",${JSON.stringify(run, compact).slice(1)}\n`);
  return lines.join('');
}
