import initSqlJs, { type SqlValue } from 'sql.js';
import { defineWorker, serveAssets } from '../../sandbox/worker.ts';
import { sqlConsole, type Answer } from '../sql/console.ts';
import type { Rows } from '../sql/pasted.ts';
import type { Statement } from '../sql/statements.ts';

/** The library documents this option, and its types lack it. */
interface ExactStatement {
  get(parameters: null, options: { useBigInt: true }): (SqlValue | bigint)[];
}

/** The shell's `.tables` and `.schema`, as queries. */
function translate(line: string): string | undefined {
  const [, command, table] = /^\.(tables|schema)(?: +(\w+))?$/.exec(line) ?? [];
  if (command === 'tables') return "select name from sqlite_schema where type in ('table', 'view') order by name";
  return command && `select sql from sqlite_schema where ${table ? `tbl_name = '${table}'` : 'sql is not null'}`;
}

/** By default the shell prints `1|Ann`, with no heading. */
function readBareRows(output: string): Rows | undefined {
  const rows = output
    .trim()
    .split('\n')
    .map((line) => line.split('|'));
  const isPlain = rows.every((row) => row.length === rows[0]!.length) && !/\.\.\.|^Run Time| = /m.test(output);
  return isPlain ? { columns: rows[0]!, rows } : undefined;
}

/** Only a key with `autoincrement` remembers rows that are gone. */
function advanceSequences(steps: number): string {
  return `insert into sqlite_sequence select name, ${steps} from sqlite_schema
    where type = 'table' and sql like '%autoincrement%' and name not in (select name from sqlite_sequence)`;
}

/** A value as the shell prints it. Integers come as big ones, so any number is a real. */
function spell(value: SqlValue | bigint): string | null {
  if (value instanceof Uint8Array)
    return `x'${Array.from(value, (byte) => byte.toString(16).padStart(2, '0')).join('')}'`;
  if (typeof value === 'number') return String(Number(value.toPrecision(15))).replace(/^-?\d+$/, '$&.0');
  return value === null ? null : String(value);
}

export default defineWorker(async (host) => {
  serveAssets(host);
  const { Database } = await initSqlJs();
  const database = new Database();

  function run({ text, tokens }: Statement): Answer {
    const statement = database.prepare(text);
    try {
      const rows: Rows['rows'] = [];
      while (statement.step()) rows.push((statement as ExactStatement).get(null, { useBigInt: true }).map(spell));
      const columns = statement.getColumnNames();
      if (columns.length > 0) return { table: { columns, rows } };
    } finally {
      statement.free();
    }
    const isDefinition = /^(?:create|alter|drop)$/.test(tokens[0]!);
    const write = !isDefinition && tokens.find((token) => /^(?:insert|replace|update|delete)$/.test(token));
    const object = isDefinition ? tokens.find((token) => /^(?:table|view|index|trigger)$/.test(token)) : undefined;
    const tag = write ? [write, database.getRowsModified()] : [tokens[0], object];
    return { tag: tag.join(' ').trim().toUpperCase() };
  }

  function execute(statement: Statement): Answer {
    try {
      return run(statement);
    } catch (error) {
      if (error instanceof RangeError || error instanceof WebAssembly.RuntimeError) throw error;
      const message = error instanceof Error ? error.message : String(error);
      return { error: { message, outOfMemory: message === 'out of memory' } };
    }
  }

  return sqlConsole(host.terminal, { execute, translate, readBareRows, advanceSequences });
});
