import type { ReviewItem } from '../../format/review.ts';

/** A kind of item: its name, the codes of its findings, and how certain one is that does not say. */
interface Topic {
  name: string;
  codes: RegExp;
  certainty: number;
}

/** A guess that is at least this certain seldom needs a look. */
export const LIKELY = 0.8;

/** The first that fits counts. A loss is no guess: its number says only how soon it should be seen. */
const TOPICS: Topic[] = [
  { name: 'Withheld', codes: /^withheld$/, certainty: 0 },
  { name: 'Differs', codes: /^run-mark$/, certainty: 0.35 },
  { name: 'Run button', codes: /^run-failure$/, certainty: 0.7 },
  { name: 'Title', codes: /title|^capitals$/, certainty: 0.5 },
  { name: 'Date', codes: /^date|^time-zone$/, certainty: 0.5 },
  { name: 'Address', codes: /^address/, certainty: 0.6 },
  { name: 'Author', codes: /^author/, certainty: 0.6 },
  { name: 'Split or merge', codes: /^(?:split|shared-date-line|copies)/, certainty: 0.4 },
  { name: 'Language', codes: /^language/, certainty: 0.6 },
  { name: 'Indentation', codes: /^(?:indentation|line-breaks)/, certainty: 0.4 },
  { name: 'Tag', codes: /^tag/, certainty: 0.7 },
  { name: 'Series', codes: /^series/, certainty: 0.6 },
  { name: 'Image', codes: /^image-remote$/, certainty: 0.8 },
  { name: 'Image', codes: /^image/, certainty: 0.55 },
  { name: 'Gist', codes: /^gist/, certainty: 0.55 },
  { name: 'Listing', codes: /^listing/, certainty: 0.55 },
  { name: 'Posts', codes: /^posts/, certainty: 0.3 },
  { name: 'Link', codes: /^link/, certainty: 0.4 },
  { name: 'Comments', codes: /^comments/, certainty: 0.9 },
  { name: 'Encoding', codes: /^(?:encoding|undecodable)/, certainty: 0.2 },
  { name: 'Mathematics', codes: /^math/, certainty: 0.4 },
  { name: 'Text', codes: /./, certainty: 0.3 },
];

/** The name of an item's topic, and its certainty from 0 to 1. */
export function classify({ code, certainty }: ReviewItem): { topic: string; certainty: number } {
  const topic = TOPICS.find(({ codes }) => codes.test(code)) ?? TOPICS.at(-1)!;
  return { topic: topic.name, certainty: certainty ?? topic.certainty };
}

/** A word for a certainty. The numbers order the guesses, and are no measured odds. */
export function verdictOf({ kind, code, certainty }: ReviewItem & { certainty: number }): string {
  if (code === 'run-failure') return 'failed';
  if (code === 'withheld') return 'yours stands';
  if (kind === 'missing' || code === 'copies-differ') return 'missing';
  return certainty < 0.5 ? 'doubtful' : certainty < LIKELY ? 'probable' : 'likely';
}
