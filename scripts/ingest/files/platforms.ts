// The downloads of other platforms, known by how their files lie. Their pages do not say which were public.
import { unreadExport, type UnreadPlatform } from '../sources/unread-exports.ts';

interface Layout extends UnreadPlatform {
  /** Matches the path of a file that only this platform's download has, and captures the download's root. */
  sign: RegExp;
  /** Matches a second path, from that root, where a blog could have the first by chance. */
  beside?: RegExp;
  /** Matches the paths, from that root, of the download's files that are not read. */
  unread: RegExp;
  /** Set if its posts are read, so that `unread` matches the rest. */
  isRead?: boolean;
}

const LAYOUTS: Layout[] = [
  {
    name: 'Medium',
    // ips/ips-0001.html
    sign: /^(.*\/)(ips|sessions|claps|bookmarks)\/\2-\d{4}\.html$/,
    unread: /^(?!posts\/)[^/]+\/[^/]+\.html$/,
    isRead: true,
  },
  {
    name: 'Substack',
    // posts/148210.leaving-port.html
    sign: /^(.*\/)posts\/\d{3,}\.[\w-]+\.html$/,
    beside: /^posts\.csv$/,
    unread: /^(?:posts\/|posts\.csv$|email_list)/,
    feed: '/feed',
  },
  {
    name: 'Tumblr',
    // posts/html/18612345678.html, or the zip within the download that holds it
    sign: /^(.*\/)(?:posts(?:\.zip)?\/html\/\d{8,}\.html|(?<=\.zip\/)posts\.zip)$/,
    beside: /^(?:media\/|conversations|posts(?:\.zip)?\/html\/)/,
    unread: /^(?:posts|conversations|messages)(?:\/|\.zip|\.xml)/,
    feed: '/rss',
  },
  {
    name: 'Twitter (X)',
    sign: /^(.*\/)data\/(?:tweets?|tweet-headers)\.js$/,
    beside: /^data\/account\.js$/,
    unread: /^(?:data\/|assets\/|Your archive\.html$)/,
  },
  {
    name: 'Facebook or Instagram',
    sign: /^(.*\/)your_(?:facebook|instagram)_activity\//,
    unread: /^(?:\w+_(?:activity|information|facebook|instagram)|connections|preferences)\//,
  },
  {
    name: 'Mastodon',
    sign: /^(.*\/)outbox\.json$/,
    beside: /^likes\.json$/,
    unread: /^(?:outbox|actor|likes|bookmarks)\.json$/,
  },
];

/** The download that a file is an unread part of. */
export interface Download {
  root: string;
  /** What the report says of it. */
  message: string;
  /** Whether its posts are read, from its other files. */
  isRead: boolean;
}

function describe(layout: Layout, root: string): Download {
  const { name, isRead = false } = layout;
  return { root, isRead, message: isRead ? `the account's pages in ${name}'s download` : unreadExport(layout) };
}

/** Finds the files that a platform's layout shows to be no posts, or posts that cannot be read. */
export function findDownloads(paths: string[]): Map<string, Download> {
  const downloads = new Map<string, Download>();
  for (const layout of LAYOUTS) {
    for (const root of new Set(paths.flatMap((path) => layout.sign.exec(path)?.[1] ?? []))) {
      const own = paths.filter((path) => path.startsWith(root)).map((path) => path.slice(root.length));
      if (!own.some((path) => layout.beside?.test(path) ?? true)) continue;
      const download = describe(layout, root);
      for (const path of own) if (layout.unread.test(path)) downloads.set(root + path, download);
    }
  }
  return downloads;
}
