import type { Parent } from 'mdast';
import pLimit from 'p-limit';
import { progress } from '../../../lib/progress.ts';
import type { Client } from '../../fetch/client.ts';
import type { Albums } from '../../files/albums.ts';
import { hasStoredText, type MergedPost } from '../../merge/model.ts';
import type { Finding, Post, Reading } from '../../model.ts';
import { nodesOf } from '../../nodes.ts';
import type { ContentFolder } from '../folder.ts';
import { gistLink, GistStore } from './gists.ts';
import { ImageStore } from './images.ts';

/** Bounds the images held in memory; the client has limits of its own. */
const AT_ONCE = 16;

/** The paths on the site of the files that are saved with the content. */
export function listAssets(folder: ContentFolder): Set<string> {
  return new Set(folder.list('images', 'files').map((file) => `/${file}`));
}

/** Gives copies the code of the gists that were fetched before. A stored copy has it, and would else seem the fuller. */
export async function expandStoredGists(readings: Reading[], folder: ContentFolder): Promise<void> {
  if (folder.list('gists').length === 0) return;
  const gists = new GistStore(folder);
  for (const { body, findings } of readings.flatMap(({ copies }) => copies)) {
    const parents: Parent[] = [body, ...nodesOf(body, 'blockquote'), ...nodesOf(body, 'listItem')];
    for (const parent of parents) {
      const paragraphs = parent.children.filter((node) => node.type === 'paragraph').filter(gistLink);
      for (const paragraph of paragraphs) {
        const outcome = await gists.expand(paragraph, parent);
        // What is still missing is tried and reported once the copies are merged.
        findings.push(...outcome.filter(({ kind }) => kind === 'restored'));
      }
    }
  }
}

/** Saves the images and gists of the posts with the content, as far as they can be had, and reports the rest. */
export async function storeAssets(
  posts: MergedPost[],
  folder: ContentFolder,
  albums: Albums,
  client?: Client,
): Promise<void> {
  const images = new ImageStore(folder, albums, client);
  const gists = new GistStore(folder, client);
  const jobs: { post: Post; run: () => Promise<Finding[]> }[] = [];

  function findJobs(parent: Parent, post: Post): void {
    for (const node of parent.children) {
      if (node.type === 'image' || (node.type === 'link' && node.data?.file))
        jobs.push({ post, run: () => images.localise(node, parent) });
      if (node.type === 'paragraph' && gistLink(node)) jobs.push({ post, run: () => gists.expand(node, parent) });
      else if ('children' in node) findJobs(node, post);
    }
  }
  for (const post of posts.filter((each) => !hasStoredText(each))) findJobs(post.body, post);

  using bar = progress('Saving images and gists', jobs.length);
  const limit = pLimit(AT_ONCE);
  // If the disk is full, what still waits must not be downloaded in vain.
  const findings = await limit.map(jobs, ({ run }) => run().finally(() => bar.tick())).finally(limit.clearQueue);
  // Added in the posts' order, not in the order that downloads ended.
  for (const [index, { post }] of jobs.entries()) post.findings.push(...findings[index]!);
}
