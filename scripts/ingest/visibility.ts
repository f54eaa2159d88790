// Readers state what their source says of a post. This is the one place that decides what follows for the new site.
import type { Reason, Restriction, Visibility } from './model.ts';

/** Each reason in the words of the report. Where a post has several, the first of this list is the one that is given. */
export const REASONS: Record<Reason, string> = {
  trashed: 'in the trash',
  private: 'marked as private',
  password: 'protected by a password',
  'members-only': 'for members or paying readers only',
  draft: 'marked as a draft',
  pending: 'awaiting review',
  future: 'dated in the future',
  expired: 'expired',
  excluded: 'excluded from the old site',
  'not-rendered': 'without a page on the old site',
  'not-understood': 'under a status or setting that is not understood',
  'not-surely-a-post': 'that may be something else',
  unlisted: 'in no list of the old site',
};

const PRECEDENCE = Object.keys(REASONS);
const CONFIDENTIAL: Reason[] = ['private', 'password', 'members-only'];

/** A post is public only if nothing restricts it. */
export function decideVisibility(restrictions: Restriction[]): Visibility {
  const [restriction] = restrictions.toSorted((a, b) => PRECEDENCE.indexOf(a.reason) - PRECEDENCE.indexOf(b.reason));
  if (!restriction) return { draft: false };
  const visibility: Visibility = { draft: restriction.reason !== 'unlisted', restriction };
  // A draft keeps the mark, so that it is still unlisted once the owner publishes it.
  if (restrictions.some(({ reason }) => reason === 'unlisted')) visibility.unlisted = true;
  return visibility;
}

/** Adds a restriction to a copy that has been read. */
export function restrict(copy: Visibility, restriction: Restriction): void {
  const earlier = copy.restriction ? [copy.restriction] : [];
  Object.assign(copy, decideVisibility([...earlier, restriction]));
}

/** Whether a post was meant for chosen readers, so that its file must not become public either. */
export function isConfidential(reason: Reason): boolean {
  return CONFIDENTIAL.includes(reason);
}

/** Whether the author threw the post away, so that it is not to be written even as a draft. */
export function isWithdrawn({ restriction }: Visibility): boolean {
  return restriction?.reason === 'trashed';
}
