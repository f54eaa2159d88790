import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { findTex } from '../../scripts/ingest/markdown/math/tex.ts';
import { atomFeed, dumpOf, ingest, postOf } from './support.js';

const R = String.raw;

describe('TeX in text', () => {
  const cases = [
    [R`$\alpha$ and \(x\), \[ y, \]`, [R`\alpha`, 'x', 'y,']],
    [R`$ \sum_i i $ costs $5`, [R`\sum_i i`]],
    [R`$\text{if $x$}$`, ['x']],
    [R`an escaped \$x\$ stays`, []],
    ['$5 to $10, $3k or 4$', []],
    ['$a + $b, $x,$y and ${HOME}$', []],
    [R`$app is a Symfony\Component\Kernel, as $b is`, []],
    [R`\(.*\) and \([a-z]+\)`, []],
    ['$AB$ alone', []],
    [R`\begin{itemize} \item a \end{itemize}`, []],
  ];
  for (const [text, expected] of cases) {
    test(text, () =>
      assert.deepEqual(
        findTex(text).map(({ tex }) => tex),
        expected,
      ),
    );
  }

  test('is a reported guess where only dollar signs speak for it', () => {
    assert.ok(postOf('Let $n$ be even.').codes.includes('math-guessed'));
    assert.ok(!postOf(R`Let $n$ be $\pi$.`).codes.includes('math-guessed'));
  });

  test('is found in a dump too', () => {
    const post = dumpOf(R`The area of a disc is \(\pi r^2\), and it costs $5.`);
    assert.equal(post.markdown, R`The area of a disc is $\pi r^2$, and it costs \$5.`);
    assert.equal(post.math, true);
  });
});

test('a post has a direction only where it or its blog reads from right to left', () => {
  const [hebrew, english] = ['זהו טקסט בעברית על Python, והוא ארוך מספיק.', 'Rope.'];
  const directions = (...bodies) =>
    ingest({ feed: atomFeed(bodies.map((html, at) => ({ html, title: `${at}` }))) })
      .posts.toSorted((a, b) => a.title - b.title)
      .map(({ dir }) => dir);
  assert.deepEqual(directions(hebrew, english), ['rtl', 'ltr']);
  assert.deepEqual(directions(hebrew, 'This is the text of the blog, with all that you need. '.repeat(9)), [
    'rtl',
    undefined,
  ]);
});
