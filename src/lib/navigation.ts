import type { Site } from './model.ts';
import { strings } from './strings.ts';
import { decodePath, href } from './urls.ts';

/** More pages than this would crowd the header; the archive lists them all. */
const PAGES_IN_HEADER = 3;

/** The header's links: those of `site.yaml`, else the sections that have something to show. */
export function navigation({ settings, pages, tags, series }: Site): { label: string; url: string }[] {
  const links = settings.nav ?? [
    { label: strings.archive, url: '/archive/' },
    ...(tags.length ? [{ label: strings.tags, url: '/tags/' }] : []),
    ...(series.length ? [{ label: strings.series, url: '/series/' }] : []),
    ...(tags.length || series.length ? [{ label: strings.map, url: '/map/' }] : []),
    ...pages.slice(0, PAGES_IN_HEADER).map((page) => ({ label: page.title, url: page.path })),
    { label: strings.subscribe, url: '/subscribe/' },
  ];
  return links.map(({ label, url }) => ({
    label,
    url: /^\/(?!\/)/.test(url) ? url.replace(/^[^?#]*/, (path) => href(decodePath(path))) : url,
  }));
}
