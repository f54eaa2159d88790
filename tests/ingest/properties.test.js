import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import * as fc from 'fast-check';
import { rehype } from 'rehype';
import { remark } from 'remark';
import remarkGfm from 'remark-gfm';
import { markdownToHtml } from 'satteri';
import { findLosses } from '../../scripts/ingest/loss/index.ts';
import { rawText } from '../../scripts/ingest/markdown/hast.ts';
import { toMarkdown } from '../../scripts/ingest/markdown/write.ts';
import { escapeXml, flattenedFeed, ingest, postOf } from './support.js';

const SEED = Number(process.env.SEED ?? 20200302);
const check = (property, numRuns) => fc.assert(property, { seed: SEED, numRuns: numRuns * (process.env.RUNS ?? 1) });

const SAMPLE = new URL('../../content/sample/', import.meta.url);
const samples = readdirSync(SAMPLE).map((name) => [name, readFileSync(new URL(name, SAMPLE), 'utf8')]);

function readsOrRefuses(text) {
  try {
    assert.ok(Array.isArray(ingest({ file: text }).posts));
  } catch (error) {
    if (error.name !== 'InputError') throw error;
  }
}

test('any bytes are read or refused', async () => {
  const starts = fc.constantFrom(
    '',
    '<feed>',
    '<rss>',
    '<html><body>',
    '{"feed":',
    'tag:blogger.com,1999:blog-1',
    'March 2, 2020\n\n',
  );
  await check(
    fc.property(starts, fc.uint8Array({ maxLength: 300 }), (start, bytes) =>
      readsOrRefuses(start + Buffer.from(bytes).toString('latin1')),
    ),
    300,
  );
});

test('a damaged file is read or refused', async () => {
  const damage = fc.tuple(
    fc.constantFrom(...samples),
    fc.nat(),
    fc.nat(400),
    fc.string({ unit: fc.constantFrom(...'<>&"/\n -:0T{') }),
  );
  await check(
    fc.property(damage, ([[, text], position, length, junk]) => {
      const at = position % text.length;
      readsOrRefuses(text.slice(0, at) + junk + text.slice(at + length));
    }),
    200,
  );
});

const word = fc.oneof(
  fc.constantFrom(
    'word',
    'Two words.',
    'x = f(1);',
    'a_b',
    '漢字',
    'http://a.example/x',
    'a@b.example',
    '<T>',
    '&amp;',
  ),
  fc.string({ unit: fc.constantFrom(...'ab *_`~[]()<>&\\#!|.:"=+'), maxLength: 6 }),
);
const { html } = fc.letrec((tie) => {
  const some = fc.array(tie('node'), { maxLength: 4 }).map((nodes) => nodes.join(''));
  const within = (...tags) =>
    fc.tuple(fc.constantFrom(...tags), some).map(([tag, inner]) => `<${tag}>${inner}</${tag.split(' ')[0]}>`);
  return {
    node: fc.oneof(
      { maxDepth: 4 },
      word.map((text) => escapeXml(text).replace(/^[>*+ ]+/, 'w')),
      fc.constant('<br>'),
      within('b', 'i', 's', 'code', 'sup', 'a href="http://a.example/"', 'span style="font-family:monospace"'),
      within('p', 'div', 'h2', 'blockquote'),
      word.map((text) => `<pre>${escapeXml(text)}</pre>`),
      fc.tuple(some, some).map(([a, b]) => `<ul><li>${a}</li><li>${b}</li></ul>`),
      fc
        .tuple(some, some)
        .map(([a, b]) => `<table><tr><td>${a}</td><td>h</td></tr><tr><td>i</td><td>${b}</td></tr></table>`),
    ),
    html: some,
  };
});

test('no visible text is lost or gained from HTML to Markdown to HTML', async () => {
  const visible = (markup) => rawText(rehype().data('settings', { fragment: true }).parse(markup)).replace(/\s/g, '');
  await check(
    fc.property(html, (source) => {
      const post = postOf(source);
      const { markdown } = post;
      assert.deepEqual(findLosses(post, { body: markdown, comments: [] }), []);
      // The notes below a listing repeat some of it, and raised text in one gains a sign.
      if (/in the listing:|\^/.test(markdown)) return;
      const rendered = markdownToHtml(markdown, {
        features: { frontmatter: false, smartPunctuation: false },
      });
      assert.equal(visible(rendered.html), visible(source));
    }),
    400,
  );
});

test("the writer's short cut for plain text changes nothing", async () => {
  const reference = remark().use(remarkGfm).data('settings', { bullet: '-' }).freeze();
  const text = fc
    .string({ unit: fc.constantFrom(...'aw é1,.:;()-\'"/?%', 'www', 'http', '. '), minLength: 1, maxLength: 5 })
    .map((value) => ({ type: 'text', value }));
  const inline = fc.oneof(
    text,
    fc.constant({ type: 'break' }),
    fc.tuple(fc.constantFrom('strong', 'link'), text).map(([type, child]) => ({ type, url: '/a', children: [child] })),
  );
  await check(
    fc.property(fc.constantFrom('paragraph', 'heading'), fc.array(inline, { maxLength: 4 }), (type, children) => {
      const tree = { type: 'root', children: [{ type, depth: 2, children }] };
      assert.equal(toMarkdown(tree), reference.stringify(tree));
    }),
    1000,
  );
});

test('the order of inputs changes nothing', async () => {
  const twin = (name) => [name, flattenedFeed([{ title: 'Twins', html: `The same post from file ${name}.` }])];
  const files = [...samples, twin('a'), twin('b')];
  const outcome = (given) => {
    const { blog, posts, findings } = ingest(Object.fromEntries(given));
    return JSON.stringify({ blog, posts, findings });
  };
  const expected = outcome(files);
  await check(
    fc.property(fc.shuffledSubarray(files, { minLength: files.length }), (shuffled) =>
      assert.equal(outcome(shuffled), expected),
    ),
    10,
  );
});
