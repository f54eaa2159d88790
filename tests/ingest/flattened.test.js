import assert from 'node:assert/strict';
import { test } from 'node:test';
import { claimedTotal } from '../../scripts/ingest/sources/flattened/head.ts';
import { BLOG_ID, flattenedFeed, ingest } from './support.js';

const read = (entries, options) => ingest({ flat: flattenedFeed(entries, options) });

for (const [title, html] of [
  ['Sorting without tears', 'This is how it goes.'],
  ['Tuning PostgreSQL', 'Our PostgreSQL was slow.'],
  ['A small REST API', 'I wrote an API today.'],
  ['Is it fast?', 'Not yet.'],
  ['Notes on C++', '<p>Here they are.</p>'],
  ['Sound (part 2)', 'Now for <i>noise</i>.'],
]) {
  test(`the seam after "${title}" is found, and reported as a guess`, () => {
    const [post] = read([{ title, html }]).posts;
    assert.equal(post.title, title);
    assert.ok(post.codes.includes('title-guessed'));
  });
}

test('another copy gives a title whose seam cannot be seen', () => {
  const flat = flattenedFeed([
    { title: 'about xargs', html: 'xargs turns lines into arguments, and it is worth knowing.' },
  ]);
  const dump = 'Monday, March 02, 2020\n\nabout xargs\n\nxargs turns lines into arguments, and it is worth knowing.\n';
  const { posts } = ingest({ flat, dump });
  assert.deepEqual(
    posts.map(({ title, markdown }) => [title, markdown.slice(0, 11)]),
    [['about xargs', 'xargs turns']],
  );
  assert.ok(!posts[0].codes.includes('title-guessed'));
});

test('ids, dates, authors and counts are parted from the body', () => {
  const { posts, blog, findings } = read(
    [
      { title: 'The second', html: 'It ends in 42', comments: 3, day: '2020-03-04' },
      { title: 'The first', html: 'It is by a guest.', author: 'Guest Writer' },
    ],
    { counts: '212' },
  );
  assert.deepEqual(
    posts.map(({ id, date, author, markdown }) => [id, date, author, markdown]),
    [
      [`${BLOG_ID}.post-1`, '2020-03-04T21:00:00-05:00', 'Test Author', 'It ends in 42'],
      [`${BLOG_ID}.post-2`, '2020-03-02T21:00:00-05:00', 'Guest Writer', 'It is by a guest.'],
    ],
  );
  assert.deepEqual(
    [blog.title, blog.tagline, posts[0].commentCount, findings],
    ['Test Blog', 'Notes from the bench', 3, []],
  );
});

test("a link to the blog's own host settles where its title ends", () => {
  const { blog } = read([{ title: 'One post', html: 'See <a href="http://bit-rot.blogspot.com/">home</a>.' }], {
    head: 'Bit-Rotand other ills',
  });
  assert.deepEqual([blog.title, blog.tagline], ['Bit-Rot', 'and other ills']);
});

test('the total is read from the digits of three counts', () => {
  assert.deepEqual(
    [claimedTotal('61125', 25), claimedTotal('615125', 11), claimedTotal('1251500', 125)],
    [61, 61, 125],
  );
});

test('code that looks like markup stays code', () => {
  const html =
    'Look:<pre>#include <list><br />void f(Box<B> &copy) {<br /> g(&not);<br />}</b></list></pre>Says <nick> here.';
  const [post] = read([{ title: 'Angle brackets', html }]).posts;
  assert.deepEqual(post.listings, [['cpp', '#include <list>\nvoid f(Box<B> &copy) {\n  g(&not);\n}']]);
  assert.match(post.markdown, /Says \\<nick> here/);
});

test('a listing of HTML is not taken for the markup around it', () => {
  const [post] = read([
    { title: 'Web forms', html: 'Look:<pre><form><br /><b>Name</b> <input name="a"><br /></form></pre>' },
  ]).posts;
  assert.deepEqual(post.listings, [['html', '<form>\n<b>Name</b> <input name="a">\n</form>']]);
});

test('a feed that ends within an entry is refused', () => {
  const flat = flattenedFeed([
    { title: 'One post', html: 'Whole.' },
    { title: 'Another post', html: 'Not whole at all.' },
  ]).slice(0, -80);
  assert.throws(() => ingest({ flat }), /cut off: the flattened feed ends at line 1, column \d+/);
});

test("an author's own e-mail address stays out of the post", () => {
  const flat = flattenedFeed([{ title: 'One post', html: 'Whole.' }]).replaceAll(
    'noreply@blogger.com',
    'me@mail.example',
  );
  assert.deepEqual(
    ingest({ flat }).posts.map(({ author, markdown }) => [author, markdown]),
    [['Test Author', 'Whole.']],
  );
});
