import { messages, PGlite, protocol } from '@electric-sql/pglite';
import { LIMITS } from '../../limits.ts';
import type { Step } from '../../model.ts';
import { interpret, type Result } from '../../sandbox/interpret.ts';
import type { Terminal } from '../../sandbox/terminal.ts';
import { defineWorker, serveAssets, type Host } from '../../sandbox/worker.ts';
import { EXTENSIONS } from './extensions.ts';
import { splitStatements } from './statements.ts';

const DATA_FOLDER = 'data.tar';
const OUT_OF_MEMORY = '53200';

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
    extensions: Object.fromEntries(Object.keys(EXTENSIONS).map(extension)),
  });
  if (!folder) host.keep(DATA_FOLDER, await (await database.dumpDataDir('none')).arrayBuffer());
  return database;
}

/** Shows the server's replies in its own text, as psql does, which JavaScript's dates and numbers would alter. */
function show(replies: messages.BackendMessage[], terminal: Terminal): void {
  let columns: string[] | undefined;
  const rows: (string | null)[][] = [];
  for (const reply of replies) {
    if (reply instanceof messages.RowDescriptionMessage) columns = reply.fields.map((field) => field.name);
    else if (reply instanceof messages.DataRowMessage) rows.push(reply.fields);
    else if (reply instanceof messages.NoticeMessage) terminal.line('out', `${reply.severity}: ${reply.message}`);
    else if (reply instanceof messages.CommandCompleteMessage) {
      const [, command, count] = /^(\D*)(?: .*?(\d+))?$/.exec(reply.text)!;
      if (columns)
        terminal.table({ type: 'table', columns, rows: rows.slice(0, LIMITS.tableRows), total: rows.length });
      else terminal.line('value', `${command}: ${count ? `${count} ${count === '1' ? 'row' : 'rows'}` : 'success'}`);
    }
  }
}

export default defineWorker(async (host) => {
  serveAssets(host);
  const database = await startDatabase(host);

  async function evaluate(step: Step, file: string): Promise<Result> {
    for (const { text, offset } of splitStatements(step.code)) {
      try {
        show((await database.execProtocol(protocol.serialize.query(text))).messages, host.terminal);
      } catch (error) {
        if (!(error instanceof messages.DatabaseError)) throw error;
        const line = step.line + step.code.slice(0, offset + Number(error.position ?? 1)).split('\n').length - 1;
        const lines = [`${file}:${line}: ERROR: ${error.message}`, error.detail, error.hint].filter(Boolean);
        const name = error.code === OUT_OF_MEMORY ? 'MemoryError' : 'SqlError';
        return { error: { name, message: error.message, text: lines.join('\n') } };
      }
    }
    return {};
  }

  return (job) => interpret(job, host.terminal, { evaluate });
});
