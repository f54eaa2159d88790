import { RubyVM } from '@ruby/wasm-wasi';
import { interpret, type Result } from '../../sandbox/interpret.ts';
import type { Terminal } from '../../sandbox/terminal.ts';
import { createSystem } from '../../sandbox/wasi.ts';
import { defineWorker } from '../../sandbox/worker.ts';
import driver from './driver.rb';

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

export default defineWorker(async ({ terminal, module }) => {
  const { system, addFiles } = createSystem(terminal, withoutCrashDump(terminal));
  const args = ['ruby', '-EUTF-8', '--disable-gems', '-e_=0'];
  const { vm } = await RubyVM.instantiateModule({ module: module('ruby.wasm'), wasip1: system, args });
  vm.eval(driver);
  const call = (expression: string) => vm.eval(`ReprintDriver.${expression}`).toString();

  function resultOf(ending: string): Result {
    if (ending === 'value') return { inspect: () => call('value') };
    if (ending === 'exit') return { exited: true };
    return { error: { name: call('error_name'), message: call('error_message'), text: call('error_text') } };
  }

  return (job) => {
    addFiles(job.files);
    return interpret(job, terminal, {
      evaluate: ({ code, line }, file) => resultOf(call(`evaluate(${quote(code)}, ${quote(file)}, ${line})`)),
      isComplete: (code) => call(`complete?(${quote(code)})`) === 'true',
      finish() {
        const { error } = resultOf(call('finish'));
        if (error) terminal.fail(error, error.text);
      },
    });
  };
});
