import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { keepArchiveFromGit } from '../../src/format/archive.ts';
import { listEntryFiles } from '../../src/format/files.ts';
import { unusedFiles } from '../../src/format/unused-files.ts';
import { digestOf } from '../../src/helpers/digest.ts';
import { isHidden, listFiles } from '../../src/helpers/files.ts';
import { UserError } from '../../src/helpers/user-error.ts';
import { cacheDir, isProject, packageRoot, shownPath, userPath } from '../lib/paths.ts';

const SAMPLE = join(packageRoot, 'content/sample');

/** Whether a content folder has a post or a page. */
export function hasPosts(content: string): boolean {
  return listEntryFiles(content).length > 0;
}

/** Each version of the sample and of ingest has a folder of its own, so that no post of an older one lingers. */
async function ingestSample(): Promise<string> {
  const folders = [SAMPLE, join(packageRoot, 'scripts/ingest')];
  const sources = folders.flatMap((folder) => listFiles(folder, isHidden).map((file) => join(folder, file)));
  const version = digestOf(Buffer.concat(sources.map((file) => readFileSync(file))));
  const content = join(cacheDir('sample'), version);
  const { ingest } = await import('../ingest/run.ts');
  const [failure] = (await ingest([SAMPLE], { content, force: true })).failures;
  if (failure) throw new UserError(`The sample cannot be read: ${failure.file}: ${failure.message}`);
  return content;
}

/** The absolute folder to build from: the user's content if it has posts, else the sample. Says which. */
export async function resolveContent(dirOption?: string): Promise<string> {
  const content = userPath(dirOption ?? 'content');
  if (dirOption !== undefined && !existsSync(content)) throw new UserError(`${dirOption}: no such content folder`);
  keepArchiveFromGit(content, console.error);
  if (hasPosts(content)) {
    console.error(`Using the posts in ${shownPath(content)}.`);
    return content;
  }
  for (const warning of unusedFiles(content)) console.error(`warning: ${warning}`);
  console.error(`No posts in ${shownPath(content)}: using the sample blog. For your own, run "reprint <archive>".`);
  return ingestSample();
}

/** The content folder of a build or a server, unless the choice is left to the user's Astro project. */
export async function contentFor(dirOption?: string): Promise<string | undefined> {
  return dirOption === undefined && isProject(userPath('.')) ? undefined : resolveContent(dirOption);
}

/** The output folder of a build, unless the choice is left to the user's Astro project. */
export function outFor(dirOption?: string): string | undefined {
  return dirOption === undefined && isProject(userPath('.')) ? undefined : userPath(dirOption ?? 'dist');
}
