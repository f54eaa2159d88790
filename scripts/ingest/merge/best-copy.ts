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
/** The same for a source file that its author may have edited since it was stored. */
const EDITED_SHARE = 0.5;
/** A feed may end each post with a line of its own, of up to this many words. */
const LONGEST_FOOTER = 20;
/** How much of a copy must be in the first words of another, to be its opening. A cut may add "Read more". */
const OPENING_OVERLAP = 0.8;
const ENDING_WORDS = 20;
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

const isSummary = ({ findings }: AnyCopy): boolean => findings.some(({ code }) => code === 'summary-only');

/** Whether a copy leaves out text that the old blog hid. A copy that an earlier version stored may still have it. */
export const omitsHiddenText = ({ findings }: AnyCopy): boolean =>
  findings.some(({ code }) => code === 'hidden-left-out');

/** Whether a copy's words are those with which a longer one starts, and it breaks off there. */
function isOpening(words: string[], longer: string[]): boolean {
  if (words.length < 3) return true;
  const start = longer.slice(0, words.length);
  const ending = (text: string[]): Set<string> => shingles(text.slice(-ENDING_WORDS));
  // A copy that lacks a passage from the middle still ends as the other does.
  const keepsEnding = overlap(ending(words), ending(longer)) > overlap(ending(words), ending(start));
  return !keepsEnding && overlap(shingles(words), shingles(start)) >= OPENING_OVERLAP;
}

/** How many words a copy gains if none of its images can be found, and each gives way to a note. */
function wordsForImages({ body }: AnyCopy): number {
  return nodesOf(body, 'image').reduce((sum, { alt }) => sum + NOTE_WORDS + wordsOf(alt ?? '').length, 0);
}

/** Whether a copy stops before the end of a longer one, by more than may have been added to that. */
function breaksOff(copy: AnyCopy, other: AnyCopy): boolean {
  const [words, longer] = [bodyWords(copy), bodyWords(other)];
  // A generator's source has no id, and seldom says when its author last changed it.
  const mayBeEdited = copy.form === 'export' && !copy.id && isReadAgain(copy, other);
  const isMuchShorter = words.length < longer.length * (mayBeEdited ? EDITED_SHARE : WHOLE_SHARE);
  const lacksMoreThanFooter = isWellFormed(other) && !mayBeEdited && longer.length - words.length > LONGEST_FOOTER;
  return (isMuchShorter || lacksMoreThanFooter) && isOpening(words, longer);
}

/** Whether a copy lacks text that another has, for some other reason than that the author took it out. */
function isCutShort(copy: AnyCopy, other: AnyCopy): boolean {
  const [length, otherLength] = [bodyWords(copy).length, bodyWords(other).length];
  if (length >= otherLength) return false;
  if (isSummary(copy)) return true;
  if (other.stored && (omitsHiddenText(copy) || length + wordsForImages(copy) >= otherLength)) return false;
  if (copy.stored?.isEdited || (copy.form === 'export' && isLater(copy, other))) return false;
  if (breaksOff(copy, other)) return true;
  // Copies from one source differ by the author's changes, or by what a reader leaves out on purpose.
  const isReadAnew = Boolean(other.stored) && isReadAgain(copy, other);
  const isSameSource = isReadAnew || (isWellFormed(copy) && (copy.form === other.form || isLater(copy, other)));
  return !isSameSource && length < otherLength * WHOLE_SHARE;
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
    const dumps = whole.filter((copy) => !isSuperseded(copy, whole) && !(copy.stored && whole.some(omitsHiddenText)));
    return dumps.toSorted((a, b) => keptLength(b) - keptLength(a))[0] ?? best;
  }
  // A feed that has a later version of the post goes before an export.
  return whole.find((copy) => copy.form === 'feed' && isLater(copy, best)) ?? best;
}
