import assert from 'node:assert/strict';
import { renameSync } from 'node:fs';
import { test } from 'node:test';
import { parse } from 'yaml';
import { actions, feed, post, workspace } from './support.js';

const FILE = 'content/posts/2015-03-02-note-1.md';
const SITE = 'content/site.yaml';
const REVISED = post(1, {
  html: '<p>A longer text, written some years after the first.</p>',
  updated: '2020-01-01T00:00:00Z',
});
const DUMP =
  'Monday, March 2, 2015\n\nOn queues\n\nThe first to come is the first to be served, which is only fair.\n\nPosted by Test Author at 10:00 AM\n';

async function ingested(t) {
  const space = workspace(t, {
    'old.xml': feed([post(1)]),
    'new.xml': feed([REVISED], { title: 'New Name', tagline: 'New line' }),
  });
  await space.ingest('old.xml');
  return space;
}

const EDITS = {
  'to the text': (text) => `${text}\nMy own words.\n`,
  'to the title': (text) => text.replace(/^title: .*/m, 'title: Mine'),
  'that hides the post': (text) => text.replace('---\n', '---\ndraft: true\n'),
  'that breaks the YAML': (text) => text.replace(/^title: .*/m, 'title: Mine: [broken'),
};
for (const [name, edit] of Object.entries(EDITS)) {
  test(`an edit ${name} stays until --force`, async (t) => {
    const space = await ingested(t);
    space.edit(FILE, edit);
    const before = space.snapshot('content/posts');
    assert.deepEqual(actions(await space.ingest('new.xml')), ['kept-edited']);
    assert.deepEqual(space.snapshot('content/posts'), before);
    assert.deepEqual(actions(await space.ingest('new.xml', { force: true })), ['updated']);
    await space.ingest('new.xml', { content: 'fresh' });
    assert.deepEqual(space.snapshot('content/posts'), space.snapshot('fresh/posts'));
  });
}

test('a post without an id is known after its title, address and text were all changed', async (t) => {
  const space = workspace(t, { 'a.txt': DUMP });
  const { file } = (await space.ingest('a.txt')).posts[0];
  space.edit(`content/${file}`, (text) => text.replace(/queues/g, 'lines').replace(/The first.*/, 'Rewritten.'));
  assert.deepEqual(actions(await space.ingest('a.txt')), ['kept-edited']);
});

test("git's line ends and a new file name are no edit", async (t) => {
  const space = await ingested(t);
  for (const file of [FILE, SITE]) space.edit(file, (text) => text.replaceAll('\n', '\r\n'));
  renameSync(space.path(FILE), space.path('content/posts/mine.md'));
  const before = space.snapshot();
  assert.deepEqual(actions(await space.ingest('old.xml')), ['unchanged']);
  assert.deepEqual(space.snapshot(), before);
  const report = await space.ingest('new.xml');
  assert.deepEqual(
    [report.posts[0].action, report.posts[0].file, report.settings.action],
    ['updated', 'posts/mine.md', 'updated'],
  );
});

test('files that ingest did not write are never touched, and keep their addresses', async (t) => {
  const mine = {
    [FILE]: '---\ntitle: Mine\ndate: 2015-03-02\n---\nWritten by hand.\n',
    'content/posts/2015-03-03-NOTE-2.md': Buffer.from([0xff, 0, 1]),
    'content/posts/notes.txt': 'To do',
    'content/images/logo.png': 'not even an image',
  };
  const space = workspace(t, { ...mine, 'a.xml': feed([post(1), post(2)]) });
  const before = space.snapshot();
  const report = await space.ingest('a.xml', { force: true });
  assert.partialDeepStrictEqual(space.snapshot(), before);
  assert.deepEqual(report.posts.map(({ url }) => url).sort(), ['/2015/03/note-1-2.html', '/2015/03/note-2.html']);
  assert.ok(report.posts.some(({ file }) => file === 'posts/2015-03-03-note-2-2.md'));
});

test('a post without its checksum is the user’s, even under --force', async (t) => {
  const space = await ingested(t);
  space.edit(FILE, (text) => text.replace(/^checksum.*\n/m, ''));
  const before = space.snapshot('content/posts');
  assert.deepEqual(actions(await space.ingest('new.xml', { force: true })), ['kept-edited']);
  assert.deepEqual(space.snapshot('content/posts'), before);
});

test('each setting is kept or updated on its own', async (t) => {
  const space = await ingested(t);
  space.edit(SITE, (text) => `${text.replace('Test Blog', 'Mine # for now')}pageSize: 5\n`);
  assert.deepEqual((await space.ingest('new.xml')).settings, { action: 'updated', kept: ['title'] });
  assert.partialDeepStrictEqual(parse(space.read(SITE)), { title: 'Mine', tagline: 'New line', pageSize: 5 });
  assert.match(space.read(SITE), /# for now/);

  space.edit(SITE, (text) => text.replace(/^tagline.*\n/m, ''));
  assert.deepEqual((await space.ingest('new.xml')).settings, { action: 'unchanged', kept: ['title', 'tagline'] });

  await space.ingest('new.xml', { force: true });
  assert.partialDeepStrictEqual(parse(space.read(SITE)), { title: 'New Name', tagline: 'New line', pageSize: 5 });
});

for (const text of ['title: Mine\n', 'title: [broken\n', '']) {
  test(`the user's own site.yaml is left alone: ${JSON.stringify(text)}`, async (t) => {
    const space = workspace(t, { [SITE]: text, 'a.xml': feed([post(1)]) });
    assert.ok((await space.ingest('a.xml')).settings.kept.includes('title'));
    assert.equal(space.read(SITE), text);
  });
}

test('another blog does not rename the site', async (t) => {
  const space = await ingested(t);
  space.write({ 'other.xml': feed([post(5)], { title: 'Other', blog: 2 }) });
  await space.ingest('other.xml');
  assert.equal(parse(space.read(SITE)).title, 'Test Blog');
});
