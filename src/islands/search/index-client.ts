import { MANIFEST, shardFolder } from '../../lib/search/shards.ts';

/** What Pagefind holds of a post. `content` and `excerpt` are HTML; `meta` is plain text. */
export interface Hit {
  raw_url: string;
  content: string;
  excerpt: string;
  meta: { title: string; date?: string; terms?: string };
}

export interface Answer {
  results: { data(): Promise<Hit> }[];
  /** For each tag, how many posts match the words alone. */
  totalFilters?: { tag?: Record<string, number> };
}

/** The part of Pagefind's browser API that the site uses. */
export interface SearchIndex {
  search(query: string | null, options: { filters: { tag?: string } }): Promise<Answer>;
  filters(): Promise<{ tag?: Record<string, number> }>;
}

const EMPTY_INDEX: SearchIndex = { search: async () => ({ results: [] }), filters: async () => ({}) };

/** Loads Pagefind from `folder`, with every shard of the index. */
export async function loadIndex(folder: string): Promise<SearchIndex> {
  const { shards } = await (await fetch(folder + MANIFEST, { cache: 'no-cache' })).json();
  if (!shards) return EMPTY_INDEX;
  const pagefind = await import(/* @vite-ignore */ `${folder}pagefind.js`);
  await pagefind.options({ basePath: folder });
  await pagefind.init();
  await Promise.all(
    Array.from({ length: shards - 1 }, (_, index) => pagefind.mergeIndex(folder + shardFolder(index + 1))),
  );
  return pagefind;
}

/** Whether a post has this very identifier, or one that starts or ends with it. */
export function holds({ meta }: Hit, identifier: string): boolean {
  return (meta.terms ?? '').toLowerCase().includes(identifier.toLowerCase());
}
