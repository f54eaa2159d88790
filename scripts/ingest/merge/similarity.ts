import type { Copy } from '../model.ts';
import { textOf, wordsOf } from '../words.ts';

const wordLists = new WeakMap<Copy, string[]>();

/** The words of a copy's body. */
export function bodyWords(copy: Copy): string[] {
  const words = wordLists.get(copy) ?? wordsOf(textOf(copy.body));
  wordLists.set(copy, words);
  return words;
}

/** Each run of three words; a shorter text is one run. */
export function shingles(words: string[]): Set<string> {
  return new Set(words.slice(0, Math.max(1, words.length - 2)).map((_, at) => words.slice(at, at + 3).join(' ')));
}

/** How much of the shorter of two bodies is found in the longer, from 0 to 1. */
export function overlap(a: Copy, b: Copy): number {
  const [first, second] = [shingles(bodyWords(a)), shingles(bodyWords(b))];
  const fewer = Math.min(first.size, second.size);
  return fewer === 0 ? Number(first.size === second.size) : first.intersection(second).size / fewer;
}

/** A title without what differs between copies: case, spacing and punctuation. */
export function titleKey(title: string): string {
  return title
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}+#]/gu, '');
}
