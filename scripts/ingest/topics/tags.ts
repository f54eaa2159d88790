import { compareText } from '../../../src/helpers/compare-text.ts';
import { bestLanguage, SCORE, scoreLanguages } from '../../../src/languages/score.ts';
import { shorten } from '../../../src/helpers/shorten.ts';
import { about } from '../code/about.ts';
import type { Post } from '../model.ts';
import { nodesOf } from '../nodes.ts';
import { commonest, textOf } from '../words.ts';
import { mentionsIn, TOPICS, type Topic } from './vocabulary.ts';

/** Inferred tags fill a post up to this many; its own labels are all kept. */
const MOST_TAGS = 5;
const WEIGHT = { title: 6, listing: 4, inlineCode: 3, mentionInCode: 0.5 };
/** The score that earns a tag: a word in the title, a listing, or three mentions in a post of ordinary length. */
const ENOUGH = 3;

const BY_LANGUAGE = new Map(TOPICS.map((topic) => [topic.language, topic]));

function topicScores(post: Post): Map<Topic, number> {
  const scores = new Map<Topic, number>();
  const add = (topic: Topic, amount: number): unknown => scores.set(topic, (scores.get(topic) ?? 0) + amount);
  const prose = textOf(post.body, false);
  // A long post mentions much in passing; in a short one each word counts.
  const perMention = prose.length < 1500 ? 1.5 : Math.min(1, 8000 / prose.length);
  for (const topic of mentionsIn(post.title).keys()) add(topic, WEIGHT.title);
  for (const [topic, count] of mentionsIn(prose)) add(topic, count * perMention * (topic.language ? 0.6 : 1));
  for (const { lang, value } of nodesOf(post.body, 'code')) {
    const language = lang ? BY_LANGUAGE.get(lang) : undefined;
    if (language) add(language, value.includes('\n') ? WEIGHT.listing : WEIGHT.listing / 2);
    for (const [topic, count] of mentionsIn(value.slice(0, 5000))) {
      if (!topic.language) add(topic, Math.min(count, 4) * WEIGHT.mentionInCode);
    }
  }
  for (const { value } of nodesOf(post.body, 'inlineCode').filter((node) => node.value.length > 30)) {
    const { language, score } = bestLanguage(scoreLanguages(value));
    const topic = score >= SCORE.confident ? BY_LANGUAGE.get(language) : undefined;
    if (topic) add(topic, WEIGHT.inlineCode);
  }
  return scores;
}

/** The words that gave a post a tag: its title, the first sentence that mentions the topic, or a listing's first line. */
function groundFor(topic: Topic, { title, body }: Post): string | undefined {
  const words = [topic.name, ...topic.words, ...(topic.exact ?? [])].map((word) => word.toLowerCase());
  const mentions = (text: string): boolean =>
    words.some((word) => text.toLowerCase().includes(word)) && mentionsIn(text).has(topic);
  if (mentions(title)) return title;
  const listing = nodesOf(body, 'code').find(({ lang }) => lang === topic.language);
  if (listing) return about(listing).quote;
  const sentence = textOf(body)
    .split(/(?<=[.!?]) |\n/)
    .find(mentions);
  return sentence && shorten(sentence.trim(), 160);
}

/** Tags each post with its labels, spelt one way across the blog, and with the languages and topics that it gives ground for. */
export function tagPosts(posts: Post[], wholeBlog: Post[]): void {
  const labels = Map.groupBy(
    wholeBlog.flatMap((post) => post.labels),
    (label) => label.toLowerCase(),
  );
  const spellings = new Map([...labels].map(([key, all]) => [key, commonest(all) ?? key]));
  // A blog that labels its posts `csharp` gets no second tag `C#`.
  const nameOf = (topic: Topic): string => {
    const names = topic.language ? [topic.name, topic.language, ...topic.words.slice(0, 1)] : [topic.name];
    const keys = names.flatMap((name) => [name, name.replaceAll(' ', ''), name.replaceAll(' ', '-')]);
    return keys.map((key) => spellings.get(key.toLowerCase())).find(Boolean) ?? topic.name;
  };
  for (const post of posts) {
    const tags = new Set(post.labels.map((label) => spellings.get(label.toLowerCase()) ?? label));
    const scores = post.kind === 'post' && tags.size < MOST_TAGS ? [...topicScores(post)] : [];
    scores.sort(([a, first], [b, second]) => second - first || compareText(a.name, b.name));
    for (const [topic, score] of scores) {
      const enough = tags.size === 1 ? ENOUGH / 2 : ENOUGH;
      const tag = nameOf(topic);
      if (score < enough || tags.size >= MOST_TAGS || tags.has(tag)) continue;
      tags.add(tag);
      const certainty = Math.round(Math.min(0.95, 0.45 + score / 20) * 100) / 100;
      const message = `The tag "${tag}" was added.`;
      post.findings.push({
        kind: 'guessed',
        code: 'tag-guessed',
        message,
        subject: tag,
        quote: groundFor(topic, post),
        certainty,
      });
    }
    post.tags = [...tags];
  }
}
