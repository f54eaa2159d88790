import { decodeHTML } from 'entities';
import { escapeMarkup } from '../../../../src/helpers/escape.ts';
import { languageId } from '../../../../src/languages/names.ts';
import type { Finding } from '../../model.ts';
import { captioned, frame, gist, openTag, readArguments, tweet, vimeo, youtube, type Arguments } from '../embeds.ts';
import { listing, type StandIns } from '../stand-ins.ts';

/** An uploaded file. */
export interface Attachment {
  id: string;
  /** The number of the post that it was uploaded to. */
  parent?: string;
  url: string;
  caption?: string;
}

/** The post that is being read. */
export interface Context {
  number?: string;
  attachments: Attachment[];
  standIns: StandIns;
  findings: Finding[];
}

interface Shortcode extends Arguments {
  name: string;
  inner?: string;
}

/** Gives the HTML that a shortcode stands for; nothing if it cannot be understood. */
type Handler = (shortcode: Shortcode, context: Context) => string | undefined;

/** Some plug-ins store code escaped and some do not. A bare `<` or `&` shows which. */
function unescapedCode(stored: string): string {
  const lines = stored.trim().split('\n').slice(0, -1);
  const wasFormatted = lines.length > 0 && lines.every((line) => /<(?:br ?\/?|\/p)>$/.test(line));
  const code = wasFormatted ? stored.replace(/<br ?\/?>$|^<p>/gm, '').replace(/<\/p>$/gm, '\n') : stored;
  return /<|&(?!#?\w+;)/.test(code) ? code : decodeHTML(code).replaceAll('\u00a0', ' ');
}

/** The markup that stands for a listing until the post has been converted. */
export function listingMarkup({ standIns }: Context, stored: string, language = '', title?: string): string {
  const code = unescapedCode(stored);
  return code.trim() ? `<pre>${standIns.add(() => [listing(code, languageId(language), title)])}</pre>` : '';
}

const code: Handler = ({ name, named, plain, inner }, context) =>
  inner &&
  listingMarkup(
    context,
    inner,
    named.language ?? named.lang ?? named.brush ?? plain[0] ?? /^cc\w*_(\w+)/.exec(name)?.[1],
    named.title,
  );

const inlineCode: Handler = ({ inner }) => inner && `<code>${escapeMarkup(unescapedCode(inner))}</code>`;

/** `[python]`, `[bash]` and their like. */
const codeByName: Handler = ({ name, named, inner }, context) =>
  inner && listingMarkup(context, inner, name, named.title);

/** The caption was once an attribute, and now follows the image. */
const caption: Handler = ({ named, inner = '' }) => {
  const [, image = inner, words] = /^(\s*(?:<a [^<>]*>\s*)?<img [^<>]*>(?:\s*<\/a>)?)([^]*)$/i.exec(inner) ?? [];
  return captioned(image, [named.caption, words].join(' '));
};

const gallery: Handler = ({ named }, { attachments, number }) => {
  const ids = (named.ids ?? named.include)?.match(/\d+/g);
  const shown = ids
    ? ids.map((id) => attachments.find((each) => each.id === id))
    : attachments.filter(
        ({ parent, url }) => parent === (named.id ?? number) && /\.(?:png|jpe?g|gif|webp)$/i.test(url),
      );
  if (shown.length === 0) return undefined;
  return shown.map((each) => `<p>${captioned(openTag('img', { src: each?.url }), each?.caption)}</p>`).join('');
};

/** What WordPress makes of the address of a gist, a video or a tweet; nothing for any other. */
export function embedded(address: string): string | undefined {
  const url = address.trim().replaceAll('&amp;', '&');
  const host = URL.parse(url)?.hostname.replace(/^(?:www|m|player)\./, '');
  if (host === 'gist.github.com') return gist(url);
  if (host === 'youtube.com' || host === 'youtu.be') return youtube(url);
  return host === 'vimeo.com' ? vimeo(url) : host === 'twitter.com' && url.includes('/status') ? tweet(url) : undefined;
}

/** `[youtube ADDRESS]`, `[youtube=ADDRESS]`, `[youtube id=…]` or `[youtube]ADDRESS[/youtube]`. */
const targetOf = ({ named, plain, inner }: Shortcode): string =>
  (named.url ?? named.src ?? named.id ?? named.mp4 ?? named.mp3 ?? plain[0] ?? inner ?? '')
    .trim()
    .replaceAll('&amp;', '&');

const player: Handler = (shortcode) => {
  const url = targetOf(shortcode);
  return embedded(url) ?? (/^https?:/.test(url) ? frame(url) : undefined);
};

const each = (names: string, handler: Handler): [string, Handler][] => names.split(' ').map((name) => [name, handler]);

const HANDLERS = new Map<string, Handler>([
  ...each('sourcecode source code cc cce ccn ccne crayon prettify highlight', code),
  ...each('cci ccie', inlineCode),
  ...each('caption wp_caption', caption),
  ...each('embed video audio tweet soundcloud jsfiddle', player),
  ['gallery', gallery],
  ['gist', (shortcode) => gist(targetOf(shortcode), shortcode.named.file)],
  ['youtube', (shortcode) => youtube(targetOf(shortcode))],
  ['vimeo', (shortcode) => vimeo(targetOf(shortcode))],
]);

/** The converter of HTML finds the mathematics in these. */
const MATHEMATICS = /^(?:latex|tex|math|katex|mathjax)$/;

function handlerOf(name: string): Handler | undefined {
  return HANDLERS.get(name.replace(/^(cc[a-z]*)_\w+$/, '$1')) ?? (languageId(name) ? codeByName : undefined);
}

const CLOSER = /\[\/([\w#+-]+)\]/g;
const LISTING_TAG = String.raw`<(/?)(?:pre|code)\b[^<>]*>`;
const SHORTCODE = String.raw`\[(\[?)([a-z][\w#+-]*)((?:[\s=](?:"[^"\n]*"|[^[\]]){0,1000}?)?)/?\]`;

/** A post with its shortcodes replaced by what they stand for. One that is not known stays, and is reported. */
export function expandShortcodes(text: string, context: Context): string {
  const scanner = new RegExp(`${LISTING_TAG}|${SHORTCODE}`, 'gi');
  // The last first, so that those which have been passed can be taken off the end.
  const closers = Map.groupBy([...text.matchAll(CLOSER)].reverse(), ([, name = '']) => name.toLowerCase());
  let [html, done, isInListing] = ['', 0, false];
  for (let match; (match = scanner.exec(text));) {
    const [source, slash, escaped, spelling, markup = ''] = match;
    const name = spelling?.toLowerCase();
    if (!name) isInListing = !slash;
    // `cells[c]` is no shortcode.
    if (!name || MATHEMATICS.test(name) || (!HANDLERS.has(name) && /[\w\])]/.test(text[match.index - 1] ?? '')))
      continue;
    if (isInListing && !escaped && !(/[\n>]/.test(text[match.index - 1]!) && closers.has(name))) continue;
    const ahead = closers.get(name) ?? [];
    while ((ahead.at(-1)?.index ?? Infinity) < scanner.lastIndex) ahead.pop();
    const closer = ahead.at(-1);
    const inner = closer && text.slice(scanner.lastIndex, closer.index);
    const handler = handlerOf(name);
    const isOwn = closer && !(handler && handler !== code && handler !== codeByName && inner!.includes(`[${spelling}`));
    const end = isOwn ? closer.index + closer[0].length : scanner.lastIndex;
    const given = readArguments(markup.replace(/^=/, '').replace(/&quot;|&#8221;|&#8243;/g, '"'));
    const isEscaped = Boolean(escaped && handler) && text[end] === ']';
    const replacement = isEscaped
      ? text.slice(match.index + 1, end)
      : handler?.({ ...given, name, inner: isOwn ? inner : undefined }, context);
    if (replacement !== undefined) {
      html += text.slice(done, match.index) + replacement;
      done = scanner.lastIndex = end + Number(isEscaped);
    } else if (closer || /^\s+[\w-]+=["'\w]/.test(markup) || name === 'gallery') {
      const message = 'A shortcode is not understood, and is shown as it was typed.';
      context.findings.push({ kind: 'missing', code: 'template-unknown', message, subject: source });
    }
  }
  return html + text.slice(done);
}
