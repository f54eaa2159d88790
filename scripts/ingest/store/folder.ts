import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { listEntryFiles } from '../../../src/format/files.ts';
import { listFiles } from '../../../src/helpers/files.ts';
import { lockFolder, type Lock } from '../../../src/helpers/lock.ts';
import { announce } from '../../lib/progress.ts';

/** A content folder, held for one run. Paths are relative to it, with `/`. */
export class ContentFolder implements Disposable {
  readonly #root: string;
  readonly #lock?: Lock;
  readonly #made = new Set<string>();
  readonly #written = new Set<string>();
  /** The texts that a dry run would have written. */
  readonly #unwritten = new Map<string, string>();

  private constructor(root: string, lock?: Lock) {
    this.#root = root;
    this.#lock = lock;
  }

  /** In a dry run nothing is locked, and writes are dropped. */
  static async open(root: string, dryRun = false): Promise<ContentFolder> {
    const onWait = (): void => announce('Waiting for another ingest into the same folder');
    return new ContentFolder(root, dryRun ? undefined : await lockFolder(root, onWait));
  }

  /** The files below some of its folders, sorted, with those that a dry run would have written. */
  list(...folders: string[]): string[] {
    const files = folders.flatMap((folder) => [
      ...listFiles(join(this.#root, folder)).map((name) => `${folder}/${name}`),
      ...[...this.#written].filter((file) => file.startsWith(`${folder}/`)),
    ]);
    return [...new Set(files)].sort();
  }

  /** Its posts and pages. */
  listEntries(): string[] {
    return listEntryFiles(this.#root);
  }

  /** A file's text, or nothing if there is no such file. */
  read(file: string): string | undefined {
    return this.#unwritten.get(file) ?? this.readBytes(file)?.toString();
  }

  /** A file's bytes, or nothing if there is no such file. */
  readBytes(file: string): Buffer | undefined {
    try {
      return readFileSync(join(this.#root, file));
    } catch (error) {
      if (['ENOENT', 'EISDIR'].includes((error as NodeJS.ErrnoException).code!)) return undefined;
      throw error;
    }
  }

  /** Replaces a file in one step, so that a run killed at any point leaves the old file or the new. */
  write(file: string, data: string | Buffer): void {
    this.#written.add(file);
    if (!this.#lock) {
      if (typeof data === 'string') this.#unwritten.set(file, data);
      return;
    }
    const path = join(this.#root, file);
    if (!this.#made.has(dirname(path))) mkdirSync(dirname(path), { recursive: true });
    this.#made.add(dirname(path));
    const unfinished = join(this.#lock.scratch, 'unfinished');
    writeFileSync(unfinished, data);
    renameSync(unfinished, path);
  }

  /** Deletes a file or a folder. */
  remove(file: string): void {
    if (this.#lock) rmSync(join(this.#root, file), { force: true, recursive: true });
  }

  [Symbol.dispose](): void {
    this.#lock?.[Symbol.dispose]();
  }
}
