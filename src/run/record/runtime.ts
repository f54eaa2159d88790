import type { Runtime } from '../language.ts';
import type { Job } from '../model.ts';
import { RUNTIMES } from '../runtimes/index.ts';

/** The runtime that runs a job. */
export function runtimeFor(job: Job): Runtime {
  const runtime = RUNTIMES.get(job.runtime);
  if (!runtime) throw new Error(`There is no runtime named ${job.runtime}.`);
  return runtime;
}
