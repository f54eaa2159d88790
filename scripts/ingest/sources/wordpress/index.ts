import { decodeHTMLStrict } from 'entities';
import { counted } from '../../../../src/helpers/count.ts';
import { decodePath } from '../../../../src/helpers/url-path.ts';
import { fromHtml } from '../../markdown/from-html.ts';
import type { Blog, Finding, Reading, Restriction, TextFile } from '../../model.ts';
import { oneLine, textOf } from '../../words.ts';
import { atOffset, readDate } from '../dates.ts';
import { readEntries, type Entry } from '../entries.ts';
import { statusRestrictions } from '../statuses.ts';
import { all, childText, parseXml, rootName, type XmlElement } from '../xml.ts';
import { convertBody } from './body.ts';
import type { Attachment } from './shortcodes.ts';

/** The types of item that WordPress keeps for itself. */
const MACHINERY = /^(?:attachment|revision|nav_menu_item|custom_css|customize_changeset|oembed_cache|wp_\w+)$/;
/** The types of comment that readers wrote. The others are pingbacks, and the notes of editors and of plug-ins. */
const BY_READERS = new Set(['', 'comment', 'review', 'webmention']);
const PINGBACKS = new Set(['pingback', 'trackback']);

/** Whether the text is a WordPress export, which is RSS with a namespace of its own. */
export function isWordPressExport(text: string): boolean {
  return (
    rootName(text) === 'rss' &&
    /xmlns:wp=["']https?:\/\/wordpress\.org\/export|<wp:wxr_version>/.test(text.slice(0, 20_000))
  );
}

const decoded = (text: string | undefined): string | undefined => text && decodeHTMLStrict(text);
const typeOf = (item: XmlElement): string => childText(item, 'post_type') ?? 'post';
const encoded = (item: XmlElement, prefix: string): string =>
  all(item, 'encoded').find((each) => each.prefix === prefix)?.text ?? '';

/** Each date is there twice, as the blog's clocks showed it and in UTC. Their difference is the offset. */
function dateOf(parent: XmlElement, name: string, fallback?: string): string | undefined {
  const local = readDate(childText(parent, name));
  const utc = readDate(`${childText(parent, `${name}_gmt`)}Z`) ?? readDate(fallback);
  if (!local || !utc) return local ?? utc;
  const minutes = Math.round((Date.parse(`${local}Z`) - Date.parse(utc)) / 60_000);
  if (!(Math.abs(minutes) <= 14 * 60) || minutes % 15 !== 0) return local;
  return atOffset(utc, (minutes < 0 ? '-' : '+') + new Date(Math.abs(minutes) * 60_000).toISOString().slice(11, 16));
}

function readRestrictions(item: XmlElement): Restriction[] {
  const restrictions = statusRestrictions(childText(item, 'status') ?? 'publish');
  if (childText(item, 'post_password')) restrictions.push({ reason: 'password' });
  return restrictions;
}

/** The values of one of an item's custom fields. */
function customFields(item: XmlElement, key: string): string[] {
  const fields = all(item, 'postmeta').filter((meta) => childText(meta, 'meta_key') === key);
  return fields.flatMap((meta) => childText(meta, 'meta_value') ?? []);
}

/** WordPress sends the slugs that a post had before on to its present one. */
function formerPaths(item: XmlElement): string[] {
  const path = URL.parse(childText(item, 'link') ?? '')?.pathname ?? '';
  const [slug, at] = [
    childText(item, 'post_name') ?? '',
    path.toLowerCase().lastIndexOf(`/${childText(item, 'post_name')}`),
  ];
  if (at < 0) return [];
  const withSlug = (old: string): string => path.slice(0, at + 1) + old + path.slice(at + 1 + slug.length);
  return customFields(item, '_wp_old_slug').map((old) => decodePath(withSlug(old)));
}

function labelsOf(item: XmlElement): string[] {
  const terms = all(item, 'category').filter(({ attributes }) =>
    /^(?:category|post_tag|tag|)$/.test(attributes.domain ?? ''),
  );
  // Each post that was given no category has the default one.
  const unsorted = terms.find(({ attributes }) => attributes.nicename === 'uncategorized')?.text ?? 'Uncategorized';
  return terms.filter(({ text }) => text !== unsorted).map(({ text }) => decodeHTMLStrict(text));
}

function toEntry(item: XmlElement, authors: Map<string | undefined, string | undefined>): Entry {
  const number = childText(item, 'post_id');
  const login = childText(item, 'creator');
  const excerpt = encoded(item, 'excerpt').trim();
  return {
    kind: typeOf(item) === 'page' || childText(item, 'status') === 'static' ? 'page' : 'post',
    id: childText(item, 'guid'),
    number,
    title: decoded(childText(item, 'title')),
    html: encoded(item, 'content'),
    description: excerpt && textOf(fromHtml(excerpt).body),
    date: dateOf(item, 'post_date', childText(item, 'pubDate')),
    updated: dateOf(item, 'post_modified'),
    author: decoded(authors.get(login) ?? login),
    url: childText(item, 'link'),
    aliases: formerPaths(item),
    otherUrls: number ? [`/?p=${number}`] : [],
    labels: labelsOf(item),
    restrictions: readRestrictions(item),
    removedComments: unshownCommentIds(item),
  };
}

/** The commenter's e-mail and IP addresses are in the export too, and are never read. */
function toCommentEntry(comment: XmlElement, parent: string | undefined): Entry {
  const replyTo = childText(comment, 'comment_parent');
  return {
    kind: 'comment',
    id: childText(comment, 'comment_id'),
    parent,
    replyTo: replyTo === '0' ? undefined : replyTo,
    html: childText(comment, 'comment_content') ?? '',
    author: decoded(childText(comment, 'comment_author')),
    authorUrl: childText(comment, 'comment_author_url')?.replace(/^https?:\/\/$/, ''),
    date: dateOf(comment, 'comment_date'),
    status: (childText(comment, 'comment_approved') ?? '1') === '1' ? undefined : 'unwanted',
  };
}

function attachmentsOf(items: XmlElement[]): Attachment[] {
  return items.flatMap((item) => {
    const [id, url] = [childText(item, 'post_id'), childText(item, 'attachment_url', 'guid')];
    return typeOf(item) === 'attachment' && id && url
      ? { id, url, parent: childText(item, 'post_parent'), caption: encoded(item, 'excerpt') }
      : [];
  });
}

/** Why a comment is left out, unless it is spam, which `readEntries` counts. */
function faultOf(comment: XmlElement): string | undefined {
  const type = childText(comment, 'comment_type') ?? '';
  if (PINGBACKS.has(type)) return 'pingback';
  if (!BY_READERS.has(type)) return type === 'note' ? "editor's note" : `"${type}" comment`;
  return childText(comment, 'comment_approved') === '0' ? 'unapproved comment' : undefined;
}

/** Another copy of the post may hold these, so they are named. A pingback was public, and takes nothing from it. */
function unshownCommentIds(item: XmlElement): string[] {
  const isPingback = (comment: XmlElement): boolean => PINGBACKS.has(childText(comment, 'comment_type') ?? '');
  const unshown = all(item, 'comment').filter((comment) => faultOf(comment) && !isPingback(comment));
  return unshown.flatMap((comment) => childText(comment, 'comment_id') ?? []);
}

function leftOut(nouns: string[]): Finding[] {
  return [...Map.groupBy(nouns, (noun) => noun)].map(([noun, { length }]) => ({
    kind: 'note',
    code: 'items-left-out',
    message: `Left out ${counted(length, noun)}.`,
  }));
}

/** Reads the file that WordPress's Tools, Export writes. */
export function readWordPressExport(file: TextFile): Reading {
  const [channel] = all(parseXml(file.text), 'channel');
  const url = childText(channel, 'base_blog_url', 'link');
  const blog: Blog = {
    title: decoded(childText(channel, 'title')),
    tagline: oneLine(decoded(childText(channel, 'description')) ?? '') || undefined,
    language: childText(channel, 'language'),
    url: url?.replace(/\/?$/, '/'),
  };
  const authors = new Map(
    all(channel, 'author').map((each) => [childText(each, 'author_login'), childText(each, 'author_display_name')]),
  );
  const items = all(channel, 'item').filter((item) => childText(item, 'status') !== 'auto-draft');
  const isArticle = (item: XmlElement): boolean => /^(?:post|page)$/.test(typeOf(item));
  const reusable = new Map(
    items
      .filter((item) => typeOf(item) === 'wp_block')
      .map((item) => [childText(item, 'post_id'), encoded(item, 'content')]),
  );
  const ids = new Set<string | undefined>();
  const entries = items.filter(isArticle).flatMap((item, index) => {
    const entry = toEntry(item, authors);
    entry.number ??= `item ${index}`;
    // An import leaves posts with one guid, and they are still two.
    if (ids.has(entry.id)) entry.id = undefined;
    ids.add(entry.id);
    entry.html = entry.html.replace(
      /<!-- wp:block \{"ref":(\d+)\} \/-->/g,
      (whole, id: string) => reusable.get(id) ?? whole,
    );
    const comments = all(item, 'comment').filter((comment) => !faultOf(comment));
    return [entry, ...comments.map((comment) => toCommentEntry(comment, entry.number))];
  });
  const attachments = attachmentsOf(items);
  const footnotes = new Map(items.map((item) => [childText(item, 'post_id'), customFields(item, 'footnotes')[0]]));
  const convert = ({ html, number }: Entry): ReturnType<typeof convertBody> =>
    convertBody(html, { number, attachments, footnotes: number && footnotes.get(number) });
  const reading = readEntries(entries, { file: file.name, form: 'export', blog, convert });
  reading.findings.push(
    ...leftOut([
      ...items.flatMap((item) => (isArticle(item) || MACHINERY.test(typeOf(item)) ? [] : `"${typeOf(item)}" item`)),
      ...items.flatMap((item) =>
        all(item, 'comment').flatMap((comment) => faultOf(comment) ?? (isArticle(item) ? [] : 'attachment comment')),
      ),
    ]),
  );
  return { ...reading, format: 'WordPress export' };
}
