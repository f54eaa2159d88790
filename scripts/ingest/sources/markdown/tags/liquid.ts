// The tags of Jekyll and Octopress, which Pelican's liquid_tags plug-in copies.
import { posix } from 'node:path';
import { escapeMarkup } from '../../../../../src/helpers/escape.ts';
import { languageOfFile } from '../../../../../src/languages/names.ts';
import { captioned, frame, gist, openTag, tweet, vimeo, youtube } from '../../embeds.ts';
import { addressOfPost, addressOn } from '../document.ts';
import { codeToken, quoted, type Context, type Handler } from './tag.ts';

const OPTION = /\b(lang|title|start|end|range|lines|mark|linenos|url|link_text):("[^"]*"|\S+)/g;

/** Octopress's `[title] [url] [link text] lang:ruby`, which heads a listing in a tag or in a fence. */
export function readCaption(markup: string): { language?: string; title: string; url?: string; lines?: number[] } {
  const options = Object.fromEntries(
    [...markup.matchAll(OPTION)].map(([, key, value]) => [key, value?.replaceAll('"', '')]),
  );
  const [words = '', url = options.url] = markup.replace(OPTION, '').split(/(?:^| )((?:https?:\/)?\/\S+)/);
  const title: string = options.title ?? words.trim();
  const range = options.range ?? options.lines ?? (options.start && options.end && `${options.start}-${options.end}`);
  return {
    language: options.lang,
    title,
    url: words.trim() || /^http/.test(url) ? url : undefined,
    lines: range?.split('-').map(Number),
  };
}

const languageOfTitle = (title: string): string | undefined =>
  /\.\w+$/.test(title) ? languageOfFile(title) : undefined;

const codeblock: Handler = ({ markup, inner }, context) => {
  const { language, title, url } = readCaption(markup);
  const link = url ? `\n${openTag('a', { href: url })}${escapeMarkup(url)}</a>\n` : '';
  return inner && codeToken(context, inner, language ?? languageOfTitle(title), title) + link;
};

const includeCode: Handler = ({ markup, plain }, context) => {
  const { folder, site } = context.document;
  const name = plain.find((word) => folder.texts.has(posix.join(site.codeFolder ?? '', word)));
  if (!name) return undefined;
  const {
    language,
    title,
    lines: [first = 1, last] = [],
  } = readCaption(markup.replace(name, '').replace(/:\w+:/g, ''));
  const code = folder.texts
    .get(posix.join(site.codeFolder ?? '', name))!
    .split('\n')
    .slice(first - 1, last)
    .join('\n');
  return codeToken(context, code, language ?? languageOfFile(name), title || posix.basename(name));
};

/** `[classes] address [width [height]] [title, or "title" "alt"]`. */
function imageOf(markup: string): { html: string; title?: string } | undefined {
  const [, src, width, height, words = ''] =
    /(\S*(?:\/|\.\w{3,4}\b)\S*)(?:\s+(\d+)\b)?(?:\s+(\d+)\b)?\s*([^]*)/.exec(markup) ?? [];
  const [, , title = words.trim().replace(/^(["'])(.*)\1$/, '$2'), , alt] =
    /^(["'])(.*?)\1\s+(["'])(.*)\3\s*$/.exec(words) ?? [];
  return src
    ? {
        html: openTag('img', {
          src: src.replace(/^["']|["']$/g, ''),
          width,
          height,
          alt: alt ?? title,
          title: alt && title,
        }),
        title,
      }
    : undefined;
}

const figure: Handler = ({ markup }) => {
  const image = imageOf(markup.replace(/ \d+%/, ''));
  return image && captioned(image.html, image.title);
};

const blockquote: Handler = ({ markup, inner, content }) => {
  const [author = '', url, title] = markup.split(/(?:^|\s+)(https?:\/\/\S+)\s*/);
  const source = [
    escapeMarkup(author.trim()),
    url && `${openTag('a', { href: url })}${escapeMarkup(title?.trim() || url)}</a>`,
  ];
  return inner && quoted(`${content()}\n\n${markup ? `— ${source.filter(Boolean).join(', ')}` : ''}`);
};

/** Most themes have an include for a picture or a video, and name its arguments alike. */
const include: Handler = ({ plain: [file = ''], named }) => {
  const src = named.src ?? named.image_path ?? named.image ?? named.img ?? named.path ?? named.file ?? named.url;
  const caption = named.caption ?? named.description;
  if (/image|img|figure|picture/i.test(file)) return src && captioned(openTag('img', { src, alt: named.alt }), caption);
  const provider = named.provider ?? file;
  return /youtube/i.test(provider)
    ? youtube(named.id ?? src)
    : /vimeo/i.test(provider)
      ? vimeo(named.id ?? src)
      : undefined;
};

/** A link to a post that is not among the inputs has no address, and its text stays. */
export function linkTo(name: string, { document, findings }: Context): string {
  const [file = '', anchor = ''] = name.split(/(?=#)/);
  if (name.startsWith('#')) return name;
  const url = addressOfPost(document, file);
  if (url) return url.replace(/[ ()]/g, (sign) => `%${sign.charCodeAt(0).toString(16)}`) + anchor;
  if (document.site.served.some((folder) => document.folder.paths.has(posix.join(folder, file))))
    return addressOn(document.site, file);
  findings.push({
    kind: 'missing',
    code: 'link-lost',
    message: 'A link leads to no known address; its text is kept.',
    subject: name,
  });
  return NO_ADDRESS;
}

/** Stands for the address of a link that has none. */
export const NO_ADDRESS = '#no-such-post';

/** By name. */
export const LIQUID_TAGS = new Map<string, Handler>([
  ['highlight', ({ plain, inner }, context) => inner && codeToken(context, inner, plain[0])],
  ['codeblock', codeblock],
  ['include_code', includeCode],
  ['literal', ({ markup }, { standIns }) => standIns.literal(`{% ${markup} %}`)],
  ['post_url', ({ markup }, context) => linkTo(markup, context)],
  ['link', ({ markup }, context) => linkTo(markup, context)],
  ['gist', ({ plain: [id, file], named }) => gist(id, file ?? named.file)],
  ['img', ({ markup }) => imageOf(markup)?.html],
  ['image', ({ markup }) => imageOf(markup)?.html],
  ['imgcap', figure],
  ['imgpopup', figure],
  ['youtube', ({ plain }) => youtube(plain[0])],
  ['vimeo', ({ plain }) => vimeo(plain[0])],
  ['video', ({ plain: [src] }, { document }) => src && frame(addressOn(document.site, src), posix.basename(src))],
  ['tweet', ({ plain }) => tweet(plain[0])],
  ['twitter', ({ plain }) => tweet(plain[0])],
  ['jsfiddle', ({ plain: [id] }) => id && frame(`https://jsfiddle.net/${id}/`)],
  ['blockquote', blockquote],
  ['pullquote', ({ inner, content }) => inner && content().replace(/\{" ?(.*?) ?"\}/s, '$1')],
  ['include', include],
]);

/** What `{{ … }}` stands for, if it is a quoted text, an address of the site, or a field of the post or the site. */
export function liquidValue(expression: string, { document, standIns }: Context): string | undefined {
  const [, quotedText = '', name = '', filters = ''] =
    /^(?:("[^"]*"|'[^']*')|([\w.]+))\s*((?:\|[^|]*)*)$/.exec(expression) ?? [];
  const [scope, ...keys] = name.split('.');
  const home = document.site.blog.url?.slice(0, -1);
  const isAddress = /^(?:\|\s*(?:relative_url|absolute_url|prepend: *site\.\w*url)\s*)+$/.test(filters);
  if (filters && !isAddress) return undefined;
  let value: string | undefined = quotedText ? quotedText.slice(1, -1) : undefined;
  if (/^(?:site\.(?:baseurl|root|BASE_PATH)|root_url|BASE_PATH)$/.test(name)) value = '';
  else if (/^site\.(?:url|github\.url)$/.test(name)) value = home;
  else if (name === 'page.url') value = document.address;
  else if (scope === 'page' || scope === 'site')
    value = (scope === 'page' ? document.fields : document.site.settings).text(keys.join('.'));
  if (isAddress) return value && addressOn(document.site, value);
  return quotedText && /[{}%]/.test(quotedText) ? standIns.literal(value!) : value;
}
