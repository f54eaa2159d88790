import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { serve } from '../../scripts/preview.ts';
import { makeFolder, post, serveTestSite } from '../support/site.js';

const ODD_PATHS = [
  '/2020/01/日本語 a+b.html',
  '/100%.html',
  '/pasted%20encoded.html',
  '/x&y=[z];@,.html',
  '/v1.2/',
  '/old.php/',
];
const site = await serveTestSite({
  'posts/a.md': post({ title: 'A', date: '2020-01-02', tags: ['C#', 'a/b', '日本語'] }, '[file](/files/c++.txt)'),
  'files/c++.txt': 'plus',
  ...Object.fromEntries(
    ODD_PATHS.map((url, n) => [`posts/odd${n}.md`, post({ title: `Odd ${n}`, date: '2019-01-01', url })]),
  ),
});
after(site.close);
const get = (path) => fetch(new URL(path, site.url), { redirect: 'manual' });

test('the site is served on loopback under its base path', async () => {
  assert.match(site.url, /^http:\/\/localhost:\d+\/blog\/$/);
  for (const [from, to] of [
    ['/', '/blog/'],
    ['/blog', '/blog/'],
    ['tags?a', '/blog/tags/?a'],
  ]) {
    assert.equal((await get(from)).headers.get('location'), to);
  }
  assert.equal((await get('2020/01/a')).status, 200);
  assert.equal(await (await get('files/c%2B%2B.txt')).text(), 'plus');
});

test('every link of the home page leads somewhere, whatever is in its address', async () => {
  const links = [...site.read('index.html').matchAll(/href="(\/[^"]*)"/g)].map(([, link]) => link);
  const pages = await Promise.all(links.map(async (link) => [link, await get(link)]));
  assert.deepEqual(
    pages.filter(([, { ok }]) => !ok).map(([link]) => link),
    [],
  );
  const titles = (await Promise.all(pages.map(([, page]) => page.text()))).join().match(/(?<=<title>)Odd \d/g);
  assert.equal(new Set(titles).size, ODD_PATHS.length);
});

test('feeds have their content types', async () => {
  const type = async (path) => (await get(path)).headers.get('content-type').split(';')[0];
  const types = await Promise.all(['rss.xml', 'tags/c-sharp/rss.xml', 'atom.xml', 'feeds/posts/default'].map(type));
  assert.deepEqual(types, [
    'application/rss+xml',
    'application/rss+xml',
    'application/atom+xml',
    'application/atom+xml',
  ]);
});

test('what is not in the site gets the 404 page', async () => {
  for (const path of ['nothing', '/elsewhere', '%', '%00', '..%2F..%2Fetc%2Fpasswd', '.reprint-site']) {
    const response = await get(path);
    assert.deepEqual([response.status, await response.text()], [404, site.read('404.html')], path);
  }
});

test('a port that is taken, and a folder with no site, are clear errors', async () => {
  await assert.rejects(serve({ dir: site.out, port: Number(new URL(site.url).port) }), /Port \d+ is in use/);
  await assert.rejects(serve({ dir: makeFolder(), port: 0 }), /holds no site/);
});

test('a base path may need percent-encoding', async (t) => {
  const odd = await serveTestSite(
    { 'posts/a.md': post({ title: 'A', tags: ['t'] }) },
    { site: 'https://example.org/my blög' },
  );
  t.after(odd.close);
  const links = [...odd.read('tags/t/index.html').matchAll(/(?:href|src)="(\/[^"]*)"/g)].map(([, link]) => link);
  assert.ok(links.some((link) => link.endsWith('.css')));
  for (const link of links) assert.equal((await fetch(new URL(link, odd.url))).status, 200, link);
});
