// Damages real posts the way the readers' inputs were damaged, keeping what their markup said as the truth.
import { decodeHTML } from 'entities';
import { rehype } from 'rehype';
import { all, childText, parseXml } from '../../scripts/ingest/sources/xml.ts';

const BLOCKS = /^(?:div|p|li|tr|pre|h\d|ul|ol|table|blockquote)$/;
const APART = /^(?:p|pre|h\d|ul|ol|table|blockquote)$/;

/** The live posts of an Atom or RSS file. */
export function livePosts(xml) {
  const root = parseXml(xml);
  const isLivePost = (entry) =>
    !all(entry, 'category').some(({ attributes }) => /kind#(?!post)/.test(attributes.term ?? '')) &&
    (childText(entry, 'type') ?? 'POST') === 'POST' &&
    (childText(entry, 'status') ?? 'LIVE') === 'LIVE' &&
    all(entry, 'control').length === 0;
  return [...all(root, 'entry').filter(isLivePost), ...all(all(root, 'channel')[0], 'item')].map((entry) => ({
    title: (childText(entry, 'title') ?? '').replace(/\s+/g, ' '),
    html: (all(entry, 'content')[0] ?? all(entry, 'description')[0])?.text ?? '',
    author: childText(all(entry, 'author')[0], 'name') ?? 'author',
  }));
}

/** A public feed of the posts, with its tags stripped, its entities decoded twice and its white space collapsed. */
export function flatten(posts) {
  const time = '2020-01-01T10:00:00.000-05:00';
  const signed = (author) => `${author}http://www.blogger.com/profile/1noreply@blogger.com`;
  const head = `tag:blogger.com,1999:blog-1${time}Blog${signed(posts[0].author)}Blogger${posts.length}1500`;
  const entries = posts.map(
    ({ title, html, author }, index) =>
      `tag:blogger.com,1999:blog-1.post-${index + 1}${time}${time}${title}${html}${signed(author)}0`,
  );
  return decodeHTML(head + entries.join(''))
    .replace(/[ \t\u00a0]+/g, ' ')
    .replace(/ ?\n\s*/g, '\n');
}

/** Whether a post has code outside `pre`, so that its markup is no truth. */
export function hasCodeOutsidePre(html) {
  return /monospace|courier|consolas|menlo|<code|<tt|<textarea|syntaxhighlighter/i.test(
    html.replace(/<pre\b.*?<\/pre>/gis, ''),
  );
}

/** The lines of a post as a browser shows them, each with whether it stood in a `pre`. */
export function render(html) {
  const lines = [{ text: '' }];
  const endLine = () => lines.at(-1).text.trim() && lines.push({ text: '' });
  const walk = (node, isCode) => {
    if (node.type === 'text') {
      const pieces = isCode ? node.value.replace(/\n +$/, '').split('\n') : [node.value.replace(/[ \t\r\n]+/g, ' ')];
      for (const [index, piece] of pieces.entries()) {
        if (index > 0) lines.push({ text: '' });
        const line = lines.at(-1);
        line.text += isCode || line.text ? piece : piece.replace(/^ /, '');
        if (piece.trim()) line.isCode = isCode;
      }
    }
    if (/^(?:script|style)$/.test(node.tagName)) return;
    if (node.tagName === 'br') lines.push({ text: '' });
    const edge = () => BLOCKS.test(node.tagName) && endLine() && APART.test(node.tagName) && lines.push({ text: '' });
    edge();
    if (node.tagName === 'li') lines.at(-1).text = '  • ';
    if (node.tagName === 'td') lines.at(-1).text += ' ';
    for (const child of node.children ?? []) walk(child, isCode || node.tagName === 'pre');
    edge();
  };
  walk(rehype().data('settings', { fragment: true }).parse(html), false);
  return lines;
}
