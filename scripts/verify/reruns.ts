// Finds out what in a run is chance, by running its job again under other circumstances.
import { isDeepStrictEqual } from 'node:util';
import { OTHER_CIRCUMSTANCES, type Circumstances } from '../../src/run/circumstances.ts';
import type { Job } from '../../src/run/model.ts';
import { joinOutputs } from '../../src/run/record/excerpt.ts';
import { differencesIn, isSameDifference, withoutChance, type Difference } from '../../src/run/sandbox/chance.ts';
import type { Output } from '../../src/run/sandbox/protocol.ts';
import type { Run, RunJob } from './runner.ts';
import { HOME } from './tab.ts';

/** Another clock and time zone with the seed 0, which moves no address and no key of a sequence. */
const OTHER_TIME: Circumstances = { ...OTHER_CIRCUMSTANCES[0]!, seed: 0 };

function isSameOutput(one: Run, other: Run): boolean {
  return isDeepStrictEqual(joinOutputs(one.outputs), joinOutputs(other.outputs));
}

/** A job's first run, and those under other circumstances, each of which is made once it is needed. */
export class Reruns {
  readonly #job: Job;
  readonly #first: Run;
  readonly #runJob: RunJob;
  readonly #made = new Map<Circumstances, Run>();

  constructor(job: Job, first: Run, runJob: RunJob) {
    this.#job = job;
    this.#first = first;
    this.#runJob = runJob;
  }

  /** Those of the first run's differences from the post that come up under all circumstances. */
  async trueDifferences(): Promise<Difference[]> {
    let found = differencesIn(this.#first.outputs);
    for (const circumstances of OTHER_CIRCUMSTANCES) {
      if (found.length === 0) break;
      found = withoutChance(found, (await this.#under(circumstances)).outputs);
    }
    return found;
  }

  /** Whether the output depends on chance, the clock or the time zone. */
  async varies(): Promise<boolean> {
    if (!this.#first.usedChance) return false;
    // A coin may well fall alike twice, but a clock that is years off cannot be missed.
    const needed = this.#first.drewRandom ? [OTHER_TIME, ...OTHER_CIRCUMSTANCES.slice(1)] : [OTHER_TIME];
    for (const circumstances of needed) {
      if (!isSameOutput(this.#first, await this.#under(circumstances))) return true;
    }
    return false;
  }

  /** One of the outputs of a job that varies, and the same on any day and machine. There is none if it tells the time. */
  async repeatableOutputs(): Promise<Output[]> {
    const here = await this.#under({ ...HOME, now: Date.now(), pace: 1, seed: 0, strict: false });
    const elsewhere = await this.#under(OTHER_TIME);
    return here.ending === this.#first.ending && isSameOutput(here, elsewhere) ? here.outputs : [];
  }

  async #under(circumstances: Circumstances): Promise<Run> {
    const run = this.#made.get(circumstances) ?? (await this.#runJob({ ...this.#job, circumstances }));
    this.#made.set(circumstances, run);
    return run;
  }
}

/** A run's output, without its remarks on differences that proved to be chance. */
export function withTrueRemarks(outputs: Output[], confirmed: Difference[]): Output[] {
  const isConfirmed = (difference: Difference) => confirmed.some((other) => isSameDifference(difference, other));
  return outputs.filter((output) => differencesIn([output]).every(isConfirmed));
}
