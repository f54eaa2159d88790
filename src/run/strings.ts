import { LIMITS } from './limits.ts';
import type { Ending } from './sandbox/protocol.ts';

const count = (number: number, noun: string) => `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;

const endings: Record<Ending, (detail: string) => string> = {
  finished: (seconds) => `Finished in ${seconds} s`,
  failed: () => 'Ended with an error',
  stopped: () => 'Stopped',
  time: () => `Stopped: it ran for more than ${LIMITS.runSeconds} seconds.`,
  output: () => `Stopped: it printed more than ${count(LIMITS.outputCharacters, 'character')}.`,
  memory: () => 'Stopped: it ran out of memory.',
  download: (cause) => `The download failed (${cause}). Check the connection, then run it again.`,
  broken: (cause) => `This browser could not start the runtime${cause && ` (${cause})`}.`,
};

/** The words of the runner. */
export const runStrings = {
  run: 'Run',
  stop: 'Stop',
  edit: 'Edit',
  reset: 'Reset',
  undoReset: 'Undo reset',
  input: 'Input',
  inputLabel: 'Standard input, a line for each answer',
  output: 'Output',
  noOutput: 'No output',
  editor: 'Code. Control or Command with Enter runs it.',
  explorer: 'Run on Compiler Explorer',
  size: (mebibytes: number): string => `${mebibytes} MiB download`,
  waiting: 'Waiting for another listing…',
  downloading: (name: string): string => `Downloading ${name}…`,
  starting: (name: string): string => `Starting ${name}…`,
  compiling: (): string => 'Compiling…',
  running: (): string => 'Running…',
  starved: 'The program wants more input. Type it in the box, then run it again.',
  endings,
  included: (listings: number): string => `Uses ${count(listings, 'other listing')} of this post`,
  includedAs: (listing: number, file: string | undefined, isEdited: boolean): string =>
    `Listing ${listing}, ${file ? `saved as ${file}` : 'run first'}${isEdited ? ', with your edits' : ''}`,
  rows: (shown: number, total: number): string => (shown < total ? `First ${shown} of ` : '') + count(total, 'row'),
};

/** Stands apart, as the only words in the script that loads with the page. */
export const LOAD_FAILED = 'The download failed. Check the connection, then try again.';
