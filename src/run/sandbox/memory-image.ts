// An image is a list of 32-bit words: the number of pages in the memory, then each page that is kept, after its index.
const PAGE_BYTES = 65_536;
const PAGE_WORDS = PAGE_BYTES / Uint32Array.BYTES_PER_ELEMENT;
const ENTRY_WORDS = 1 + PAGE_WORDS;

function isBlank(page: Uint32Array): boolean {
  // A plain loop, as this reads hundreds of megabytes and `every` takes several times as long.
  for (let at = 0; at < page.length; at++) if (page[at] !== 0) return false;
  return true;
}

/** A copy of a memory without its blank pages. Ruby starts with 305 MiB, of which 9 are not blank. */
export function captureMemory({ buffer }: WebAssembly.Memory): ArrayBuffer {
  const pageCount = buffer.byteLength / PAGE_BYTES;
  const page = (index: number) => new Uint32Array(buffer, index * PAGE_BYTES, PAGE_WORDS);
  const kept = [...Array(pageCount).keys()].filter((index) => !isBlank(page(index)));
  const image = new Uint32Array(1 + kept.length * ENTRY_WORDS);
  image[0] = pageCount;
  for (const [position, index] of kept.entries()) {
    const start = 1 + position * ENTRY_WORDS;
    image[start] = index;
    image.set(page(index), start + 1);
  }
  return image.buffer;
}

/** Makes the memory of a new instance equal to an image of the same module's. */
export function restoreMemory(memory: WebAssembly.Memory, image: ArrayBuffer): void {
  const words = new Uint32Array(image);
  const [pageCount = 0] = words;
  // The module's own data may stand in a page that had become blank.
  new Uint8Array(memory.buffer).fill(0);
  memory.grow(pageCount - memory.buffer.byteLength / PAGE_BYTES);
  const target = new Uint32Array(memory.buffer);
  for (let start = 1; start < words.length; start += ENTRY_WORDS) {
    const index = words[start] ?? 0;
    target.set(words.subarray(start + 1, start + ENTRY_WORDS), index * PAGE_WORDS);
  }
}
