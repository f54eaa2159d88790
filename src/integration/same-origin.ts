import type { IncomingMessage, ServerResponse } from 'node:http';

/** Whether a browser says that a page of another origin made the request, other than by a link to a whole page. */
function isFromAnotherPage({ headers, method }: IncomingMessage): boolean {
  // "none" is the address bar or a bookmark. Programs other than browsers send no such header.
  const site = headers['sec-fetch-site'] ?? 'none';
  if (site === 'none' || site === 'same-origin') return false;
  const followsLink = method === 'GET' && headers['sec-fetch-dest'] === 'document';
  return !followsLink;
}

/**
 * A middleware that keeps other pages from loading, framing or posting to the development server, which shows drafts.
 * Astro's own check lets in every port of localhost, as they count as one site.
 */
export function refuseOtherOrigins(request: IncomingMessage, response: ServerResponse, next: () => void): void {
  if (!isFromAnotherPage(request)) return next();
  response.writeHead(403, { 'Content-Type': 'text/plain' }).end('The development server answers only its own pages.\n');
}
