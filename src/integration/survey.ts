import type { SourceEntry } from '../format/load.ts';
import { digestOf } from '../helpers/digest.ts';
import type { Body } from '../site/data/model.ts';
import { pathsLinkedBy } from '../site/markdown/links.ts';
import { prepare } from '../site/markdown/prepare.ts';
import { renderBody } from '../site/markdown/render.ts';
import { readingMinutes, summarize } from '../site/markdown/summary.ts';
import { elementsOf } from '../site/markdown/tree.ts';
import type { Blog, Published } from './model.ts';

/** Renders an entry, and learns what the rest of the site needs of it. `key` stands for its text and the code. */
export async function survey(
  entry: SourceEntry,
  { content, url }: Pick<Blog, 'content' | 'url'>,
  key: string,
): Promise<Published & { body: Body; warnings: string[] }> {
  const { file, kind, path, formerPath, data } = entry;
  const { title, date, id, updated, author, tags, labels, series, part, origin, aliases, dir, math, draft } = data;
  const prepared = await prepare(entry, content);
  const { tree, blocks, images } = prepared;
  const derived = {
    digest: digestOf(JSON.stringify([key, file, path, images.variants, images.missing])),
    description: data.description ?? summarize(tree),
    readingMinutes: readingMinutes(tree, blocks),
    links: pathsLinkedBy(elementsOf(tree), { siteUrl: url, path }),
  };
  const body = await renderBody(entry, prepared, url);
  const { runtimes } = body;
  const missing = images.missing.map((image) => `${file}: ${image} is missing, or is no image. The page says so.`);
  const given = { title, date, id, updated, author, tags, labels, series, part, origin, aliases, dir, math, draft };
  return {
    facts: { file, kind, path, formerPath, unlisted: data.unlisted, ...given, ...derived, runs: runtimes.length > 0 },
    images,
    runtimes,
    body,
    warnings: [...missing, ...body.warnings],
  };
}
