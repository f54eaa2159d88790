import { inspect } from 'node-inspect-extracted';
import type { Step } from '../../model.ts';
import { interpret, type Result } from '../../sandbox/interpret.ts';
import { defineWorker } from '../../sandbox/worker.ts';
import { connectConsole } from './console.ts';
import { limitBuffers, limitCollections, watchTimers } from './guards.ts';
import type { Compile, Compiled } from './syntax.ts';
import { SHARE, wrap } from './wrap.ts';

/** The steps that have run. A stack trace names each as `step-N`. */
const evaluated: (Step & { file: string } & Pick<Compiled, 'sourceLine'>)[] = [];

function describe(thrown: unknown, place?: string): NonNullable<Result['error']> {
  const isError = thrown instanceof Error;
  const [name, message] = isError ? [thrown.name, thrown.message] : ['Uncaught', inspect(thrown)];
  const frames = [...((isError && thrown.stack) || '').matchAll(/step-(\d+):(\d+):(\d+)/g)].map(
    ([, index, line, column]) => {
      const step = evaluated[Number(index)]!;
      return `${step.file}:${step.line - 1 + (step.sourceLine?.(Number(line), Number(column)) ?? Number(line))}`;
    },
  );
  const [first, ...callers] = place ? [place] : [...new Set(frames)];
  const summary = [first, name, place ? message.replace(/ \(\d+:\d+\)$/, '') : message].filter(Boolean).join(': ');
  return { name, message, text: [summary, ...callers].join('\n  from ') };
}

async function evaluate(step: Step, file: string, compile: Compile): Promise<Result> {
  let listing: () => Promise<[unknown] | undefined>;
  try {
    const { code, sourceLine } = compile(step.code);
    const index = evaluated.push({ ...step, file, sourceLine }) - 1;
    listing = (0, eval)(`${wrap(code)}\n//# sourceURL=step-${index}`);
  } catch (error) {
    const line = (error as { loc?: { line: number } }).loc?.line ?? 1;
    return { error: describe(error, `${file}:${step.line - 1 + line}`) };
  }
  try {
    const [value] = (await listing.call(globalThis)) ?? [];
    return { inspect: () => (value === undefined ? undefined : inspect(value)) };
  } catch (error) {
    return { error: describe(error) };
  }
}

/** A worker for a language that compiles to JavaScript. */
export function scriptWorker(compile: Compile): ReturnType<typeof defineWorker> {
  return defineWorker(async ({ terminal }) => {
    connectConsole(terminal);
    for (const limit of [limitBuffers, limitCollections]) limit(() => terminal.end('memory'));
    const finish = watchTimers();
    const share = (names: object) => {
      for (const [name, accessors] of Object.entries(Object.getOwnPropertyDescriptors(names))) {
        Reflect.defineProperty(globalThis, name, accessors);
      }
    };
    Object.defineProperty(globalThis, SHARE, { value: share });
    const failLater = (event: Event, thrown: unknown) => {
      event.preventDefault();
      if (terminal.muted) return;
      const error = describe(thrown);
      terminal.fail(error, error.text);
      terminal.end();
    };
    addEventListener('error', (event) => failLater(event, event.error));
    addEventListener('unhandledrejection', (event) => failLater(event, event.reason));
    return (job) => interpret(job, terminal, { evaluate: (step, file) => evaluate(step, file, compile), finish });
  });
}

export default scriptWorker((code) => ({ code }));
