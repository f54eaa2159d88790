import { readFileSync } from 'node:fs';
import { parse } from 'yaml';

/** A language or subject that a post can be tagged with. */
export interface Topic {
  name: string;
  language?: string;
  /** Count in any letter case. */
  words: string[];
  /** Count only as written. */
  exact: string[];
}

type Written = Pick<Topic, 'name' | 'language'> & Partial<Topic>;

/** The vocabulary, which is kept as data in `vocabulary.yaml`. */
export const TOPICS: Topic[] = (
  parse(readFileSync(new URL('vocabulary.yaml', import.meta.url), 'utf8')) as Written[]
).map(({ words = [], exact, ...topic }) => ({
  ...topic,
  words: exact ? words : [topic.name, ...words],
  exact: exact ?? [],
}));

const TOKEN = /(?<![\w.])\.net\b|[\p{sc=Latin}\d_]{1,60}(?:\+\+\w*|#)?/giu;
const tokensOf = (text: string): string[] => text.match(TOKEN) ?? [];

/** Phrases by their first token, in lower case. */
const PHRASES = Map.groupBy(
  TOPICS.flatMap((topic) => [
    ...topic.words.map((phrase) => ({ topic, tokens: tokensOf(phrase.toLowerCase()), exact: false })),
    ...topic.exact.map((phrase) => ({ topic, tokens: tokensOf(phrase), exact: true })),
  ]),
  ({ tokens }) => tokens[0]?.toLowerCase(),
);

/** How often a text mentions each topic. */
export function mentionsIn(text: string): Map<Topic, number> {
  const tokens = tokensOf(text);
  const counts = new Map<Topic, number>();
  for (const [at, first] of tokens.entries()) {
    const matches = PHRASES.get(first.toLowerCase())?.filter((phrase) =>
      phrase.tokens.every(
        (token, offset) => token === (phrase.exact ? tokens[at + offset] : tokens[at + offset]?.toLowerCase()),
      ),
    );
    if (matches)
      for (const topic of new Set(matches.map((match) => match.topic))) counts.set(topic, (counts.get(topic) ?? 0) + 1);
  }
  return counts;
}

/** Shiki's ids of the languages that a text mentions. */
export function languagesNamedIn(text: string): string[] {
  return [...mentionsIn(text).keys()].flatMap((topic) => topic.language ?? []);
}
