import assert from 'node:assert/strict';
import { rmSync } from 'node:fs';
import { test } from 'node:test';
import { serialise } from '../../scripts/ingest/store/entry.ts';
import { loadEntries, parseEntry } from '../../src/format/load.ts';
import { entrySchema } from '../../src/format/schema.ts';
import { actions, feed, findings, post, takeout, workspace } from './support.js';

const STORY = 'The first to come is the first to be served, which is only fair, and nobody has to write it down.';
const QUEUES = post(1, { title: 'On queues', html: `<p>${STORY}</p>` });
const FILE = 'content/posts/2015-03-02-note-1.md';

const inYear = (year, fields) => takeout([{ ...QUEUES, updated: `${year}-01-01T00:00:00Z`, ...fields }]);
const trashedIn = (year) => inYear(year).replace('LIVE', 'SOFT_TRASHED');
const published = (space) => loadEntries(space.path('content')).map(({ data }) => data.title);
const withOwnWords = (text) => `${text.replace(/^title: .*/m, 'title: Mine')}\nMy own words.\n`;

/** A post as the first release stored it: published, with no ledger beside it. */
function released({ title, body, form, input, ...fields }) {
  const data = entrySchema.parse({ title, ...fields, origin: { form, files: [input], url: fields.url } });
  return serialise({ data, body }).text;
}

const LEDGERS = {
  'with its ledger': () => {},
  'in a fresh clone': (space) => rmSync(space.path('content/.reprint/local'), { recursive: true }),
  'without a ledger': (space) => rmSync(space.path('content/.reprint'), { recursive: true }),
};
for (const [state, prepare] of Object.entries(LEDGERS)) {
  for (const [how, later] of Object.entries({ trash: trashedIn(2020), drafts: inYear(2020, { draft: true }) })) {
    test(`${state}, an edited post that a later export has in its ${how} leaves the site, with its edits`, async (t) => {
      const space = workspace(t, { first: inYear(2016), later });
      await space.ingest('first');
      space.edit(FILE, withOwnWords);
      prepare(space);
      assert.equal(findings(await space.ingest('later'), 'now-draft').length, 1);
      assert.deepEqual(published(space), []);
      assert.equal((await space.ingest('first', { dryRun: true })).folder.posts, 0);
      assert.match(space.read(FILE), /^title: Mine$[^]*nobody has to[^]*My own words/m);

      space.edit(FILE, (text) => text.replace('draft: true\n', ''));
      await space.ingest('later');
      assert.deepEqual(published(space), ['Mine'], 'the owner has published it again');
    });
  }

  test(`${state}, a held post that the owner published stays published`, async (t) => {
    const space = workspace(t, { held: inYear(2016, { draft: true }) });
    await space.ingest('held');
    space.edit(FILE, (text) => withOwnWords(text).replace('draft: true\n', ''));
    prepare(space);
    const { folder } = await space.ingest('held');
    assert.deepEqual([published(space), folder.posts, folder.drafts], [['Mine'], 1, 0]);
  });
}

test('a post in the trash is not written, yet no older export publishes it, and a later one does', async (t) => {
  const space = workspace(t, { old: inYear(2016), trash: trashedIn(2018), restored: inYear(2020) });
  await space.ingest('trash');
  assert.deepEqual(space.names(), []);
  await space.ingest('old');
  await space.ingest(['old', 'trash'], { content: 'once' });
  assert.deepEqual([published(space), space.entry(FILE.slice(8)).data.draft], [[], true]);
  assert.deepEqual(loadEntries(space.path('once')), []);
  await space.ingest('restored');
  assert.deepEqual(published(space), ['On queues']);
});

test('a dump does not publish a post that the export holds back, in one run or in two', async (t) => {
  const dump = `Monday, March 2, 2015\n\nOn queues\n\n${STORY}\n\nPosted by Test Author at 10:00 AM\n`;
  for (const runs of [[['dump', 'held']], ['dump', 'held'], ['held', 'dump']]) {
    const space = workspace(t, { dump, held: inYear(2016, { draft: true }) });
    for (const run of runs) await space.ingest(run);
    assert.deepEqual([published(space), space.names('content/posts').length], [[], 1]);
  }
});

test('front matter that cannot be changed in place is laid out anew, and copied first, to withdraw a post', async (t) => {
  const space = workspace(t, { first: inYear(2016), later: trashedIn(2020) });
  await space.ingest('first');
  space.edit(FILE, (text) => {
    const { data, body } = parseEntry('posts/a.md', Buffer.from(text));
    return `---\n${JSON.stringify({ ...data, draft: undefined, isbn: 'mine' })}\n---\n${body}`;
  });
  const typed = space.read(FILE);
  const [{ copy }] = (await space.ingest('later')).posts;
  assert.deepEqual([published(space), space.read(`content/${copy}`)], [[], typed]);
  assert.match(space.read(FILE), /^isbn: mine$/m);
});

test("a withdrawn post whose file is the owner's own is left alone, and named", async (t) => {
  const space = workspace(t, { first: inYear(2016), later: trashedIn(2020) });
  await space.ingest('first');
  space.edit(FILE, (text) => text.replace(/^checksum.*\n/m, ''));
  assert.equal(findings(await space.ingest('later'), 'still-public').length, 1);
  assert.deepEqual(published(space), ['On queues']);
});

test('the totals count what the folder holds, whatever the last input says', async (t) => {
  const space = workspace(t, { later: inYear(2020, { draft: true }), old: feed([QUEUES, post(2), post(3)]) });
  await space.ingest('later');
  await space.ingest('old');
  space.edit('content/posts/2015-03-03-note-2.md', (text) => text.replace('---\n', '---\ndraft: true\n'));
  assert.partialDeepStrictEqual((await space.ingest('later')).folder, { posts: 1, drafts: 2 });
});

const source = (header, text = STORY) => `---\n${header}\n---\n\n${text}\n`;

for (const [state, edit] of Object.entries({ unedited: (text) => text, edited: withOwnWords })) {
  test(`an ${state} post that a release published though its generator did not leaves the site`, async (t) => {
    const space = workspace(t, {
      'site/hugo.toml': 'title = "Notes"\n',
      'site/content/posts/offer.md': source('title: An offer\ndate: 2015-03-02\nexpiryDate: 2016-01-01'),
    });
    const stored = { title: 'An offer', date: '2015-03-02', url: '/posts/offer/', form: 'export', input: 'offer.md' };
    space.write({ [FILE]: edit(released({ ...stored, body: STORY })) });
    assert.deepEqual(actions(await space.ingest('site')), ['updated']);
    assert.deepEqual([published(space), space.names('content/posts').length], [[], 1]);
    assert.equal(space.read(FILE).includes('My own words'), state === 'edited');
  });

  test(`an ${state} post that a release made of a file which is no post leaves the site`, async (t) => {
    const log = 'Signed in from 203.0.113.9 on a Tuesday, and again from 203.0.113.10 on the Friday after that.';
    const page = { form: 'html', input: 'index.html' };
    const space = workspace(t, {
      'download/export.xml': feed([post(2)]),
      'download/account/index.html': `<html><head><title>Sessions</title></head><body><p>${log}</p></body></html>`,
      [FILE]: edit(released({ ...page, title: 'Sessions', url: '/sessions/', body: log })),
      'content/posts/other.md': released({ ...page, title: 'From another download', url: '/other/', body: STORY }),
    });
    const report = await space.ingest('download');
    assert.deepEqual(published(space).sort(), ['From another download', 'Note C2']);
    assert.deepEqual(
      report.findings.map(({ code, subject }) => [code, `content/${subject}`]),
      [['no-longer-a-post', FILE]],
    );
    assert.equal(space.read(FILE).includes('My own words'), state === 'edited');

    space.edit(FILE, (text) => text.replace('draft: true\n', ''));
    await space.ingest('download');
    assert.equal(published(space).length, 3, 'the owner has published it again');
  });
}

test('an export that a release stored as one text leaves the site, and its posts come on their own', async (t) => {
  const texts = [
    STORY,
    'A stack serves the last who came, which nobody would put up with for long at any shop in town.',
  ];
  const space = workspace(t, {
    'blog.txt': takeout([QUEUES, post(2, { title: 'On stacks', html: texts[1], draft: true })]),
    'content/posts/blog.md': released({
      title: 'On queues',
      body: texts.join('\n\n'),
      form: 'text',
      input: 'blog.txt',
    }),
  });
  await space.ingest('blog.txt');
  assert.deepEqual(
    loadEntries(space.path('content')).map(({ body }) => body.trim()),
    [STORY],
  );
  assert.equal(space.entry('posts/blog.md').data.draft, true);
});

test('pieces of an export that a release stored leave the site, with tags as text or of one word', async (t) => {
  const markup =
    '<p style="margin: 0 auto; font-family: Courier New; color: navy"><span class="first lead">Hello</span></p>';
  const entry = `TITLE: Greeting\nSTATUS: Draft\nDATE: 03/02/2015 10:00:00 AM\n-----\nBODY:\n${markup}\n-----\n--------\n`;
  const space = workspace(t, {
    'blog.txt': entry,
    'content/posts/piece.md': released({
      title: 'BODY',
      body: `~~~html\n${markup}\n~~~`,
      form: 'text',
      input: 'blog.txt',
    }),
    'content/posts/word.md': released({ title: 'STATUS', body: 'Draft', form: 'text', input: 'blog.txt' }),
    'content/posts/other.md': released({ title: 'From another file', body: 'Hello', form: 'text', input: 'blog.txt' }),
  });
  await space.ingest('blog.txt');
  assert.deepEqual(published(space), ['From another file']);
});

test('a doubtful file that the owner named stays published when its folder is ingested', async (t) => {
  const space = workspace(t, { 'old/export.xml': feed([post(2)]), 'old/notes.txt': `On queues\n\n${STORY}\n` });
  await space.ingest('old');
  assert.deepEqual(published(space), ['Note C2']);
  await space.ingest('old/notes.txt');
  await space.ingest('old');
  assert.deepEqual(published(space).sort(), ['Note C2', 'On queues']);
});

test('a post that was in no list of its blog is stored as unlisted', async (t) => {
  const space = workspace(t, {
    'site/hugo.toml': 'title = "Notes"\n',
    'site/content/posts/aside.md': source('title: An aside\ndate: 2015-03-02\nbuild:\n  list: never'),
  });
  const [{ file }] = (await space.ingest('site')).posts;
  assert.partialDeepStrictEqual(space.entry(file).data, { unlisted: true });
  assert.deepEqual(actions(await space.ingest('site')), ['unchanged']);
});

test('what a release made of a download that is now wholly passed over leaves the site', async (t) => {
  const log = 'Signed in from 203.0.113.9 on a Tuesday, and again from 203.0.113.10 on the Friday after that.';
  const space = workspace(t, {
    'download/sessions.html': `<html><head><title>Sessions</title></head><body><p>${log}</p></body></html>`,
    [FILE]: released({ title: 'Sessions', form: 'html', input: 'sessions.html', body: log }),
  });
  const report = await space.ingest('download');
  assert.deepEqual([report.files, published(space), report.findings[0].code], [[], [], 'no-longer-a-post']);
});

test("a post that its site's configuration comes to exclude leaves the site, and returns with its file", async (t) => {
  const space = workspace(t, {
    'site/_posts/2015-03-02-queues.md': source('title: On queues'),
    'site/_posts/2015-03-03-stacks.md': source('title: On stacks', 'A stack serves the last who came.'),
  });
  for (const [exclude, titles] of [
    ['', ['On queues', 'On stacks']],
    ['_posts/2015-03-02-queues.md', ['On stacks']],
    ['', ['On queues', 'On stacks']],
  ]) {
    space.write({ 'site/_config.yml': `title: Notes\nexclude: [${exclude}]\n` });
    await space.ingest('site');
    assert.deepEqual(published(space), titles);
  }
});

for (const input of ['export.xml', 'an-earlier-export.xml']) {
  test(`hidden text that a release stored from ${input} leaves its post, however long it is`, async (t) => {
    const hidden = 'A note to myself, which goes on for a good while and which no reader was meant to see. '.repeat(3);
    const { title, date, path: url } = QUEUES;
    const stored = { title, date, updated: date, url, id: 'tag:blogger.com,1999:blog-1.post-1', form: 'export', input };
    const space = workspace(t, {
      'export.xml': takeout([{ ...QUEUES, html: `<p>${STORY}</p><p hidden>${hidden}</p>` }]),
      [FILE]: released({ ...stored, body: `${STORY}\n\n${hidden}` }),
    });
    const report = await space.ingest('export.xml');
    assert.doesNotMatch(JSON.stringify([space.snapshot(), report]), /note to myself/);
  });
}

test("an editor's note that a release stored as a comment leaves its post", async (t) => {
  const note = `<wp:comment><wp:comment_id>7</wp:comment_id><wp:comment_type>note</wp:comment_type>
    <wp:comment_approved>1</wp:comment_approved><wp:comment_content>Check this with legal.</wp:comment_content></wp:comment>`;
  const comments = [{ id: '7', body: 'Check this with legal.' }];
  const space = workspace(t, {
    'blog.xml': `<rss xmlns:wp="http://wordpress.org/export/1.2/" xmlns:content="urn:content"><channel><title>Notes</title>
      <item><title>On queues</title><guid>urn:1</guid><wp:post_id>1</wp:post_id><wp:status>publish</wp:status>
      <content:encoded>${STORY}</content:encoded>${note}</item></channel></rss>`,
    [FILE]: released({ title: 'On queues', id: 'urn:1', form: 'export', input: 'blog.xml', body: STORY, comments }),
  });
  await space.ingest('blog.xml');
  assert.doesNotMatch(JSON.stringify(space.snapshot()), /legal/);
});
