// An address that the owner takes out of a post is kept nowhere in the ledger, which may be copied along with the posts.
import { digestOf } from '../../../../src/helpers/digest.ts';

/** Markdown may have a backslash before the `@` or an `_`. */
const EMAIL = /(?<![\w.+\\-])[\w.+\\-]{1,80}@[a-z\d-]+(?:\.[a-z\d-]+)*\.[a-z]{2,}\b/gi;
const STAND_IN = /email-[\da-f]{12}/g;

const standInFor = (address: string): string => `email-${digestOf(address, 12)}`;

/** Puts a stand-in in place of each e-mail address. */
export const withoutEmail = (text: string): string => (text.includes('@') ? text.replace(EMAIL, standInFor) : text);

/** Puts back the e-mail addresses that other versions of a post have. */
export function restoreEmail(text: string, otherVersions: () => string): string {
  if (!text.includes('email-')) return text;
  const found = otherVersions().match(EMAIL) ?? [];
  const addresses = new Map(found.map((address) => [standInFor(address), address]));
  return text.replace(STAND_IN, (standIn) => addresses.get(standIn) ?? standIn);
}
