import { LIMITS } from '../../src/run/limits.ts';
import type { Job } from '../../src/run/model.ts';
import { excerptOutcome, excerptOutputs } from '../../src/run/record/excerpt.ts';
import type { RecordedRun } from '../../src/run/record/format.ts';
import { showsResult } from '../../src/run/record/result.ts';
import { CRASH, isOwnEnding } from '../../src/run/sandbox/outcome.ts';
import { sayEnding, speaker } from '../../src/run/sandbox/speech.ts';
import { ENGLISH } from '../../src/run/words.ts';
import { Reruns } from './reruns.ts';
import type { Run, RunJob } from './runner.ts';

/** A job could not be tried, through no fault that can be laid on its listing. The message says why. */
export class Inconclusive extends Error {}

/** What a job is tried with. */
export interface Means {
  runJob: RunJob;
  isMachineSlow(): boolean;
}

const speak = speaker(ENGLISH);

/** Why a run says nothing of its listing, if that is so. */
function findMishap({ ending, failures, crashed }: Run, means: Means): string | undefined {
  if (crashed) return 'The browser crashed, perhaps for lack of memory.';
  if (ending === 'download' || ending === 'broken' || ending === 'stopped') {
    return sayEnding(speak, ending, failures[0]?.message);
  }
  if ((ending === 'time' || ending === 'memory') && means.isMachineSlow()) {
    return `It did not end within ${LIMITS.runSeconds} seconds, but this machine is too slow or too busy to tell why.`;
  }
  return undefined;
}

/** Runs a job. One that was ended from outside, or whose runtime gave way, gets a second chance: machines falter. */
async function runConclusively(job: Job, means: Means): Promise<Run> {
  const first = await means.runJob(job);
  const gaveWay = first.failures.some(({ name }) => name === CRASH);
  if (!gaveWay && (isOwnEnding(first) || first.ending === 'output')) return first;
  const second = await means.runJob(job);
  const mishap = findMishap(second, means);
  if (mishap) throw new Inconclusive(mishap);
  return second;
}

/** Runs a job as often as it takes to know what to record of it. Throws `Inconclusive` if the machine is in the way. */
export async function tryJob(job: Job, means: Means): Promise<RecordedRun> {
  const run = await runConclusively(job, means);
  const outcome = excerptOutcome(run);
  // How far it had come at a limit depends on the machine.
  if (!isOwnEnding(run)) return { ...outcome, agreed: 0, outputs: [], differences: [] };

  const reruns = new Reruns(job, run, (again) => runConclusively(again, means));
  const differences = await reruns.trueDifferences();
  const varies = showsResult(run.outputs) && (await reruns.varies());
  const outputs = varies ? await reruns.repeatableOutputs() : run.outputs;
  return { ...outcome, ...excerptOutputs(outputs), varies, differences };
}
