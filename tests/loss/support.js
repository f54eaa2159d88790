import { findLosses } from '../../scripts/ingest/loss/index.ts';
import { fromHtml } from '../../scripts/ingest/markdown/from-html.ts';
import { fromText } from '../../scripts/ingest/markdown/from-text.ts';
import { hasMath } from '../../scripts/ingest/markdown/meaning.ts';
import { toMarkdown } from '../../scripts/ingest/markdown/write.ts';
import { readMarkdownPost } from '../../scripts/ingest/sources/markdown/index.ts';
import { convertBody } from '../../scripts/ingest/sources/wordpress/body.ts';

const jekyll = (extension) => (text) =>
  readMarkdownPost({ name: `2020-03-02-a.${extension}`, text: `---\ntitle: A\n---\n${text}\n` }).copies[0];

const CONVERTERS = {
  html: (text) => fromHtml(text),
  text: (text) => fromText(text.split('\n'), { headings: true }),
  wordpress: (text, footnotes) => convertBody(text, { attachments: [], footnotes }),
  markdown: jekyll('md'),
  template: jekyll('html'),
};

/** Converts a body and checks it. `damage` changes the written Markdown first. */
export function check(syntax, source, { damage = (markdown) => markdown, draft = false, footnotes } = {}) {
  const { body, findings } = CONVERTERS[syntax](source, footnotes);
  const markdown = damage(toMarkdown(body));
  const post = { title: 'A', draft, math: hasMath(body), body, comments: [] };
  const losses = findLosses(post, { body: markdown, comments: [] });
  return { markdown, findings, losses, quotes: losses.map(({ quote, subject }) => quote ?? subject) };
}
