import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { findLosses } from '../../scripts/ingest/loss/index.ts';
import { madeFrom } from '../../scripts/ingest/loss/original.ts';
import { replaceSpans } from '../../scripts/ingest/spans.ts';
import { check } from './support.js';

test('a closer that is absent is searched for once, however many openers wait for it', () => {
  let searches = 0;
  class Counted extends RegExp {
    exec(text) {
      searches++;
      return super.exec(text);
    }
  }
  const text = '<< '.repeat(500);
  assert.equal(replaceSpans(text, [{ opener: /<</g, closer: new Counted('>>', 'g'), replace: () => '' }]), text);
  assert.equal(searches, 1);
});

describe('an opener that nothing closes costs no text', () => {
  const openers = {
    markdown: ['{% raw %}', '{% highlight c %}', '{{< note >}}', '{{</*', '{::comment}', '``', '<code>'],
    wordpress: ['[code]', '[caption]', '[a b="', '<pre lang="c">'],
  };
  for (const [syntax, list] of Object.entries(openers)) {
    for (const opener of list) {
      test(`${syntax}: ${opener}`, () => {
        const { markdown } = check(syntax, `${`rope ${opener} knot\n\n`.repeat(3)}end`);
        assert.deepEqual([markdown.match(/rope/g).length, markdown.match(/knot/g).length], [3, 3]);
      });
    }
  }
});

test('a closing tag belongs to the nearest tag of its name', () => {
  const source = '{{< figure src="/a.png" >}}\n\nBetween.\n\n{{< figure src="/b.png" >}}A bend{{< /figure >}}';
  assert.match(check('markdown', source).markdown, /a\.png\)\n\nBetween\.\n\n.*b\.png\)\n\*A bend\*/);
});

test("a word of endless underscores is written so that the site's parser reads it at once", () => {
  const { markdown, losses } = check('markdown', `snake_case ${'a_'.repeat(600)}a`);
  assert.match(markdown, /^snake_case a\\_a\\_/);
  assert.deepEqual(losses, []);
});

test('too many tags, too many formulas on a line, and HTML too deep in Markdown, are refused', () => {
  assert.throws(() => check('markdown', '{% raw %}'.repeat(10_001)), /more than 10000 Liquid tags/);
  assert.throws(() => check('html', '$\\pi$ '.repeat(1001)), /more than 1000 formulas/);
  assert.throws(() => check('markdown', '<b>'.repeat(1002)), /nested more than 1000/);
});

test('an image of many megabytes within the Markdown does not exhaust the stack', () => {
  const body = madeFrom(
    { type: 'root', children: [] },
    { syntax: 'markdown', text: `![](data:,${'A'.repeat(2e7)}) Knot` },
  );
  assert.deepEqual(findLosses({ title: '', draft: false, body, comments: [] }, { body: 'Knot', comments: [] }), []);
});
