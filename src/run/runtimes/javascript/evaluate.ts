import type { AnyNode } from 'acorn';
import type { Step } from '../../model.ts';
import type { Result, Watcher } from '../../sandbox/interpret.ts';
import type { Terminal } from '../../sandbox/terminal.ts';
import { describe, scripts } from './errors.ts';
import { watchNotes, type Watch } from './noted.ts';
import { show, watchPromise } from './show.ts';
import { asTyped, parseScript, separateLines, type Compile } from './syntax.ts';
import { SHARE, wrap } from './wrap.ts';

type Listing = (watch: Watch) => Promise<[unknown] | undefined>;

/** The global to which a script hands its function. */
const DELIVER = '__deliver';

// The frame's loader hides this function from the worker itself.
const { importScripts } = Reflect.get(globalThis, 'WorkerGlobalScope').prototype;

/** Loads a function from a blob. WebKit keeps no lines for code from `eval`, and a module would be strict. */
function load(url: string): Listing {
  let listing: Listing;
  Object.defineProperty(globalThis, DELIVER, { configurable: true, value: (made: Listing) => (listing = made) });
  importScripts.call(globalThis, url);
  URL.revokeObjectURL(url);
  return listing!;
}

function prepare(step: Step, file: string, compile: Compile, isStrict: boolean): Listing {
  const notes = step.notes ?? [];
  const { code: compiled, sourceLine } = compile(step.code);
  const noted = notes.map(({ line }) => line - step.line + 1);
  const code = sourceLine ? compiled : separateLines(step.typed ? asTyped(compiled) : compiled, noted);
  const program = parseScript(code);
  const lineAt = (line: number, column: number) => step.line - 1 + (sourceLine?.(line, column) ?? line);
  const lineOf = ({ loc }: AnyNode) =>
    Math.max(lineAt(loc!.start.line, loc!.start.column + 1), lineAt(loc!.end.line, loc!.end.column));
  const source = wrap(program, code, Boolean(step.typed), watchNotes(program, notes, lineOf));
  const url = URL.createObjectURL(
    new Blob([`${isStrict ? '"use strict";' : ''}${DELIVER}(${source})`], { type: 'text/javascript;charset=utf-8' }),
  );
  // WebKit has a frame for the wrapper's own line.
  scripts.set(url, (line, column) => (line > 1 ? `${file}:${lineAt(line - 1, column)}` : undefined));
  return load(url);
}

function watchFor(watcher: Watcher): Watch {
  return {
    at(line) {
      watcher.before(line);
      return (value) => (watcher.after(line, { inspect: () => show(value) }), value);
    },
    raised: (line, error) => watcher.after(line, { error: describe(error) }),
  };
}

function share(names: object): void {
  for (const [name, accessors] of Object.entries(Object.getOwnPropertyDescriptors(names))) {
    Reflect.defineProperty(globalThis, name, accessors);
  }
}

/** Gives the function that evaluates one step after another in the worker's global scope. */
export function evaluator(compile: Compile, terminal: Terminal, isStrict = false) {
  Object.defineProperty(globalThis, SHARE, { value: share });
  return async (step: Step, file: string, watcher: Watcher): Promise<Result> => {
    let listing: Listing;
    try {
      listing = prepare(step, file, compile, isStrict);
    } catch (error) {
      const line = (error as { loc?: { line: number } }).loc?.line ?? 1;
      return { error: describe(error, `${file}:${step.line - 1 + line}`) };
    }
    try {
      const printed = terminal.tally.printed;
      const last = await listing.call(globalThis, watchFor(watcher));
      if (!last) return {};
      const [value] = last;
      // A console answers `undefined`, but that only clutters what a line printed. A listing's function is a definition.
      const isShown = step.typed
        ? value !== undefined || terminal.tally.printed === printed
        : value !== undefined && typeof value !== 'function';
      await watchPromise(value);
      if (isShown) return { inspect: () => show(value) };
      return typeof value === 'function' ? { defined: () => show(value) } : {};
    } catch (error) {
      return { error: describe(error) };
    }
  };
}
