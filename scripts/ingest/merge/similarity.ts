import type { Root } from 'mdast';
import { textOf, wordsOf } from '../words.ts';

const wordLists = new WeakMap<Root, string[]>();

/** The words of a copy's body. */
export function bodyWords({ body }: { body: Root }): string[] {
  const words = wordLists.get(body) ?? wordsOf(textOf(body));
  wordLists.set(body, words);
  return words;
}

/** Each run of so many words; a shorter text is one run. Two texts on one subject share far fewer runs than words. */
export function shingles(words: string[], length = 3): Set<string> {
  const starts = words.slice(0, Math.max(1, words.length - length + 1));
  return new Set(starts.map((_, at) => words.slice(at, at + length).join(' ')));
}

/** How much of the shorter text is in the longer, from 0 to 1. An empty text is in any. */
export function overlap(a: Set<string>, b: Set<string>): number {
  return a.size && b.size ? a.intersection(b).size / Math.min(a.size, b.size) : 1;
}

/** How much of the shorter of two bodies is in the longer, from 0 to 1. */
export function likeness(a: { body: Root }, b: { body: Root }): number {
  return overlap(shingles(bodyWords(a)), shingles(bodyWords(b)));
}

/** A title without what differs between copies: case, spacing and punctuation. */
export function titleKey(title: string): string {
  return title
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}+#]/gu, '');
}
