import type { Copy } from '../model.ts';
import { bodyWords, overlap, titleKey } from './similarity.ts';

/** How much of a body must recur for two copies to be one post: with the same title, and with another. */
const LEAST_OVERLAP = { sameTitle: 0.4, otherTitle: 0.8 };
/** A copy is compared with no more candidates than this for each clue, so that matching stays linear. */
const MOST_CANDIDATES = 50;
const DAY = 86_400_000;

const dayOf = (copy: Copy): number => Date.parse(copy.date?.slice(0, 10) ?? '');
const isBloggerId = (id: string | undefined): boolean => id?.startsWith('tag:blogger.com') ?? false;

function isSamePost(a: Copy, b: Copy): boolean {
  // Two entries of one feed, or with two ids from Blogger, are two posts however alike.
  if (a.id && b.id && (a.file === b.file || (isBloggerId(a.id) && isBloggerId(b.id)))) return false;
  // A draft must not swallow a published copy, and a time zone moves a date by a day at most.
  const daysApart = Math.abs(dayOf(a) - dayOf(b));
  if (a.draft !== b.draft || daysApart > DAY) return false;
  if (a.url && a.url === b.url) return true;
  if (a.file === b.file && (a.title !== b.title || daysApart > 0)) return false;
  const fewestWords = Math.min(bodyWords(a).length, bodyWords(b).length);
  if (a.title === '' || titleKey(a.title) !== titleKey(b.title))
    return fewestWords >= 12 && overlap(a, b) >= LEAST_OVERLAP.otherTitle;
  return (daysApart === 0 && fewestWords < 6 && a.file !== b.file) || overlap(a, b) >= LEAST_OVERLAP.sameTitle;
}

/** What another copy of the post probably shares with this one. */
function cluesOf(copy: Copy): string[] {
  const opening = bodyWords(copy).slice(0, 10).join(' ');
  return [
    copy.url && `url ${copy.url}`,
    copy.title && `title ${titleKey(copy.title)}`,
    `opening ${opening}`,
    copy.date && `day ${dayOf(copy)}`,
  ].flatMap((clue) => clue || []);
}

/** Sorts copies, given best first, into the posts that they are copies of. */
export function groupCopies(copies: Copy[]): Copy[][] {
  const groups: Copy[][] = [];
  const byId = new Map<string, Copy[]>();
  const byClue = new Map<string, Copy[][]>();
  const idsSuffice = copies.every((copy) => isBloggerId(copy.id));
  for (const copy of copies) {
    const clues = idsSuffice ? [] : cluesOf(copy);
    const candidates = new Set(clues.flatMap((clue) => byClue.get(clue)?.slice(-MOST_CANDIDATES) ?? []));
    const alike = [...candidates].filter(([best]) => best && isSamePost(best, copy));
    const closest =
      alike.length > 1 ? alike.sort(([a = copy], [b = copy]) => overlap(b, copy) - overlap(a, copy))[0] : alike[0];
    const found = byId.get(copy.id ?? '') ?? closest;
    const group = found ?? [];
    if (!found) groups.push(group);
    group.push(copy);
    if (copy.id) byId.set(copy.id, group);
    for (const clue of clues) {
      const listed = byClue.get(clue) ?? [];
      listed.push(group);
      byClue.set(clue, listed);
    }
  }
  return groups;
}
