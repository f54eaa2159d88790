import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeCached } from '../../src/lib/content/cache.ts';
import { digestOf } from '../../src/lib/content/digest.ts';
import { parseEntry, type SourceEntry } from '../../src/lib/content/load.ts';
import { blameOn, UserError } from '../../src/lib/content/user-error.ts';
import { renderEntry } from '../../src/lib/markdown/render.ts';
import type { Outcome, RenderSetting, Rendered } from './model.ts';

async function renderPublished(entry: SourceEntry, setting: RenderSetting): Promise<Rendered> {
  const { body, summary, readingMinutes, links, images } = await renderEntry(entry, setting.content, setting.url).catch(
    blameOn(entry.file),
  );
  const { file, kind, path } = entry;
  const { title, date, id, updated, author, description, tags, labels, series, part, origin } = entry.data;
  const digest = digestOf(JSON.stringify(body));
  writeCached(join(setting.bodies, digest), body);
  const fields = { title, date, id, updated, author, tags, labels, series, part, origin };
  return {
    facts: { file, kind, path, digest, ...fields, description: description ?? summary, readingMinutes, links },
    runtimes: body.runtimes,
    images,
  };
}

/** Reads and renders one Markdown file, and leaves its body in the cache under its digest. */
export async function renderFile(file: string, setting: RenderSetting): Promise<Outcome> {
  const bytes = readFileSync(join(setting.content, file));
  const source = digestOf(bytes);
  try {
    const entry = parseEntry(file, bytes);
    return { source, rendered: entry.data.draft ? undefined : await renderPublished(entry, setting) };
  } catch (error) {
    if (error instanceof UserError) return { source, problem: error.message };
    throw new Error(`Could not render ${file}`, { cause: error });
  }
}
