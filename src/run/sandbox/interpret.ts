import type { Job, Script, Step } from '../model.ts';
import type { Failure } from './protocol.ts';
import type { Terminal } from './terminal.ts';

/** How a step ended. */
export interface Result {
  /** Describes its value, if it has one that the language's console would show. */
  inspect?: () => string | undefined;
  /** `text` is the error as the reader sees it, with its lines. */
  error?: Failure & { text: string };
  exited?: boolean;
}

/** A language that evaluates one step after another in one scope. */
export interface Interpreter {
  evaluate(step: Step, file: string): Result | Promise<Result>;
  /** For consoles whose prompt does not tell that a statement goes on. */
  isComplete?(code: string): boolean;
  /** Waits for, or runs, what the program left for its end. */
  finish?(): Promise<void> | void;
}

function statements(steps: Step[], interpreter: Interpreter): Step[] {
  const joined: Step[] = [];
  for (const step of steps) {
    const open = joined.at(-1);
    if (open?.typed && interpreter.isComplete?.(open.code) === false) {
      open.code += `\n${step.code}`;
      open.typed += `\n${step.typed}`;
    } else joined.push({ ...step });
  }
  return joined;
}

/** An included block may end in an error that it means to show. Its errors matter only if the main one fails. */
async function runHidden(scripts: Script[], interpreter: Interpreter): Promise<string[]> {
  const errors: string[] = [];
  for (const { file, steps } of scripts) {
    for (const step of statements(steps, interpreter)) {
      const { error } = await interpreter.evaluate(step, file);
      if (error) errors.push(error.text);
    }
  }
  if (scripts.length > 0) await interpreter.finish?.();
  return errors;
}

/** Runs a job as a console would: prompt lines are echoed with their values, and go on after an error. */
export async function interpret(job: Job, terminal: Terminal, interpreter: Interpreter): Promise<void> {
  const showValue = (result: Result) => {
    const value = result.inspect?.();
    if (value !== undefined) terminal.line('value', `=> ${value}`);
  };
  terminal.phase('running');
  terminal.muted = true;
  const hiddenErrors = await runHidden(job.before, interpreter);
  terminal.muted = false;

  let last: Result = {};
  for (const step of statements(job.main.steps, interpreter)) {
    if (step.typed) terminal.line('echo', step.typed);
    last = await interpreter.evaluate(step, job.main.file);
    if (last.error) terminal.fail({ name: last.error.name, message: last.error.message }, last.error.text);
    if (last.exited || (last.error && !step.typed)) break;
    if (step.typed) showValue(last);
  }
  if (!last.error || job.main.steps.at(-1)?.typed) await interpreter.finish?.();
  if (terminal.printed === 0) showValue(last);
  if (terminal.failures.length === 0) return;
  for (const text of hiddenErrors) terminal.line('echo', `An included listing had failed first: ${text}`);
}
