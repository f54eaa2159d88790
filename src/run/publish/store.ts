import { hash, randomUUID } from 'node:crypto';
import { copyFile, link, mkdir, readFile, rename, rm, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';

/** A file as it is published. Its name holds a hash, so that it can be cached for ever. */
export interface Published {
  name: string;
  bytes: Uint8Array;
}

/** A file in the cache, where it is named by its hash. */
export interface Stored {
  name: string;
  sum: string;
  size: number;
  mtimeMs: number;
}

/** A short hash, for names and keys. */
export function digest(content: string | Uint8Array): string {
  return hash('sha256', content).slice(0, 16);
}

/** `name` with the hash of `bytes` before its last extension. */
export function hashed(name: string, bytes: Uint8Array): Published {
  return { name: name.replace(/\.\w+$/, `.${digest(bytes)}$&`), bytes };
}

async function writeAtomically(path: string, content: string | Uint8Array): Promise<void> {
  const temporary = `${path}.${randomUUID()}`;
  await writeFile(temporary, content);
  await rename(temporary, path);
}

/** A file that was not touched since it was stored is trusted, since hashing a compiler would slow every rebuild. */
async function isIntact(folder: string, { sum, size, mtimeMs }: Omit<Stored, 'name'>): Promise<boolean> {
  const path = join(folder, sum);
  const found = await stat(path).catch(() => undefined);
  if (found?.size !== size) return false;
  return found.mtimeMs === mtimeMs || digest(await readFile(path)) === sum;
}

async function store(folder: string, { name, bytes }: Published): Promise<Stored> {
  const file = { name, sum: digest(bytes), size: bytes.length, mtimeMs: 0 };
  if (!(await isIntact(folder, file))) await writeAtomically(join(folder, file.sum), bytes);
  return { ...file, mtimeMs: (await stat(join(folder, file.sum))).mtimeMs };
}

async function lookUp(folder: string, key: string): Promise<Stored[] | undefined> {
  const files: Stored[] = JSON.parse(await readFile(join(folder, `${key}.json`), 'utf8'));
  const checks = await Promise.all(files.map((file) => isIntact(folder, file)));
  return files.length > 0 && checks.every(Boolean) ? files : undefined;
}

/** The files cached under `key`. Missing or damaged ones are made again. Several builds may share the folder. */
export async function cached(folder: string, key: string, make: () => Promise<Published[]>): Promise<Stored[]> {
  const found = await lookUp(folder, key).catch(() => undefined);
  if (found) return found;
  await mkdir(folder, { recursive: true });
  const files = await Promise.all((await make()).map((file) => store(folder, file)));
  await writeAtomically(join(folder, `${key}.json`), JSON.stringify(files));
  return files;
}

/** Puts a cached file into `target`: as a hard link, or on another file system as a copy. */
export async function place(folder: string, { name, sum }: Stored, target: string): Promise<void> {
  const [from, to] = [join(folder, sum), join(target, name)];
  await rm(to, { force: true });
  await link(from, to).catch(() => copyFile(from, to));
}
