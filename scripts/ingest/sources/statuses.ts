import type { Reason, Restriction } from '../model.ts';

/** The words by which platforms say that a post is public. Before WordPress 2.1, a page was `static`. */
const PUBLIC_STATUSES = new Set(['publish', 'published', 'live', 'static']);

/** The words by which they say that it is not, in lower case. */
export const REASON_BY_STATUS = new Map<string, Reason>([
  ['draft', 'draft'],
  ['unpublish', 'draft'],
  ['pending', 'pending'],
  ['review', 'pending'],
  ['future', 'future'],
  ['scheduled', 'future'],
  ['private', 'private'],
  ['trash', 'trashed'],
  ['soft_trashed', 'trashed'],
]);

/** What an export's status says of a post. Plug-ins add statuses, and one that is not known may be private. */
export function statusRestrictions(status: string): Restriction[] {
  const word = status.toLowerCase();
  if (PUBLIC_STATUSES.has(word)) return [];
  return [{ reason: REASON_BY_STATUS.get(word) ?? 'not-understood', rule: `status: ${status}` }];
}
