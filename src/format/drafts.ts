import { isRealDate, normalizeDate } from './dates.ts';
import { nearMiss } from './keys.ts';
import { truthOf } from './schema.ts';

/** How a line of front matter keeps its entry off the site. */
export interface Holding {
  /** Set when the key or its value is not one that is known, and the entry is held back to be safe. */
  doubt: boolean;
  /** Set where the owner may expect a page all the same, so that the build says why there is none. */
  reason?: string;
}

const UNPUBLISHED_STATUS = /^(?:draft|private|pending|unpublished)$/i;
const PUBLIC_VISIBILITY = /^(?:public|published|visible|all|everyone)$/i;
/** `posts/_drafts/idea.md`, at any depth. */
const DRAFTS_FOLDER = /(?:^|\/)_drafts\//i;

/** Whether a file of the content folder is a draft by where it lies. */
export function isInDraftsFolder(file: string): boolean {
  return DRAFTS_FOLDER.test(file);
}

/** Whether one line of front matter keeps its entry off the site. */
export function holdsBack(key: string, value: unknown): Holding | undefined {
  const name = key.toLowerCase();
  const truth = truthOf(value);
  if (name === 'draft') return truth === false ? undefined : { doubt: !truth };
  if (name === 'status') return UNPUBLISHED_STATUS.test(String(value)) ? { doubt: false } : undefined;
  if (name === 'password') {
    // `password: no` and `password: 0` are passwords too.
    const hasPassword = value !== false && String(value ?? '').trim() !== '';
    return hasPassword ? { doubt: false, reason: 'a static site cannot ask for a password' } : undefined;
  }
  if (name === 'visibility') {
    const isPublic = truth || !String(value ?? '') || PUBLIC_VISIBILITY.test(String(value));
    return isPublic ? undefined : { doubt: false, reason: '"visibility" is not "public"' };
  }
  if (name === 'published') {
    if (truth === undefined && typeof value === 'string' && /\d{4}/.test(value)) return undefined;
    return truth ? undefined : { doubt: truth === undefined };
  }
  if (name === 'unpublished' || name === 'private') return truth ? { doubt: false } : undefined;
  // `craft: knitting` is no slip, though `craft: true` may be.
  const isLikeDraft = name.includes('draft') || (nearMiss(name, ['draft']) && (truth || name.startsWith('d')));
  if (isLikeDraft) return truth === false ? undefined : { doubt: true };
  return truth === false && nearMiss(name, ['published']) ? { doubt: true } : undefined;
}

/** The date in `published: 2012-02-05`, which is how some generators name it. */
export function publishedOn(value: unknown): string | undefined {
  return typeof value === 'string' && isRealDate(normalizeDate(value)) ? value : undefined;
}
