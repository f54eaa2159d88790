import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { after, test } from 'node:test';
import { LIMITS } from '../../src/run/limits.ts';
import { launchBrowser, openPage } from '../support/browser.js';
import { post, serveTestSite } from '../support/site.js';
import { fence, listing } from './support.js';

async function listen(handler) {
  const server = createServer(handler).listen(0, '127.0.0.1');
  await once(server, 'listening');
  after(() => server.close().closeAllConnections());
  return Object.assign(server, { url: `http://127.0.0.1:${server.address().port}` });
}

/** A second server, which the sandbox must never reach. */
const outside = await listen((_, response) => response.setHeader('access-control-allow-origin', '*').end());
let connections = 0;
outside.on('connection', () => connections++);

const attempt = `const attempt = async (name, act) => { try { await act(); console.log(name, 'open'); } catch { console.log(name, 'closed'); } };`;
const PROGRAMS = {
  fine: 'console.log("fine");',
  endless: 'console.log("begun");\nfor (;;);',
  flood: 'for (;;) console.log("more");',
  markup: 'console.log("<img src=x><b>bold</b>");',
  network: `${attempt}
const url = '${outside.url}/';
const opens = (source) => new Promise((resolve, reject) => Object.assign(source, { onopen: resolve, onerror: reject }));
await attempt('fetch', () => fetch(url));
await attempt('import', () => import(url));
await attempt('request', () => { const request = new XMLHttpRequest(); request.open('GET', url, false); request.send(); });
await attempt('socket', () => opens(new WebSocket(url.replace('http', 'ws'))));
await attempt('events', () => opens(new EventSource(url)));`,
  storage: `${attempt}
await attempt('page', () => parent.document.title);
await attempt('local', () => localStorage.length);
await attempt('database', () => indexedDB.open('site'));
await attempt('caches', () => caches.keys());`,
};
const body = Object.values(PROGRAMS).map((code) => fence('js run=on', code));
const site = await serveTestSite({ 'posts/a.md': post({ title: 'A', url: '/a.html' }, body.join('')) });
const browser = await launchBrowser();
after(() => Promise.all([browser.close(), site.close()]));

/** Opens the post. Whatever a test does there, the next Run must work. */
function guard(name, act, url = site.url) {
  test(name, async (t) => {
    const { page } = await openPage(browser);
    t.after(() => page.context().close());
    await page.goto(`${url}a.html`);
    const blocks = Object.fromEntries(Object.keys(PROGRAMS).map((key, index) => [key, listing(page, index)]));
    await act(blocks, page);
    assert.equal(await blocks.fine.run(), 'fine\n');
  });
}

guard('output streams, and Stop ends an endless loop', async ({ endless }) => {
  await endless.button('Run').click();
  await endless.output.getByText('begun').waitFor();
  await endless.button('Stop').click();
  await endless.ended();
  assert.equal(await endless.status.textContent(), 'Stopped');
});

guard('an endless loop ends at the time limit', async ({ endless }) => {
  await endless.run();
  assert.equal(await endless.status.textContent(), `Stopped: it ran for more than ${LIMITS.runSeconds} seconds.`);
});

guard('a flood ends at the output limit', async ({ flood }) => {
  assert.equal((await flood.run()).length, LIMITS.outputCharacters);
  assert.match(await flood.status.textContent(), /printed more than 100,000 characters/);
});

guard('output is text', async ({ markup }) => {
  assert.equal(await markup.run(), '<img src=x><b>bold</b>\n');
  assert.equal(await markup.output.locator('img, b').count(), 0);
});

guard('the network is closed', async ({ network }, page) => {
  assert.equal(await network.run(), 'fetch closed\nimport closed\nrequest closed\nsocket closed\nevents closed\n');
  assert.equal(connections, 0);
  const other = await page.context().newPage();
  assert.equal((await other.goto(outside.url)).status(), 200, 'the browser itself can reach the server');
});

guard('the page and its storage are closed', async ({ storage }) => {
  assert.equal(await storage.run(), 'page closed\nlocal closed\ndatabase closed\ncaches closed\n');
});

const FAULTS = {
  'a missing runtime': ['**/worker.js*', (route) => route.fulfill({ status: 404 })],
  'a damaged runtime': ['**/worker.js*', (route) => route.fulfill({ body: 'not gzip' })],
  'a lost island': ['**/island.*', (route) => route.abort()],
  'a lost manifest': ['**/manifest.json', (route) => route.abort()],
};
for (const [name, [pattern, fault]] of Object.entries(FAULTS)) {
  guard(`${name} is reported`, async ({ fine }, page) => {
    await page.route(pattern, fault, { times: 1 });
    await fine.button('Run').click();
    await fine.status.getByText('The download failed').waitFor();
  });
}

guard('a stalled download is given up', async ({ fine }, page) => {
  await page.clock.install();
  await page.route('**/worker.js*', () => {}, { times: 1 });
  await Promise.all([page.waitForRequest('**/worker.js*'), fine.button('Run').click()]);
  await page.clock.fastForward(LIMITS.stallSeconds * 1000);
  await fine.status.getByText('the connection stalled').waitFor();
});

const tidyHost = await listen(async ({ url }, response) => {
  if (url.endsWith('.html')) return response.writeHead(308, { location: url.slice(0, -5) }).end();
  const upstream = await fetch(new URL(/\/a$|\/frame\.\w+$/.test(url) ? `${url}.html` : url, site.url));
  response
    .writeHead(upstream.status, { 'content-type': upstream.headers.get('content-type') })
    .end(await upstream.bytes());
});
guard('a host may redirect x.html to x', (_, page) => assert.match(page.url(), /\/blog\/a$/), `${tidyHost.url}/blog/`);
