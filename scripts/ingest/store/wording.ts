import { wordsOf } from '../words.ts';

const LINK_TARGET = /]\([^()\s]*(?: "[^"\n]*")?\)/g;

/** The words that Markdown shows, near enough: link targets and the options of fences are left out. */
export function markdownWords(markdown: string): string[] {
  return wordsOf(markdown.replace(LINK_TARGET, ' ').replace(/^```.*/gm, ''));
}

/** Pairs of neighbouring words, which two texts on one subject share far less than single words. */
export function pairsOf(words: string[]): Set<string> {
  return new Set(words.length === 1 ? words : words.slice(1).map((word, index) => `${words[index]} ${word}`));
}

/** How much of the shorter text is in the longer, from 0 to 1. An empty text is in any. */
export function overlap(a: Set<string>, b: Set<string>): number {
  return a.size && b.size ? a.intersection(b).size / Math.min(a.size, b.size) : 1;
}
