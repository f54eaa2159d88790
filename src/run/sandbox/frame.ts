// The script of the sandboxed frame. It keeps one runtime's files, and gives each run a new worker.
import { WORKER_FILE, type Assets, type Request } from './protocol.ts';

// A module worker cannot start from a blob in an opaque origin, but it can import one that it made itself.
const LOADER = `onmessage = ({ data, ports }) => {
  onmessage = null;
  import(URL.createObjectURL(new Blob([data['${WORKER_FILE}']], { type: 'text/javascript' })))
    .then((module) => module.default(data, ports[0]))
    .catch((error) => reportError(error));
}`;

interface Slot {
  worker: Worker;
  port: MessagePort;
  error?: string;
  used?: boolean;
}

function serve(page: MessagePort): void {
  const assets: Assets = {};
  let next: Promise<Slot>;

  function start(): Slot {
    const worker = new Worker(`data:text/javascript,${encodeURIComponent(LOADER)}`, { type: 'module' });
    const { port1: port, port2 } = new MessageChannel();
    const slot: Slot = { worker, port };
    worker.postMessage(assets, [port2]);
    worker.onerror = (event) => {
      slot.error = event.message || 'The worker did not start.';
      if (slot.used) reportBroken(slot.error);
    };
    port.onmessage = ({ data }) => {
      if (data?.type === 'keep' && !(data.name in assets)) return void (assets[data.name] = data.bytes);
      page.postMessage(data);
      if (data?.type !== 'done') return;
      port.close();
      worker.terminate();
      next = Promise.resolve(start());
    };
    return slot;
  }

  function reportBroken(error: unknown): void {
    page.postMessage({ type: 'done', ending: 'broken', failures: [{ name: '', message: String(error) }] });
  }

  async function load(files: Record<string, ArrayBuffer>): Promise<Slot> {
    for (const [name, bytes] of Object.entries(files)) {
      assets[name] = name.endsWith('.wasm') ? await WebAssembly.compile(bytes) : bytes;
    }
    return start();
  }

  page.onmessage = ({ data: request }: MessageEvent<Request>) => {
    if (request.type === 'ping') return page.postMessage({ type: 'pong' });
    if (request.type === 'load') return void (next = load(request.files));
    next.then((slot) => {
      slot.used = true;
      if (slot.error) reportBroken(slot.error);
      else slot.port.postMessage(request.job);
    }, reportBroken);
  };
}

// Opened or embedded without the sandbox, this document has the site's origin, and must do nothing.
if (origin === 'null') addEventListener('message', ({ ports }) => ports[0] && serve(ports[0]), { once: true });
