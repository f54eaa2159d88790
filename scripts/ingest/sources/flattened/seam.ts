import { wordsOf } from '../../words.ts';

const LONGEST_TITLE = 160;
const OPENERS = new Set(
  `a after all an anyway as at during ever every first for many most our hello here hi how i if in it just last let my now ok okay on one recently since so
  some sometimes the there these this to today we well what when while with yesterday you`.split(/\s+/),
);
const DANGLING = /\b(?:a|an|and|at|by|for|from|in|is|of|on|or|the|to|was|with)$/;
const TAG =
  /<\/?(?:a|b|blockquote|br|center|code|div|em|font|h\d|i|iframe|img|link|meta|object|ol|p|pre|script|span|strong|style|table|tt|u|ul)(?:\s[^<>]*)?\/?>|<!--/i;

/** How often each word occurs in a feed. */
export type Lexicon = Map<string, number>;

/** Counts the words of a feed, less those in its markup. */
export function lexiconOf(text: string): Lexicon {
  const lexicon: Lexicon = new Map();
  for (const word of wordsOf(text.replace(/<[^<>]{0,2000}>/g, ' '))) lexicon.set(word, (lexicon.get(word) ?? 0) + 1);
  return lexicon;
}

/** How much the text reads as a title, and not as a title with a sentence stuck to it. */
function titleScore(title: string): number {
  const sentences = title.match(/[\p{Ll}\p{Lo}]{2}[.!?] +\S/gu)?.length ?? 0;
  const unclosed = title.split('(').length !== title.split(')').length || title.split('"').length % 2 === 0;
  return -(
    sentences * 2.5 +
    Math.max(0, title.length - 60) / 25 +
    (unclosed ? 3 : 0) +
    (DANGLING.test(title) ? 2 : 0) +
    (title.includes(' ') ? 0 : 2.5)
  );
}

/** How unlikely it is that the characters at either side of `at` belong together. */
function seamScore(text: string, at: number, lexicon: Lexicon): number {
  const left = /[\p{L}\p{N}]*$/u.exec(text.slice(Math.max(0, at - 40), at))?.[0] ?? '';
  const right = /^[\p{L}\p{N}]*/u.exec(text.slice(at, at + 40))?.[0] ?? '';
  const [last = '', next = ''] = [text[at - 1], text[at]];
  const isKnown = (word: string): boolean => word.length > 1 && lexicon.has(word.toLowerCase());
  const capital = /\p{Lu}/u.test(next);
  const opens =
    capital &&
    OPENERS.has(right.toLowerCase()) &&
    !/^.\p{Lu}/u.test(right) &&
    /^[ ,'’]/.test(text[at + right.length] ?? '');
  if (/\s/.test(next)) return -Infinity;
  if (/\s/.test(last))
    return opens && /^(?!I\b)/.test(right) && /\p{Ll}/u.test(text[at + right.length + 1] ?? '') ? 0.5 : -Infinity;
  if (/^\[[^\]]{4,}\]/.test(text.slice(at, at + 40)) && /\p{L}/u.test(last)) return 6;
  if (/^(?:https?:\/\/|["“]\p{Lu})/u.test(text.slice(at, at + 8)) && /[\p{L}\p{N}]/u.test(last)) return 6;
  if (right === '')
    return /[[("“#$*]/.test(next) && /[\p{L}\p{N})!?]/u.test(last) && /\S/.test(text[at + 1] ?? '') ? 1.5 : -Infinity;
  if (left === '') {
    if (/[)\]!?…”]/.test(last) || (capital && /[.+#"]/.test(last) && /\S/.test(text[at - 2] ?? '')))
      return (last === '.' ? 1.5 : 5) + (opens ? 3 : 0);
    return -Infinity;
  }
  // A word that the feed uses elsewhere, such as `PostgreSQL`, has no seam in it.
  if ((lexicon.get((left + right).toLowerCase()) ?? 0) > 1 && !(opens && /\p{Ll}/u.test(last))) return -Infinity;
  const laterCapitals = [...right.matchAll(/(?<=..)\p{Lu}/gu)];
  if (laterCapitals.some(({ index }) => isKnown(left + right.slice(0, index)))) return -Infinity;
  const known = Number(isKnown(left)) + Number(isKnown(right) || opens);
  const wordFollows =
    /^\p{Lu}(?:\p{Ll}*)$/u.test(right) && (right.length > 1 || opens || /['’]/.test(text[at + 1] ?? ''));
  if (/^\p{Lu}+$/u.test(right) && !opens && /^(?:$|<|\n)/.test(text.slice(at + right.length, at + right.length + 1)))
    return -Infinity;
  if (capital && !/\p{Lu}/u.test(last))
    return 3 + known + (opens ? 3 : 0) + (wordFollows ? 1 : 0) - (left.length < 2 ? 2 : 0);
  if (capital && right === 'I' && !isKnown(left)) return 1;
  if (capital) return wordFollows ? 1 + known * 1.5 + (opens ? 3 : 0) - (left.length < 2 ? 2 : 0) : known * 1.5 - 1.5;
  if (/\p{Lo}/u.test(last) !== /\p{Lo}/u.test(next)) return /\p{Lo}/u.test(last) ? 2 + known : known - 0.5;
  return known === 2 && (/\p{Lo}/u.test(next) || Math.min(left.length, right.length) > 2)
    ? 1.5
    : known === 1 && /\p{Lo}/u.test(next)
      ? 0.2
      : -Infinity;
}

/** Where a title most likely ends and the body begins, in text that runs them together; 0 if it has no title. */
export function findSeam(text: string, lexicon: Lexicon): number {
  const head = text.slice(0, LONGEST_TITLE + 2000);
  const limit = Math.min(...[TAG.exec(head)?.index ?? text.length, head.indexOf('\n')].filter((at) => at >= 0));
  if (text.slice(0, limit).trim() === '') return 0;
  let best = { at: 0, score: -3 };
  // A seam that was passed over counts against every later one.
  let passed = 0;
  for (let at = 1; at <= Math.min(limit, LONGEST_TITLE); at++) {
    const runsOn =
      /[\s(]/.test(text[at - 1] ?? '') && /^<(?:a|b|i|em|strong|code|tt|span)\b/i.test(head.slice(at, at + 9));
    const seam = at < limit ? seamScore(text, at, lexicon) : runsOn ? 1 : /[.:,]$/.test(text.slice(0, at)) ? 3 : 7;
    if (seam === -Infinity) continue;
    const score = seam + titleScore(text.slice(0, at).trim()) - passed / 2;
    if (score > best.score) best = { at, score };
    passed = Math.max(passed, seam);
  }
  return best.at;
}
