// Which of a post's copies says whether it is public.
import { isLater, isWellFormed, wholeCopies } from './best-copy.ts';
import { isSuperseded, type AnyCopy, type Copies } from './model.ts';

/** No source held such a copy back. There was only no sign that it is a post, and any other copy is one. */
const isInDoubt = ({ restriction }: AnyCopy): boolean => restriction?.reason === 'not-surely-a-post';

/** How far a copy is kept from readers. A post that was scheduled is public once a source has it so. */
function strictness({ draft, unlisted, restriction }: AnyCopy): number {
  if (restriction?.reason === 'future') return -1;
  return Number(draft) * 2 + Number(unlisted ?? false);
}

/** A stored copy has no say once its inputs are read again, unless it is the later, or they only raise a doubt. */
function isOverruled(copy: AnyCopy, copies: AnyCopy[]): boolean {
  if (!isSuperseded(copy, copies)) return false;
  const read = copies.filter(({ stored }) => !stored);
  // The owner named the file once, which is the way to say that it is a post.
  if (copy.stored?.isVetted && read.every(isInDoubt)) return false;
  return !read.every((other) => isLater(copy, other));
}

/**
 * The copy whose status a post gets: the strictest of those that no later version outdates. So a post that was
 * withdrawn is published again only by a whole copy that is known to be later.
 */
export function decidingCopy(copies: Copies): AnyCopy {
  const heard = copies.filter((copy) => !isOverruled(copy, copies));
  const sure = heard.some((copy) => !isInDoubt(copy)) ? heard.filter((copy) => !isInDoubt(copy)) : heard;
  const [first = copies[0]] = sure;
  if (sure.every((copy) => strictness(copy) === strictness(first))) return first;

  const whole = wholeCopies(copies);
  const mayOutdate = (copy: AnyCopy): boolean =>
    copy.draft || copy.form === 'export' || (isWellFormed(copy) && whole.includes(copy));
  const current = sure.filter((copy) => !sure.some((other) => mayOutdate(other) && isLater(other, copy)));
  // A copy that does not say when it was made cannot show that a scheduled post has come out.
  const dated = current.filter((copy) => copy.draft || isWellFormed(copy));
  const candidates = dated.length > 0 ? dated : current;
  return candidates.toSorted((a, b) => strictness(b) - strictness(a))[0] ?? first;
}
