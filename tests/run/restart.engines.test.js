import assert from 'node:assert/strict';
import { test } from 'node:test';
import { useRuntimes } from './jobs.js';
import { block } from './support.js';

const { run, prints } = useRuntimes(['ruby']);
const ruby = (code) => block('ruby', code, { run: 'on' });

test('a Ruby that starts from the image of another has nothing of its run', async () => {
  await prints('1\n', ruby('class Integer; def moored = 1; end\n$left = 1\nFile.write("/tmp/log", "")\np 2.moored'));
  await prints('[false, nil, false]\n', ruby('p [2.respond_to?(:moored), $left, File.exist?("/tmp/log")]'));
});

test('each Ruby draws random numbers of its own', async () => {
  const drawing = ruby('p rand\np (1..20).to_a.shuffle\np Random.new.rand');
  const [one, other] = [await run(drawing), await run(drawing)].map(({ output }) => output.trim().split('\n'));
  assert.equal(one.length, 3);
  for (const [index, line] of one.entries()) assert.notEqual(line, other[index]);
});
