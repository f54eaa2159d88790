import { closeSync, existsSync, openSync, readdirSync, readFileSync, readSync, realpathSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { MARKER } from '../../../src/format/marker.ts';
import { InputError } from '../input-error.ts';
import type { InputFile, Problem } from './model.ts';
import { isClutter } from './names.ts';
import { causeOf } from './problem.ts';
import { HEAD_BYTES, isZip } from './signature.ts';

/** Lists the files in folders and zips, each once, however often it is given or linked to. */
export class Walk {
  readonly files: InputFile[] = [];
  readonly failures: Problem[] = [];
  readonly #seen: Set<string>;
  readonly #open: DisposableStack;

  /** `open` keeps zips open; `exclude` holds Reprint's own output, which may lie inside an input. */
  constructor(open: DisposableStack, exclude: string[] = []) {
    this.#open = open;
    this.#seen = new Set(exclude.filter(existsSync).map((path) => realpathSync(path)));
  }

  /** Adds a file, or all that a folder or a zip holds. */
  async add(path: string, named: boolean): Promise<void> {
    try {
      const real = realpathSync(path);
      if (this.#seen.has(real)) return;
      this.#seen.add(real);
      const stats = statSync(real);
      if (stats.isDirectory()) await this.#addFolder(path, named);
      else if (stats.isFile()) await this.#addFile(path, stats.size, named);
      else if (named) throw new InputError('neither a file nor a folder');
    } catch (error) {
      this.failures.push({ file: path, message: causeOf(error) });
    }
  }

  async #addFolder(folder: string, named: boolean): Promise<void> {
    const names = readdirSync(folder).sort();
    // The site of an earlier run is no input.
    if (!named && names.includes(MARKER)) return;
    for (const name of names) if (!isClutter(name)) await this.add(join(folder, name), false);
  }

  async #addFile(nativePath: string, size: number, named: boolean): Promise<void> {
    const path = nativePath.replaceAll(sep, '/');
    const whole: InputFile = {
      path,
      size,
      named,
      read: async () => readFileSync(path),
      readStart: async () => firstBytes(path),
    };
    if (!isZip(firstBytes(path))) {
      this.files.push(whole);
      return;
    }
    const { listZip } = await import('./zip.ts');
    const files = await listZip(path, this.#open);
    if (files.some((file) => /^\/(\[Content_Types]\.xml|mimetype)$/.test(file.path.slice(path.length)))) {
      if (named)
        throw new InputError("the file is a word processor's document or an e-book: save it as HTML or as text");
      this.files.push(whole);
      return;
    }
    for (const file of files) if (!file.path.slice(path.length).split('/').some(isClutter)) this.files.push(file);
  }
}

function firstBytes(path: string): Buffer {
  const bytes = Buffer.alloc(HEAD_BYTES);
  const descriptor = openSync(path, 'r');
  try {
    return bytes.subarray(0, readSync(descriptor, bytes));
  } finally {
    closeSync(descriptor);
  }
}
