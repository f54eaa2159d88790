import { decodeHTML } from 'entities';
import { languageId } from '../../../../src/languages/names.ts';
import { replaceSpans, type Span, type SpanRule } from '../../spans.ts';
import { aside, GAP, verbatim } from '../passage.ts';

/** `[name]`, `[name key="value"]` or `[/name]`. */
const SHORTCODE =
  /\[\[?\/?([a-z][\w#+-]{0,40})(?:[\s=](?:"[^"\n]{0,1000}"|[^[\]"]|"(?![^"\n]{0,1000}")){0,1000})?\/?\]\]?/gi;
const CLOSING_SHORTCODE = /\[\/([a-z][\w#+-]{0,40})\]/gi;
/** `[sourcecode]`, `[cc_ruby]`, `[crayon]`. */
const CODE_SHORTCODE = /^(?:(?:source)?code|source|cc[a-z]*(?:_\w+)?|crayon|prettify|highlight)$/;
const CAPTION = /\bcaption="([^"]*)"/;
/** An address that stands alone, or in a shortcode, becomes a player or a card. */
const ADDRESS_ALONE = /(?<=^|<p>|\])[ \t]*https?:\/\/[^\s<>"[]+(?=[ \t]*(?:$|<\/p>|\[\/))/gm;
/** The paragraphs and breaks that the editor may have put into stored code. */
const EDITOR_TAG = /<br ?\/?>$|^<p>|<\/p>$/gm;
const ENTITY = /&#?\w{1,30};/g;

/** Plug-ins store code escaped or not. Where it shows signs of both, an entity may stand for either. */
function storedCode(stored: string): string {
  const code = stored.replace(EDITOR_TAG, GAP);
  const isEscaped = !/[<&]/.test(code.replace(ENTITY, ''));
  return verbatim(isEscaped ? decodeHTML(code) : code.replace(ENTITY, GAP));
}

/** A body of WordPress's, outside its blocks' comments, as HTML without shortcodes. */
export function shortcodesAsHtml(text: string): string {
  const closed = new Set(text.matchAll(CLOSING_SHORTCODE).map(([, name = '']) => name.toLowerCase()));
  const isCode = (name: string): boolean =>
    closed.has(name) && !/^(?:latex|tex)$/.test(name) && (CODE_SHORTCODE.test(name) || languageId(name) !== undefined);
  const codeEnd = ([, name = '']: RegExpExecArray): RegExp =>
    isCode(name.toLowerCase()) ? new RegExp(String.raw`\[/${RegExp.escape(name)}\]`, 'gi') : /(?:)/g;
  const shortcode = ({ opener, inner }: Span): string => {
    const caption = CAPTION.exec(opener[0])?.[1];
    return GAP + (caption ? aside(caption) : '') + (inner && storedCode(inner));
  };
  const inListing = (tag: string, name: string): string =>
    closed.has(name.toLowerCase()) || tag.startsWith('[[') ? GAP : tag;
  const listing = ({ opener, inner, whole }: Span): string => {
    const isStoredCode = /\slang=/.test(opener[0]) && !/^\s*<code/.test(inner);
    return isStoredCode ? storedCode(inner) : whole.replace(SHORTCODE, inListing);
  };
  const rules: SpanRule[] = [
    { opener: /<(pre|code)\b[^<>]*>/gi, closer: ([, name]) => new RegExp(`</${name}>`, 'gi'), replace: listing },
    {
      opener: new RegExp(String.raw`(?<!\w(?=\[\w{1,3}\]))(?!\[\[?/)${SHORTCODE.source}`, 'gi'),
      closer: codeEnd,
      replace: shortcode,
    },
    { opener: SHORTCODE, replace: () => GAP },
    { opener: ADDRESS_ALONE, replace: () => GAP },
  ];
  return replaceSpans(text, rules);
}

/** The block editor's footnotes, which are JSON: `[{"content":"…","id":"…"}]`. */
export function footnotesAsHtml(field: string): string {
  const contents = field.matchAll(/"content":("[^"\\]*(?:\\(?:["\\/bfnrt]|u[\da-f]{4})[^"\\]*)*")/gi);
  return [...contents].map(([, json = '""']) => aside(JSON.parse(json.replace(/\p{Cc}/gu, ' ')))).join('');
}
