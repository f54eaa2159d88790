import { existsSync, mkdirSync, renameSync, rmdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroConfig, InjectedRoute, IntegrationResolvedRoute } from 'astro';
import { fileAt } from '../format/address.ts';
import { compareText } from '../helpers/compare-text.ts';
import { listFiles } from '../helpers/files.ts';
import { failOn } from '../helpers/user-error.ts';
import { allEntries } from '../site/data/all-entries.ts';
import type { Site } from '../site/data/model.ts';
import { tagFeedPath } from '../site/feeds/feed.ts';
import { listPaths } from '../site/feeds/sitemap.ts';
import { pagePath } from '../site/lists/paginate.ts';

/** The address that a file of src/pages stands for. */
const addressOfFile = (file: string) => `/${file}`.replace(/\.\w+$/, '').replace(/\/index$/, '') || '/';

/** A route that is no `index.astro` stands for addresses in `.html`, which Astro adds itself only in some formats. */
function patternOf(file: string, addsHtml: boolean): string {
  const needsHtml = file.endsWith('].astro') && !addsHtml;
  return addressOfFile(file) + (needsHtml ? '.html' : '');
}

/** The site's routes, less those at whose address the project has a page, a public file or a redirect of its own. */
export function routesFor(config: AstroConfig, templates: string, isBuild: boolean): InjectedRoute[] {
  // It is laid out as Astro's src/pages is.
  const folder = join(templates, 'routes');
  const taken = new Set([
    ...listFiles(fileURLToPath(new URL('pages', config.srcDir))).map(addressOfFile),
    ...Object.keys(config.redirects).map((from) => from.replace(/(?<=.)\/$/, '')),
  ]);
  const isPublic = (address: string) =>
    [address, `${address}.html`, `${address}/index.html`].some(
      (file) => /\.\w+$/.test(file) && existsSync(join(fileURLToPath(config.publicDir), file)),
    );
  return listFiles(folder)
    .filter((file) => file.includes('[') || !(taken.has(addressOfFile(file)) || isPublic(addressOfFile(file))))
    .map((file) => ({
      pattern: patternOf(file, isBuild && config.build.format !== 'directory'),
      entrypoint: join(folder, file),
      prerender: true,
    }));
}

/** The addresses of the blog's own pages that end in a slash, but for the later pages of lists. */
const sectionsOf = (site: Site) => [...listPaths(site), ...(site.settings.search ? ['/search/'] : [])];

/**
 * Blogger's `slug.html` and the lists' `tag/index.html` lie side by side, which injected routes cannot ask for: Astro
 * writes `slug.html/index.html` or `tag.html`, by the project's format. This puts each page where its address says.
 */
export function placePages(site: Site, format: string, out: string): void {
  const paths = allEntries(site).map(({ path }) => path);
  if (format === 'directory') {
    const aside = join(out, '.reprint-page');
    for (const file of paths.filter((path) => path.endsWith('.html')).map((path) => join(out, path))) {
      if (!existsSync(join(file, 'index.html'))) continue;
      renameSync(join(file, 'index.html'), aside);
      rmdirSync(file);
      renameSync(aside, file);
    }
    return;
  }
  function place(path: string): boolean {
    const written = join(out, `${path.slice(0, -1)}.html`);
    if (!existsSync(written)) return false;
    mkdirSync(join(out, path), { recursive: true });
    renameSync(written, join(out, fileAt(path)));
    return true;
  }
  for (const root of [...sectionsOf(site), ...paths.filter((path) => path.endsWith('/'))]) {
    place(root);
    for (let number = 2; place(pagePath({ root, number })); number++);
  }
}

/** Refuses entries at the address of another page, or below another file, as Astro would leave one of the two out. */
export function refuseCollisions(site: Site, routes: IntegrationResolvedRoute[], format: string): void {
  // A page's name among the files that Astro writes. In some formats `a/` and `a.html` have the same.
  const nameOf = (path: string) => (format === 'directory' ? path : path.replace(/\.html$/, '')).replace(/\/$/, '');
  const fixed = routes.flatMap(({ pathname }) => pathname ?? []);
  const sections = sectionsOf(site);
  const entries = allEntries(site);
  const files = new Set([
    ...routes.flatMap(({ pathname, type }) => (type === 'endpoint' && pathname) || []),
    ...site.tags.map(tagFeedPath),
    ...entries.map(({ path }) => path),
    '/sitemap.xml',
    '/404.html',
  ]);
  const taken = new Set([...fixed, ...sections, '/404.html'].map(nameOf));
  const lists = new Set(sections);
  const collides = (path: string) =>
    taken.size === taken.add(nameOf(path)).size ||
    lists.has(path.replace(/page\/\d+\/$/, '')) ||
    [...path.matchAll(/\//g)].some(({ index }) => files.has(path.slice(0, index)));
  failOn(
    entries
      .filter(({ path }) => collides(path))
      .map(({ file, path }) => `${file}: the site has a page of its own at ${path}. Give it another "url".`)
      .sort(compareText),
  );
}
