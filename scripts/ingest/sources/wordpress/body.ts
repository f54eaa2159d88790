import { madeFrom } from '../../loss/original.ts';
import { fromHtml, type Converted } from '../../markdown/from-html.ts';
import { readArguments } from '../embeds.ts';
import { StandIns } from '../stand-ins.ts';
import { withParagraphs } from './paragraphs.ts';
import { embedded, expandShortcodes, listingMarkup, type Context } from './shortcodes.ts';

/** WP-Syntax's listing, whose `<` and `&` are the code's own. */
const RAW_LISTING = /<pre ((?:[^<>]* )?lang=[^<>]*)>(?!\s*<code)([^]{0,100000}?)<\/pre>/gi;
/** The editor's block for a highlighter, which names the language in its comment. */
const CODE_BLOCK =
  /<!-- wp:[\w/-]*code[\w-]* (\{[^\n]*?\}) -->\s*<pre[^<>]*>(?:<code[^<>]*>)?([^<]*)(?:<\/code>)?<\/pre>/g;
const ADDRESS_ALONE = /<pre\b[^]{0,100000}?<\/pre>|(?<=^|<p>)[ \t]*(https?:\/\/[^\s<>"]+)[ \t]*(?=$|<\/p>)/gm;
/** The jump break may carry the text of its link, and `nextpage` parts what is now one page. */
const JUMP_BREAK = /<!--more\b[^<>]*-->/;

/** What a body needs of its item. `footnotes` is the custom field of that name. */
type Item = Pick<Context, 'number' | 'attachments'> & { footnotes?: string };

/** Converts a post or a comment as WordPress would have shown it. */
export function convertBody(source: string, { footnotes = '', ...post }: Item): Converted {
  const context: Context = { ...post, standIns: new StandIns(), findings: [] };
  const withListings = source
    .replace(CODE_BLOCK, (_, options: string, code: string) =>
      listingMarkup(context, code, /"lang(?:uage)?":"([^"]*)"/.exec(options)?.[1]),
    )
    .replace(RAW_LISTING, (_, attributes: string, code: string) =>
      listingMarkup(context, code, readArguments(attributes).named.lang),
    );
  const html = expandShortcodes(withListings, context)
    .replace(ADDRESS_ALONE, (whole, url?: string) => (url && embedded(url)) ?? whole)
    .replace(JUMP_BREAK, '<!--more-->');
  const { body, findings } = fromHtml(source.includes('<!-- wp:') ? html : withParagraphs(html));
  context.standIns.restore(body);
  madeFrom(body, { syntax: 'wordpress', text: source }, { syntax: 'footnotes', text: footnotes });
  return { body, findings: [...context.findings, ...findings] };
}
