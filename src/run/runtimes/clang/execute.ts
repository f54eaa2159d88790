import { MEMORY_BYTES } from '../../limits.ts';
import type { Job } from '../../model.ts';
import type { Watcher } from '../../sandbox/interpret.ts';
import type { Terminal } from '../../sandbox/terminal.ts';
import { createSystem } from '../../sandbox/wasi.ts';

/** How a program came to its end. */
export type Exit =
  | { kind: 'returned'; status: number; value?: string }
  | { kind: 'crashed'; message: string }
  | { kind: 'threw' | 'outOfMemory' };

/** Unwinds the program's stack, which nothing in it can catch. */
class Thrown extends Error {}

/** A value is spelt up to this length. */
const LONGEST_VALUE = 2000;

/** Readies a program, which in WebKit takes long enough to matter to the time limit, and gives what runs it. */
export async function load(
  program: Uint8Array<ArrayBuffer>,
  job: Job,
  terminal: Terminal,
): Promise<(watcher: Watcher) => Exit> {
  let watcher: Watcher;
  const { system, addFiles } = createSystem(terminal);
  addFiles(job.files);

  // A program reports a value piece by piece.
  let value = '';
  let written = terminal.written;
  const add = (piece: unknown) => void (value += value.length < LONGEST_VALUE ? String(piece) : '');
  const spelt = () => (value.length < LONGEST_VALUE ? value : `${value}…`) || undefined;
  const bytesAt = (at: number) => new Uint8Array(exports.memory.buffer, at);
  const quote = (bytes: Uint8Array) => JSON.stringify(new TextDecoder().decode(bytes));
  const notes = {
    before(line: number) {
      [value, written] = ['', terminal.written];
      watcher.before(line);
    },
    // What `printf` returns is not what a note means.
    after: (line: number) =>
      watcher.after(line, { inspect: () => (terminal.written === written ? spelt() : undefined) }),
    truth: (truth: number) => add(truth !== 0),
    integer: add,
    natural: (natural: bigint) => add(BigInt.asUintN(64, natural)),
    real: (real: number) => add(Math.fround(real) === real ? Number(real.toPrecision(7)) : real),
    character: (code: number) => add(`'${JSON.stringify(String.fromCharCode(code & 255)).slice(1, -1)}'`),
    text: (at: number) => add(at ? quote(bytesAt(at).subarray(0, bytesAt(at).indexOf(0))) : 'NULL'),
    view: (at: number, length: number) => add(quote(bytesAt(at).subarray(0, length))),
    sign: (code: number) => add(String.fromCharCode(code).replace(',', ', ')),
    thrown() {
      throw new Thrown();
    },
  };
  const { instance } = await WebAssembly.instantiate(program, { wasi_snapshot_preview1: system.wasiImport, notes });
  const exports = instance.exports as { memory: WebAssembly.Memory; _start(): void };

  return (given) => {
    watcher = given;
    try {
      const status = system.start({ exports }) | 0;
      return { kind: 'returned', status, value: terminal.written === written ? spelt() : undefined };
    } catch (error) {
      if (error instanceof Thrown) return { kind: 'threw' };
      if (exports.memory.buffer.byteLength > MEMORY_BYTES / 2) return { kind: 'outOfMemory' };
      if (!(error instanceof WebAssembly.RuntimeError)) throw error;
      return { kind: 'crashed', message: /unreachable/i.test(error.message) ? 'Aborted' : error.message };
    }
  };
}
