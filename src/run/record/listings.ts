import type { CodeBlock, Plan } from '../model.ts';
import { planPost } from '../plan/plan.ts';
import type { Output } from '../sandbox/protocol.ts';
import type { Difference, PostRecord } from './format.ts';

/** What a listing put out when it was tried. */
export interface RecordedOutput {
  /** The runtime that gave it, such as "Ruby 4.0". */
  runtime: string;
  /** It holds no remark on a difference, as those are the listing's `marks`. */
  outputs: Output[];
  /** Set when this is only the start of the output. */
  isCut: boolean;
  /** Set when it depends on chance or on the clock, so that it is one result of many. */
  varies: boolean;
}

/** What a block gets, by the planner's offers and what the record says of them. */
export interface Listing {
  /** Set when it has a Run button. */
  plan?: Plan;
  /** A service that can run it instead. */
  link?: string;
  /** Set when an offer has yet to be tried. A listing of which nothing is known has the planner's guess. */
  isUntried: boolean;
  /** Why it failed when it was tried, in English. It then has no `plan`, unless its fence has `run=on`. */
  failure?: string;
  recorded?: RecordedOutput;
  /** The confirmed differences from the post. */
  marks: Difference[];
}

/** Decides what each block of a post gets. The build and `verify` both ask here, and so agree. */
export async function planListings(blocks: CodeBlock[], _record: PostRecord): Promise<Listing[]> {
  const decisions = await planPost(blocks);
  return decisions.map(({ plan, link }) => ({ plan, link, isUntried: plan !== undefined, marks: [] }));
}
