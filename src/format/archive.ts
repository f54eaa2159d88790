import { lstatSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const IGNORE_ALL = '# Written by Reprint: exports hold drafts, and e-mail and IP addresses.\n*\n';

/** Puts a .gitignore into the content folder's archive/, unless the owner has one there. `tell` hears of a failure. */
export function keepArchiveFromGit(contentDir: string, tell: (text: string) => void): void {
  const archive = join(contentDir, 'archive');
  const file = join(archive, '.gitignore');
  try {
    // Of a link, git stores only the link.
    if (lstatSync(archive).isDirectory()) writeFileSync(file, IGNORE_ALL, { flag: 'wx' });
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException;
    const isNotNeeded = ['ENOENT', 'ENOTDIR', 'EEXIST'].includes(code);
    if (!isNotNeeded)
      tell(`${file} cannot be written (${code}). Do not commit that folder: exports hold private data.`);
  }
}
