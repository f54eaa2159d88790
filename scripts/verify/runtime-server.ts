import { rmSync } from 'node:fs';
import { mkdtemp, readFile, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import sirv from 'sirv';
import type { Manifest } from '../../src/run/manifest.ts';
import { MANIFEST } from '../../src/run/policy.ts';
import { publishRuntimes } from '../../src/run/publish/publish.ts';
import { listen, type Server } from '../build/server.ts';
import { cacheDir } from '../lib/paths.ts';

/** An empty page on loopback, with the runner's files beside it as a built site has them. */
export interface RuntimeServer extends Server {
  manifest: Manifest;
}

/** Publishes the given runtimes in a temporary folder, and serves that. */
export async function serveRuntimes(runtimes: Iterable<string>): Promise<RuntimeServer> {
  const out = await mkdtemp(join(tmpdir(), 'reprint-verify-'));
  function remove(): void {
    process.off('exit', remove);
    rmSync(out, { recursive: true, force: true });
  }
  process.on('exit', remove);
  try {
    await publishRuntimes(runtimes, { out, cache: cacheDir('runtimes') });
    await writeFile(join(out, 'index.html'), '<!doctype html><title>Verify</title><body>');
    const manifest: Manifest = JSON.parse(await readFile(join(out, MANIFEST), 'utf8'));
    const server = await listen(sirv(out, { dev: true }), '/', 0);
    return { manifest, url: server.url, close: () => server.close().then(remove) };
  } catch (error) {
    remove();
    throw error;
  }
}
