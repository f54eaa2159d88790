import { join } from 'node:path';
import { isFolder } from '../../src/helpers/files.ts';
import { announce } from '../lib/progress.ts';
import { finishPosts, mergeReadings } from './assemble.ts';
import { BlogFetcher } from './fetch/blog.ts';
import { Client, type Network } from './fetch/client.ts';
import { Albums } from './files/albums.ts';
import type { BlogChoice } from './files/choose-blog.ts';
import { collect } from './files/collect.ts';
import type { Problem } from './files/model.ts';
import { causeOf } from './files/problem.ts';
import { readSources, type ReadSource, type SourceOptions } from './files/read.ts';
import { hasStoredText } from './merge/model.ts';
import { buildReport } from './report/build.ts';
import type { Report } from './report/model.ts';
import { expandStoredGists, storeAssets } from './store/assets/index.ts';
import { forcedPosts, notAmongInputs, type ForceOptions } from './store/edits/force.ts';
import { ContentFolder } from './store/folder.ts';
import { Ledger } from './store/ledger/ledger.ts';
import { migrateLedger } from './store/ledger/migrate.ts';
import { storedCopies } from './store/read/as-copy.ts';
import { loadPosts } from './store/read/load-posts.ts';
import { withdrawNoLongerPosts } from './store/read/no-longer-posts.ts';
import { rememberTrash, trashedCopies } from './store/read/trash.ts';
import { retireMisread, settleEncodings } from './store/read/wrong-encoding.ts';
import { generalRecords, postRecords } from './store/review/records.ts';
import { heldPosts, savePosts } from './store/save-posts.ts';
import { readSettings, saveSettings } from './store/save-settings.ts';
import { placePosts } from './store/write/place.ts';
import { planFile } from './store/write/plan-file.ts';
import { sourceVersions } from './store/write/source-version.ts';
import { isAddress } from './web-address.ts';

export interface IngestOptions extends BlogChoice, ForceOptions, SourceOptions {
  /** The absolute path of the content folder. */
  content: string;
  dryRun?: boolean;
  fetch?: boolean;
  network?: Partial<Network>;
}

/** What ingest writes, which is no input even if the user gives the folder that holds it. */
const OWN_FILES = ['posts', 'pages', 'images', 'gists', 'site.yaml'];

export { isAddress };

const MANY_POSTS = 1000;

async function fetchBlogs(
  addresses: string[],
  client: Client | undefined,
  options: IngestOptions,
  failures: Problem[],
): Promise<ReadSource[]> {
  const read: ReadSource[] = [];
  for (const address of new Set(addresses.toSorted())) {
    try {
      if (client) read.push(...(await new BlogFetcher(client, options).fetch(address)));
      else failures.push({ file: address, message: 'a web address is read only with --fetch' });
    } catch (error) {
      failures.push({ file: address, message: causeOf(error) });
    }
  }
  return read;
}

/** Turns inputs (absolute paths, or addresses) into the files of a content folder. Bad inputs end in the report. */
export async function ingest(inputs: string[], options: IngestOptions): Promise<Report> {
  const { content, dryRun = false } = options;
  const client = options.fetch ? new Client(options.network) : undefined;
  using zips = new DisposableStack();

  // Read the inputs.
  const exclude = OWN_FILES.map((name) => join(content, name));
  const paths = inputs.filter((input) => !isAddress(input));
  const { sources, images, skipped, failures } = await collect(paths, zips, { ...options, exclude });
  const read = await readSources(sources, options, failures, skipped);
  read.push(...(await fetchBlogs(inputs.filter(isAddress), client, options, failures)));
  const run = { content, dryRun, read, skipped, failures };
  if (read.length === 0) return buildReport({ ...run, findings: [] });

  // Read what is stored. Inputs without a post make no content folder.
  const hasPosts = read.some(({ reading }) => reading.copies.length > 0 || reading.withdrawn?.length);
  using folder = await ContentFolder.open(content, dryRun || !(hasPosts || isFolder(content)));
  const ledger = new Ledger(folder);
  const migrated = migrateLedger(folder, ledger);
  const stored = loadPosts(folder, ledger);
  const forced = forcedPosts(stored, content, options);
  const forcesAll = Boolean(options.force) && !options.forceOnly?.length;
  await settleEncodings({ sources, read }, stored, ledger, options);
  const readings = read.map(({ reading }) => reading);
  const trashed = forcesAll ? [] : trashedCopies(readings, ledger.memory);
  rememberTrash(readings, ledger.memory);

  // Merge the copies, new and stored, into posts, and find each its file and address.
  const copies = readings.flatMap((reading) => reading.copies);
  await expandStoredGists(copies, folder);
  const archive = mergeReadings(readings, [...storedCopies(stored, forced, readings), ...trashed]);
  const { posts, others, findings } = archive;
  const newTexts = posts.filter((post) => !hasStoredText(post));
  await storeAssets(newTexts, folder, new Albums(images), client);
  const matchedFiles = new Set(posts.map(({ storedCopy }) => storedCopy?.stored?.file));
  const unmatched = stored.filter(({ file }) => !matchedFiles.has(file));
  const { kept, retired } = retireMisread(stored, unmatched, folder, ledger);
  const withdrawn = await withdrawNoLongerPosts(others, { sources, read, problems: [...skipped, ...failures] });
  findings.push(...migrated, ...notAmongInputs(forced, unmatched, options), ...retired, ...withdrawn);
  const files = folder.list('pages', 'posts');
  const placements = placePosts([...posts, ...others], { stored: kept, files, replaced: forced });

  // Name languages, set links, and find tags and series.
  if (posts.length >= MANY_POSTS) announce(`Finding languages, tags and series in ${posts.length} posts`);
  finishPosts(archive, new Set(folder.list('images', 'files').map((file) => `/${file}`)));

  // Join each post with the owner's edits.
  const plans = sourceVersions(placements, forced, ledger).map((version) => planFile(version, forced));
  if (plans.length === 0) {
    ledger.saveMemory();
    return buildReport({ ...run, findings });
  }

  // Write.
  const wasMisread = stored.some(({ misread }) => misread);
  const settings = saveSettings(archive.blog, folder, ledger, { force: forcesAll, wasMisread });
  const records = [
    ...postRecords(plans, kept),
    ...generalRecords({ readings, findings, settings: readSettings(folder) }, plans, ledger.records),
  ];
  const savedPosts = savePosts(plans, kept, records, folder, ledger);
  const hasReview = records.some(({ items }) => items.some(({ id }) => !ledger.accepted.has(id)));
  const held = heldPosts(kept, savedPosts, ledger);
  const saved = { posts: savedPosts, held, settings, storedBefore: stored.length, hasReview };
  return buildReport({ ...run, findings, saved });
}
