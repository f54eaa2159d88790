import type { Blog, Reading, TextFile } from '../model.ts';
import { atOffset, readDate } from './dates.ts';
import { readEntries, type Entry } from './entries.ts';
import { all, childText, parseXml, type XmlElement } from './xml.ts';

/** RSS names people as `address (Name)`. */
const nameIn = (person: string | undefined): string | undefined => /\((.+)\)$/.exec(person ?? '')?.[1] ?? person;

/** Blogger's `pubDate` is in UTC; only `updated` has the author's offset. */
export function localPubDate(pubDate: string | undefined, updated: string | undefined): string | undefined {
  const date = readDate(pubDate);
  const offset = /[+-]\d\d:\d\d$/.exec(updated ?? '')?.[0];
  return date?.endsWith('Z') && offset ? atOffset(date, offset) : (date ?? pubDate);
}

function toEntry(item: XmlElement): Entry {
  const updated = childText(item, 'updated');
  const body = childText(item, 'encoded') ?? childText(item, 'description');
  // WordPress exports are RSS too, and hold drafts and attachments.
  const type = childText(item, 'post_type') ?? 'post';
  const isPublic = (childText(item, 'status') ?? 'publish') === 'publish';
  return {
    kind: type === 'page' ? 'page' : 'post',
    status: !/^(?:post|page)$/.test(type) ? 'unwanted' : isPublic ? undefined : 'draft',
    id: childText(item, 'guid'),
    title: childText(item, 'title'),
    html: body ?? childText(item, 'summary') ?? '',
    isSummary: !body && childText(item, 'summary') !== undefined,
    date: localPubDate(childText(item, 'pubDate'), updated),
    updated,
    author: childText(item, 'creator') ?? nameIn(childText(item, 'author')),
    url: childText(item, 'link'),
    labels: all(item, 'category').map((category) => category.text),
    commentCount: Number(childText(item, 'total')) || undefined,
  };
}

/** Reads an RSS 2.0 feed. */
export function readRss(file: TextFile): Reading {
  const [channel] = all(parseXml(file.text), 'channel');
  const blog: Blog = {
    id: childText(channel, 'id'),
    title: childText(channel, 'title'),
    tagline: childText(channel, 'description'),
    author: /\((.+)\)$/.exec(childText(channel, 'managingEditor') ?? '')?.[1],
    language: childText(channel, 'language'),
    url: childText(channel, 'link'),
  };
  return {
    ...readEntries(all(channel, 'item').map(toEntry), { file: file.name, form: 'feed', blog }),
    format: 'RSS feed',
    claimedPosts: Number(childText(channel, 'totalResults')) || undefined,
    nextPage: all(channel, 'link').find(({ attributes }) => attributes.rel === 'next')?.attributes.href,
  };
}
