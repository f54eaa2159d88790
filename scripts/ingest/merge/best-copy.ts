// Which of a post's copies gives its text.
import { instantOf } from '../../../src/format/dates.ts';
import { compareText } from '../../../src/helpers/compare-text.ts';
import { FORMS, type Form } from '../model.ts';
import { nodesOf } from '../nodes.ts';
import { textOf, wordsOf } from '../words.ts';
import { isSuperseded, type AnyCopy, type Copies } from './model.ts';
import { isReadAgain } from './same-post.ts';
import { bodyWords, overlap, shingles } from './similarity.ts';

/** A copy with less than this share of another's words lacks part of the text. Dumps and pages add words of their own. */
const WHOLE_SHARE = 0.75;
/** A feed may end each post with a line of its own, of up to this many words. */
const LONGEST_FOOTER = 20;
/** How much of a copy must be in the first words of another, to be its opening. A cut may add "Read more". */
const OPENING_OVERLAP = 0.8;
/** "Image missing" */
const NOTE_WORDS = 2;
/** Some formats round a time to the second. */
const SAME_TIME_MS = 1000;

interface Dated {
  updated?: string;
}

/** How faithful a kind of source is: the lower, the better. */
export const formRank = (form: Form): number => FORMS.indexOf(form);

/** Whether a copy comes from an export or a feed, which hold a post and nothing around it. */
export const isWellFormed = ({ form }: { form: Form }): boolean => formRank(form) <= formRank('feed');

/** Whether two times differ in no more than their spelling. */
export const isSameMoment = (a: string, b: string): boolean => Math.abs(instantOf(a) - instantOf(b)) < SAME_TIME_MS;

/** Whether the author is known to have changed one copy later than another. */
export function isLater({ updated }: Dated, { updated: other }: Dated): boolean {
  return Boolean(updated && other && instantOf(updated) - instantOf(other) >= SAME_TIME_MS);
}

/**
 * Orders copies, the most faithful first, and the same whatever order the files came in. Of two that are as good, the
 * stored one comes last, so that a post gains from a better reader.
 */
export function byFidelity(a: AnyCopy, b: AnyCopy): number {
  const second = ({ updated }: AnyCopy): number => Math.floor(Date.parse(updated ?? '') / SAME_TIME_MS) || 0;
  return (
    formRank(a.form) - formRank(b.form) ||
    second(b) - second(a) ||
    Number(a.listed ?? false) - Number(b.listed ?? false) ||
    Number(Boolean(a.stored)) - Number(Boolean(b.stored)) ||
    compareText(a.file, b.file)
  );
}

const isSummary = (copy: AnyCopy): boolean => copy.findings.some(({ code }) => code === 'summary-only');

/** Whether a copy's words are those with which a longer one starts, and it breaks off there. */
function isOpening(words: string[], longer: string[]): boolean {
  const isInStart = overlap(shingles(words), shingles(longer.slice(0, words.length))) >= OPENING_OVERLAP;
  const endsAlike = words.slice(-5).join(' ') === longer.slice(-5).join(' ');
  return words.length < 3 || (isInStart && !endsAlike);
}

/** How many words a copy gains if none of its images can be found, and each gives way to a note. */
function wordsForImages({ body }: AnyCopy): number {
  return nodesOf(body, 'image').reduce((sum, { alt }) => sum + NOTE_WORDS + wordsOf(alt ?? '').length, 0);
}

/** Whether a copy lacks text that another has, for some other reason than that the author took it out. */
function isCutShort(copy: AnyCopy, other: AnyCopy): boolean {
  const [words, longer] = [bodyWords(copy), bodyWords(other)];
  if (words.length >= longer.length) return false;
  if (isSummary(copy)) return true;
  if (other.stored && words.length + wordsForImages(copy) >= longer.length) return false;
  if (copy.stored?.isEdited || (copy.form === 'export' && isLater(copy, other))) return false;

  const isMuchShorter = words.length < longer.length * WHOLE_SHARE;
  const lacksMoreThanFooter = longer.length - words.length > LONGEST_FOOTER;
  const isAnotherReading = Boolean(other.stored) && isReadAgain(copy, other);
  // A page or a dump may be longer by what stood around the post, and a source file may have been edited since.
  const mayBeLonger = !isWellFormed(other) || (isAnotherReading && copy.form === 'export');
  const breaksOff = (isMuchShorter || (lacksMoreThanFooter && !mayBeLonger)) && isOpening(words, longer);
  // These differ by the author's changes, or by what a reader leaves out on purpose.
  const isSameSource = isAnotherReading || (isWellFormed(copy) && (copy.form === other.form || isLater(copy, other)));
  return isSameSource ? breaksOff : breaksOff || isMuchShorter;
}

/** The copies that no other shows to be cut short. The longest is always among them. */
export function wholeCopies(copies: Copies): AnyCopy[] {
  return copies.filter((copy) => !copies.some((other) => other !== copy && isCutShort(copy, other)));
}

/** The length of a copy's text, white space included, but not the indentation that ingest rebuilt in a stored one. */
function keptLength({ body, findings }: AnyCopy): number {
  const rebuilt = findings.flatMap(({ code, listing }) => (code === 'indentation-restored' && listing?.value) || []);
  const margins = rebuilt.flatMap((code) => code.match(/^ +/gm) ?? []);
  return textOf(body).length - margins.join('').length;
}

/** The copy whose text a post gets, of copies that are given most faithful first. */
export function bestCopy(copies: Copies): AnyCopy {
  const whole = wholeCopies(copies);
  const [best = copies[0]] = whole;
  if (whole.length < 2) return best;
  if (best.form === 'text') {
    // Dumps differ in how many words and how much white space they kept.
    const dumps = whole.filter((copy) => !isSuperseded(copy, whole));
    return dumps.toSorted((a, b) => keptLength(b) - keptLength(a))[0] ?? best;
  }
  // A feed that has a later version of the post goes before an export.
  return whole.find((copy) => copy.form === 'feed' && isLater(copy, best)) ?? best;
}
