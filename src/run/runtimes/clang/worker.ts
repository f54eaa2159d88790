import type { Job } from '../../model.ts';
import { interpret, type Result } from '../../sandbox/interpret.ts';
import type { Terminal } from '../../sandbox/terminal.ts';
import { defineWorker, serveAssets } from '../../sandbox/worker.ts';
import { joinSteps } from '../../script.ts';
import { markedErrors } from './claims.ts';
import { compile } from './compile.ts';
import { firstError, isMeant } from './diagnostics.ts';
import { load, type Exit } from './execute.ts';
import { asOneProgram, isCppJob } from './program.ts';
import { returnsAnswer } from './status.ts';

/** How a post shows, under a program or in its comments, that it crashes. */
const SHOWN_CRASH = /segmentation fault|segfault|SIG(?:SEGV|ABRT|FPE)|core dumped|\baborted\b|assertion .*fail/i;

const NO_EXCEPTIONS = 'The program threw an exception, which this runtime cannot catch.';

function failure(name: string, message: string): Result {
  return { error: { name, message, text: message } };
}

function reportExit(exit: Exit, job: Job, terminal: Terminal): Result {
  const source = joinSteps(job.main.steps);
  switch (exit.kind) {
    case 'outOfMemory':
      return failure('MemoryError', 'out of memory');
    case 'threw':
      return failure('Unsupported', NO_EXCEPTIONS);
    case 'crashed':
      terminal.fail({ name: 'Abort', message: exit.message, announced: SHOWN_CRASH.test(source + (job.shown ?? '')) });
      return {};
    case 'returned': {
      const isAnswer = returnsAnswer(source, isCppJob(job));
      if (!isAnswer)
        return exit.status === 0 ? { inspect: () => exit.value } : failure('Exit', `exit status ${exit.status}`);
      if (exit.status !== 0 || !terminal.written) terminal.remark('returned', { value: String(exit.status) });
      return {};
    }
  }
}

/** Says that a listing compiles, which is a difference if one of its comments marks an error. */
function reportCompiling({ main }: Job, log: string, terminal: Terminal): void {
  terminal.remark('compiles');
  const [comment] = markedErrors(joinSteps(main.steps)).values();
  if (comment) terminal.remark('differs', { stated: comment, actual: 'no error' });
  terminal.write('echo', log);
}

export default defineWorker(async (host) => {
  const { terminal } = host;
  serveAssets(host);
  // The library keeps the `fetch` that it finds when it is first imported.
  const tools = await import('@yowasp/clang');
  await tools.runLLVM(undefined, {}, { fetchProgress() {} });

  return async (given) => {
    terminal.phase('compiling');
    const job = asOneProgram(given);
    const { isBuilt, program, log, makesCall } = await compile(tools, job);
    if (!isBuilt) {
      const error = { name: 'CompileError', message: firstError(log), announced: isMeant(log, job) };
      return terminal.fail(error, log.trimEnd());
    }
    if (!program) return reportCompiling(job, log, terminal);

    const execute = await load(program, job, terminal);
    // The program holds all that was included or supplied, and is run as one step: the listing, or else the call.
    const call = makesCall ? job.call : undefined;
    const running = call ? 'call' : job.main.file;
    await interpret({ ...given, call }, terminal, {
      evaluate: (_, file, watcher) => (file === running ? reportExit(execute(watcher), job, terminal) : {}),
    });
    terminal.write('echo', log && `${terminal.atLineStart ? '' : '\n'}${log}`);
  };
});
