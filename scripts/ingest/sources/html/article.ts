// Pages of any platform but Blogger: by the classes that most themes share, else with Readability.
import { createRequire } from 'node:module';
import { NoPostError } from '../../input-error.ts';
import type { Blog } from '../../model.ts';
import { oneLine } from '../../words.ts';
import type { Entry } from '../entries.ts';
import { certainDay } from '../text/date-line.ts';
import { attributeAt, dateAt, textAt } from './dom.ts';

const BODY = '.entry-content, .e-content, .post-content, .post > .entry, .storycontent, [itemprop~=articleBody]';
const POST = '.hentry, .h-entry, article, .post';
const TITLE = '.entry-title, .p-name, .post-title, .storytitle, h1, .post > h2';
const DATE = '.published, .dt-published, [itemprop=datePublished], time, .entry-date, .post-date, .date';
const COMMENT = 'li.comment, div.comment';
const ARTICLE_META = `meta[property="og:type"][content=article], meta[property="article:published_time"],
  [itemtype$=BlogPosting], .hentry`;
/** `"@type": "BlogPosting"` */
const ARTICLE_TYPE = /"(?:BlogPosting|(?:Tech|News)?Article)"/;
/** What plug-ins put into the body of each post. */
const ADDED = `form, .sharedaddy, #jp-post-flair, .jp-relatedposts, .yarpp-related, .wpcnt, .addtoany_share_save_container,
  .sociable, .sharing, .share-buttons, .entry-meta, .entry-utility, .postmetadata`;

const LIST_CLASSES = /(?:^| )(?:home|blog|archive|category|tag|author|date|search|paged|attachment|error404)(?: |$)/;
const SINGLE_CLASSES = /(?:^| )(?:single|singular|single-post|page)(?: |$)/;
const PAGE_CLASSES = /(?:^| )(?:page-id-\d+|singular-page|page-template\S*)(?: |$)/;
const PAGE_PATH = /\/(?:(?:p|pages)\/[^/]+|about(?:-me)?|contact|projects|imprint|impressum)(?:\/|\.html)?$/;
const LIST_PATHS = [
  /\/(?:tags?|categor(?:y|ies)|labels?|authors?|series|search)(?:\/|\.html$)/,
  /\/page\/?\d+(?:\/|\.html)?$/,
  /\/(?:19|20)\d\d(?:\/\d\d){0,2}(?:\/|\.html)?$/,
  /(?:\/archives?|_archive|\/404|\/sitemap|\/wp-login\.php)(?:\/|\.html)?$/,
  /^\/(?:blog\/|posts?\/)?$/,
];

/** Whether a page lists posts, by its address or by what WordPress calls it. */
export function isList(document: Document, address: string | undefined): boolean {
  const classes = document.body?.className ?? '';
  if (SINGLE_CLASSES.test(classes)) return /(?:^| )(?:attachment|single-attachment)(?: |$)/.test(classes);
  const path = address && !address.includes('?') ? URL.parse(address, 'http://blog.invalid')?.pathname : undefined;
  const isWordPress = document.querySelector('[href*="wp-content"], [src*="wp-content"]') !== null;
  return (isWordPress && LIST_CLASSES.test(classes)) || LIST_PATHS.some((pattern) => pattern.test(path ?? ''));
}

/** Takes the readers' comments out of a page. Pingbacks have a class of their own. */
function takeComments(document: Document): Entry[] {
  const items = [...document.querySelectorAll(COMMENT)].filter(({ id }) => /comment-\d+$/.test(id));
  const parents = items.map((item) => item.parentElement?.closest(COMMENT)?.id);
  for (const item of items) item.remove();
  return items.map((item, index): Entry => {
    const entry = {
      id: item.id,
      replyTo: /\d+$/.exec(parents[index] ?? '')?.[0],
      author: textAt(item, '.fn, cite'),
      authorUrl: attributeAt(item, '.fn a, cite a, a.url', 'href'),
      date: dateAt(item, 'time, .comment-date, .comment-meta a, .commentmetadata a'),
    };
    for (const part of item.querySelectorAll(
      '.comment-author, .comment-meta, .commentmetadata, .reply, .avatar, cite.fn',
    ))
      part.remove();
    // The blog's own pictures in a comment are its smileys and buttons.
    for (const image of item.querySelectorAll('img:not([src^=http])'))
      image.replaceWith(image.className.includes('smiley') ? (image.getAttribute('alt') ?? '') : '');
    return {
      ...entry,
      kind: 'comment',
      html: (item.querySelector('.comment-content, .comment-text') ?? item).innerHTML,
    };
  });
}

function markedDetails(post: ParentNode): Partial<Entry> {
  return {
    title: textAt(post, TITLE),
    date: dateAt(post, DATE),
    author: textAt(post, '.author .fn, .p-author, a[rel~=author], .author.vcard'),
    labels: [...post.querySelectorAll('a[rel~=tag], .p-category, a.category')].map((label) => label.textContent ?? ''),
  };
}

function markedBody(body: Element): Entry {
  for (const part of body.querySelectorAll(ADDED)) part.remove();
  return { kind: 'post', html: body.innerHTML, isSummary: body.querySelector('.more-link') !== null };
}

const KEPT_STYLE = 'data-kept-style';

/** Readability must still see a `style` to know what is hidden, so the attribute is copied rather than moved. */
function copyAttribute(parent: ParentNode, from: string, to: string): void {
  for (const element of parent.querySelectorAll(`[${from}]`)) element.setAttribute(to, element.getAttribute(from)!);
}

function readableEntry(document: Document): Entry {
  const { Readability } = createRequire(import.meta.url)(
    '@mozilla/readability',
  ) as typeof import('@mozilla/readability');
  // Readability drops scripts and keeps frames.
  for (const gist of document.querySelectorAll('script[src*="gist.github.com"]')) {
    const frame = document.createElement('iframe');
    frame.setAttribute('src', gist.getAttribute('src') ?? '');
    gist.replaceWith(frame);
  }
  const date =
    dateAt(document, 'time.published, time[pubdate], .date-header') ?? dateAt(document.querySelector(POST), DATE);
  const own = textAt(document, 'article h1, h1.entry-title, h1.post-title');
  const heading = own ?? textAt(document, 'main h1') ?? textAt(document, 'h1');
  const labels = [...document.querySelectorAll('article a[rel~=tag]')].map((label) => label.textContent ?? '');
  for (const part of document.querySelectorAll('#comments, #respond, .commentlist, .postmetadata')) part.remove();
  // It also strips styles, which may be all that marks a listing or a superscript.
  copyAttribute(document, 'style', KEPT_STYLE);
  const serializer = (content: Node): string => {
    copyAttribute(content as Element, KEPT_STYLE, 'style');
    return (content as Element).innerHTML;
  };
  const article = new Readability(document, { keepClasses: true, allowedVideoRegex: /\/\//, serializer }).parse();
  if (!article?.content || (article.textContent ?? '').trim().length < 40)
    throw new NoPostError('it is a web page, but holds no article');
  const title = heading && (own || (article.title ?? '').startsWith(heading)) ? heading : article.title || heading;
  const author = article.byline?.replace(/^\s*(?:posted |written )?by:? /i, '');
  return { kind: 'post', title, html: article.content, date: article.publishedTime ?? date, author, labels };
}

/** Themes that mark no date mostly open the line under the title with it. */
function dateUnderTitle(document: Document): string | undefined {
  // The selector `h1 + *` would search each element's siblings, in quadratic time.
  const lines = [...document.querySelectorAll('h1, .post h2')]
    .flatMap((title) => title.nextElementSibling ?? [])
    .slice(0, 3)
    .map((line) => oneLine(line.textContent ?? ''));
  return lines.map((line) => certainDay(line.split(/ (?:[|·•—–]|by)(?: |$)/)[0]!)).find(Boolean);
}

const bodiesOf = (document: Document): Element[] =>
  [...document.querySelectorAll(BODY)].filter((body) => !body.parentElement?.closest(`${BODY}, aside, .widget`));

/** Whether a page's markup says that it shows articles: by a theme's classes, Open Graph or schema.org. */
export function hasPostMarkup(document: Document): boolean {
  if (bodiesOf(document).length > 0 || document.querySelector(ARTICLE_META)) return true;
  const scripts = [...document.querySelectorAll('script[type="application/ld+json"]')];
  return scripts.some(({ textContent }) => ARTICLE_TYPE.test(textContent ?? ''));
}

/** The posts that a list shows with their text. */
export function listedEntries(document: Document): Entry[] {
  const byPost = Map.groupBy(bodiesOf(document), (body) => body.closest(POST));
  return [...byPost].flatMap(([post, bodies]) => {
    const url = attributeAt(post, '.entry-title a, .post-title a, a[rel~=bookmark], h1 a, h2 a', 'href');
    if (!post || !url) return [];
    const details = markedDetails(post);
    return bodies.map((body) => ({ ...details, ...markedBody(body), url }));
  });
}

/** The one article of a page, then its comments. */
export function articleEntries(document: Document, url: string | undefined, blog: Blog): Entry[] {
  const meta = (name: string): string | undefined => attributeAt(document, `meta[property="${name}"]`, 'content');
  const classes = document.body?.className ?? '';
  const titles = textAt(document, 'title')?.split(/ [|»«–—·:-]+ /) ?? [];
  const comments = takeComments(document);
  const underTitle = dateUnderTitle(document);
  const [body, ...others] = bodiesOf(document);
  const isMarked = body && others.length === 0;
  const marked = isMarked ? { ...markedDetails(body.closest(POST) ?? document), ...markedBody(body) } : undefined;
  const entry = marked?.title && marked.html.trim() ? { ...marked, isSummary: false } : readableEntry(document);
  const title = entry.title === blog.title ? (titles.find((part) => part !== blog.title) ?? entry.title) : entry.title;
  const date = meta('article:published_time') ?? entry.date ?? underTitle;
  const isPage = PAGE_CLASSES.test(classes) || (!date && PAGE_PATH.test(url ?? ''));
  return [{ ...entry, kind: isPage ? 'page' : 'post', title, url, date }, ...comments];
}
