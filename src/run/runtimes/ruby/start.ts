import type { WASI } from '@bjorn3/browser_wasi_shim';
import { RubyVM } from '@ruby/wasm-wasi';
import { captureMemory, restoreMemory } from '../../sandbox/memory-image.ts';
import type { Host } from '../../sandbox/worker.ts';

const IMAGE = 'ruby.image';
const ARGUMENTS = ['ruby', '-EUTF-8', '--disable-gems', '-e_=0'];

/**
 * Starts Ruby and evaluates `setup`, which must not touch JavaScript or open a file. The first start leaves an image of
 * its memory, before any listing has run, and later ones take a tenth of the time by starting from that.
 */
export async function startRuby(host: Host, system: WASI, setup: string): Promise<RubyVM> {
  const vm = new RubyVM();
  const imports = { wasi_snapshot_preview1: system.wasiImport };
  vm.addToImports(imports);
  const instance = await WebAssembly.instantiate(host.module('ruby.wasm'), imports);
  await vm.setInstance(instance);
  const exports = instance.exports as { memory: WebAssembly.Memory };

  const image = host.bytes(IMAGE);
  if (image) {
    restoreMemory(exports.memory, image);
    // Given only the memory, WASI does not run the module's initialiser a second time.
    system.initialize({ exports: { memory: exports.memory } });
  } else {
    system.initialize({ exports });
    vm.initialize(ARGUMENTS);
    vm.eval(setup);
    host.keep(IMAGE, captureMemory(exports.memory));
  }
  return vm;
}
