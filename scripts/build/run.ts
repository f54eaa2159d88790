import { join } from 'node:path';
import { loadSettings } from '../../src/lib/content/settings.ts';
import { withContext } from '../../src/lib/context.ts';
import { connect } from '../../src/lib/graph/connect.ts';
import { writeHostFiles } from '../../src/lib/hosting/write.ts';
import type { Site } from '../../src/lib/model.ts';
import { publishRuntimes } from '../../src/run/publish.ts';
import { cacheDir } from '../lib/paths.ts';
import { asSiteUrl, LOCAL_URL } from './address.ts';
import { withOutputFolder } from './claim.ts';
import { renderEntries } from './entries.ts';
import { blogCache, codeVersion } from './folders.ts';
import { writeImages, writeLinkedFiles } from './media.ts';
import { Output } from './output.ts';
import { writePages } from './pages.ts';
import { compileTemplates } from './templates.ts';
import { findWarnings } from './warnings.ts';

export interface BuildOptions {
  /** The absolute path of the content folder. */
  content: string;
  /** The absolute path of the site's folder. */
  out: string;
  /** Where the site will be served, if not where site.yaml says. */
  site?: string;
}

export interface BuildResult {
  url: string;
  posts: number;
  pages: number;
  drafts: number;
  /** How many of the files that routes make had to be rendered. */
  rendered: number;
  warnings: string[];
}

const NO_URL = `the site has no address, so feeds will point at localhost. Give --site, or set "url" in site.yaml.`;

/** Like `Promise.all`, but lets all finish first, so that nothing still writes when the work folder is removed. */
async function finishAll(jobs: unknown[]): Promise<void> {
  for (const result of await Promise.allSettled(jobs)) if (result.status === 'rejected') throw result.reason;
}

function writeExtras(site: Site, runtimes: string[], out: string, cache: string): unknown[] {
  const folders = (name: string) => ({ out, cache: join(cache, name) });
  const { search, socialCards } = site.settings;
  return [
    search &&
      import('../../src/lib/search/write.ts').then((module) => module.writeSearchIndex(site, folders('search'))),
    socialCards &&
      import('../../src/lib/cards/write.ts').then((module) => module.writeSocialCards(site, folders('cards'))),
    publishRuntimes([...new Set(runtimes)].sort(), { out, cache: cacheDir('runtimes') }),
    writeHostFiles(site, { out }),
  ];
}

/** Builds the site, doing only the work that changes since the last build call for. */
export async function build({ content, out, site: address }: BuildOptions): Promise<BuildResult> {
  const settings = loadSettings(content);
  const given = address ?? settings.url;
  const url = asSiteUrl(given ?? LOCAL_URL);

  return withOutputFolder(out, content, url, async () => {
    const version = codeVersion();
    const cache = blogCache('build', content, out);
    const output = new Output(out, cache);
    const compiling = new AbortController();
    try {
      const [templates, { published, drafts, readBody }] = await Promise.all([
        compileTemplates(version, new URL(url).pathname, compiling.signal),
        renderEntries(content, url, cache, version),
      ]);
      const site = { settings, url, ...connect(published.map(({ facts }) => facts)) };
      let rendered = 0;
      await withContext({ site, readBody }, () =>
        finishAll([
          ...writeExtras(
            site,
            published.flatMap(({ runtimes }) => runtimes),
            output.extras,
            cache,
          ),
          writeImages(published, content, output, join(cache, 'images'), version),
          writePages(site, templates, output, version).then((count) => (rendered = count)),
        ]),
      );
      writeLinkedFiles(published, content, output);
      output.commit();
      const warnings = [...(given ? [] : [NO_URL]), ...findWarnings(published, output)];
      return { url, posts: site.posts.length, pages: site.pages.length, drafts, rendered, warnings };
    } finally {
      compiling.abort();
      output.close();
    }
  });
}
