import { posix, sep } from 'node:path';
import type { Blog } from '../model.ts';
import { chooseBlog, type BlogChoice } from './choose-blog.ts';
import { decode } from './decode.ts';
import { checkSize, LIMITS } from './limits.ts';
import type { InputFile, Problem, Source } from './model.ts';
import { causeOf } from './problem.ts';
import { readSettings } from './settings-csv.ts';
import { isImageName, pageFoldersOf, strayReason } from './strays.ts';
import { blogNameOf, companionsOf, copyNumber, isSettings, takeoutRoots, takeoutSkipReason } from './takeout.ts';
import { Walk } from './walk.ts';

/** The files of the inputs, sorted by what they are for. */
export interface Collection {
  sources: Source[];
  images: InputFile[];
  skipped: Problem[];
  failures: Problem[];
}

export interface CollectOptions extends BlogChoice {
  /** Folders and files that are Reprint's own output. */
  exclude?: string[];
}

/** `feed(1).atom` goes with `settings(1).csv` in the same folder. */
const settingsKey = (path: string): string => posix.dirname(path) + copyNumber(path);

async function readAllSettings(files: InputFile[], skipped: Problem[]): Promise<Map<string, Blog>> {
  const settings = new Map<string, Blog>();
  for (const file of files) {
    try {
      checkSize(file.size, LIMITS.fileBytes);
      settings.set(settingsKey(file.path), readSettings(decode(await file.read()).text));
    } catch (error) {
      skipped.push({ file: file.path, message: `settings that cannot be read: ${causeOf(error)}` });
    }
  }
  return settings;
}

async function sortOut(files: InputFile[], failures: Problem[]): Promise<Collection> {
  const collection: Collection = { sources: [], images: [], skipped: [], failures };
  const paths = new Set(files.map((file) => file.path));
  const roots = takeoutRoots([...paths]);
  const settings = await readAllSettings(
    files.filter((file) => isSettings(file.path)),
    collection.skipped,
  );
  for (const file of files.filter(({ path }) => !isSettings(path))) {
    const { path, named } = file;
    const inTakeout = roots.some((root) => path.startsWith(root));
    const reason = (inTakeout && takeoutSkipReason(path)) || strayReason(path, paths);
    if (!named && isImageName(path)) collection.images.push(file);
    else if (!named && reason) collection.skipped.push({ file: path, message: reason });
    else collection.sources.push({ ...file, blog: settings.get(settingsKey(path)) });
  }
  return collection;
}

async function dropOtherBlogs(collection: Collection, choice: BlogChoice): Promise<void> {
  const feeds = collection.sources.filter((source) => !source.named && blogNameOf(source.path));
  let others = feeds;
  try {
    const chosen = await chooseBlog(feeds, choice);
    others = feeds.filter((feed) => blogNameOf(feed.path) !== chosen);
    collection.skipped.push(...others.map(({ path }) => ({ file: path, message: 'another blog' })));
  } catch (error) {
    collection.failures.push({ file: posix.join(feeds[0]!.path, '../..'), message: causeOf(error) });
  }
  collection.sources = collection.sources.filter((source) => !others.includes(source));
}

/** Finds the files in the inputs, which are absolute paths. Their order changes nothing. */
export async function collect(inputs: string[], open: DisposableStack, options: CollectOptions): Promise<Collection> {
  const walk = new Walk(open, options.exclude);
  // Longest first, so that a file which is both named and in a named folder counts as named.
  for (const input of inputs.toSorted().reverse()) await walk.add(input, true);
  for (const companion of [...inputs.flatMap(companionsOf), ...inputs.flatMap(pageFoldersOf)])
    await walk.add(companion, false);

  const files = walk.files.sort((a, b) => (a.path < b.path ? -1 : 1));
  const collection = await sortOut(files, walk.failures);
  await dropOtherBlogs(collection, options);

  // Albums or settings alone are fine beside a feed, but a run that finds nothing at all must not pass for done.
  if (collection.sources.length === 0 && collection.failures.length === 0) {
    const message = 'it holds no export, feed, saved page or text';
    collection.failures.push(...inputs.map((input) => ({ file: input.replaceAll(sep, '/'), message })));
  }
  return collection;
}
