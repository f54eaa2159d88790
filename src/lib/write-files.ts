import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** Writes files by their paths under a folder, and makes the folders that they need. */
export function writeFiles(folder: string, files: Iterable<[string, string | Uint8Array]>): void {
  for (const [name, content] of files) {
    const file = join(folder, name);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, content);
  }
}

/** Deletes what is in a folder, but for the names that `keep` accepts. */
export function prune(folder: string, keep: (name: string) => boolean): void {
  for (const name of existsSync(folder) ? readdirSync(folder) : []) {
    if (!keep(name)) rmSync(join(folder, name), { recursive: true, force: true, maxRetries: 3 });
  }
}
