import { join } from 'node:path';
import { blameOn } from '../../src/helpers/user-error.ts';
import type { Case } from '../../src/run/record/judge.ts';
import { makeCase, planListings } from '../../src/run/record/listings.ts';
import { loadPosts, type Post } from './posts.ts';

/** A block that gets a Run button. */
export interface Runnable extends Case, Pick<Post, 'file' | 'title' | 'path'> {
  /** Its place among the post's blocks, from 0. */
  index: number;
}

/** Plans every published post and page as the build does, and returns the blocks that get a Run button. */
export async function findRunnable(content: string): Promise<Runnable[]> {
  const found: Runnable[] = [];
  for (const { file, title, path, blocks, record } of loadPosts(content)) {
    const listings = await planListings(blocks, record).catch(blameOn(join(content, file)));
    for (const [index, block] of blocks.entries()) {
      const plan = listings[index]?.plan;
      if (plan) found.push({ file, title, path, index, ...makeCase(plan, block, blocks) });
    }
  }
  return found;
}
