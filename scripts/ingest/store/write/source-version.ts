import type { FrontMatter } from '../../../../src/format/schema.ts';
import { findLosses } from '../../loss/index.ts';
import { isAmongInputs, type MergedPost } from '../../merge/model.ts';
import { keepGaps } from '../edits/fingerprints.ts';
import { recoverBase } from '../edits/lost-base.ts';
import { isAlike, toEntry, type Entry } from '../entry.ts';
import type { Ledger } from '../ledger/ledger.ts';
import { loadBase } from '../read/load-base.ts';
import type { StoredPost } from '../stored-post.ts';
import type { Placement } from './place.ts';

/** A post as all its sources so far give it, without the owner's edits. */
export interface SourceVersion {
  post: MergedPost;
  file: string;
  stored?: StoredPost;
  /** Whether an input of this run holds it. */
  fresh: boolean;
  entry: Entry;
  /** The version before, against which the owner's edits show. */
  base?: Entry;
}

/** A stored post that no input holds changes its series only for one that a post of the run is in. */
function settleSeries(entry: Entry, post: MergedPost, { given }: StoredPost, seriesOfRun: Set<string>): Entry {
  const { series, part } = given.data;
  const isSettled = isAmongInputs(post) || (post.series && seriesOfRun.has(post.series.name));
  return isSettled ? entry : { ...entry, data: { ...entry.data, series, part } };
}

/** An input of another name, or notes in another order, are no reason to change a file. */
function isAsStored({ data, body }: Entry, given: Entry): boolean {
  const plain = ({ origin }: FrontMatter): FrontMatter['origin'] =>
    origin && { ...origin, files: [], notes: origin.notes.toSorted() };
  return isAlike(
    { data: { ...data, origin: plain(data) }, body },
    { data: { ...given.data, origin: plain(given.data) }, body: given.body },
  );
}

/** The base of an edited file, now that there is a new version that may complete or reveal it. */
function withBase(version: SourceVersion, stored: StoredPost, ledger: Ledger): SourceVersion {
  const { entry, post, fresh } = version;
  if (!stored.edited || stored.fault) return { ...version, base: stored.base };
  const base = loadBase(stored, ledger, entry);
  if (base) return { ...version, base, entry: keepGaps(entry, base, stored) };
  return fresh && !post.isStoredBest ? { ...version, base: recoverBase(stored, entry) } : version;
}

/** The version of each post of the run, and of each other stored post that the run changes. */
export function sourceVersions(placements: Placement[], forced: Set<StoredPost>, ledger: Ledger): SourceVersion[] {
  const seriesOfRun = new Set(placements.flatMap(({ post }) => (isAmongInputs(post) && post.series?.name) || []));
  return placements.flatMap(({ post, file, stored, givenPath }) => {
    const fresh = isAmongInputs(post);
    const isForced = stored && fresh && forced.has(stored);
    const made = toEntry({ ...post, path: isForced ? post.path : givenPath });
    post.findings.push(...findLosses(post, { body: made.body, comments: made.data.comments }));
    if (!stored?.checksum || isForced) return { post, file, stored, fresh, entry: made };
    const settled = settleSeries(made, post, stored, seriesOfRun);
    const entry = isAsStored(settled, stored.given) ? stored.given : settled;
    if (!fresh && entry === stored.given) return [];
    return withBase({ post, file, stored, fresh, entry }, stored, ledger);
  });
}
