import { join } from 'node:path';
import { writeHostFiles } from '../../src/lib/hosting/write.ts';
import type { Site } from '../../src/lib/model.ts';
import { publishRuntimes } from '../../src/run/publish.ts';
import { cacheDir } from '../lib/paths.ts';
import { announce } from '../lib/progress.ts';

const PATIENCE_MS = 2000;

/** Work that runs beside the pages. */
export interface Extra {
  /** What to tell a user who is waiting for it. */
  step: string;
  done: Promise<unknown>;
}

/** Starts writing all that no route makes into `out`. Search and cards load their libraries only if they are on. */
export function startExtras(site: Site, runtimes: Promise<string[]>, out: string, cache: string): Extra[] {
  const folders = (name: string) => ({ out, cache: join(cache, name) });
  const steps = {
    'Packing the runtimes, once on this machine': async () =>
      publishRuntimes(await runtimes, { out, cache: cacheDir('runtimes') }),
    'Indexing for search': async () =>
      site.settings.search && (await import('../../src/lib/search/write.ts')).writeSearchIndex(site, folders('search')),
    'Drawing social cards': async () =>
      site.settings.socialCards &&
      (await import('../../src/lib/cards/write.ts')).writeSocialCards(site, folders('cards')),
    'Writing files for hosts': () => writeHostFiles(site, { out }),
  };
  return Object.entries(steps).map(([step, start]) => ({ step, done: start() }));
}

/** Waits for each extra in turn, and names any that takes long. */
export async function followExtras(extras: Extra[]): Promise<void> {
  for (const { step, done } of extras) {
    const timer = setTimeout(announce, PATIENCE_MS, step);
    await done.finally(() => clearTimeout(timer));
  }
}
