import { interpret, type Interpreter } from '../../sandbox/interpret.ts';
import { seedRandom } from '../../sandbox/random.ts';
import { Referee } from '../../sandbox/referee.ts';
import { defineWorker } from '../../sandbox/worker.ts';
import { connectConsole } from './console.ts';
import { describe } from './errors.ts';
import { evaluator } from './evaluate.ts';
import { limitBuffers, limitCollections, watchTimers } from './guards.ts';
import type { Compile } from './syntax.ts';

/** A worker for a language that compiles to JavaScript. */
export function scriptWorker(compile: Compile): ReturnType<typeof defineWorker> {
  return defineWorker(async ({ terminal }) => {
    let referee: Referee;
    function failLater(thrown: unknown): void {
      const error = describe(thrown);
      referee.fail(error);
      if (terminal.muted) return;
      timers.clear();
      terminal.end();
    }
    connectConsole(terminal);
    for (const limit of [limitBuffers, limitCollections]) limit(() => terminal.end('memory'));
    const timers = watchTimers(failLater);
    addEventListener('error', (event) => (event.preventDefault(), failLater(event.error ?? event.message)));
    addEventListener('unhandledrejection', (event) => (event.preventDefault(), failLater(event.reason)));
    return (job) => {
      referee = new Referee(job, terminal);
      const interpreter: Interpreter = {
        evaluate: evaluator(compile, terminal, job.circumstances?.strict),
        finish: timers.settle,
        adopt: ({ seed }) => seedRandom(seed),
      };
      // The worker stays for the prompt, and no timer of a failed program may go on meanwhile.
      return interpret(job, terminal, interpreter).finally(timers.clear);
    };
  });
}

export default scriptWorker((code) => ({ code }));
