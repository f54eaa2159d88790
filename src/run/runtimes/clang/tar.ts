const BLOCK = 512;

/** A file in a tar archive. */
export interface TarEntry {
  name: string;
  content: Buffer;
  /** Its header, content and padding, as they stand in the archive. */
  record: Buffer;
}

/** The files of an archive in the plain format, without long names. */
export function* readTar(tar: Buffer): Generator<TarEntry> {
  for (let at = 0; tar[at];) {
    const name = tar.toString('latin1', at, at + 100).replace(/\0.*/s, '');
    const size = parseInt(tar.toString('latin1', at + 124, at + 136), 8);
    const next = at + BLOCK + Math.ceil(size / BLOCK) * BLOCK;
    yield { name, content: tar.subarray(at + BLOCK, at + BLOCK + size), record: tar.subarray(at, next) };
    at = next;
  }
}

/** An archive of these files. */
export function writeTar(entries: TarEntry[]): Buffer {
  return Buffer.concat([...entries.map(({ record }) => record), Buffer.alloc(2 * BLOCK)]);
}
