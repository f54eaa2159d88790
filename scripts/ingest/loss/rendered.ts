import { decodeHTML } from 'entities';
import { createRequire } from 'node:module';
import { BLOCKS } from './markup.ts';

/** What a browser does not show: a comment, what a script or a style holds, and any other tag. */
const MARKUP = /<!--[^]*?(?:-->|$)|<(script|style)\b[^]*?(?:<\/\1>|$)|<\/?([a-z][^\s<>/]*)(?:[\s/][^<>]*)?>/gi;

interface Features {
  math?: boolean;
  footnotes: boolean;
}

let satteri: typeof import('satteri') | undefined;

/** The text that the site will show for some Markdown, from the site's own parser. Comments have no footnotes there. */
export function renderedText(markdown: string, { math = false, footnotes }: Features): string {
  // The parser is native, and a command that ingests nothing need not load it.
  satteri ??= createRequire(import.meta.url)('satteri') as typeof import('satteri');
  const { html } = satteri.markdownToHtml(markdown, {
    features: { gfm: { footnotes }, math, frontmatter: false, smartPunctuation: false },
  });
  const text = html.replace(MARKUP, (_markup, _unseen, name = '') => (BLOCKS.has(name) ? '\n' : ''));
  return text.includes('&') ? decodeHTML(text) : text;
}

/** `title="knots.py"` on a fence, and the title or description of a link or an image. */
const LABEL = /(?:title=|alt=| )"[^"\n]{1,1000}"|!\[[^[\]\n]{1,1000}\]/g;

/** The words that Markdown gives the site beside its text. */
export const labelText = (markdown: string): string => markdown.match(LABEL)?.join('\n') ?? '';
