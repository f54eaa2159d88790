import { digestOf } from '../../helpers/digest.ts';
import { failOn } from '../../helpers/user-error.ts';
import { linkTo } from '../data/entry-link.ts';
import type { Entry, Series, Site } from '../data/model.ts';
import { groupByLinks, linksByName } from './groups.ts';
import type { EntryFacts } from './model.ts';
import { newestFirst, readingOrder } from './order.ts';
import { findRelated } from './related.ts';

type Entries = Map<EntryFacts, Entry>;

const isListedPost = ({ kind, unlisted }: Entry | EntryFacts): boolean => kind === 'post' && !unlisted;

/** Case does not count, as the file systems of macOS and Windows would keep only one of the two. */
function checkAddresses(facts: EntryFacts[]): void {
  const shared = [...Map.groupBy(facts, ({ path }) => path.toLowerCase()).values()].filter((group) => group.length > 1);
  failOn(
    shared.map(
      (group) =>
        `${group.map(({ file }) => file).join(' and ')} have the same address, ${group[0]!.path}. Give one of them another "url".`,
    ),
  );
}

function createEntries(posts: EntryFacts[], others: EntryFacts[]): Entries {
  const tagLinks = linksByName(
    posts.flatMap((post) => post.tags),
    'tags',
  );
  return new Map(
    [...posts, ...others].map((facts) => {
      const { tags, series: _series, part: _part, links: _links, ...fields } = facts;
      // A page or an unlisted post keeps only the tags that have a list to link to.
      const links = new Set(tags.flatMap((name) => tagLinks.get(name) ?? []));
      return [facts, { ...fields, tags: [...links], related: [], referencedBy: [] }];
    }),
  );
}

function joinSeries(posts: EntryFacts[], entries: Entries): Series[] {
  const links = linksByName(
    posts.flatMap((post) => post.series ?? []),
    'series',
  );
  return groupByLinks(posts, (post) => [links.get(post.series ?? '') ?? []].flat()).map(([link, members]) => {
    const parts = readingOrder(members).map((facts) => entries.get(facts)!);
    const series = { ...link, parts: parts.map(linkTo) };
    for (const part of parts) part.series = series;
    const commonestFirst = groupByLinks(parts, (part) => part.tags).sort(([, a], [, b]) => b.length - a.length);
    return { ...link, posts: parts, tags: commonestFirst.map(([tag]) => tag) };
  });
}

function linkNeighbours(posts: Entry[]): void {
  posts
    .filter((post) => post.date)
    .forEach((post, index, dated) => {
      const [newer, older] = [dated[index - 1], dated[index + 1]];
      post.newer = newer && linkTo(newer);
      post.older = older && linkTo(older);
    });
}

function linkReferences(entries: Entries): void {
  const byPath = new Map([...entries.values()].map((entry) => [entry.path, entry]));
  for (const [{ links }, entry] of entries) {
    if (entry.unlisted) continue;
    for (const path of links) (byPath.get(path) ?? byPath.get(`${path}/`))?.referencedBy.push(linkTo(entry));
  }
}

/** Folds all that an entry shows of others into its digest. A series is hashed once, however many parts it has. */
function sealDigests(entries: Entry[], series: Series[]): void {
  const digests = new Map(series.map(({ path, posts }) => [path, digestOf(JSON.stringify(posts[0]!.series))]));
  for (const entry of entries) {
    entry.digest = digestOf(JSON.stringify({ ...entry, series: entry.series && digests.get(entry.series.path) }));
  }
}

/** Sets entries among each other: their order, tags, series, neighbours, related posts and references. */
export function connect(facts: EntryFacts[]): Omit<Site, 'settings' | 'url' | 'contentDir'> {
  checkAddresses(facts);
  const postFacts = newestFirst(facts.filter(isListedPost));
  const entries = createEntries(
    postFacts,
    facts.filter((each) => !isListedPost(each)),
  );
  const all = [...entries.values()];
  const posts = all.filter(isListedPost);
  const pages = all.filter((entry) => entry.kind === 'page' && !entry.unlisted);
  const unlisted = all.filter((entry) => entry.unlisted);

  const tags = groupByLinks(posts, (post) => post.tags).map(([link, members]) => ({ ...link, posts: members }));
  const series = joinSeries(postFacts, entries);
  findRelated(posts, tags).forEach((related, index) => (posts[index]!.related = related.map(linkTo)));
  linkNeighbours(posts);
  linkReferences(entries);
  sealDigests(all, series);
  return { posts, pages, unlisted, tags, series };
}
