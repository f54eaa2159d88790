// Counts the posts of a feed or an export without its reader, so that one which the reader drops is noticed.
import { decodeHTML } from 'entities';
import type { Finding, Reading } from '../model.ts';
import { replaceSpans } from '../spans.ts';
import { oneLine } from '../words.ts';

/** The root element of Atom, RSS or a WordPress export. */
const FEED = /^\s*(?:<[?!][^<>]*>\s*)*<(?:feed|rss|rdf:RDF)[\s>]/;
/** What marks an entry as something other than a post or a page, or as thrown away. */
const NO_POST = [
  /<wp:post_type>(?!\s*(?:post|page)\s*<)/,
  /<wp:status>\s*(?:trash|auto-draft)/,
  /\/kind#(?!(?:post|page)["'])/,
  /<blogger:type>(?!POST<|PAGE<)/,
  /<blogger:status>\w*(?:TRASH|DELET|SPAM)/,
  /<thr:in-reply-to\b/,
  /blogger\.contentRemoved/,
];
/** `<id>…</id>`, `<title type="text">…</title>` and their like. */
const NAME = /<(?:id|guid|link|title)(?:\s[^<>]*)?>([^<]*)<\//g;
/** Longer text is a body, and no name. */
const LONGEST_NAME = 500;

/** XML in which every `<` opens a tag. Lines stay where they were. */
function withoutLiterals(xml: string): string {
  const newlines = (text: string): string => text.replace(/[^\n]+/g, '');
  const escaped = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  return replaceSpans(xml, [
    { opener: /<!--/g, closer: /-->/g, replace: ({ inner }) => newlines(inner) },
    {
      opener: /<!\[CDATA\[/g,
      closer: /\]\]>/g,
      replace: ({ inner }) => (inner.length > LONGEST_NAME ? newlines(inner) : escaped(inner)),
    },
  ]);
}

/** The entries that hold a post or a page, each with its line, and with its id, address and title. */
function postEntries(xml: string): { line: number; names: string[] }[] {
  const entries: ReturnType<typeof postEntries> = [];
  let line = 1;
  for (const piece of withoutLiterals(xml).split(/(?=<(?:entry|item)[\s>])/)) {
    const isPost = /^<(?:entry|item)[\s>]/.test(piece) && !NO_POST.some((pattern) => pattern.test(piece));
    const names = isPost ? [...piece.matchAll(NAME)].map(([, name = '']) => oneLine(decodeHTML(name))) : [];
    if (isPost) entries.push({ line, names });
    line += piece.split('\n').length - 1;
  }
  return entries;
}

/** A finding, if a feed or an export in XML has posts that its reading lacks. None is quoted, as it may be private. */
export function findUnread(text: string, { copies }: Reading): Finding[] {
  if (!FEED.test(text.slice(0, 5000))) return [];
  const entries = postEntries(text);
  if (copies.length >= entries.length) return [];
  const known = new Set(copies.flatMap(({ id, url, title }) => [id, url, title].filter(Boolean)));
  const unknown = entries.filter(({ names }) => !names.some((name) => known.has(name)));
  const message = `The file holds ${entries.length} posts and pages, of which ${copies.length} were read.`;
  const lines = unknown.map(({ line }) => line).join(', ');
  return [{ kind: 'missing', code: 'text-lost', message, subject: lines ? `line ${lines}` : undefined }];
}
