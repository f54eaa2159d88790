import { progress } from '../../lib/progress.ts';
import { serialise, toEntry, type Entry } from './entry.ts';
import type { ContentFolder } from './folder.ts';
import type { Placement } from './place.ts';
import { complete, isStoredBetter } from './reconcile.ts';
import type { Stored } from './stored.ts';

/** What became of a post's file. */
export type Action = 'created' | 'updated' | 'unchanged' | 'kept-edited' | 'kept-fuller';

interface Decision {
  action: Action;
  text?: string;
}

/** The series that have a part which this run has not read, and so cannot judge. */
function partlySeenSeries(placements: Placement[], stored: Stored[]): Set<string> {
  const seen = new Set(placements.map((placement) => placement.stored));
  return new Set(stored.flatMap((each) => (each.checksum && !seen.has(each) && each.data.series) || []));
}

function replacing(stored: Stored, entry: Entry, otherwise: Action): Decision {
  const { text, checksum } = serialise(entry);
  return checksum === stored.checksum && !stored.edited ? { action: otherwise } : { action: 'updated', text };
}

function decide(fresh: Entry, stored: Stored | undefined, force: boolean): Decision {
  if (!stored) return { action: 'created', text: serialise(fresh).text };
  if (!stored.checksum || (stored.edited && !force)) return { action: 'kept-edited' };
  const plain = replacing(stored, fresh, 'unchanged');
  if (force || plain.action === 'unchanged') return plain;
  if (isStoredBetter(stored, fresh)) return replacing(stored, complete(stored, fresh), 'kept-fuller');
  return replacing(stored, complete(fresh, stored), 'unchanged');
}

/** Writes the posts that are new or better, and tells what became of each. */
export function savePosts(
  placements: Placement[],
  allStored: Stored[],
  folder: ContentFolder,
  force: boolean,
): Action[] {
  const partlySeen = partlySeenSeries(placements, allStored);
  using bar = progress('Writing posts', placements.length);
  return placements.map(({ post, file, stored }) => {
    const fresh = toEntry(post);
    const { series, part } = stored?.data ?? {};
    if (series && partlySeen.has(series)) Object.assign(fresh.data, { series, part });
    const { action, text } = decide(fresh, stored, force);
    if (text) folder.write(file, text);
    bar.tick();
    return action;
  });
}
