import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { siteSchema } from '../../src/format/schema.ts';
import { setContext } from '../../src/site/data/context.ts';
import { certainTarget, nearestEntries } from '../../src/site/hosting/nearest.ts';
import { subscriberAdvice } from '../../src/site/hosting/subscribers.ts';
import { writeHostFiles } from '../../src/site/hosting/write.ts';
import { makeFolder, SITE_URL } from '../support/site.js';

const TAG = { name: 'Tag', path: '/tags/tag/' };

async function hostFiles(fields, { files, settings } = {}) {
  const posts = [{ path: '/new.html', tags: [TAG], labels: [], ...fields }];
  const site = {
    url: SITE_URL,
    settings: siteSchema.parse({ ...settings }),
    posts,
    pages: [],
    unlisted: [],
    series: [],
    tags: [{ ...TAG, posts }],
  };
  const out = makeFolder(files);
  setContext({ site });
  await writeHostFiles(site, { out });
  const read = (name) => readFileSync(join(out, name), 'utf8');
  return { read, files: readdirSync(out, { recursive: true }), redirects: read('_redirects').split('\n').slice(0, -1) };
}

test('_headers types the feeds, and caches only hashed files for long', async () => {
  const rules = (await hostFiles()).read('_headers').trim().split('\n\n');
  const patternsWith = (header) => rules.filter((rule) => rule.includes(header)).map((rule) => rule.split('\n')[0]);
  for (const rule of rules) assert.match(rule, /^\/blog\/[^*\n]*\*?(\n {2}[A-Z][\w-]+: .+)+$/);
  assert.deepEqual(patternsWith('application/atom+xml'), ['/blog/atom.xml', '/blog/feeds/posts/default']);
  assert.deepEqual(patternsWith('application/rss+xml'), ['/blog/rss.xml', '/blog/tags/:tag/rss.xml']);
  assert.deepEqual(patternsWith('immutable'), [
    '/blog/_astro/*',
    '/blog/_cards/*',
    '/blog/_images/*',
    '/blog/_run/files/*',
  ]);
});

test('_redirects covers a moved post, a month, a label and its feed, with no accidental pattern', async () => {
  const { redirects } = await hostFiles({
    date: '2012-02-03',
    labels: ['a :b*'],
    origin: { url: 'http://a.test/old.html' },
  });
  assert.deepEqual(redirects, [
    '/blog/old.html /blog/new.html 301',
    '/blog/2012_02_01_archive.html /blog/2012/02/ 301',
    '/blog/search/label/a%20%3Ab%2A /blog/tags/tag/ 301',
    '/blog/feeds/posts/default/-/a%20%3Ab%2A /blog/tags/tag/rss.xml 301',
  ]);
});

test('_redirects keeps to Cloudflare’s limits, and stubs cover the rest', async () => {
  const labels = ['語'.repeat(200), ...Array.from({ length: 2001 }, (_, index) => `label${index}`)];
  const { redirects, read } = await hostFiles({ labels });
  assert.equal(redirects.length, 2000);
  assert.ok(redirects.every((line) => line.length <= 1000));
  assert.match(read('search/label/label2000/index.html'), /url=\/blog\/tags\/tag\//);
});

test('no stub has a name that a host refuses, or leaves its folder', async () => {
  const { files } = await hostFiles({ labels: ['C#', 'why?', '..', '../../../up', 'a:b', 'a//b'] });
  assert.deepEqual(files.sort(), ['_headers', '_redirects']);
});

test('no redirect loops on a host that drops .html, or hides a page of the site', async () => {
  for (const path of ['/new', '/new/', '/new.html', '/', '/?p=1', '/archive/', '/tags/tag']) {
    assert.deepEqual((await hostFiles({ origin: { url: `http://a.test${path}` } })).redirects, [], path);
  }
});

test('an alias leads to its post, unless the site has a file there', async () => {
  const aliases = ['/guessed.html', '/mine/', '/rss.xml'];
  const { redirects, read } = await hostFiles({ aliases }, { files: { 'mine/index.html': 'Mine', 'rss.xml': '' } });
  assert.deepEqual(redirects, ['/blog/guessed.html /blog/new.html 301']);
  assert.match(read('guessed.html'), /rel="canonical" href="https:\/\/example.org\/blog\/new.html"/);
  assert.equal(read('mine/index.html'), 'Mine');
});

test('the owner’s own rules are kept, and come first', async () => {
  const { redirects } = await hostFiles({ aliases: ['/a.html'] }, { files: { _redirects: '/x /y 302' } });
  assert.deepEqual(redirects, ['/x /y 302', '', '/blog/a.html /blog/new.html 301']);
});

test('the owner of a blogspot blog, and no other, is told what to paste into Blogger', () => {
  const advice = (old, url = SITE_URL) => subscriberAdvice({ url, posts: [{}, { origin: { url: old } }] });
  assert.match(
    advice('http://a.blogspot.com.es/b.html'),
    /Post feed redirect URL.*https:\/\/example.org\/blog\/atom.xml$/,
  );
  assert.doesNotMatch(advice('http://a.blogspot.com/b.html', 'http://localhost:4321/'), /localhost/);
  assert.match(subscriberAdvice({ url: SITE_URL, posts: [{ id: 'tag:blogger.com,1999:blog-1.post-2' }] }), /^If the/);
  assert.equal(advice('http://blogspot.example.org/b.html'), undefined);
});

test('a missing address gets near posts, and nonsense gets none', () => {
  const entries = [
    ['/2012/02/other.html', 'Other'],
    ['/2012/03/monads-part-15.html', 'Monads, Part 1.5'],
    ['/2015/01/unrelated.html', 'Unrelated'],
  ];
  assert.deepEqual(nearestEntries('/2012/02/monads-in-part-1-5.html', { entries }), [entries[1], entries[0]]);
  assert.deepEqual(nearestEntries('/%E0%zz/wp-login.php', { entries }), []);
  assert.equal(certainTarget('/2012/02/other', { entries }), '/2012/02/other.html');
  assert.equal(certainTarget('/2012/02/other.html', { entries }), undefined);
});
