import { webAddress } from '../helpers/escape.ts';

/**
 * The web site that a commenter gave, if it is one. Blogs put `http://` before whatever was typed, so an e-mail
 * address arrives as `http://name@example.org`.
 */
export function commenterSite(given: string | undefined): string | undefined {
  const url = webAddress(given);
  return url && !url.username && !url.password ? given : undefined;
}
