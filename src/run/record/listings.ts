import { isDeepStrictEqual } from 'node:util';
import { makeJob } from '../listing/job.ts';
import type { CodeBlock, Job, Plan } from '../model.ts';
import { planPost, type Decision } from '../plan/plan.ts';
import type { Difference } from '../sandbox/chance.ts';
import { isOwnEnding } from '../sandbox/outcome.ts';
import type { Output } from '../sandbox/protocol.ts';
import { runtimeName } from '../sandbox/speech.ts';
import { bestAttempt, hasResult, isWorthTrying, type Attempt } from './choose.ts';
import type { PostRecord, RecordedRun } from './format.ts';
import { judge, type Case } from './judge.ts';
import { jobKey } from './key.ts';
import { runtimeFor } from './runtime.ts';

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
  /** The run that decided: the one that was kept, or the one that gave the `failure`. */
  attempt?: Attempt;
}

/** Gives the run of a job, if there is one. The build looks it up, and the trial runs what it cannot look up. */
export type RunSource = (wanted: { job: Job; key: string; block: number }) => Promise<RecordedRun | undefined>;

/** The job that a plan makes of a block as the post has it, with what the judge reads beside it. */
export function makeCase(plan: Plan, block: CodeBlock, blocks: CodeBlock[]): Case {
  const job = makeJob(plan, block.code, (index) => blocks[index]?.code ?? '');
  return { job, block, example: plan.example && blocks[plan.example.block] };
}

function recordedOutput(attempt: Attempt): RecordedOutput | undefined {
  const { outputs, isCut = false, varies = false } = attempt.run;
  if (!hasResult(attempt) || outputs.length === 0) return undefined;
  return { runtime: runtimeName(runtimeFor(attempt.job)), outputs, isCut, varies };
}

function concludeListing(block: CodeBlock, decision: Decision, attempts: Attempt[], isUntried: boolean): Listing {
  const kept = bestAttempt(attempts);
  if (kept) {
    return { plan: kept.plan, isUntried, recorded: recordedOutput(kept), marks: kept.run.differences, attempt: kept };
  }
  const { plan: guess, link } = decision;
  const guessed = attempts.find(({ plan }) => isDeepStrictEqual(plan, guess));
  // With no guess it is a fragment, of which nobody expected more.
  if (guessed?.status !== 'failed') return { plan: isUntried ? guess : undefined, link, isUntried, marks: [] };
  const isForced = block.options.run === 'on' || block.options.run === '';
  return { plan: isForced ? guess : undefined, link, isUntried, failure: guessed.error, marks: [], attempt: guessed };
}

/** Goes through each block's offers while one might do better, and `source` has its run. */
export async function chooseListings(blocks: CodeBlock[], source: RunSource): Promise<Listing[]> {
  const decisions = await planPost(blocks);
  const failed = new Set<number>();

  async function chooseListing(block: CodeBlock, index: number, decision: Decision): Promise<Listing> {
    const attempts: Attempt[] = [];
    for (const offer of await decision.offers(failed)) {
      if (!isWorthTrying(offer, attempts)) continue;
      const tried = makeCase(offer.plan, block, blocks);
      const run = await source({ job: tried.job, key: await jobKey(tried.job), block: index });
      if (!run) return concludeListing(block, decision, attempts, true);
      attempts.push({ ...offer, ...tried, ...judge(run, tried), run });
      // What reaches a limit with its guess would only reach it again, slowly, with more listings before it.
      const isHopeless = !isOwnEnding(run) && isDeepStrictEqual(offer.plan, decision.plan);
      if (isHopeless) break;
    }
    if (attempts.length > 0 && !attempts.some(({ status }) => status === 'passed')) failed.add(index);
    return concludeListing(block, decision, attempts, false);
  }

  const listings: Listing[] = [];
  for (const [index, block] of blocks.entries()) {
    const decision = decisions[index];
    if (decision) listings.push(await chooseListing(block, index, decision));
  }
  return listings;
}

/** Decides what each block of a post gets. The build and `verify` both ask here, and so agree. */
export async function planListings(blocks: CodeBlock[], record: PostRecord): Promise<Listing[]> {
  if (record.size > 0) return chooseListings(blocks, async ({ key }) => record.get(key));
  // Offers take time to make, and are of no use without a record.
  const decisions = await planPost(blocks);
  return decisions.map(({ plan, link }) => ({ plan, link, isUntried: plan !== undefined, marks: [] }));
}
