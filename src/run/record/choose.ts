import type { Offer } from '../model.ts';
import type { RecordedRun } from './format.ts';
import type { Case, Judgement } from './judge.ts';
import { showsResult } from './result.ts';

/** One of the planner's offers, and what came of it. */
export interface Attempt extends Offer, Case, Judgement {
  run: RecordedRun;
}

/** Whether the reader gets to see something: a result, or the error that the post is about. */
export function hasResult({ status, run }: Attempt): boolean {
  if (status === 'expected-error') return true;
  if (status !== 'passed') return false;
  // Even nil is a result where the post states what comes out.
  const wasCompared = Boolean(run.agreed) || run.differences.length > 0;
  return wasCompared || run.varies === true || showsResult(run.outputs);
}

/** Whether it is worth a Run button. */
export function works(attempt: Attempt): boolean {
  if (attempt.mustAgree && attempt.run.differences.length > 0) return false;
  return attempt.mustShow ? hasResult(attempt) : attempt.status !== 'failed';
}

/** Having fewer differences is not enough: an offer may have lost one by never coming to that value. */
function agreesBetter(challenger: RecordedRun, holder: RecordedRun): boolean {
  const resolved = holder.differences.length - challenger.differences.length;
  const gained = (challenger.agreed ?? 0) - (holder.agreed ?? 0);
  return resolved > 0 && gained >= resolved;
}

function isBetter(challenger: Attempt, holder: Attempt): boolean {
  if (!hasResult(challenger)) return false;
  return !hasResult(holder) || agreesBetter(challenger.run, holder.run);
}

/** The attempt to keep, if any works. Of two that are as good, it is the earlier. */
export function bestAttempt(attempts: Attempt[]): Attempt | undefined {
  const [first, ...rest] = attempts.filter(works);
  return first && rest.reduce((holder, challenger) => (isBetter(challenger, holder) ? challenger : holder), first);
}

/** Whether an offer could do better than the attempts so far. One that need not show a result is there to mend a fault. */
export function isWorthTrying({ mustShow }: Offer, attempts: Attempt[]): boolean {
  const best = bestAttempt(attempts);
  if (!best || best.run.differences.length > 0) return true;
  return Boolean(mustShow) && best.status === 'passed' && !hasResult(best);
}
