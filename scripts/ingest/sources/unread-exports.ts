import { InputError } from '../input-error.ts';
import { isJson } from './json/index.ts';
import { rootName } from './xml.ts';

/** A platform whose export is recognised, and has no reader. */
export interface UnreadPlatform {
  name: string;
  /** The path at which its blogs serve a feed of their public posts. */
  feed?: string;
}

interface UnreadFormat extends UnreadPlatform {
  recognises(text: string): boolean;
}

const hasKeys = (text: string, ...keys: string[]): boolean =>
  isJson(text) && keys.every((key) => text.includes(`"${key}":`));

const UNREAD_FORMATS: UnreadFormat[] = [
  { name: 'LiveJournal or Dreamwidth', feed: '/data/atom', recognises: (text) => rootName(text) === 'livejournal' },
  { name: 'Tumblr', feed: '/rss', recognises: (text) => rootName(text) === 'tumblr' },
  { name: 'DEV (dev.to)', feed: '/feed/NAME', recognises: (text) => hasKeys(text, 'body_markdown', 'title', 'slug') },
  { name: 'Hashnode', feed: '/rss.xml', recognises: (text) => hasKeys(text, 'posts', 'contentMarkdown') },
];

/** What the owner is told of a platform's export that cannot be read. */
export function unreadExport({ name, feed }: UnreadPlatform): string {
  const advice = feed ? `: save the blog's feed (at ${feed}) or its pages, and give those` : '';
  return `it is an export from ${name}, which Reprint does not read${advice}`;
}

/** Throws an `InputError` that names the platform, if the text is such an export. */
export function refuseUnreadExport(text: string): void {
  const format = UNREAD_FORMATS.find(({ recognises }) => recognises(text));
  if (format) throw new InputError(unreadExport(format));
}
