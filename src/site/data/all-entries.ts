import type { Entry, Site } from './model.ts';

/** Every entry that has a page. Nothing that a reader can browse may be made from this, as it holds the unlisted. */
export function allEntries({ posts, pages, unlisted }: Site): Entry[] {
  return [...posts, ...pages, ...unlisted];
}
