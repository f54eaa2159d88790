import { hash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { UserError } from '../../src/lib/content/user-error.ts';
import { cacheDir, packageRoot, shownPath, userPath } from './paths.ts';

const SAMPLE = join(packageRoot, 'content/sample');

/** The paths of all files below a folder, sorted, without hidden ones; none if there is no such folder. */
export function filesUnder(folder: string): string[] {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return [];
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => !entry.isDirectory() && !entry.name.startsWith('.'))
    .map((entry) => join(entry.parentPath, entry.name))
    .sort();
}

/** Whether a content folder has a post or a page. */
export function hasPosts(content: string): boolean {
  return ['posts', 'pages'].some((folder) => filesUnder(join(content, folder)).some((file) => /\.md$/i.test(file)));
}

/** Each version of the sample and of ingest has a folder of its own, so that no post of an older one lingers. */
async function ingestSample(): Promise<string> {
  const sources = [SAMPLE, join(packageRoot, 'scripts/ingest')].flatMap(filesUnder);
  const version = hash('sha256', Buffer.concat(sources.map((file) => readFileSync(file)))).slice(0, 12);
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
  if (hasPosts(content)) {
    console.error(`Using the posts in ${shownPath(content)}.`);
    return content;
  }
  console.error(`No posts in ${shownPath(content)}: using the sample blog. For your own, run "reprint <archive>".`);
  return ingestSample();
}
