import { existsSync, mkdirSync, readdirSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** Whether a path is a folder, or a link to one. */
export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** Whether the last part of a path starts with a dot. */
export const isHidden = (path: string): boolean => /(?:^|\/)\.[^/]*$/.test(path);

/**
 * The files below a folder, relative to it, sorted and with forward slashes; none if there is no such folder.
 * `skip` is asked about each folder too. Links are followed, unless they lead back to a folder on the way.
 */
export function listFiles(folder: string, skip: (path: string) => boolean = () => false): string[] {
  function below(prefix: string, above: string[]): string[] {
    const real = realpathSync(join(folder, prefix));
    if (above.includes(real)) return [];
    return readdirSync(real, { withFileTypes: true }).flatMap((entry) => {
      const path = prefix + entry.name;
      if (skip(path)) return [];
      return !entry.isFile() && isFolder(join(folder, path)) ? below(`${path}/`, [...above, real]) : [path];
    });
  }
  return isFolder(folder) ? below('', []).sort() : [];
}

/** Writes files by their paths under a folder, and makes the folders that they need. */
export function writeFiles(folder: string, files: Iterable<[string, string | Uint8Array]>): void {
  for (const [name, content] of files) {
    const file = join(folder, name);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, content);
  }
}

/** Writes a file in one step, so that it is never found half written. */
export function writeWhole(file: string, content: string | Uint8Array, mode?: number): void {
  const temporary = `${file}.${crypto.randomUUID()}.tmp`;
  writeFileSync(temporary, content, { mode });
  renameSync(temporary, file);
}

/** Deletes what is in a folder, but for the names that `keep` accepts. */
export function prune(folder: string, keep: (name: string) => boolean): void {
  for (const name of existsSync(folder) ? readdirSync(folder) : []) {
    if (!keep(name)) rmSync(join(folder, name), { recursive: true, force: true, maxRetries: 3 });
  }
}
