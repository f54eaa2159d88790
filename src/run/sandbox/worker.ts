import { MEMORY_BYTES } from '../limits.ts';
import type { Job } from '../model.ts';
import { replaceClock } from './clock.ts';
import { interruptWebAssembly, NEEDS_INTERRUPTS, WRAPPER_FILE } from './interrupts.ts';
import { CRASH, OVERFLOW } from './outcome.ts';
import type { Assets } from './protocol.ts';
import { watchRandomness } from './random.ts';
import { Terminal } from './terminal.ts';

/** What a runtime has while it starts, before it knows its job. */
export interface Host {
  terminal: Terminal;
  bytes(name: string): ArrayBuffer | undefined;
  module(name: string): WebAssembly.Module;
  /** Leaves a file for the workers of later runs, so that they start sooner. */
  keep(name: string, bytes: ArrayBuffer): void;
}

/** Starts a runtime, and returns the function that runs its job, and then each line of the prompt in the same scope. */
export type Boot = (host: Host) => Promise<(job: Job) => Promise<void>>;

const PAGE_BYTES = 65_536;

/** Makes a library's own loader find its files among those that the worker was sent. */
export function serveAssets(host: Host): void {
  globalThis.fetch = async (input) => {
    const name = String(input).split('/').pop()!;
    if (!host.bytes(name)) throw new TypeError('There is no network in the sandbox.');
    // A compiled module fits in no response, so its name stands in for it.
    return new Response(name.endsWith('.wasm') ? name : host.bytes(name));
  };
  WebAssembly.compileStreaming = async (response) => host.module(await (await response).text());
  WebAssembly.instantiateStreaming = async (response, imports) => {
    const module = await WebAssembly.compileStreaming(response);
    return { module, instance: await WebAssembly.instantiate(module, imports) };
  };
}

/** Emscripten's runtimes grow their memory from JavaScript, and report a refusal as their language does. */
function limitMemoryGrowth(): void {
  const { grow } = WebAssembly.Memory.prototype;
  WebAssembly.Memory.prototype.grow = function (pages) {
    if (this.buffer.byteLength + pages * PAGE_BYTES > MEMORY_BYTES) throw new RangeError('Out of memory');
    return grow.call(this, pages);
  };
}

function reportCrash(error: unknown, terminal: Terminal): void {
  const message = error instanceof Error ? error.message : String(error);
  // Finalizers still call into the dead runtime, and their errors could reach the frame before this report.
  addEventListener('error', (event) => event.preventDefault());
  terminal.muted = false;
  if (/call stack|recursion/i.test(message)) terminal.fail({ name: OVERFLOW, message: 'stack level too deep' });
  else {
    terminal.tally.failures.push({ name: CRASH, message });
    terminal.remark('crashed', { error: message });
  }
}

/** The default export of a runtime's worker module. */
export function defineWorker(boot: Boot): (assets: Assets, port: MessagePort) => Promise<void> {
  return async (assets, port) => {
    const send = port.postMessage.bind(port);
    const terminal = new Terminal(send);
    // Before the runtime starts, since it may keep the functions that it finds then.
    const clock = replaceClock(() => (terminal.tally.readClock = true));
    watchRandomness(() => (terminal.tally.drewRandom = true));
    limitMemoryGrowth();
    if (NEEDS_INTERRUPTS) interruptWebAssembly(assets[WRAPPER_FILE]);
    terminal.muted = true;
    const run = await boot({
      terminal,
      bytes: (name) => assets[name] as ArrayBuffer | undefined,
      module: (name) => assets[name] as WebAssembly.Module,
      keep: (name, bytes) => send({ type: 'keep', name, bytes }),
    });
    terminal.muted = false;
    port.onmessage = async ({ data: job }: MessageEvent<Job>) => {
      terminal.feed(job.stdin);
      if (job.circumstances) clock.set(job.circumstances);
      await run(job).catch((error) => reportCrash(error, terminal));
      terminal.end();
    };
  };
}
