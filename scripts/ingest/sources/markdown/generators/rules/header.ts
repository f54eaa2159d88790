// What a post's header says of who may see it, in the keys that generators, themes and importers share.
import { holdsBack } from '../../../../../../src/format/drafts.ts';
import { truthOf } from '../../../../../../src/format/schema.ts';
import type { Reason, Restriction } from '../../../../model.ts';
import { REASON_BY_STATUS } from '../../../statuses.ts';
import type { Fields } from '../../header.ts';

const UNLISTING_KEYS = new Set(['hidden', 'unlisted']);
const REASON_BY_KEY = new Map<string, Reason>([
  ['password', 'password'],
  ['private', 'private'],
  ['visibility', 'private'],
]);

function findReason(key: string, value: unknown): Reason | undefined {
  if (UNLISTING_KEYS.has(key)) return truthOf(value) ? 'unlisted' : undefined;
  // Importers copy WordPress's status into the header.
  if (key === 'status') return findStatusReason(String(value).toLowerCase()) ?? (holdsBack(key, value) && 'draft');
  const holding = holdsBack(key, value);
  if (!holding) return undefined;
  return holding.doubt ? 'not-understood' : (REASON_BY_KEY.get(key) ?? 'draft');
}

function findStatusReason(status: string): Reason | undefined {
  return status === 'hidden' ? 'unlisted' : REASON_BY_STATUS.get(status);
}

/** The restrictions in a header. `overruled` are the keys that the site's configuration makes void. */
export function headerRestrictions(fields: Fields, overruled: string[] = []): Restriction[] {
  return fields.entries.flatMap(([key, value]) => {
    const reason = overruled.includes(key) ? undefined : findReason(key, value);
    if (!reason) return [];
    return reason === 'password' ? { reason } : { reason, rule: `${key}: ${String(value)}` };
  });
}
