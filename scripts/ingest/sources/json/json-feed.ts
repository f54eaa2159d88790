import type { Blog, Reading, TextFile } from '../../model.ts';
import { readEntries, textAsHtml, type Entry } from '../entries.ts';
import { asList, asText, field } from './values.ts';

const text = (value: unknown, name: string): string | undefined => asText(field(value, name));

/** Version 1 has one `author`, and 1.1 a list. */
const authorOf = (value: unknown): string | undefined =>
  asList(field(value, 'authors') ?? [field(value, 'author')])
    .flatMap((each) => text(each, 'name') ?? [])
    .join(', ') || undefined;

function toEntry(item: unknown, blog: Blog): Entry {
  const [html, plain, summary] = ['content_html', 'content_text', 'summary'].map((name) => text(item, name));
  const id = text(item, 'id') ?? '';
  return {
    kind: 'post',
    // An id need only be unique within its feed.
    id: URL.canParse(id) ? id : undefined,
    title: text(item, 'title'),
    html: html ?? textAsHtml(plain ?? summary ?? ''),
    isSummary: !html && !plain && summary !== undefined,
    description: html || plain ? summary : undefined,
    date: text(item, 'date_published'),
    updated: text(item, 'date_modified'),
    author: authorOf(item) ?? blog.author,
    url: text(item, 'url') ?? (/^https?:/.test(id) ? id : undefined),
    labels: asList(field(item, 'tags')).flatMap((tag) => asText(tag) ?? []),
  };
}

/** Reads a feed as jsonfeed.org defines it; nothing if the JSON is something else. */
export function readJsonFeed(feed: unknown, file: TextFile): Reading | undefined {
  if (!text(feed, 'version')?.includes('jsonfeed.org')) return undefined;
  const blog: Blog = {
    title: text(feed, 'title'),
    tagline: text(feed, 'description'),
    author: authorOf(feed),
    language: text(feed, 'language'),
    url: text(feed, 'home_page_url'),
  };
  const entries = asList(field(feed, 'items')).map((item) => toEntry(item, blog));
  return {
    ...readEntries(entries, { file: file.name, form: 'feed', blog }),
    format: 'JSON Feed',
    nextPage: text(feed, 'next_url'),
  };
}
