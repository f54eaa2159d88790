import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroIntegration, HookParameters, IntegrationResolvedRoute } from 'astro';
import { writeMarker } from '../format/marker.ts';
import { warnOfStaleRecords } from '../format/record-file.ts';
import { loadSettings } from '../format/settings.ts';
import { readCached, writeCached } from '../helpers/cache.ts';
import { digestOf } from '../helpers/digest.ts';
import { writeFiles } from '../helpers/files.ts';
import { decodePath } from '../helpers/url-path.ts';
import { setContext } from '../site/data/context.ts';
import { allEntries } from '../site/data/all-entries.ts';
import type { Site } from '../site/data/model.ts';
import { subscriberAdvice } from '../site/hosting/subscribers.ts';
import { writeHostFiles } from '../site/hosting/write.ts';
import { addressOf, asSiteUrl } from './address.ts';
import { Entries } from './entries.ts';
import { extrasOf, headStart, type Extra } from './extras.ts';
import { deadLinks, otherPages, writeSitemap } from './finish.ts';
import { loadSite } from './load.ts';
import type { Setup } from './model.ts';
import { placePages, refuseCollisions } from './routes.ts';

const NO_URL = `the site has no address, so feeds will point at localhost. Give --site, or set "url" in site.yaml.`;
const PATIENCE_MS = 2000;

/** What the header and footer of every page may show. */
function frameKey({ settings, url, pages, posts, tags, series }: Site, edition: string): string {
  const sections = [tags.length > 0, series.length > 0, posts.some((post) => !post.date)];
  return digestOf(JSON.stringify([edition, settings, url, sections, pages.map(({ title, path }) => [title, path])]));
}

/** Marks a promise as handled until it is awaited, since Astro has its own work to do in between. */
function inBackground<T>(work: Promise<T>): Promise<T> {
  work.catch(() => {});
  return work;
}

/** Starts rendering the posts, which goes on while Vite bundles the templates, and gives the hooks that do the rest. */
export function setUpBuild(
  { content, templates, cache, caller, hasOwnComponents }: Setup,
  { config, updateConfig }: HookParameters<'astro:config:setup'>,
): AstroIntegration['hooks'] {
  const settings = loadSettings(content);
  const url = caller.site ? asSiteUrl(caller.site) : addressOf(config, settings.url);
  const blog = { content, url, settings, showsDrafts: false, publicDir: fileURLToPath(config.publicDir) };
  const entries = new Entries(blog, cache);
  const listener = { progress: caller.progress, rendered: headStart(settings, cache, caller.runtimes) };
  const loading = inBackground(loadSite(blog, entries, listener).finally(() => entries.close()));

  // Astro stores each page before the list of their keys, so the pages of a build that was cut short cannot be trusted.
  const editionFile = join(cache, 'edition');
  const edition = readCached<string>(editionFile) ?? crypto.randomUUID();
  let routes: IntegrationResolvedRoute[] = [];
  let extras: (Extra & { done: Promise<unknown> })[] = [];

  async function beforePages(out: string): Promise<void> {
    writeMarker(out, url);
    const loaded = await loading;
    const { site } = loaded;
    refuseCollisions(site, routes, config.build.format);
    // The owner's components may show anything, so with them no page is known to be unchanged.
    const frame = hasOwnComponents ? undefined : frameKey(site, edition);
    setContext({ site, frame, readBody: (entry) => entries.readBody(entry) });
    rmSync(editionFile, { force: true });
    extras = extrasOf(loaded, cache, caller.runtimes).map((extra) => ({
      ...extra,
      done: inBackground(extra.write(out)),
    }));
  }

  const { origin, pathname } = new URL(url);
  const base = decodePath(pathname);
  updateConfig({
    ...((caller.site || !config.site) && { site: origin }),
    ...(asSiteUrl(new URL(config.base, origin).href) !== url && { base }),
    // Pages read the posts from this thread's memory.
    experimental: { incrementalBuild: true, parallelPrerender: false },
    vite: {
      plugins: [
        {
          name: 'reprint:before-pages',
          buildApp: {
            order: 'post',
            handler: ({ environments }) => beforePages(environments.client!.config.build.outDir),
          },
        },
      ],
    },
  });

  return {
    'astro:routes:resolved': (resolved) => void (routes = resolved.routes),
    async 'astro:build:generated'({ dir }) {
      writeCached(editionFile, edition);
      const [{ site }, out] = [await loading, fileURLToPath(dir)];
      placePages(site, config.build.format, out);
      for (const { step, done } of extras) {
        const timer = setTimeout(() => caller.tell(`${step}…`), PATIENCE_MS);
        await done.finally(() => clearTimeout(timer));
      }
      await writeHostFiles(site, { out });
      // Without it, GitHub Pages leaves out the folders that start with an underscore.
      writeFiles(out, [['.nojekyll', '']]);
    },
    async 'astro:build:done'({ dir, assets }) {
      const { site, published, drafts, notes, ...loaded } = await loading;
      const others = otherPages(
        routes.filter((route) => !join(fileURLToPath(config.root), route.entrypoint).startsWith(templates)),
        assets,
        dir,
      );
      writeSitemap(site, others, fileURLToPath(dir));
      const files = published.map(({ facts }) => facts.file);
      const hasAddress = caller.site ?? config.site ?? settings.url;
      const warnings = [
        ...(hasAddress ? [] : [NO_URL]),
        ...loaded.warnings,
        ...warnOfStaleRecords(content, files),
        ...deadLinks(published, fileURLToPath(dir)),
      ];
      caller.warn(warnings);
      const [advice, given] = [subscriberAdvice(site), join(cache, '../advice')];
      if (advice && advice !== readCached(given)) caller.tell(advice);
      writeCached(given, advice);
      const built = allEntries(site);
      const posts = built.filter(({ kind }) => kind === 'post').length;
      const untried = published.reduce((sum, entry) => sum + entry.untried, 0);
      caller.built({ url, posts, pages: built.length - posts, drafts, untried, warnings, notes });
    },
  };
}
