import { currentContext } from './context.ts';

/** Percent-encodes a path, in which `?`, `#` and `%` are ordinary characters. */
export function encodePath(path: string): string {
  return /^[\w./-]*$/.test(path) ? path : path.split('/').map(encodeURIComponent).join('/');
}

/** Undoes percent-encoding, and leaves a stray `%` as it is. */
export function decodePath(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

/** The full URL of a path on the site. */
export function absolute(path: string): string {
  return currentContext().site.url + encodePath(path.replace(/^\//, ''));
}

/** The link to a path on the site: under the base path, and percent-encoded. */
export function href(path: string): string {
  const url = absolute(path);
  return url.slice(url.indexOf('/', 'https://'.length));
}
