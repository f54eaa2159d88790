import { webAddress } from '../../helpers/escape.ts';
import { indexedPages } from '../feeds/sitemap.ts';
import { monthsOf } from '../lists/periods.ts';
import { allEntries } from '../data/all-entries.ts';
import type { Entry, Site } from '../data/model.ts';
import { decodePath } from '../../helpers/url-path.ts';

/** An address of the old blog and the page that it stands for now. Both are paths, not percent-encoded. */
export interface Redirect {
  from: string;
  to: string;
}

/** The tag that most of a label's posts carry, for a label that became a tag of another name. */
function commonestTag(posts: Entry[], sizes: Map<string, number>): string | undefined {
  const uses = Map.groupBy(
    posts.flatMap((post) => post.tags),
    (tag) => tag.path,
  );
  return [...uses].sort(([a, ofA], [b, ofB]) => ofB.length - ofA.length || sizes.get(a)! - sizes.get(b)!)[0]?.[0];
}

/** The path of the page that stands for each of the old blog's labels. */
export function labelTargets({ posts, tags }: Site): Map<string, string> {
  const byName = new Map(tags.map((tag) => [tag.name.toLowerCase(), tag.path]));
  const sizes = new Map(tags.map((tag) => [tag.path, tag.posts.length]));
  const uses = posts.flatMap((post) => post.labels.map((label) => ({ label, post })));
  const targets = new Map<string, string>();
  for (const [label, group] of Map.groupBy(uses, (use) => use.label)) {
    const labelled = group.map((use) => use.post);
    targets.set(label, byName.get(label.toLowerCase()) ?? commonestTag(labelled, sizes) ?? '/archive/');
  }
  return targets;
}

function oldPath(entry: Entry): string | undefined {
  const url = webAddress(entry.origin?.url);
  return url && !url.search ? decodePath(url.pathname) : undefined;
}

/** Every old address that is not a page of the new site, the most valuable first. */
export function oldAddresses(site: Site): Redirect[] {
  const entries = allEntries(site);
  const redirects = [
    ...entries.map((entry) => ({ from: oldPath(entry) ?? entry.path, to: entry.path })),
    ...entries.flatMap(({ aliases = [], path }) => aliases.map((alias) => ({ from: decodePath(alias), to: path }))),
    ...monthsOf(site.posts).map(({ name, path }) => ({ from: `/${name.replace('-', '_')}_01_archive.html`, to: path })),
    ...[...labelTargets(site)].map(([label, to]) => ({ from: `/search/label/${label}`, to })),
  ];
  // Hosts take `a`, `a/` and `a.html` for one address, so a redirect between them would never end.
  const stem = (path: string) => path.replace(/(\/index)?\.html$|\/$/, '');
  const taken = new Set([{ path: '/search/' }, ...indexedPages(site), ...site.unlisted].map(({ path }) => stem(path)));
  return redirects.filter(({ from }) => !taken.has(stem(from)) && taken.add(stem(from)));
}
