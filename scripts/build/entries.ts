import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readCached, writeCached } from '../../src/lib/content/cache.ts';
import { digestOf } from '../../src/lib/content/digest.ts';
import { listEntryFiles } from '../../src/lib/content/files.ts';
import { stampOf } from '../../src/lib/content/images.ts';
import { failOn, UserError } from '../../src/lib/content/user-error.ts';
import type { Body, Entry } from '../../src/lib/model.ts';
import { prune } from './folders.ts';
import type { Outcome, Rendered } from './model.ts';
import { renderInWorkers } from './pool.ts';

export interface Entries {
  published: Rendered[];
  drafts: number;
  readBody(entry: Entry): Promise<Body>;
}

interface Index {
  key: string;
  outcomes: Map<string, Outcome>;
}

function isCurrent(outcome: Outcome | undefined, content: string, file: string): boolean {
  const stamps = Object.entries(outcome?.rendered?.images.stamps ?? {});
  return (
    outcome?.source === digestOf(readFileSync(join(content, file))) &&
    stamps.every(([image, stamp]) => stampOf(join(content, image)) === stamp)
  );
}

/** Renders the Markdown files that changed since the last build. Bodies stay on disk until a page asks for one. */
export async function renderEntries(content: string, url: string, cache: string, version: string): Promise<Entries> {
  const setting = { content, url, bodies: join(cache, 'bodies') };
  const key = version + url;
  const index = readCached<Index>(join(cache, 'entries'));
  const known = index?.key === key ? index.outcomes : new Map<string, Outcome>();

  const files = listEntryFiles(content);
  const fresh = await renderInWorkers(
    files.filter((file) => !isCurrent(known.get(file), content, file)),
    setting,
  );
  const outcomes = new Map(files.map((file) => [file, fresh.get(file) ?? known.get(file)!]));
  if (fresh.size > 0) writeCached(join(cache, 'entries'), { key, outcomes } satisfies Index);
  failOn([...outcomes.values()].flatMap(({ problem }) => problem ?? []));

  const published = [...outcomes.values()].flatMap(({ rendered }) => rendered ?? []);
  const inUse = new Set(published.map(({ facts }) => facts.digest));
  prune(setting.bodies, (name) => inUse.has(name));

  async function readBody({ file }: Entry): Promise<Body> {
    const read = () => readCached<Body>(join(setting.bodies, outcomes.get(file)!.rendered!.facts.digest));
    // The cache has lost this body, or holds it damaged.
    const mend = async () => (await import('./bodies.ts')).renderFile(file, setting).then(read);
    const body = read() ?? (await mend());
    if (!body) throw new UserError(`${file} changed during the build. Build again.`);
    return body;
  }
  return { published, drafts: files.length - published.length, readBody };
}
