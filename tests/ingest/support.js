import { finishPosts, mergeReadings } from '../../scripts/ingest/assemble.ts';
import { toMarkdown } from '../../scripts/ingest/markdown/write.ts';
import { nodesOf } from '../../scripts/ingest/nodes.ts';
import { readFile } from '../../scripts/ingest/sources/index.ts';

export const BLOG_ID = 'tag:blogger.com,1999:blog-77';

/** Runs the pure part of ingest on `{ name: text }`. Each post gains its `markdown`, `listings` and finding `codes`. */
export function ingest(files, options) {
  const readings = Object.entries(files).map(([name, text]) => readFile({ name, text }, options));
  const archive = mergeReadings(readings);
  finishPosts(archive);
  const posts = archive.posts.map((post) => ({
    ...post,
    markdown: toMarkdown(post.body).trimEnd(),
    listings: nodesOf(post.body, 'code').map(({ lang, value }) => [lang, value]),
    codes: post.findings.map(({ code }) => code),
  }));
  return { ...archive, posts, readings };
}

export const escapeXml = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

function atomEntry({
  id = 1,
  title = 'A title',
  html = 'A body.',
  date = '2020-03-02T21:00:00.000-05:00',
  url,
  labels = [],
  extra = '',
}) {
  return `<entry><id>${BLOG_ID}.post-${id}</id><published>${date}</published><updated>${date}</updated>
    ${labels.map((label) => `<category scheme="http://www.blogger.com/atom/ns#" term="${label}"/>`).join('')}
    <title type="text">${escapeXml(title)}</title><content type="html">${escapeXml(html)}</content>
    ${url ? `<link rel="alternate" href="${url}"/>` : ''}<author><name>Test Author</name></author>${extra}</entry>`;
}

/** An Atom feed of the entries, numbered in order. */
export function atomFeed(entries, head = '') {
  const xml = entries.map((entry, index) => atomEntry({ id: index + 1, ...entry })).join('');
  return `<feed xmlns="http://www.w3.org/2005/Atom"><id>${BLOG_ID}</id><title>Test Blog</title>${head}${xml}</feed>`;
}

/** The category by which the classic export names an entry's kind. */
export const kind = (name) =>
  `<category scheme="http://schemas.google.com/g/2005#kind" term="http://schemas.google.com/blogger/2008/kind#${name}"/>`;

/** A feed whose tags were stripped. */
export function flattenedFeed(
  entries,
  { head = 'Test BlogNotes from the bench', counts = `${entries.length}125` } = {},
) {
  const signed = (author = 'Test Author') =>
    `${author}http://www.blogger.com/profile/${author.length}noreply@blogger.com`;
  const flat = entries.map(({ title, html, author, day = '2020-03-02', comments = 0 }, index) => {
    const time = `${day}T21:00:00.000-05:00`;
    return `${BLOG_ID}.post-${index + 1}${time}${time}${title}${html}${signed(author)}${comments}`;
  });
  return `${BLOG_ID}2021-01-01T00:00:00.000-05:00${head}${signed()}Blogger${counts}${flat.join('')}`;
}

/** The one post of a feed with this body. */
export const postOf = (html, entry = {}) => ingest({ feed: atomFeed([{ html, ...entry }]) }).posts[0];

/** The one post of a dump with this body. */
export const dumpOf = (text) => ingest({ dump: `Monday, March 02, 2020\n\nA title\n\n${text}\n` }).posts[0];
