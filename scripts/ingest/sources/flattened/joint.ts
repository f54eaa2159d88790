import { wordsOf } from '../../words.ts';

/** Words that a post often starts with. */
const OPENERS = new Set(
  `a after all an anyway as at during ever every first for hello here hi how i if in it just last let many most my now
  ok okay on one our recently since so some sometimes the there these this to today we well what when while with
  yesterday you`.split(/\s+/),
);

/** How often each word occurs in a feed. */
export type Lexicon = Map<string, number>;

/** Counts the words of a feed, less those in its markup. */
export function lexiconOf(text: string): Lexicon {
  const lexicon: Lexicon = new Map();
  for (const word of wordsOf(text.replace(/<[^<>]{0,2000}>/g, ' '))) lexicon.set(word, (lexicon.get(word) ?? 0) + 1);
  return lexicon;
}

/** A place between two characters. */
interface Joint {
  before: string;
  after: string;
  /** The letters and digits that touch it. */
  left: string;
  right: string;
  /** Whether a usual first word, with its capital, starts here. */
  opens: boolean;
  uses(word: string): number;
}

/** `…enough?Not yet`, `…(part 2)Now`, `…in C#Here`. */
function afterPunctuation({ before, after, opens }: Joint): number | undefined {
  const closes = /[)\]!?…”]$/.test(before) || (/\S[.+#"]$/.test(before) && /^\p{Lu}/u.test(after));
  return closes ? (before.endsWith('.') ? 1.5 : 5) + (opens ? 3 : 0) : undefined;
}

/** `…tearsThis is`, `…the APIWe`. */
function atCapital({ before, after, left, right, opens, uses }: Joint): number | undefined {
  const isAcronymAtEnd = /^\p{Lu}+(?:$|[<\n])/u.test(after) && !opens;
  if (isAcronymAtEnd) return undefined;
  const known = Number(uses(left) > 0) + Number(uses(right) > 0 || opens);
  const isWord = /^\p{Lu}\p{Ll}*$/u.test(right) && (right.length > 1 || opens || /^.['’]/.test(after));
  const bonus = (opens ? 3 : 0) - (left.length < 2 ? 2 : 0);
  if (!/\p{Lu}$/u.test(before)) return 3 + known + bonus + Number(isWord);
  if (right === 'I' && uses(left) === 0) return 1;
  return isWord ? 1 + known * 1.5 + bonus : known * 1.5 - 1.5;
}

/** Without a capital there is only a change of script, or two words that the feed uses elsewhere. */
function withoutCapital({ before, after, left, right, uses }: Joint): number | undefined {
  const known = Number(uses(left) > 0) + Number(uses(right) > 0);
  const [wasCaseless, isCaseless] = [/\p{Lo}$/u.test(before), /^\p{Lo}/u.test(after)];
  if (wasCaseless !== isCaseless) return wasCaseless ? 2 + known : known - 0.5;
  if (known === 2 && (isCaseless || Math.min(left.length, right.length) > 2)) return 1.5;
  return known === 1 && isCaseless ? 0.2 : undefined;
}

/** A word that the feed uses elsewhere, such as `PostgreSQL`, has no seam in it. */
function isWithinKnownWord({ before, left, right, opens, uses }: Joint): boolean {
  if (uses(left + right) > 1 && !(opens && /\p{Ll}$/u.test(before))) return true;
  return [...right.matchAll(/(?<=..)\p{Lu}/gu)].some(({ index }) => uses(left + right.slice(0, index)) > 0);
}

/** How much the place looks like the seam between a title and a body; nothing if it cannot be. */
export function jointScore(text: string, at: number, lexicon: Lexicon): number | undefined {
  const [before, after] = [text.slice(Math.max(0, at - 40), at), text.slice(at, at + 40)];
  const left = /[\p{L}\p{N}]*$/u.exec(before)?.[0] ?? '';
  const right = /^[\p{L}\p{N}]*/u.exec(after)?.[0] ?? '';
  const opens = /^\p{Lu}\p{Ll}*[ ,'’]/u.test(after) && OPENERS.has(right.toLowerCase());
  const uses = (word: string): number => (word.length > 1 ? (lexicon.get(word.toLowerCase()) ?? 0) : 0);
  const joint = { before, after, left, right, opens, uses };

  if (/^\s/.test(after)) return undefined;
  if (/\s$/.test(before)) return opens && right !== 'I' && /^\p{L}+.\p{Ll}/u.test(after) ? 0.5 : undefined;
  if (left && /^(?:\[[^\]]{4,}\]|https?:\/\/|["“]\p{Lu})/u.test(after)) return 6;
  if (!right) return /^[[("“#$*]\S/.test(after) && /[\p{L}\p{N})!?]$/u.test(before) ? 1.5 : undefined;
  if (!left) return afterPunctuation(joint);
  if (isWithinKnownWord(joint)) return undefined;
  return /^\p{Lu}/u.test(right) ? atCapital(joint) : withoutCapital(joint);
}
