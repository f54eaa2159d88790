import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ingest } from './support.js';

const BEFORE =
  'A queue serves those who came first before those who came later, and most people find that fair enough.';
const AFTER = 'Threads that share one need a lock around it, or two of them will sooner or later take the same item.';

function titles(title, heading) {
  const dump = `Monday, March 02, 2020\n\n${title}\n\n${BEFORE}\n\n${heading}\n\n${AFTER}\n`;
  return ingest({ dump }).readings[0].copies.map((copy) => copy.title);
}

test('a subheading that opens like its title starts no post', () => {
  for (const heading of ['Writing a queue for threads', 'Writing a Queue for Threads', 'Writing a queue, part 2'])
    assert.deepEqual(titles('Writing a queue in Ruby', heading), ['Writing a queue in Ruby']);
});

test("another part of the title's series starts one", () => {
  const parts = ['Writing a queue, part 2: threads', 'Writing a queue, part 1: basics'];
  assert.deepEqual(titles(...parts), parts);
});

test('no more than twenty posts are guessed under one date line, and the last keeps the rest', () => {
  const parts = Array.from({ length: 25 }, (_, at) => `Making Queues Part ${at + 1}\n\n${BEFORE}`);
  const { copies } = ingest({ dump: `Monday, March 02, 2020\n\n${parts.join('\n\n')}\n` }).readings[0];
  assert.deepEqual([copies.length, copies.at(-1).body.children.length], [20, 11]);
});
