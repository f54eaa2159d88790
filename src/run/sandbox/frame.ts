// The script of the sandboxed frame. It keeps one runtime's files, and gives each run a new worker.
import { NEEDS_INTERRUPTS, withInterrupts, WRAPPER, WRAPPER_FILE } from './interrupts.ts';
import { WORKER_FILE, type Assets } from './protocol.ts';
import type { Request } from './requests.ts';

// Without an origin, Chromium starts no module worker from a blob, and WebKit lets no `data:` worker read one. So a
// classic worker imports a blob of its own. Pyodide refuses a worker that has `importScripts`.
const LOADER = `importScripts = undefined;
onmessage = ({ data, ports }) => {
  onmessage = null;
  import(URL.createObjectURL(new Blob([data['${WORKER_FILE}']], { type: 'text/javascript' })))
    .then((module) => module.default(data, ports[0]))
    .catch((error) => ports[0].postMessage({ type: 'unstarted', cause: String(error) }));
}`;

interface Slot {
  worker: Worker;
  port: MessagePort;
  /** Why the runtime did not start. */
  error?: string;
}

function serve(page: MessagePort): void {
  const loader = URL.createObjectURL(new Blob([LOADER], { type: 'text/javascript' }));
  const assets: Assets = {};
  /** The worker that has the job, and after it waits for a line of the prompt. */
  let current: Slot | undefined;
  /** The worker of the next run, which starts while the reader looks at the result. */
  let spare: Slot | undefined;
  let queue: Promise<unknown> = Promise.resolve();

  function reportBroken(error: unknown): void {
    page.postMessage({ type: 'done', ending: 'broken', failures: [{ name: '', message: String(error) }] });
  }

  function start(): Slot {
    const { port1: port, port2 } = new MessageChannel();
    const slot: Slot = { worker: new Worker(loader), port };
    const fail = (cause: string) => (slot === current ? reportBroken(cause) : (slot.error = cause));
    slot.worker.postMessage(assets, [port2]);
    slot.worker.onerror = (event) => void fail(event.message || event.type);
    // A worker reports a phase before any listing runs. What it sends after that must not reach later workers.
    let isStarting = true;
    port.onmessage = ({ data }) => {
      isStarting &&= data?.type === 'keep';
      if (isStarting) assets[data.name] ??= data.bytes;
      else if (data?.type === 'unstarted') fail(data.cause);
      else if (slot === current) page.postMessage(data);
      if (data?.type === 'done') spare ??= start();
    };
    return slot;
  }

  function end(slot: Slot | undefined): undefined {
    slot?.port.close();
    slot?.worker.terminate();
  }

  async function compile(bytes: ArrayBuffer): Promise<WebAssembly.Module> {
    if (!NEEDS_INTERRUPTS) return WebAssembly.compile(bytes);
    assets[WRAPPER_FILE] ??= await WebAssembly.compile(WRAPPER);
    return WebAssembly.compile(withInterrupts(bytes));
  }

  async function load(files: Record<string, ArrayBuffer>): Promise<void> {
    spare = end(spare);
    for (const [name, bytes] of Object.entries(files)) {
      assets[name] = name.endsWith('.wasm') ? await compile(bytes) : bytes;
    }
  }

  async function obey(request: Exclude<Request, { type: 'ping' }>): Promise<void> {
    if (request.type === 'load') return load(request.files);
    if (request.type === 'release' || !request.resume) current = end(current);
    if (request.type === 'release') return;
    if (!current) [current, spare] = [spare ?? start(), undefined];
    if (current.error) reportBroken(current.error);
    else current.port.postMessage(request.job);
  }

  page.onmessage = ({ data: request }: MessageEvent<Request>) => {
    if (request.type === 'ping') page.postMessage({ type: 'pong' });
    else queue = queue.then(() => obey(request)).catch(reportBroken);
  };
}

// Opened or embedded without the sandbox, this document has the site's origin, and must do nothing.
if (origin === 'null') addEventListener('message', ({ ports }) => ports[0] && serve(ports[0]), { once: true });
