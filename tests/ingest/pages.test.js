import assert from 'node:assert/strict';
import { test } from 'node:test';
import { textOf } from '../../scripts/ingest/words.ts';
import { atomFeed, BLOG_ID, ingest } from './support.js';

const comment = (id, name, text, replies = '') =>
  `<li class="comment" id="c${id}"><cite class="user">${name}</cite><span class="datetime">March 3, 2020 at 7:00 AM</span><p class="comment-content">${text}</p><ol>${replies}</ol></li>`;

const BLOGGER_PAGE = `<!DOCTYPE html><html lang="de"><head><link rel="canonical" href="https://b.example/2020/03/saved.html">
  <link rel="service.post" href="https://www.blogger.com/feeds/77/posts/default"></head><body><div id="header"><h1>Test Blog</h1></div>
  <div class="post hentry"><h3 class="post-title">Saved</h3><div class="post-body" id="post-body-1">A body.<pre class="brush:js">f()</pre></div>
  <span class="post-author">Posted by <span class="fn">Test Author</span></span><abbr class="published" title="2020-03-02T21:00:00-05:00">9 PM</abbr>
  <span class="post-labels"><a>one</a>, <a>two</a></span></div><ol>${comment(5, 'Reader', 'Why?', comment(6, 'Test Author', 'Because.'))}</ol>
  <div class="sidebar">Blog Archive</div></body></html>`;

test('a saved Blogger page gives the post, its details and its threads', () => {
  const { posts, blog } = ingest({ page: BLOGGER_PAGE });
  const { id, title, date, author, labels, path, markdown, comments } = posts[0];
  assert.deepEqual(
    [id, title, date, author, labels, path],
    [`${BLOG_ID}.post-1`, 'Saved', '2020-03-02T21:00:00-05:00', 'Test Author', ['one', 'two'], '/2020/03/saved.html'],
  );
  assert.equal(markdown, 'A body.\n\n```javascript\nf()\n```');
  assert.deepEqual(
    comments.map((c) => [c.id, c.replyTo, c.author, textOf(c.body)]),
    [
      ['5', undefined, 'Reader', 'Why?\n'],
      ['6', '5', 'Test Author', 'Because.\n'],
    ],
  );
  assert.deepEqual([blog.title, blog.language], ['Test Blog', 'de']);
});

test("a saved page adds its comments to the feed's copy", () => {
  const { posts } = ingest({ page: BLOGGER_PAGE, feed: atomFeed([{ title: 'Saved', html: 'A body.<pre>f()</pre>' }]) });
  assert.deepEqual(
    posts.map(({ form, comments }) => [form, comments.length]),
    [['feed', 2]],
  );
});

test("another platform's article is found by Readability", () => {
  const paragraph =
    '<p>A paragraph of an article, with a comma or two, which is long enough for the reader to count it as text.</p>';
  const page = `<html><head><title>Queues | Some Site</title><meta name="author" content="Test Author"></head><body><nav><a href="/">Menu</a></nav>
    <article><h1>Queues</h1><time datetime="2021-05-06">May 6</time>${paragraph.repeat(4)}<pre><code class="language-go">q := 1</code></pre>
    <script src="https://gist.github.com/12ab.js"></script></article><footer>Footer text</footer></body></html>`;
  const [post] = ingest({ page }).posts;
  assert.deepEqual(
    [post.title, post.date, post.author, post.listings],
    ['Queues', '2021-05-06', 'Test Author', [['go', 'q := 1']]],
  );
  assert.match(post.markdown, /gist\.github\.com\/12ab "gist"/);
  assert.doesNotMatch(post.markdown, /Menu|Footer|Queues/);
});

test('a page without an article is refused', () => {
  assert.throws(() => ingest({ page: '<html><body><p>Not found</p></body></html>' }), /holds no article/);
});

test("a theme's language becomes a valid tag, or is passed over", () => {
  const languageOf = (lang) => ingest({ page: BLOGGER_PAGE.replace('lang="de"', `lang="${lang}"`) }).blog.language;
  assert.deepEqual(['pt_br', '{{ lang }}'].map(languageOf), ['pt-BR', undefined]);
});
