import { parseHTML } from 'linkedom';
import { survey } from '../../src/integration/survey.ts';
import { parseEntry } from '../../src/format/load.ts';
import { post, SITE_URL } from '../support/site.js';

/** The `body` element of a document that holds this HTML. */
export function dom(html) {
  return parseHTML(`<html><body>${html}</body></html>`).document.body;
}

/** Renders Markdown as the post at /2020/01/a.html of a site under /blog/. `page` and `feed` are its parsed HTML. */
export async function render(markdown, { content = '/no/such/folder', record, ...frontMatter } = {}) {
  const entry = parseEntry(
    'posts/a.md',
    Buffer.from(post({ title: 'A', date: '2020-01-02', ...frontMatter }, markdown)),
  );
  const { facts, body, ...rest } = await survey(entry, { content, url: SITE_URL }, '', record);
  return { ...facts, ...rest, body, page: dom(body.html), feed: dom(body.feedHtml) };
}

/** A fenced block. */
export function fence(info, code) {
  return `~~~~~~${info}\n${code}\n~~~~~~`;
}

/** The text of each element that a selector finds. */
export function texts(root, selector) {
  return [...root.querySelectorAll(selector)].map((element) => element.textContent);
}

/** An attribute of each element that a selector finds. */
export function attributes(root, selector, name) {
  return [...root.querySelectorAll(selector)].map((element) => element.getAttribute(name));
}
