import { fork } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, watch, type FSWatcher } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { packageRoot } from '../lib/paths.ts';
import { blogCache } from './folders.ts';
import { liveReload, type LiveReload } from './live-reload.ts';
import type { BuildOptions } from './run.ts';
import { listen } from './server.ts';

/** An editor saves a file in several steps. */
const SETTLE_MS = 60;
/** Hidden files, and editors' swap and backup files. */
const IGNORED = /^[.#]|~$/;

/** Watches each folder by itself: on Linux, Node's recursive watch loses a file once an editor saves it by renaming. */
function watchTree(folder: string, onChange: () => void): FSWatcher[] {
  try {
    const below = readdirSync(folder, { withFileTypes: true }).filter(
      (each) => each.isDirectory() && !IGNORED.test(each.name),
    );
    const watcher = watch(folder, (_event, name) => IGNORED.test(name ?? '') || onChange()).on('error', onChange);
    return [watcher, ...below.flatMap(({ name }) => watchTree(join(folder, name), onChange))];
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return [];
    throw error;
  }
}

/** Builds in a new process, so that changes to src/ count too and no failure can end the server. Gives any error. */
async function buildApart(options: BuildOptions): Promise<string | undefined> {
  const child = fork(join(import.meta.dirname, 'rebuild.ts'), [JSON.stringify(options)]);
  let error = 'The build stopped. The terminal may say why.';
  child.on('message', (message) => (error = String(message)));
  const [status] = await once(child, 'close');
  return status === 0 ? undefined : error;
}

/** Makes a function that asks for `work` to run. Calls while it runs lead to one more run. */
function coalesce(work: () => Promise<void>): () => Promise<void> {
  let isWanted = false;
  let isRunning = false;
  return async () => {
    isWanted = true;
    if (isRunning) return;
    for (isRunning = true; isWanted; isRunning = isWanted) {
      await setTimeout(SETTLE_MS);
      isWanted = false;
      await work();
    }
  };
}

/** Serves a content folder's site, and builds it again whenever a file changes. Gives the address once it is built. */
export async function develop(content: string, port?: number): Promise<string> {
  let live: LiveReload | undefined = undefined;
  const { url } = await listen((request, response) => live?.handler(request, response), '/', port);
  const out = join(blogCache('dev', content, url), 'site');
  live = liveReload(out);

  let watchers: FSWatcher[] = [];
  const rebuild: () => Promise<void> = coalesce(async () => {
    // Folders may have come or gone.
    for (const watcher of watchers) watcher.close();
    watchers = [content, join(packageRoot, 'src')].flatMap((folder) => watchTree(folder, rebuild));
    live.announce(await buildApart({ content, out, site: url }));
  });
  await rebuild();
  return url;
}
