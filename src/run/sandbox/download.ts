import { LIMITS } from '../limits.ts';
import type { Manifest } from '../model.ts';

type Listed = Manifest['runtimes'][string];

/** Reads a body through gzip, unless the host has decoded it already. */
async function decode(body: ReadableStream<Uint8Array<ArrayBuffer>>, onBytes: (count: number) => void) {
  const reader = body.getReader();
  const head: Uint8Array<ArrayBuffer>[] = [];
  const magic: number[] = [];
  while (magic.length < 2) {
    const { value } = await reader.read();
    if (!value) throw new Error('the file is empty');
    head.push(value);
    magic.push(...value.subarray(0, 2));
  }
  const whole = new ReadableStream<Uint8Array<ArrayBuffer>>({
    async pull(controller) {
      const chunk = head.shift() ?? (await reader.read()).value;
      if (!chunk) return controller.close();
      onBytes(chunk.length);
      controller.enqueue(chunk);
    },
  });
  const isGzip = magic[0] === 0x1f && magic[1] === 0x8b;
  return new Response(isGzip ? whole.pipeThrough(new DecompressionStream('gzip')) : whole).arrayBuffer();
}

/** Fetches and unzips the files of a runtime, and reports the share that has arrived. */
export async function download(
  listed: Listed,
  folder: URL,
  stop: AbortSignal,
  onProgress: (share: number) => void,
): Promise<Record<string, ArrayBuffer>> {
  const total = Object.values(listed).reduce((sum, file) => sum + file.bytes, 0);
  const giveUp = new AbortController();
  const signal = AbortSignal.any([stop, giveUp.signal]);
  const watch = () => setTimeout(() => giveUp.abort(new Error('the connection stalled')), LIMITS.stallSeconds * 1000);
  let timer = watch();
  let arrived = 0;
  const count = (bytes: number) => {
    clearTimeout(timer);
    timer = watch();
    onProgress(Math.min(1, (arrived += bytes) / total));
  };
  const fetchFile = async ([name, { url }]: [string, Listed[string]]) => {
    const response = await fetch(new URL(url, folder), { signal });
    if (!response.ok || !response.body) throw new Error(`HTTP ${response.status}`);
    return [name, await decode(response.body, count)] as const;
  };
  try {
    return Object.fromEntries(await Promise.all(Object.entries(listed).map(fetchFile)));
  } finally {
    clearTimeout(timer);
    giveUp.abort();
  }
}
