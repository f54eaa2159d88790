import { messages, PGlite, protocol } from '@electric-sql/pglite';
import { defineWorker, serveAssets, type Host } from '../../sandbox/worker.ts';
import { sqlConsole, type Answer } from '../sql/console.ts';
import type { Statement } from '../sql/statements.ts';
import { adopt, advanceSequences } from './circumstances.ts';
import { EXTENSIONS } from './extensions.ts';

const DATA_FOLDER = 'data.tar';
const OUT_OF_MEMORY = '53200';
const DEBUGGING = 'set client_min_messages = debug1';

const RELATIONS = `select table_schema as schema, table_name as name, lower(table_type) as type
  from information_schema.tables where table_schema not in ('pg_catalog', 'information_schema') order by 1, 2`;

/** psql's `\d`, `\dt` and `\d name`, as queries. */
function translate(line: string): string | undefined {
  const match = /^\\dt?\+?(?: +([\w.]+))?;?$/.exec(line);
  if (!match?.[1]) return match ? RELATIONS : undefined;
  return `select attname as column, format_type(atttypid, atttypmod) as type, not attnotnull as nullable
    from pg_attribute where attrelid = '${match[1]}'::regclass and attnum > 0 and not attisdropped order by attnum`;
}

/** Setting up a data folder takes seconds. The first start leaves its own, still empty, for the later ones. */
async function startDatabase(host: Host): Promise<PGlite> {
  const folder = host.bytes(DATA_FOLDER);
  const extension = (name: string) => [
    name,
    { name, setup: async () => ({ bundlePath: new URL(`${name}.tar.gz`, import.meta.url) }) },
  ];
  const database = await PGlite.create({
    pgliteWasmModule: host.module('pglite.wasm'),
    initdbWasmModule: host.module('initdb.wasm'),
    fsBundle: new Blob([host.bytes('pglite.data')!]),
    loadDataDir: folder && new Blob([folder]),
    extensions: Object.fromEntries(EXTENSIONS.filter((name) => host.bytes(`${name}.tar.gz`)).map(extension)),
  });
  if (!folder) host.keep(DATA_FOLDER, await (await database.dumpDataDir('none')).arrayBuffer());
  return database;
}

export default defineWorker(async (host) => {
  serveAssets(host);
  const database = await startDatabase(host);

  /** Takes the server's replies in its own text, as psql does, which JavaScript's dates and numbers would alter. */
  async function query(text: string): Promise<Answer> {
    const answer: Answer = {};
    for (const reply of (await database.execProtocol(protocol.serialize.query(text))).messages) {
      if (reply instanceof messages.RowDescriptionMessage)
        answer.table = { columns: reply.fields.map((field) => field.name), rows: [] };
      else if (reply instanceof messages.DataRowMessage) answer.table?.rows.push(reply.fields);
      else if (reply instanceof messages.CommandCompleteMessage) answer.tag = reply.text;
      else if (reply instanceof messages.CopyDataMessage) host.terminal.writer('out')(reply.chunk);
      else if (reply instanceof messages.NoticeMessage)
        host.terminal.line('value', `${reply.severity}: ${reply.message}`);
    }
    return answer;
  }

  /** PGlite has no standard input, but reads a blob as a file. */
  async function copy(text: string, data: string): Promise<Answer> {
    const options = { blob: new Blob([data]) };
    const { affectedRows } = await database.query(text.replace(/\bstdin\b/i, "'/dev/blob'"), [], options);
    return { tag: `COPY ${affectedRows}` };
  }

  async function execute({ text, tokens, data = '' }: Statement): Promise<Answer> {
    try {
      return await (tokens[0] === 'copy' && tokens.includes('stdin') ? copy(text, data) : query(text));
    } catch (error) {
      if (!(error instanceof messages.DatabaseError)) throw error;
      const { message, detail, hint, position, code } = error;
      const details = [detail, hint].filter((line) => line !== undefined);
      return { error: { message, details, position: Number(position ?? 0), outOfMemory: code === OUT_OF_MEMORY } };
    }
  }

  return sqlConsole(host.terminal, { execute, translate, adopt, advanceSequences, debugging: DEBUGGING });
});
