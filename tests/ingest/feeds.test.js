import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { toMarkdown } from '../../scripts/ingest/markdown/write.ts';
import { readFile } from '../../scripts/ingest/sources/index.ts';
import { atomFeed, BLOG_ID, ingest, kind } from './support.js';

const commentsOf = (post) => post.comments.map(({ id, replyTo, body }) => [id, replyTo, toMarkdown(body).trim()]);

test('a public Atom feed gives every field as it was written', () => {
  const entry = { title: '007', url: 'http://b.example/2020/02/first.html', labels: ['C#', 'a/b'] };
  const { posts, blog } = ingest({ feed: atomFeed([entry], '<subtitle type="html">It&amp;#39;s here</subtitle>') });
  const { title, date, author, labels, path, id } = posts[0];
  assert.deepEqual(
    { title, date, author, labels, path, id },
    {
      title: '007',
      date: '2020-03-02T21:00:00-05:00',
      author: 'Test Author',
      labels: ['C#', 'a/b'],
      path: '/2020/02/first.html',
      id: `${BLOG_ID}.post-1`,
    },
  );
  assert.deepEqual([blog.title, blog.tagline], ['Test Blog', "It's here"]);
});

describe('the classic export', () => {
  const comment = (html, extra) => ({ html, extra: kind('comment') + extra });
  const setting = (name, value) =>
    `<entry><id>${BLOG_ID}.settings.${name}</id>${kind('settings')}<content type="text">${value}</content></entry>`;
  const xml = atomFeed(
    [
      { title: 'Live', extra: kind('post') },
      { title: 'Unfinished', extra: `${kind('post')}<app:control><app:draft>yes</app:draft></app:control>` },
      { title: 'About', extra: kind('page') },
      { title: 'Template', extra: kind('template') },
      comment('First<br />line', `<thr:in-reply-to ref="${BLOG_ID}.post-1"/>`),
      comment(
        'Reply',
        '<link rel="self" href="http://b.example/feeds/77/1/comments/default/6"/><link rel="related" href="http://b.example/feeds/77/1/comments/default/5"/>',
      ),
      comment(
        'Gone',
        `<thr:in-reply-to ref="${BLOG_ID}.post-1"/><gd:extendedProperty name="blogger.contentRemoved" value="true"/>`,
      ),
    ],
    setting('BLOG_LOCALE', 'pt_BR') + setting('BLOG_COMMENT_EMAIL', 'owner@mail.example'),
  );
  const archive = ingest({ xml });
  const byTitle = Object.fromEntries(archive.posts.map((post) => [post.title, post]));

  test('gives posts, drafts and pages, and no settings or templates', () => {
    assert.deepEqual(Object.keys(byTitle).sort(), ['About', 'Live', 'Unfinished']);
    assert.deepEqual([byTitle.Unfinished.draft, byTitle.About.path, byTitle.Live.tags], [true, '/p/about.html', []]);
    assert.equal(archive.blog.language, 'pt-BR');
    assert.doesNotMatch(JSON.stringify(archive), /mail\.example/);
  });

  test('threads comments under their post, without removed ones', () => {
    assert.deepEqual(commentsOf(byTitle.Live), [
      ['5', undefined, 'First\\\nline'],
      ['6', '5', 'Reply'],
    ]);
  });
});

describe('Takeout', () => {
  const entry = (id, type, status, rest) =>
    `<entry><id>${BLOG_ID}.post-${id}</id><author><name>A</name><blogger:type>BLOGGER</blogger:type></author><blogger:type>${type}</blogger:type>
    <blogger:status>${status}</blogger:status><published>2020-07-01T02:00:00.000Z</published>${rest}</entry>`;
  const parent = `<blogger:parent>${BLOG_ID}.post-3</blogger:parent>`;
  const text = `<feed xmlns:blogger="http://schemas.google.com/blogger/2018"><id>${BLOG_ID}</id><title>Q &amp;amp; A</title>
    ${entry(1, 'COMMENT', 'LIVE', `${parent}<content type="html">One\nTwo</content>`)}
    ${entry(2, 'COMMENT', 'SPAM_COMMENT', `${parent}<content type="html">Buy</content>`)}
    ${entry(3, 'POST', 'LIVE', '<title>Kept</title><content type="html">Hi</content><blogger:filename>/2020/06/kept.html</blogger:filename>')}
    ${entry(4, 'POST', 'DRAFT', '<title/><content type="html"/>')}</feed>`;

  test('is read like any other export', () => {
    const { posts, blog, readings } = ingest({ text });
    assert.equal(blog.title, 'Q & A');
    assert.deepEqual(
      posts.map(({ title, draft }) => [title, draft]),
      [
        ['Kept', false],
        ['Untitled', true],
      ],
    );
    assert.deepEqual(commentsOf(posts[0]), [['1', undefined, 'One\\\nTwo']]);
    assert.ok(readings[0].findings.some(({ code }) => code === 'time-zone'));
  });

  test('has its dates in the time zone of its settings', () => {
    const { copies } = readFile({ name: 'feed.atom', text, blog: { timeZone: 'America/New_York' } });
    assert.equal(copies[0].date, '2020-06-30T22:00:00-04:00');
  });
});

test("RSS, JSON and Atom give one post, in the author's offset", () => {
  const id = `${BLOG_ID}.post-1`;
  const rss = `<rss><channel><atom:id>${BLOG_ID}</atom:id><title>Test Blog</title><item><guid>${id}</guid><pubDate>Tue, 03 Mar 2020 02:00:00 +0000</pubDate>
    <atom:updated>2020-03-02T21:00:00.000-05:00</atom:updated><title>A title</title><description><![CDATA[A <b>body</b>.]]></description>
    <author>noreply@blogger.com (Test Author)</author></item></channel></rss>`;
  const $t = (value) => ({ $t: value });
  const entry = {
    id: $t(id),
    published: $t('2020-03-02T21:00:00.000-05:00'),
    title: $t('A title'),
    content: $t('A <b>body</b>.'),
    author: [{ name: $t('Test Author') }],
  };
  const json = JSON.stringify({ feed: { id: $t(BLOG_ID), entry: [entry] } });
  const files = { rss, json, jsonp: `// API callback\nshow(${json});`, atom: atomFeed([{ html: 'A <b>body</b>.' }]) };
  for (const given of [...Object.entries(files).map(([name, text]) => ({ [name]: text })), files]) {
    const posts = ingest(given).posts.map(({ title, date, author, markdown }) => [title, date, author, markdown]);
    assert.deepEqual(posts, [['A title', '2020-03-02T21:00:00-05:00', 'Test Author', 'A **body**.']]);
  }
});

test("a feed's pages are merged, and a shortfall is reported", () => {
  const page = (id) => atomFeed([{ id, title: `Post ${id}` }], '<openSearch:totalResults>2</openSearch:totalResults>');
  assert.match(ingest({ one: page(1) }).findings[0].message, /has 2 posts, and the inputs hold 1/);
  const both = ingest({ one: page(1), two: page(2) });
  assert.deepEqual([both.posts.length, both.findings], [2, []]);
});

test('a feed of comments finds its posts in another file', () => {
  const comments = atomFeed(
    [8, 1].map((post) => ({ id: post + 1, html: 'Nice', extra: `<thr:in-reply-to ref="${BLOG_ID}.post-${post}"/>` })),
  );
  const { posts, findings } = ingest({ comments, posts: atomFeed([{}]) });
  assert.deepEqual(commentsOf(posts[0]), [['2', undefined, 'Nice']]);
  assert.equal(findings[0].code, 'comments-without-post');
});

describe('a file that cannot be read gives its cause', () => {
  const feed = atomFeed([{}]);
  const cases = {
    'cut XML': [feed.slice(0, -40), /cut off: it ends at line \d+, column \d+ without <\/feed>/],
    'broken XML': [feed.replace('</title>', '</titel>'), /not well-formed XML at line 1, column \d+/],
    entities: [`<!DOCTYPE feed [<!ENTITY a "aa"><!ENTITY b "&a;&a;">]>${feed}`, /declares XML entities/],
    'deep XML': [`<feed>${'<a>'.repeat(5000)}${'</a>'.repeat(5000)}</feed>`, /nested more than 100/],
    'deep HTML': [
      atomFeed([{ html: '<div>'.repeat(5000) }]),
      /in the post "A title", its HTML is nested more than 1000/,
    ],
    'other XML': ['<?xml version="1.0"?><project/>', /not a feed: its first element is <project>/],
    'cut JSON': ['{"feed": {"id": {"$t": "ta', /cut off: the JSON ends at line 1/],
    'other JSON': ['{"name": "x"}', /not a Blogger feed/],
    'other text': ['a,b,c\n1,2,3\n', /format is unknown/],
  };
  for (const [name, [text, message]] of Object.entries(cases)) {
    test(name, () => assert.throws(() => readFile({ name, text }), { name: 'InputError', message }));
  }
});
