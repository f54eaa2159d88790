import { reachesReaders, type Verdicts } from '../../format/marks.ts';
import { digestOf } from '../../helpers/digest.ts';
import { firstLines } from '../../helpers/first-lines.ts';
import type { CodeBlock } from '../../run/model.ts';
import type { PostRecord } from '../../run/record/format.ts';
import { planListings, type Listing } from '../../run/record/listings.ts';
import type { Difference } from '../../run/sandbox/chance.ts';
import type { RunFinding } from '../data/model.ts';

const ID_LENGTH = 16;

/** The listings of a post as its readers get them, and what its owner should know of them. */
export interface Runs {
  /** One for each block, with only those marks that readers may see. */
  listings: Listing[];
  findings: RunFinding[];
}

const findingId = (...parts: string[]): string => digestOf(JSON.stringify(parts), ID_LENGTH);

/** Another result, or a change to the code, makes another mark, which the owner has yet to see. */
const markId = ({ code }: CodeBlock, { stated, actual }: Difference): string => findingId(code, stated, actual);

function describeFailure({ plan, failure }: Listing): string {
  const outcome = plan
    ? 'It keeps its Run button, as it has run=on, but it failed'
    : 'It has no Run button, as it failed';
  return `${outcome} when it was tried: ${failure}`;
}

function describeMark({ recorded }: Listing, { stated, actual }: Difference): string {
  return `The post has ${stated}; ${recorded?.runtime ?? 'the run'} gives ${actual}`;
}

/** Decides what the blocks of the post in `file` get, by its record and by the owner's verdicts on its marks. */
export async function planRuns(
  file: string,
  blocks: CodeBlock[],
  record: PostRecord,
  verdicts: Verdicts,
): Promise<Runs> {
  const planned = await planListings(blocks, record);
  const runs: Runs = { listings: [], findings: [] };
  for (const [index, block] of blocks.entries()) {
    const listing = planned[index] ?? { isUntried: false, marks: [] };
    const place = { file, line: block.line, excerpt: firstLines(block.code) };
    if (listing.failure) {
      const id = findingId(block.code, listing.failure);
      runs.findings.push({ ...place, kind: 'failure', id, message: describeFailure(listing), isShown: false });
    }
    const shown: Difference[] = [];
    // A line in a loop may give the same difference many times.
    for (const [id, mark] of new Map(listing.marks.map((each) => [markId(block, each), each]))) {
      const isShown = reachesReaders(verdicts.get(id));
      if (isShown) shown.push(mark);
      runs.findings.push({ ...place, kind: 'mark', id, message: describeMark(listing, mark), isShown });
    }
    runs.listings.push({ ...listing, marks: shown });
  }
  return runs;
}
