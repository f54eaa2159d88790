import assert from 'node:assert/strict';
import { renameSync } from 'node:fs';
import { test } from 'node:test';
import { findFences } from '../../src/format/review-fences.ts';
import { loadGroups, select } from '../../src/site/review/list.ts';
import { launch, printed, reprint } from '../cli/support.js';
import { launchBrowser, openPage } from '../support/browser.js';
import { feed, post, workspace } from './support.js';

const RUBY = 'def greet(name)\nputs "Hello, #{name}"\nend';
const GIST = 'https://gist.github.com/a1';
const HTML = `<p>Ruby greets. Ruby is kind. Ruby is short.</p><pre>${RUBY}</pre><script src="${GIST}.js"></script>`;
const DUMP =
  'Monday, March 2, 2015\n\nOn <b>queues</b>\n\nThe first to come is the first to be served, which is only fair.\n';
const INPUTS = { 'a.xml': feed([post(7, { title: '', html: HTML })]), 'b.txt': DUMP };
const FILE = 'posts/2015-03-08-note-7.md';

const itemsOf = (space, file = FILE) =>
  select(loadGroups(space.path('content')), () => true).find((group) => group.file === file)?.items ?? [];
const topicsOf = (...args) => itemsOf(...args).map(({ topic }) => topic);

test('listings are found in lists and quotations, and a shorter fence does not end one', () => {
  const markdown = '````md\n```\n````\n\n> - ~~~ruby run\n>   a\n>\n>     b\n>   ~~~\n\n```not`a fence';
  assert.deepEqual(
    findFences(markdown).map(({ start, language, code }) => [start, language, code]),
    [
      [0, 'md', '```'],
      [4, 'ruby', 'a\n\n  b'],
    ],
  );
});

test('each item names its line, follows it through edits, and leaves when its own subject changes', async (t) => {
  const space = workspace(t, INPUTS);
  await space.ingest('a.xml');
  space.edit(`content/${FILE}`, (text) =>
    text.replace('---\n', '\n---\n# Mine\n').replace('\nRuby greets.', '\nNew.\n\nRuby greets.'),
  );
  const lines = space.read(`content/${FILE}`).split('\n');
  const items = itemsOf(space);
  assert.deepEqual(Object.fromEntries(items.map(({ topic, line }) => [topic, lines[line - 1].slice(0, 7)])), {
    Title: 'title: ',
    Tag: 'tags: [',
    Language: '```ruby',
    Indentation: '```ruby',
    Gist: '[Gist a',
  });
  assert.deepEqual(
    items,
    items.toSorted((a, b) => a.certainty - b.certainty),
  );

  const edits = [
    ['Title', /^title: .*/m, 'title: Greeting'],
    ['Tag', /^tags: .*/m, 'tags: [Manners]'],
    ['Indentation', '  puts', '    puts name,'],
    ['Language', '```ruby', '```crystal'],
    ['Gist', /^\[Gist.*/m, ''],
  ];
  for (const [topic, old, by] of edits) {
    const before = topicsOf(space);
    space.edit(`content/${FILE}`, (text) => text.replace(old, by));
    await space.ingest('a.xml');
    assert.deepEqual(
      topicsOf(space),
      before.filter((each) => each !== topic),
      topic,
    );
  }
});

test('items follow a file to a new name, outlast a damaged line, and tell what was withheld', async (t) => {
  const space = workspace(t, {
    ...INPUTS,
    'c.xml': feed([post(7, { title: 'Theirs', html: HTML, updated: '2020-01-01T00:00:00Z' })]),
  });
  await space.ingest('a.xml');
  const gist = () => itemsOf(space, 'posts/mine.md').find(({ topic }) => topic === 'Gist').id;
  renameSync(space.path(`content/${FILE}`), space.path('content/posts/mine.md'));
  space.edit('content/.reprint/local/review.jsonl', (text) => `<<<<<<< HEAD\n{"items":3}\n${text}`);
  const id = gist();
  space.edit('content/posts/mine.md', (text) => text.replace(/^title: .*/m, 'title: Mine'));
  for (const input of ['c.xml', 'c.xml', 'b.txt']) {
    await space.ingest(input);
    const [{ topic, quote, source }] = itemsOf(space, 'posts/mine.md');
    assert.deepEqual([topic, quote, gist()], ['Withheld', 'Theirs', id]);
    assert.match(space.read(`content/${source}`), /^title: Theirs$/m);
  }
});

test('the page', { timeout: 300_000 }, async (t) => {
  // Hooks run in order, and the server must end before its folder goes.
  t.after(() => Promise.all([dev.child.kill(), dev.ended]));
  const space = workspace(t, {
    ...INPUTS,
    'content/site.yaml': 'search: false\nsocialCards: false\nurl: https://example.org/blog/\n',
  });
  await space.ingest(Object.keys(INPUTS));
  const dev = launch(space, ['dev', '--port', '0']);
  const browser = await launchBrowser();
  t.after(() => browser.close());
  const url = `${(await printed(dev, /(?<=Your site is at )\S+/))[0]}_review/`;
  const { page, problems } = await openPage(browser);
  await page.route(
    (address) => address.origin !== new URL(url).origin,
    (route) => route.abort(),
  );
  await page.goto(url, { timeout: 120_000 });
  for (const summary of await page.locator('.review summary').all()) await summary.click();
  const item = (topic) => page.locator('.review form li', { has: page.getByText(topic, { exact: true }) });
  const click = (button) => Promise.all([page.waitForEvent('load'), button.click()]);

  await t.test("shows the least certain post first, and the sources' words as text", async () => {
    assert.deepEqual(
      (await page.locator('.review h2').allInnerTexts()).map((title) => title.slice(0, 16)),
      ['Ruby greets. Rub', 'On <b>queues</b>'],
    );
    assert.match(await item('Language').innerText(), /def greet\(name\)[^]*posts\/2015-03-08-note-7\.md:\d+/);
    const link = await page
      .locator('.review h2 a')
      .first()
      .evaluate(({ href }) => href);
    assert.match(await (await fetch(link)).text(), /Ruby is kind/);
  });

  await t.test('an accepted item stays away after another ingest, and can be reopened', async () => {
    await click(item('Gist').getByRole('button', { name: 'Accept' }));
    await space.ingest(Object.keys(INPUTS));
    await page.reload();
    assert.deepEqual([await item('Gist').count(), await item('Title').count()], [0, 1]);
    await click(page.getByRole('link', { name: 'Show the 1 accepted' }));
    await click(item('Gist').getByRole('button', { name: 'Reopen' }));
    await page.goto(`${url}?topic=Gist&page=9`);
    assert.deepEqual([await item('Gist').count(), await item('Title').count(), problems], [1, 0, []]);
  });

  await t.test('only the page itself can accept', async () => {
    const [{ id }] = itemsOf(space);
    const send = (headers) =>
      fetch(url, { method: 'POST', headers, body: new URLSearchParams({ accept: id }), redirect: 'manual' });
    const { origin } = new URL(url);
    for (const headers of [
      {},
      { Origin: 'https://other.example' },
      { Origin: 'null' },
      { Origin: origin, 'Sec-Fetch-Site': 'same-site' },
    ])
      assert.equal((await send(headers)).status, 403);
    assert.equal(itemsOf(space)[0].accepted, false);
    assert.deepEqual([(await send({ Origin: origin })).status, itemsOf(space)[0].accepted], [303, true]);
  });

  await t.test('neither it nor the ledger is built into the site', async () => {
    assert.equal((await reprint(space, ['build'])).status, 0);
    const site = space.snapshot('dist');
    assert.doesNotMatch(Object.keys(site).join('\n'), /review|sources\/|accepted/i);
    assert.doesNotMatch(Object.values(site).join('\n'), /_review|data-verdict/);
  });
});
