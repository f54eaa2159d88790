import { diffArrays } from 'diff';
import { GAP, JOINT } from './passage.ts';

const LETTER = String.raw`[\p{L}\p{M}\p{N}]`;
/** In Markdown, any sign may be markup. */
const WORD = new RegExp(String.raw`${LETTER}+|\p{Emoji_Presentation}`, 'gu');
/** Elsewhere each sign counts as a word, but for those that TeX is rewritten with. */
const WORD_OR_SIGN = new RegExp(String.raw`${LETTER}+|[^\s\p{C}$\\|]`, 'gu');
const IS_LETTER = new RegExp(LETTER, 'u');

/** The comparison that finds where two texts differ takes time with the square of this. */
const MOST_DIFFERENCES = 1000;

/** A word in lower case, and where it stands in its text. */
interface Word {
  value: string;
  start: number;
  /** White space comes before it, so that it must not be run into the word before. */
  isApart: boolean;
}

/** Lower case, since a theme's capitals are undone. No letter changes its length, so that places stay the same. */
const folded = (text: string): string => text.replaceAll('İ', 'i').toLowerCase().replaceAll('ς', 'σ');

function wordsIn(text: string, pattern: RegExp): Word[] {
  const words: Word[] = [];
  for (const { 0: value, index: start } of text.matchAll(pattern)) {
    let before = start - 1;
    while (text[before] === JOINT || text[before] === GAP) before--;
    words.push({ value, start, isApart: text[before] === ' ' || text[before] === '\n' });
  }
  return words;
}

const followsLetter = (text: string, at: number): boolean =>
  at > 0 && text[at - 1] !== ' ' && IS_LETTER.test(text.charAt(at - 1));

/** Whether a text has all the words in their order, with anything between them. */
function hasInOrder(text: string, words: Word[]): boolean {
  let from = 0;
  for (const { value, isApart } of words) {
    let at = text.indexOf(value, from);
    while (isApart && at === from && followsLetter(text, at) && IS_LETTER.test(value)) at = text.indexOf(value, at + 1);
    if (at < 0) return false;
    from = at + value.length;
  }
  return true;
}

/** Each run of the source's words that the shown ones lack, with those that stand in its place. */
function differences(source: Word[], shown: string[]): { lacking: Word[]; instead: string[] }[] {
  const values = source.map(({ value }) => value);
  const changes = diffArrays(values, shown, { maxEditLength: MOST_DIFFERENCES });
  if (!changes) return [{ lacking: source.slice(firstMissing(values, shown)), instead: [] }];
  const runs: ReturnType<typeof differences> = [{ lacking: [], instead: [] }];
  let at = 0;
  for (const { added, removed, value } of changes) {
    const run = runs.at(-1);
    if (added) run?.instead.push(...value);
    else if (removed) run?.lacking.push(...source.slice(at, at + value.length));
    else runs.push({ lacking: [], instead: [] });
    if (!added) at += value.length;
  }
  return runs.filter(({ lacking }) => lacking.length > 0);
}

const pairsIn = (words: string[]): string[] => words.slice(1).map((word, at) => `${words[at]} ${word}`);

/** Where the first pair of neighbours stands that the shown words lack. */
function firstMissing(source: string[], shown: string[]): number {
  const pairs = new Set(pairsIn(shown));
  return pairsIn(source).findIndex((pair) => !pairs.has(pair)) + 1;
}

/** The stretches of `source` whose words `shown` lacks, or has in another order. */
export function lostWords(source: string, shown: string, { withSigns }: { withSigns: boolean }): string[] {
  const pattern = withSigns ? WORD_OR_SIGN : WORD;
  const words = wordsIn(folded(source), pattern);
  const text = folded(shown);
  if (hasInOrder(text, words)) return [];
  const runs = differences(words, text.match(pattern) ?? []);
  // Where a tag stood within a word, its two parts differ from the whole word that is shown.
  const lost = runs.filter(({ lacking, instead }) => !hasInOrder(instead.join(' '), lacking));
  return (lost.length > 0 ? lost : runs).map(({ lacking }) => {
    const last = lacking.at(-1);
    return source.slice(lacking[0]?.start, last && last.start + last.value.length);
  });
}

/** A shorter text has too few pairs of words to be known by them. */
const FEWEST_FOR_PAIRS = 4;

/** Those of some texts that are nowhere in `shown`: a word of theirs is absent, or most have other neighbours. */
export function lostAsides(asides: string[], shown: string): string[] {
  const words = folded(shown).match(WORD) ?? [];
  const [known, pairs, text] = [new Set(words), new Set(pairsIn(words)), words.join(' ')];
  return asides.filter((aside) => {
    const own = folded(aside).replaceAll(JOINT, '').match(WORD) ?? [];
    // The first and the last may be parts of words, as in `<s>un</s>tied`.
    if (own.length < FEWEST_FOR_PAIRS) return !text.includes(own.join(' '));
    const keptPairs = pairsIn(own).filter((pair) => pairs.has(pair));
    return own.slice(1, -1).some((word) => !known.has(word)) || keptPairs.length < (own.length - 1) / 3;
  });
}
