import type { Circumstances } from '../../circumstances.ts';
import { interpret, type Result } from '../../sandbox/interpret.ts';
import { Relay } from '../../sandbox/watcher.ts';
import type { Terminal } from '../../sandbox/terminal.ts';
import { createSystem } from '../../sandbox/wasi.ts';
import { defineWorker } from '../../sandbox/worker.ts';
import adopting from './circumstances.rb';
import driver from './driver.rb';
import { LIBRARY_FILE } from './library.ts';
import noting from './notes.rb';
import { startRuby } from './start.ts';

/** A Ruby string literal. */
const quote = (text: string) => `'${text.replace(/['\\]/g, '\\$&')}'`;

/** Deep recursion through a built-in method overruns the VM's own stack, and the VM then dumps every frame. */
function withoutCrashDump(terminal: Terminal): (bytes: Uint8Array) => void {
  const write = terminal.writer('err');
  return (bytes) => {
    if (!new TextDecoder().decode(bytes).startsWith('-- Control frame information')) return write(bytes);
    throw new RangeError('call stack exhausted');
  };
}

/** Where the engine's stack is deeper, Ruby's own check comes first, and traps as it unwinds so many frames. */
function asOverflow(error: unknown): never {
  const isTrap = error instanceof WebAssembly.RuntimeError && /unreachable/i.test(error.message);
  throw isTrap ? new RangeError('call stack exhausted') : error;
}

/** The offset in `GMT-03:30`. */
const OFFSET = /([+-])(\d\d):(\d\d)/;

function secondsAheadOfUtc({ now, timeZone }: Circumstances): number {
  const date = new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' }).format(now);
  const [, sign, hours = 0, minutes = 0] = OFFSET.exec(date) ?? [];
  const seconds = Number(hours) * 3600 + Number(minutes) * 60;
  return sign === '-' ? -seconds : seconds;
}

export default defineWorker(async (host) => {
  const { terminal, bytes } = host;
  const { system, addFiles } = createSystem(terminal, withoutCrashDump(terminal));
  const vm = await startRuby(host, system, `${driver}\n${noting}`);
  const relay = new Relay();
  vm.eval('ReprintDriver').call('watcher=', vm.wrap(relay));
  const library = bytes(LIBRARY_FILE);
  if (library) addFiles(JSON.parse(new TextDecoder().decode(library)));
  const call = (expression: string) => vm.eval(`ReprintDriver.${expression}`).toString();

  function resultOf(ending: string, isTyped = true): Result {
    if (ending === 'value') {
      // Only irb answers a definition with its name.
      const inspect = () => (isTyped || call('definition?') === 'false' ? call('value') : undefined);
      return { inspect, defined: () => call('defined') || undefined };
    }
    if (ending === 'exit') return { exited: true };
    return { error: { name: call('error_name'), message: call('error_message'), text: call('error_text') } };
  }

  return (job) => {
    addFiles(job.files);
    return interpret(job, terminal, {
      evaluate({ code, line, typed, notes = [] }, file, watcher) {
        relay.watcher = watcher;
        const raising = notes.map((note) => `${note.line} => ${Boolean(note.raises)}`);
        return resultOf(call(`evaluate(${quote(code)}, ${quote(file)}, ${line}, {${raising.join()}})`), Boolean(typed));
      },
      isComplete: (code) => call(`complete?(${quote(code)})`) === 'true',
      exit: () => resultOf(call('run_exit_handlers')),
      adopt(circumstances) {
        vm.eval(adopting);
        call(`adopt(${circumstances.seed}, ${secondsAheadOfUtc(circumstances)})`);
      },
    }).catch(asOverflow);
  };
});
