/** The port of `preview` and `dev`, unless it is taken. */
export const DEFAULT_PORT = 4321;

/** The address of a site that was given none. */
export const LOCAL_URL = `http://localhost:${DEFAULT_PORT}/`;

/** An address as the build uses it: without query or fragment, and with one trailing slash. */
export function asSiteUrl(address: string): string {
  const { origin, pathname } = new URL(address);
  return origin + `${pathname}/`.replace(/\/+/g, '/');
}
