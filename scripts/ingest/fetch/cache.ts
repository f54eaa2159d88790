import { hash, randomUUID } from 'node:crypto';
import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** What came from an address, and what it takes to ask whether that has changed. */
export interface Download {
  /** The address after redirects. */
  url: string;
  body: Buffer;
  etag?: string;
  modified?: string;
}

const fileFor = (folder: string, url: string): string => join(folder, hash('sha256', url));

/** A download from an earlier run. A damaged entry counts as none. */
export function readCache(folder: string, url: string): Download | undefined {
  try {
    const bytes = readFileSync(fileFor(folder, url));
    const end = bytes.indexOf('\n');
    const { digest, ...head } = JSON.parse(bytes.toString('utf8', 0, end));
    const body = bytes.subarray(end + 1);
    return digest === hash('sha256', body) ? { ...head, body } : undefined;
  } catch {
    return undefined;
  }
}

/** Keeps a download, as a line of JSON and then the body. */
export function writeCache(folder: string, url: string, { body, ...head }: Download): void {
  const line = `${JSON.stringify({ ...head, digest: hash('sha256', body) })}\n`;
  const temporary = join(folder, `${randomUUID()}.tmp`);
  mkdirSync(folder, { recursive: true });
  writeFileSync(temporary, Buffer.concat([Buffer.from(line), body]));
  renameSync(temporary, fileFor(folder, url));
}
