import { posix, sep } from 'node:path';
import type { Blog } from '../model.ts';
import { restoreNames } from './album-names.ts';
import { chooseBlog, type BlogChoice } from './choose-blog.ts';
import { decode } from './decode.ts';
import { checkSize, LIMITS } from './limits.ts';
import type { InputFile, Problem, Refusal, Source } from './model.ts';
import { foldersAbove, isImageName } from './names.ts';
import { causeOf } from './problem.ts';
import { mirrorRoots, pageFolders } from './saved-pages.ts';
import { readSettings } from './settings-csv.ts';
import { findSites, holdsSiteSources, siteAround, type Sites } from './sites.ts';
import { Sorter } from './sort.ts';
import { blogNameOf, companionsOf, copyNumber, isSettings } from './takeout.ts';
import { Walk } from './walk.ts';

/** The files of the inputs, sorted by what they are for. */
export interface Collection {
  sources: Source[];
  images: InputFile[];
  skipped: Problem[];
  failures: Problem[];
}

export interface CollectOptions extends BlogChoice {
  /** The folder that is to be written. */
  content?: string;
  /** Folders and files that are Reprint's own output. */
  exclude?: string[];
  /** The encoding of files that are not Unicode. */
  encoding?: string;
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

/** Adds the refused files to the report. Those that one folder stands for are one line of it. */
function reportRefusals(refusals: Map<string, Refusal>, { skipped, failures }: Collection): void {
  const lines = new Map<string, Problem & { noPosts: string[] }>();
  for (const [path, { fails, holdsPosts, ...problem }] of refusals) {
    const key = `${problem.file}: ${problem.message}`;
    const line = lines.get(key) ?? { ...problem, noPosts: [] };
    if (!lines.has(key)) (fails ? failures : skipped).push(line);
    lines.set(key, line);
    if (!holdsPosts) line.noPosts.push(path);
  }
}

async function sortOut(files: InputFile[], inputs: string[], sites: Sites, failures: Problem[]): Promise<Collection> {
  const collection: Collection = { sources: [], images: [], skipped: [], failures };
  const paths = files.map((file) => file.path);
  const sorter = new Sorter(paths, sites);
  const mirrors = mirrorRoots(new Set(paths));
  const given = new Set(inputs.map((input) => posix.join(input.replaceAll(sep, '/'), '/')));
  const settings = await readAllSettings(
    files.filter((file) => isSettings(file.path)),
    collection.skipped,
  );
  const refusals = new Map<string, Refusal>();
  for (const file of files.filter(({ path }) => !isSettings(path))) {
    const { path, named } = file;
    if (!named && isImageName(path)) {
      collection.images.push(file);
      continue;
    }
    const refusal = await sorter.refusal(file);
    if (refusal) {
      refusals.set(path, refusal);
      continue;
    }
    const above = foldersAbove(path);
    const mirror = above.find((folder) => mirrors.has(folder));
    const input = above.find((folder) => given.has(folder));
    const blog = settings.get(settingsKey(path));
    collection.sources.push({ ...file, input, mirror, blog, folder: sites.folderOf.get(path) });
  }
  reportRefusals(refusals, collection);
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
  const { content } = options;
  if (content && holdsSiteSources(content)) {
    const message =
      "it holds the old site's own posts, so nothing is written there: give another folder with --content";
    return { sources: [], images: [], skipped: [], failures: [{ file: content, message }] };
  }
  const walk = new Walk(open, options.exclude);
  // Longest first, so that a file which is both named and in a named folder counts as named.
  for (const input of inputs.toSorted().reverse()) await walk.add(input, true);
  for (const companion of [...inputs.flatMap(companionsOf), ...inputs.flatMap(pageFolders)])
    await walk.add(companion, false);

  const files = walk.files.toSorted((a, b) => (a.path < b.path ? -1 : 1));
  const { failures } = walk;
  // The rest of a site lends its configuration and its images to the part that was given.
  const rest = new Walk(open, options.exclude);
  for (const root of new Set(inputs.flatMap(siteAround))) await rest.add(root, false);
  const given = new Set(files.map(({ path }) => path));
  const lent = rest.files.filter(({ path }) => !given.has(path));
  const sites = await findSites([...files, ...lent], failures, options.encoding);
  const collection = await sortOut(files, inputs, sites, failures);
  collection.images.push(...lent.filter(({ path }) => isImageName(path)));
  await restoreNames(collection.images, files);
  await dropOtherBlogs(collection, options);

  // Albums or settings alone are fine beside a feed, but a run that finds nothing at all must not pass for done.
  if (collection.sources.length === 0 && collection.failures.length === 0) {
    const message = 'it holds no export, feed, saved page or text';
    collection.failures.push(...inputs.map((input) => ({ file: input.replaceAll(sep, '/'), message })));
  }
  return collection;
}
