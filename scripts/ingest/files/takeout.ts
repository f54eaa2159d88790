// The layout of Google Takeout: Takeout/Blogger/{Blogs/NAME/{feed.atom,settings.csv},Albums/ALBUM/IMAGE,Comments/…}.
import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

const FOLDERS = ['Blogs/', 'Albums/', 'Comments/', 'Profile/', 'Reactions/'];
const IN_TAKEOUT = new RegExp(`^(.*/Takeout[^/]*/)Blogger/(?:${FOLDERS.join('|')})`, 'i');
const BLOG_FEED = /^(.*\/)Blogs\/[^/]+\/feed[^/]*\.atom$/i;
const IN_BLOG = /\/Blogs\/([^/]+)\/([^/]+)$/i;
const NOT_POSTS = /\/theme[^/]*$|\.csv$/i;
const SETTINGS = /(^|\/)settings ?(\(\d+\))?\.csv$/i;

/** Takeout tells two files of one name apart as `feed.atom` and `feed(1).atom`. */
export function copyNumber(path: string): string {
  return /(\(\d+\))\.\w+$/.exec(path)?.[1] ?? '';
}

/** The name or path of a file without that number. */
export const withoutCopyNumber = (path: string): string => path.replace(/\(\d+\)(?=\.\w+$)/, '');

/** Whether a file is named like a blog's settings. */
export function isSettings(path: string): boolean {
  return SETTINGS.test(path);
}

/** The name of the blog whose feed this is, if it lies in a Takeout's `Blogs`. */
export function blogNameOf(path: string): string | undefined {
  const [, folder, file = ''] = IN_BLOG.exec(path) ?? [];
  return BLOG_FEED.test(path) ? folder + copyNumber(file) : undefined;
}

/** The folders that Takeout made: the whole download or, if the user moved things out of it, what lies by a blog. */
export function takeoutRoots(paths: string[]): string[] {
  const roots = paths.flatMap((path) => {
    const moved = BLOG_FEED.exec(path)?.[1];
    return IN_TAKEOUT.exec(path)?.[1] ?? (moved ? FOLDERS.map((name) => moved + name) : []);
  });
  return [...new Set(roots)];
}

/** Why a file in a Takeout is not read for posts, if it is not. */
export function takeoutSkipReason(path: string): string | undefined {
  if (path.endsWith('/archive_browser.html')) return "Takeout's table of contents";
  if (/\/Comments\/[^/]+\/[^/]+$/i.test(path)) return 'comments that you wrote, not your blog';
  if (/\/Albums\/[^/]+\/[^/]+$/i.test(path)) return 'notes on an album, or a video';
  return IN_BLOG.test(path) && !NOT_POSTS.test(path) ? undefined : 'part of Takeout that holds no posts';
}

/** The settings and albums that belong to an input but lie outside it, as with a bare feed.atom. */
export function companionsOf(input: string): string[] {
  try {
    const isFeed = statSync(input).isFile();
    if (isFeed && !/^feed.*\.atom$/i.test(basename(input))) return [];
    const folder = isFeed ? dirname(input) : input;
    const settings = isFeed ? readdirSync(folder).filter(isSettings) : [];
    const blogs = [folder, dirname(folder)].find((path) => basename(path) === 'Blogs');
    const albums = blogs ? [join(blogs, '../Albums')].filter(existsSync) : [];
    return [...settings.map((name) => join(folder, name)), ...albums];
  } catch {
    // The walk reports an input that cannot be read.
    return [];
  }
}
