// Earlier versions made a post of whatever they could read: an account's pages, a template, a whole export as one text.
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { posix } from 'node:path';
import type { Problem, Source } from '../../files/model.ts';
import { noPostNames } from '../../files/no-posts.ts';
import type { ReadSource } from '../../files/read.ts';
import { isWellFormed } from '../../merge/best-copy.ts';
import type { MergedPost } from '../../merge/model.ts';
import { bodyWords, shingles } from '../../merge/similarity.ts';
import type { Finding } from '../../model.ts';
import { problems, type Inputs } from '../../read-inputs.ts';
import { restrict } from '../../visibility.ts';
import { wordsOf } from '../../words.ts';

/** The share of a post's text that is found in the file that it came from, through all markup. */
const LEAST_FOUND = 0.6;
const TAG = /<[^<>]{0,500}>/g;
const CAUSES = {
  excluded: "which the site's configuration excludes",
  'not-surely-a-post': 'which holds no such post',
};

type Readable = Pick<Source, 'path' | 'read'>;

/** A post's pairs of words. One word is in too many files, so such a post is known by its title's words too. */
function shinglesOfPost(post: MergedPost): Set<string> {
  const words = bodyWords(post);
  return words.length === 1 ? new Set([...words, ...wordsOf(post.title)]) : shingles(words, 2);
}

/** A file's pairs of words, and for a post of one word its words. An earlier version may have kept its tags as text. */
function shinglesOfFile(text: string): Set<string> {
  const withTags = wordsOf(text);
  const withoutTags = wordsOf(text.replace(TAG, ' '));
  return new Set([...withTags, ...shingles(withTags, 2), ...shingles(withoutTags, 2)]);
}

/** Tells whether the files of a run show that a stored post is none. */
class InputFiles {
  readonly #passedOver: Set<string>;
  readonly #passedOverNames: Set<string>;
  readonly #read: Set<string>;
  readonly #byName: Map<string, Readable[]>;
  readonly #texts = new Map<Readable, Set<string>>();

  constructor(sources: Source[], read: ReadSource[], passedOver: Problem[]) {
    this.#passedOver = new Set(passedOver.flatMap(({ noPosts = [] }) => noPosts));
    this.#passedOverNames = noPostNames(passedOver, read);
    this.#read = new Set(read.map(({ path }) => path));
    const unopened = this.#passedOver.difference(new Set(sources.map(({ path }) => path)));
    const onDisk = [...unopened].filter(existsSync).map((path) => ({ path, read: () => readFile(path) }));
    this.#byName = Map.groupBy([...sources, ...onDisk], ({ path }) => posix.basename(path));
  }

  /** Whether each input of a post is among the files, and gave no copy of it. Many files have one name, so their text must show it. */
  async disown(post: MergedPost, isOnlyPostOfInput: boolean): Promise<boolean> {
    for (const name of post.inputs) {
      // Of a file in a zip that was passed over unopened, there is only the name.
      const isUnread = this.#passedOverNames.has(name) && !this.#byName.has(name);
      const isFound = isUnread ? isOnlyPostOfInput : await this.#holdText(name, post);
      if (!isFound) return false;
    }
    return post.inputs.length > 0;
  }

  async #holdText(name: string, post: MergedPost): Promise<boolean> {
    // An export or a feed is read as it always was, so a post that it lacks was only deleted from the old blog.
    const mayHaveGiven = ({ path }: Readable): boolean =>
      this.#passedOver.has(path) || (this.#read.has(path) && !isWellFormed(post));
    for (const file of this.#byName.get(name)?.filter(mayHaveGiven) ?? []) {
      const own = shinglesOfPost(post);
      const found = own.intersection(await this.#text(file));
      if (found.size >= own.size * LEAST_FOUND) return true;
    }
    return false;
  }

  async #text(file: Readable): Promise<Set<string>> {
    const text = this.#texts.get(file) ?? shinglesOfFile(String(await file.read()));
    this.#texts.set(file, text);
    return text;
  }
}

function withdraw(post: MergedPost, reason: keyof typeof CAUSES): Finding {
  restrict(post, { reason });
  const file = post.storedCopy?.stored?.file;
  const message = `${file} is now a draft: it was made from ${post.inputs.join(', ')}, ${CAUSES[reason]}. Delete it, or write "draft: false" in it to publish it.`;
  return { kind: 'note', code: 'no-longer-a-post', message, subject: file };
}

/**
 * Makes a draft of each stored post whose file its site now excludes, and of each that an earlier version made of a file
 * in which this run finds no such post. `others` are the stored posts that no input holds.
 */
export async function withdrawNoLongerPosts(others: MergedPost[], inputs: Inputs): Promise<Finding[]> {
  const published = others.filter(({ draft }) => !draft);
  if (published.length === 0) return [];
  const exclusions = problems(inputs).filter(({ excluded }) => excluded);
  const excludedFiles = new InputFiles([], [], exclusions);
  const allFiles = new InputFiles(inputs.sources, inputs.read, problems(inputs));
  const inputsKey = (post: MergedPost): string => post.inputs.join('/');
  const postsByInputs = Map.groupBy(others, inputsKey);

  const findings: Finding[] = [];
  for (const post of published) {
    const isOnly = postsByInputs.get(inputsKey(post))?.length === 1;
    // Today a doubtful file becomes a post only if the owner names it.
    const isVetted = post.storedCopy?.stored?.isVetted;
    if (await excludedFiles.disown(post, isOnly)) findings.push(withdraw(post, 'excluded'));
    else if (!isVetted && (await allFiles.disown(post, isOnly))) findings.push(withdraw(post, 'not-surely-a-post'));
  }
  return findings;
}
