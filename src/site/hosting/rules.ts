import { HASHED_FOLDER } from '../../run/policy.ts';
import { FEEDS, tagFeedPath } from '../feeds/feed.ts';
import type { Site } from '../data/model.ts';
import { href } from '../data/urls.ts';
import { labelTargets, type Redirect } from './old-addresses.ts';

// Cloudflare Pages' limits; Netlify's are looser.
const MOST_REDIRECTS = 2000;
const LONGEST_LINE = 1000;

/** Folders in which a file's name changes with its content. */
const HASHED_FOLDERS = ['/_astro/', '/_cards/', '/_images/', `/${HASHED_FOLDER}/`];

/** Both hosts read `*` and `:name` in a rule as patterns. */
const literal = (path: string) => href(path).replaceAll('*', '%2A').replaceAll(':', '%3A');

/** `_headers`, in the syntax that Netlify and Cloudflare Pages share. No two rules set the same header on a file. */
export function headersFile(): string {
  const feedType = (type: string) => [`Content-Type: ${type}; charset=utf-8`, 'Access-Control-Allow-Origin: *'];
  const rules: [string, string[]][] = [
    [`${href('/')}*`, ['X-Content-Type-Options: nosniff', 'X-Frame-Options: SAMEORIGIN']],
    ...HASHED_FOLDERS.map((folder): [string, string[]] => [
      `${href(folder)}*`,
      ['Cache-Control: public, max-age=31536000, immutable'],
    ]),
    ...Object.values(FEEDS).map(({ path, type }): [string, string[]] => [href(path), feedType(type)]),
    [`${href('/tags/')}:tag/rss.xml`, feedType(FEEDS.rss.type)],
  ];
  return rules.map(([pattern, headers]) => `${[pattern, ...headers].join('\n  ')}\n`).join('\n');
}

/** The old feeds of labels. No file can stand for them, since `feeds/posts/default` is a file and not a folder. */
function labelFeeds(site: Site): Redirect[] {
  return [...labelTargets(site)].map(([name, path]) => ({
    from: `${FEEDS.blogger.path}/-/${name}`,
    to: path.startsWith('/tags/') ? tagFeedPath({ name, path }) : FEEDS.rss.path,
  }));
}

/** `_redirects`. Past the limit, the stub pages do the job, as they do for an unlisted entry: some hosts serve this file. */
export function redirectsFile(site: Site, redirects: Redirect[]): string {
  const unlisted = new Set(site.unlisted.map(({ path }) => path));
  return [...redirects, ...labelFeeds(site)]
    .filter(({ to }) => !unlisted.has(to))
    .map(({ from, to }) => `${literal(from)} ${literal(to)} 301\n`)
    .filter((line) => line.length <= LONGEST_LINE)
    .slice(0, MOST_REDIRECTS)
    .join('');
}
