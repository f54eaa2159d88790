import assert from 'node:assert/strict';
import { statSync } from 'node:fs';
import { test } from 'node:test';
import { loadEntries } from '../../src/format/load.ts';
import { actions, feed, findings, post, takeout, workspace } from './support.js';

const STORY =
  `A cache keeps the answers to old questions, and hopes that they will be asked again. When it is full, it has
to forget one of them, and the whole art lies in choosing which. The oldest is a fair choice more often than not.`.replace(
    '\n',
    ' ',
  );
const OTHER =
  `Locks are taken in one order everywhere, or sooner or later two threads wait for each other until somebody
comes along and restarts the server. Writing that order down in a comment is cheaper than any night spent debugging.`.replace(
    '\n',
    ' ',
  );
const CACHES = post(1, {
  title: 'On caches',
  path: '/2015/03/caches.html',
  html: `<p>${STORY} <a href="https://more.example/">More</a></p>`,
});
const dump = (title = 'On caches', text = STORY) =>
  `Monday, March 2, 2015\n\n${title}\n\n${text} More\n\nPosted by Test Author at 10:00 AM No comments:\n`;
const article = (text) => `On caches\n\n${text}\n\n${text.split(' ').reverse().join(' ')}.\n`;
const LATER = '2020-01-01T00:00:00.000-08:00';

/** Ingests one input after the other, and gives the last report. */
async function inTurn(t, ...texts) {
  const space = workspace(t);
  let report, before;
  for (const [index, text] of texts.entries()) {
    before = report && space.snapshot();
    space.write({ [`input-${index}`]: text });
    report = await space.ingest(`input-${index}`);
    assert.deepEqual(report.failures, []);
  }
  const after = space.snapshot();
  await space.ingest(`input-${texts.length - 1}`);
  assert.deepEqual(space.snapshot(), after, 'the last input, given again, changes nothing');
  return { space, report, before, entry: space.entry(report.posts[0].file) };
}

test('a second run rewrites no file', async (t) => {
  const space = workspace(t, { 'a.xml': takeout([CACHES, post(2, { draft: true })]), 'b.txt': dump('Locks', OTHER) });
  await space.ingest(['a.xml', 'b.txt']);
  const inodes = () => Object.keys(space.snapshot()).map((name) => statSync(space.path(`content/${name}`)).ino);
  const [before, files] = [space.snapshot(), inodes()];
  assert.deepEqual(actions(await space.ingest(['b.txt', 'a.xml'])), ['unchanged', 'unchanged', 'unchanged']);
  assert.deepEqual([space.snapshot(), inodes()], [before, files]);
});

test('an export after a dump improves the post, in its file and at its real address', async (t) => {
  const { space, report, entry } = await inTurn(t, dump(), takeout([CACHES]));
  assert.deepEqual(actions(report), ['updated']);
  assert.deepEqual(space.names('content/posts'), ['2015-03-02-on-caches.md']);
  assert.deepEqual([entry.data.url, entry.data.aliases], [CACHES.path, ['/2015/03/on-caches.html']]);
  assert.match(entry.data.origin.url, /\/2015\/03\/caches.html$/);
  assert.match(entry.body, /more\.example/);
});

const POORER = {
  'a dump after the export': [takeout([CACHES]), dump()],
  'a dump with another title': [takeout([CACHES]), dump('On caches and')],
  'an undated article': [takeout([CACHES]), article(STORY).split('\n\n', 2).join('\n\n')],
  'a feed of summaries': [feed([CACHES]), feed([{ ...CACHES, html: `${STORY.slice(0, 40)}...`, updated: LATER }])],
  'an older export': [
    takeout([{ ...CACHES, updated: LATER }]),
    takeout([{ ...CACHES, html: `${STORY} Since removed.` }]),
  ],
};
for (const [name, inputs] of Object.entries(POORER)) {
  test(`${name} neither downgrades nor doubles a post`, async (t) => {
    const { space, report, before } = await inTurn(t, ...inputs);
    assert.deepEqual(actions(report), ['kept-fuller']);
    assert.deepEqual(space.snapshot(), before);
  });
}

test('a newer feed brings its text and title, and the comments stay', async (t) => {
  const revised = { ...CACHES, title: 'Caches again', html: `${STORY} A correction.`, updated: LATER };
  const { entry } = await inTurn(t, takeout([{ ...CACHES, comments: { 901: 'First.' } }]), feed([revised]));
  assert.deepEqual([entry.data.title, entry.data.comments.length], ['Caches again', 1]);
  assert.match(entry.body, /A correction/);
});

test('comments of two exports are joined, in order', async (t) => {
  const exports = [
    { 901: 'One.', 902: 'Two.' },
    { 902: 'Two.', 903: 'Three.' },
  ].map((comments) => takeout([{ ...CACHES, comments }]));
  const { entry } = await inTurn(t, ...exports);
  assert.deepEqual(
    entry.data.comments.map(({ body }) => body),
    ['One.', 'Two.', 'Three.'],
  );
});

test('undated posts are known again by title and text, and differ by text', async (t) => {
  const { space } = await inTurn(t, article(STORY), article(OTHER), article(STORY));
  assert.deepEqual(space.names('content/posts'), ['on-caches-2.md', 'on-caches.md']);
});

test("a new post never takes a stored post's address", async (t) => {
  const { space, report, before } = await inTurn(
    t,
    feed([CACHES]),
    feed([post(2, { path: CACHES.path, html: OTHER })], { blog: 2 }),
  );
  assert.equal(report.posts[0].url, '/2015/03/caches-2.html');
  assert.equal(findings(report, 'address-taken').length, 1);
  assert.equal(space.snapshot()['posts/2015-03-02-caches.md'], before['posts/2015-03-02-caches.md']);
});

test('a draft that was published since gets its real address', async (t) => {
  const { space, entry } = await inTurn(
    t,
    takeout([{ ...CACHES, draft: true, path: '' }]),
    takeout([{ ...CACHES, updated: LATER }]),
  );
  assert.deepEqual(
    [entry.data.url, entry.data.draft, space.names('content/posts').length],
    [CACHES.path, undefined, 1],
  );
});

test('one part of a series, ingested alone, stays in it and keeps its links', async (t) => {
  const link = '<p>See <a href="https://test-1.example/2015/03/note-1.html">the start</a>.</p>';
  const parts = [
    post(1, { title: 'Writing a parser, part 1' }),
    post(2, { title: 'Writing a parser, part 2', html: link }),
  ];
  const { entry } = await inTurn(t, feed(parts), feed([parts[1]]));
  assert.equal(entry.data.part, 2);
  assert.match(entry.body, /\(\/2015\/03\/note-1.html\)/);
});

test('a comment that an export marks as removed leaves, and no older export brings it back', async (t) => {
  const [old, later] = ['My number is 555.', null].map((text) =>
    takeout([{ ...CACHES, comments: { 901: 'One.', 902: text } }]),
  );
  for (const inputs of [
    [old, later],
    [old, later, old],
    [later, old],
  ]) {
    const { space, entry } = await inTurn(t, ...inputs);
    assert.deepEqual(
      entry.data.comments.map(({ id }) => id),
      ['901'],
    );
    assert.doesNotMatch(JSON.stringify(space.snapshot()), /My number/);
  }
  const space = workspace(t, { old, later });
  assert.equal((await space.ingest(['old', 'later'])).totals.comments, 1);
});

test('two posts that were each given the address of the other change places', async (t) => {
  const twins = [
    post(1, { title: 'Notes', html: STORY, path: '/2015/03/notes_2.html' }),
    post(2, { title: 'Notes', html: OTHER, path: '/2015/03/notes.html' }),
  ];
  const dumps = dump('Notes') + dump('Notes', OTHER).replace('Monday, March 2', '\nTuesday, March 3');
  const { report } = await inTurn(t, dumps, takeout(twins));
  assert.deepEqual(
    report.posts.map(({ action, url }) => [action, url]).reverse(),
    twins.map(({ path }) => ['updated', path]),
  );
});

const PARTS = [1, 2, 3].map((number) =>
  post(number, {
    title: `Writing a parser, part ${number}`,
    html: `<p>Step ${number}: see <a href="https://test-1.example/2015/03/note-${(number % 3) + 1}.html#top">the next</a>.</p>`,
  }),
);
const TOGETHER = dump('On caches', `${STORY}\n\nSummary\n\n${OTHER}`);
const BOTH = takeout([{ ...CACHES, html: STORY }, post(2, { title: 'Summary', html: OTHER, date: CACHES.date })]);
const LOOP = 'void f() {\n        if (a) {\n                b();\n        }\n}';
const SEVERAL_RUNS = {
  'the parts of a series that link to each other': PARTS.map((part) => feed([part])),
  'a dump that runs two posts together, and their export': [TOGETHER, BOTH],
  'an export, and a feed with a later version': [
    takeout([CACHES]),
    feed([{ ...CACHES, title: 'Again', html: `${STORY} Mended.`, updated: LATER }]),
  ],
  'a feed without indentation, and a dump with it': [
    feed([{ ...CACHES, html: `<p>${STORY}</p><pre>${LOOP.replace(/^ +/gm, '')}</pre>` }]),
    dump('On caches', `${STORY}\n\n${LOOP}\n\n`),
  ],
};
for (const [name, texts] of Object.entries(SEVERAL_RUNS)) {
  test(`several runs end as one does: ${name}`, async (t) => {
    const space = workspace(t, Object.fromEntries(texts.map((text, at) => [`input-${at}`, text])));
    const inputs = texts.map((_, at) => `input-${at}`);
    const postsIn = (content) =>
      loadEntries(space.path(content))
        .map(({ path, body, data: { title, date, tags, series, part, comments } }) => ({
          path,
          body,
          title,
          date,
          tags,
          series,
          part,
          comments,
        }))
        .sort((a, b) => a.path.localeCompare(b.path));
    await space.ingest(inputs);
    for (const [content, order] of Object.entries({ forth: inputs, back: inputs.toReversed() })) {
      for (const input of order) await space.ingest(input, { content });
      assert.deepEqual(postsIn(content), postsIn('content'), content);
    }
  });
}

test('a feed of comments adds them to a post that an earlier run stored', async (t) => {
  const comments = feed([post(901, { html: 'Late.' })]).replace(
    '</entry>',
    '<thr:in-reply-to xmlns:thr="http://purl.org/syndication/thread/1.0" ref="tag:blogger.com,1999:blog-1.post-1"/></entry>',
  );
  const space = workspace(t, { posts: feed([CACHES]), comments });
  const [{ file }] = (await space.ingest('posts')).posts;
  assert.partialDeepStrictEqual((await space.ingest('comments')).otherPosts, [{ file, action: 'updated' }]);
  assert.deepEqual(
    space.entry(file).data.comments.map(({ body }) => body),
    ['Late.'],
  );
});

test('the pages of a feed, given in several runs, leave no post missing', async (t) => {
  const { space, report } = await inTurn(t, feed([post(1)], { total: 2 }), feed([post(2)], { total: 2 }));
  assert.deepEqual(report.findings, []);
  assert.doesNotMatch(space.read('content/.reprint/local/review.jsonl'), /posts-missing/);
});
