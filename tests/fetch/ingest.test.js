import assert from 'node:assert/strict';
import { test } from 'node:test';
import { actions, feed, findings, PNG, post, workspace } from '../store/support.js';
import { answer, mock, networkFor } from './support.js';

const gist = (id) => `<script src="https://gist.github.com/someone/${id}"></script>`;
const POSTS = '/feeds/posts/default';
const REPLY =
  '<thr:in-reply-to xmlns:thr="http://purl.org/syndication/thread/1.0" ref="tag:blogger.com,1999:blog-1.post-1"/>';
const COMMENTS = feed([post(901)]).replace('</entry>', `${REPLY}</entry>`);

async function setUp(t, html) {
  const server = await mock(t, { '/plot.png': PNG, '/parked.png': '<html>This domain is for sale</html>' });
  const space = workspace(t, { 'a.xml': feed([post(1, { html: html?.(server.url) ?? '' })]) });
  server.routes['/raw'] = 'SELECT 1;\n';
  server.routes['/gists/a1'] = JSON.stringify({
    files: {
      'hello.rb': { language: 'Ruby', content: "puts 'hello'\r\n" },
      'long.sql': { language: null, content: 'SEL', truncated: true, raw_url: `${server.url}/raw` },
    },
  });
  const fetch = (input = 'a.xml', cache) =>
    space.ingest(input, { fetch: true, network: networkFor(server, space, cache) });
  return { server, space, fetch, body: () => space.entry('posts/2015-03-02-note-1.md').body };
}

test('without --fetch nothing is requested, and what is missing is reported', async (t) => {
  const { server, space } = await setUp(t, (url) => `${gist('a1.js')}<img src="${url}/plot.png">`);
  const report = await space.ingest('a.xml', { network: networkFor(server, space) });
  assert.deepEqual(
    [server.requests.length, findings(report, 'gist').length, findings(report, 'image-remote').length],
    [0, 1, 1],
  );
});

test('gists become code and images files, and they stay so without --fetch', async (t) => {
  const { server, space, fetch, body } = await setUp(t, (url) => `${gist('a1.js')}<img src="${url}/plot.png">`);
  await space.ingest('a.xml');
  assert.deepEqual(actions(await fetch()), ['updated']);
  assert.match(body(), /```ruby title="hello.rb"\nputs 'hello'\n```\n\n```sql title="long.sql"\nSELECT 1;\n```/);
  assert.match(body(), /!\[]\(\/images\/plot-\w+\.png\)/);

  const [before, requests] = [space.snapshot(), server.requests.length];
  assert.deepEqual(actions(await space.ingest('a.xml')), ['unchanged']);
  assert.deepEqual(actions(await fetch('a.xml', 'empty-cache')), ['unchanged']);
  assert.deepEqual([space.snapshot(), server.requests.length], [before, requests]);
});

test('an embed of one file shows that file alone', async (t) => {
  const { fetch, body } = await setUp(t, () => gist('a1.js?file=hello.rb'));
  await fetch();
  assert.equal(body().trim(), '```ruby title="hello.rb"\nputs \'hello\'\n```');
});

test('failed downloads are findings, and the next run asks only for them', async (t) => {
  const html = (url) =>
    gist('b2.js') + ['plot', 'parked'].map((name) => `<p><img src="${url}/${name}.png"></p>`).join('');
  const { server, fetch, body } = await setUp(t, html);
  const report = await fetch();
  assert.deepEqual(report.failures, []);
  assert.match(findings(report, 'gist-failed')[0].message, /404/);
  assert.match(findings(report, 'image-failed')[0].message, /not an image/);
  assert.match(body(), /gist.github.com\/someone\/b2 "gist"[^]*127.0.0.1:\d+\/parked.png/);

  server.requests.length = 0;
  server.routes['/parked.png'] = PNG;
  await fetch();
  assert.deepEqual(server.requests.map(({ url }) => url).sort(), ['/gists/b2', '/parked.png']);
  assert.match(body(), /\/images\/parked-/);
});

test("a blog's address leads to its feed, page by page, and to its static pages and comments", async (t) => {
  const { server, fetch } = await setUp(t);
  const second = `${server.url}${POSTS}?start-index=3`;
  Object.assign(server.routes, {
    '/': `<!DOCTYPE html><html><head><link rel="alternate" type="application/atom+xml" href="${POSTS}"></head></html>`,
    [POSTS]: feed([post(1), post(2)], { total: 3, next: second }),
    [`${POSTS}?start-index=3`]: feed([post(3)], { total: 3, next: second }),
    '/feeds/comments/default': COMMENTS,
    '/feeds/pages/default': feed([post(4, { kind: 'page', path: '/p/about.html' })]),
  });
  const report = await fetch(server.url);
  assert.partialDeepStrictEqual(report.totals, { posts: 3, pages: 1, comments: 1 });
  assert.deepEqual([report.failures, report.findings, report.files.flatMap((file) => file.findings)], [[], [], []]);
  assert.deepEqual(new Set(actions(await fetch(server.url + POSTS))), new Set(['unchanged']));
});

test('a feed that breaks off gives what it had; one that cannot be had is a failure', async (t) => {
  const { server, fetch } = await setUp(t);
  Object.assign(server.routes, {
    '/feed.xml': feed([post(1)], { total: 2, next: `${server.url}/more` }),
    '/more': answer(500),
  });
  const report = await fetch(`${server.url}/feed.xml`);
  assert.deepEqual([report.failures, report.totals.posts], [[], 1]);
  assert.ok(report.files[0].findings.some(({ code, message }) => code === 'download-failed' && /500/.test(message)));
  assert.match((await fetch(`${server.url}/gone`)).failures[0].message, /404/);
});
