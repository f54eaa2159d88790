import { withoutBlocks, type Block } from '../../block-comments.ts';
import { madeFrom } from '../../loss/original.ts';
import { fromHtml, type Converted } from '../../markdown/from-html.ts';
import { hiddenLeftOut } from '../../markdown/hidden.ts';
import { replaceSpans, type Span } from '../../spans.ts';
import { textOf } from '../../words.ts';
import { readArguments } from '../embeds.ts';
import { StandIns } from '../stand-ins.ts';
import { withParagraphs } from './paragraphs.ts';
import { embedded, expandShortcodes, listingMarkup, type Context } from './shortcodes.ts';

/** WP-Syntax's listing, whose `<` and `&` are the code's own. */
const RAW_LISTING = /<pre (?=(?:[^<>]* )?lang=)([^<>]*)>(?!\s*<code)/gi;
const [LISTING, LISTING_END] = [/<pre\b/g, /<\/pre>/gi];
/** The editor's block for a highlighter, which names the language in its comment, where it escapes any `<`. */
const CODE_BLOCK = new RegExp(
  String.raw`<!-- wp:(?=[\w/-]*code)[\w/-]+ (\{[^\n<]*?\}) -->\s*` +
    String.raw`<pre[^<>]*>(?:<code[^<>]*>)?([^<]*)(?:</code>)?</pre>`,
  'g',
);
const ADDRESS_ALONE = /(?<=^|<p>)[ \t]*(https?:\/\/[^\s<>"]+)[ \t]*(?=$|<\/p>)/gm;
const SHORTCODE_START = /\[[\w#+-]+/g;
/** The jump break may carry the text of its link, and `nextpage` parts what is now one page. */
const JUMP_BREAK = /<!--more\b[^<>]*-->/;

/** WordPress hides a block with `"blockVisibility":false`, and the plug-in Block Visibility with `"hideBlock":true`. */
function isHidden({ attributes = {} }: Block): boolean {
  return Object(attributes.metadata).blockVisibility === false || Object(attributes.blockVisibility).hideBlock === true;
}

/** Takes out the listings that plug-ins store in ways of their own. */
function withListings(html: string, context: Context): string {
  const codeBlock = (_: string, options: string, code: string): string =>
    listingMarkup(context, code, /"lang(?:uage)?":"([^"]*)"/.exec(options)?.[1]);
  const rawListing = ({ opener: [, attributes = ''], inner }: Span): string =>
    listingMarkup(context, inner, readArguments(attributes).named.lang);
  return replaceSpans(html.replace(CODE_BLOCK, codeBlock), [
    { opener: RAW_LISTING, closer: LISTING_END, replace: rawListing },
  ]);
}

/** An address on a line of its own stands for the player or the gist that it leads to. */
function withEmbeds(html: string): string {
  return replaceSpans(html, [
    { opener: LISTING, closer: LISTING_END, replace: ({ whole }) => whole },
    { opener: ADDRESS_ALONE, replace: ({ opener: [, url = ''] }) => embedded(url) },
  ]);
}

/** What a body needs of its item. `footnotes` is the custom field of that name. */
type Item = Pick<Context, 'number' | 'attachments'> & { footnotes?: string };

/** Converts a post or a comment as WordPress would have shown it. */
export function convertBody(source: string, { footnotes = '', ...post }: Item): Converted {
  const context: Context = { ...post, standIns: new StandIns(), findings: [] };
  const shown = withoutBlocks(source, isHidden);
  if (shown !== source) context.findings.push(hiddenLeftOut());
  const expanded = expandShortcodes(withListings(shown, context), context);
  const html = withEmbeds(expanded).replace(JUMP_BREAK, '<!--more-->');
  const { body, findings } = fromHtml(source.includes('<!-- wp:') ? html : withParagraphs(html));
  context.standIns.restore(body);
  madeFrom(body, { syntax: 'wordpress', text: source }, { syntax: 'footnotes', text: footnotes });
  // A shortcode in a comment or a hidden element is not shown, and must not be quoted.
  const shownNames = new Set(context.findings.length > 0 ? textOf(body).match(SHORTCODE_START) : []);
  const told = context.findings.filter(
    ({ subject }) => !subject || shownNames.has(subject.match(SHORTCODE_START)?.[0] ?? ''),
  );
  return { body, findings: [...told, ...findings] };
}
