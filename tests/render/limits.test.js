import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parseEntry } from '../../src/format/load.ts';
import { render } from './support.js';

const roots = (depth) => `${'\\sqrt{'.repeat(depth)}x${'}'.repeat(depth)}`;

for (const [tex, limit] of [
  [roots(101), /nested more than 100 deep/],
  ['x+'.repeat(10_001), /more than 20,000 characters/],
  ['\\begin{alignat}{999999999}x\\end{alignat}', /100 columns or more/],
]) {
  test(`a formula is shown as TeX, with a warning, at the limit ${limit}`, async () => {
    const { page, body } = await render(`$$\n${tex}\n$$`, { math: true });
    assert.equal(page.querySelector('code').textContent, tex);
    assert.match(body.warnings.join(), limit);
  });
}

test('a formula within the limits is set, and escaped braces do not count', async () => {
  const { page, body } = await render(`$$\n${'\\{'.repeat(101)}${roots(100)}\n$$`, { math: true });
  assert.deepEqual(body.warnings, []);
  assert.equal(page.querySelectorAll('msqrt').length, 100);
});

test('TOML that is nested past the stack is refused by name', () => {
  const text = `+++\ntitle = "A"\n${'a.'.repeat(40_000)}a = 1\n+++\n`;
  assert.throws(
    () => parseEntry('posts/a.md', Buffer.from(text)),
    /^UserError: posts\/a\.md: the TOML is nested too deep/,
  );
});
