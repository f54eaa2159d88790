import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { progress } from '../lib/progress.ts';
import type { Outcome, RenderSetting } from './model.ts';

const BATCH = 10;
/** A worker must compile each grammar for itself, which a few posts would not repay. */
const FILES_FOR_A_WORKER = 100;
/** Each takes about 250 MB. */
const MOST_WORKERS = 4;

/** Renders files on worker threads, whose grammars and parsers are freed when they are done. */
export async function renderInWorkers(files: string[], setting: RenderSetting): Promise<Map<string, Outcome>> {
  const outcomes = new Map<string, Outcome>();
  const waiting = [...files];
  const bar = progress('Highlighting', files.length);

  async function work(worker: Worker): Promise<void> {
    while (waiting.length > 0) {
      const batch = waiting.splice(0, BATCH);
      worker.postMessage(batch);
      const [results] = (await once(worker, 'message')) as [Outcome[]];
      batch.forEach((file, index) => outcomes.set(file, results[index]!));
      bar.tick(batch.length);
    }
  }

  const length = Math.min(availableParallelism(), MOST_WORKERS, Math.ceil(files.length / FILES_FOR_A_WORKER));
  const workers = Array.from(
    { length },
    () => new Worker(new URL('worker.ts', import.meta.url), { workerData: setting }),
  );
  try {
    await Promise.all(workers.map(work));
    return outcomes;
  } finally {
    bar.done();
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
}
