import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import type { Answer, Blog, Job } from './model.ts';

/** A worker spends two seconds on compiling grammars and parsers, which a few posts would not repay. */
const JOBS_FOR_A_WORKER = 100;
/** Below this many jobs, a core is better left to the templates and the pages. */
const JOBS_FOR_ALL_CORES = 2000;
/** By default each worker would keep over 100 MB for new objects. */
const resourceLimits = { maxYoungGenerationSizeMb: 32 };

interface Lane {
  worker: Worker;
  waiting: PromiseWithResolvers<Answer>[];
}

/** Renders bodies on worker threads, which start with their first job. */
export class Pool {
  readonly #blog: Blog;
  readonly #size: number;
  readonly #lanes: Lane[] = [];
  #turn = 0;

  constructor(blog: Blog, expectedJobs: number, mostWorkers: number) {
    const cores = availableParallelism() - (expectedJobs < JOBS_FOR_ALL_CORES ? 1 : 0);
    this.#blog = blog;
    this.#size = Math.max(1, Math.min(cores, mostWorkers, Math.ceil(expectedJobs / JOBS_FOR_A_WORKER)));
  }

  /** Hands a job over at once, so that no worker idles while this thread is busy. */
  render(job: Job): Promise<Answer> {
    const { worker, waiting } = (this.#lanes[this.#turn++ % this.#size] ??= this.#startLane());
    const answer = Promise.withResolvers<Answer>();
    waiting.push(answer);
    worker.postMessage(job);
    // Nobody may be waiting yet when a worker fails. Whoever does wait still gets the error.
    answer.promise.catch(() => {});
    return answer.promise;
  }

  /** Ends the workers and frees their memory. */
  async stop(): Promise<void> {
    await Promise.all(this.#lanes.map(({ worker }) => worker.terminate()));
  }

  #startLane(): Lane {
    const worker = new Worker(new URL('worker.ts', import.meta.url), { workerData: this.#blog, resourceLimits });
    const waiting: Lane['waiting'] = [];
    worker.on('message', (answer: Answer) => waiting.shift()!.resolve(answer));
    worker.on('error', (error) => waiting.forEach(({ reject }) => reject(error)));
    return { worker, waiting };
  }
}
