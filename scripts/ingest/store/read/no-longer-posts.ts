// Earlier versions made a post of whatever they could read: an account's pages, a template, a whole export as one text.
import { posix } from 'node:path';
import type { Problem, Source } from '../../files/model.ts';
import { noPostNames } from '../../files/no-posts.ts';
import type { ReadSource } from '../../files/read.ts';
import { isWellFormed } from '../../merge/best-copy.ts';
import type { MergedPost } from '../../merge/model.ts';
import { bodyWords, shingles } from '../../merge/similarity.ts';
import type { Finding } from '../../model.ts';
import { restrict } from '../../visibility.ts';
import { wordsOf } from '../../words.ts';

/** What a run made of the files that it was given. */
export interface Inputs {
  sources: Source[];
  read: ReadSource[];
  /** The files that were passed over or refused. */
  problems: Problem[];
}

/** The share of a post's text that is found in the file that it came from, through all markup. */
const LEAST_FOUND = 0.6;
const TAG = /<[^<>]{0,500}>/g;

/** Makes the test of whether a file holds a post's text. Many files have one name, such as `index.html`. */
function textFinder(): (post: MergedPost, source: Source) => Promise<boolean> {
  const texts = new Map<Source, Set<string>>();
  return async (post, source) => {
    const text = texts.get(source) ?? shingles(wordsOf(String(await source.read()).replace(TAG, ' ')), 2);
    texts.set(source, text);
    const own = shingles(bodyWords(post), 2);
    return own.intersection(text).size >= own.size * LEAST_FOUND;
  };
}

/**
 * Makes a draft of each stored post that an earlier version made of a file which this run has seen, and has not found
 * that post in. `others` are the stored posts that no input holds.
 */
export async function withdrawNoLongerPosts(others: MergedPost[], inputs: Inputs): Promise<Finding[]> {
  const { sources, read, problems } = inputs;
  const passedOver = new Set(problems.flatMap(({ noPosts = [] }) => noPosts));
  const passedOverNames = noPostNames(problems, read);
  const readPaths = new Set(read.map(({ path }) => path));
  const sourcesByName = Map.groupBy(sources, ({ path }) => posix.basename(path));
  const postsByInput = Map.groupBy(others, (post) => post.inputs.join('/'));
  const holdsText = textFinder();

  async function isGone(post: MergedPost, name: string): Promise<boolean> {
    // A post that an export no longer has was deleted from the old blog, which is no reason to drop it here.
    const mayHaveGiven = ({ path }: Source): boolean =>
      passedOver.has(path) || (readPaths.has(path) && !isWellFormed(post));
    const named = sourcesByName.get(name) ?? [];
    for (const source of named.filter(mayHaveGiven)) {
      if (await holdsText(post, source)) return true;
    }
    // Of a file that was passed over unread there is only the name, which must then be that of no other post's input.
    return named.length === 0 && passedOverNames.has(name) && postsByInput.get(name)?.length === 1;
  }

  const findings: Finding[] = [];
  for (const post of others) {
    const stored = post.storedCopy?.stored;
    if (!stored || stored.isVetted || post.draft || post.inputs.length === 0) continue;
    const gone = await Promise.all(post.inputs.map((name) => isGone(post, name)));
    if (!gone.every(Boolean)) continue;
    restrict(post, { reason: 'not-surely-a-post' });
    const message = `${stored.file} was made from ${post.inputs.join(', ')}, which holds no such post, so it is now a draft. Delete it, or write "draft: false" in it to publish it.`;
    findings.push({ kind: 'note', code: 'no-longer-a-post', message, subject: stored.file });
  }
  return findings;
}
