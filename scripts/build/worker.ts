// A worker thread: renders each batch of files that it is sent.
import { parentPort, workerData } from 'node:worker_threads';
import { renderFile } from './bodies.ts';

parentPort!.on('message', async (files: string[]) => {
  const outcomes = [];
  for (const file of files) outcomes.push(await renderFile(file, workerData));
  parentPort!.postMessage(outcomes);
});
