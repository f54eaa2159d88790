import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { UserError } from './user-error.ts';

function markdownFilesIn(contentDir: string, folder: string): string[] {
  const isFolder = (path: string) => statSync(join(contentDir, path), { throwIfNoEntry: false })?.isDirectory();
  if (!isFolder(folder)) return [];
  return readdirSync(join(contentDir, folder), { withFileTypes: true }).flatMap((entry) => {
    const path = `${folder}/${entry.name}`;
    if (entry.name.startsWith('.')) return [];
    if (!entry.isFile() && isFolder(path)) return markdownFilesIn(contentDir, path);
    return /\.(md|markdown)$/i.test(entry.name) ? [path] : [];
  });
}

/** The Markdown files of `posts/` and `pages/` at any depth, relative to the content folder and sorted. */
export function listEntryFiles(contentDir: string): string[] {
  return ['pages', 'posts'].flatMap((folder) => markdownFilesIn(contentDir, folder)).sort();
}

/** Reads UTF-8, or the UTF-16 that Windows tools write. Anything else is refused, as it would come out garbled. */
export function decodeText(bytes: Uint8Array): string {
  const encoding = { 0xff: 'utf-16le', 0xfe: 'utf-16be' }[bytes[0] ?? 0] ?? 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new UserError('is not UTF-8 text. Save it as UTF-8.');
  }
}
