import assert from 'node:assert/strict';
import { test } from 'node:test';
import { captureMemory, restoreMemory } from '../../src/run/sandbox/memory-image.ts';

const PAGE = 65_536;

test('an image holds only the pages in use, and gives back every byte', () => {
  const started = new WebAssembly.Memory({ initial: 40 });
  const bytes = new Uint8Array(started.buffer);
  bytes[PAGE] = 1;
  bytes[40 * PAGE - 1] = 2;
  const image = captureMemory(started);
  assert.ok(image.byteLength < 3 * PAGE);

  const fresh = new WebAssembly.Memory({ initial: 2 });
  new Uint8Array(fresh.buffer).fill(9);
  restoreMemory(fresh, image);
  assert.ok(Buffer.from(fresh.buffer).equals(bytes));
});
