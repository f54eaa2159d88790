import type { Ending } from '../model.ts';

/** Standard output and error, a prompt line that is being run, and the value that it gave. */
export const STREAMS = ['out', 'err', 'echo', 'value'] as const;
export type Stream = (typeof STREAMS)[number];

export type Output =
  | { type: 'text'; stream: Stream; text: string }
  | { type: 'table'; columns: string[]; rows: (string | null)[][]; total: number }
  | Remark;

/** What the runner itself says amid the output, as the key of its words and their values. */
export const REMARKS = [
  'defined',
  'called',
  'example',
  'compiles',
  'returned',
  'differs',
  'noOutput',
  'includedFailed',
  'crashed',
] as const;
export interface Remark {
  type: 'remark';
  key: (typeof REMARKS)[number];
  values: Record<string, string>;
}

/** An error that a program ended with, or that a prompt line raised. */
export interface Failure {
  /** Its class, where the language has such. */
  name: string;
  message: string;
  /** Set when the post shows this very error: at the statement that raised it, or in the next block. */
  announced?: boolean;
}

export type { Ending };

export interface Outcome {
  ending: Ending;
  failures: Failure[];
  /** Set when the program asked for more input than it was given. */
  starved: boolean;
  /** Set when it asked for input and was given none at all. */
  lackedInput?: boolean;
  /** The first error of an included listing that the post does not show there. */
  includedFailure?: Failure;
  /** How many of the values, outputs and errors that the post shows were compared and found equal. */
  agreed?: number;
  /** Set when its output may vary: the runtime read the clock or drew random bytes, if only for its own ends. */
  usedChance?: boolean;
  /** Set when it drew random bytes. */
  drewRandom?: boolean;
}

export type Phase = 'downloading' | 'starting' | 'compiling' | 'running';

/** The files of a runtime as a worker gets them. WebAssembly is compiled once, by the frame. */
export type Assets = Record<string, ArrayBuffer | WebAssembly.Module>;

/** From the worker, through the frame, to the page. */
export type Report = Output | { type: 'phase'; phase: Phase } | ({ type: 'done' } & Outcome);

/** The name of the worker's bundle among a runtime's files. */
export const WORKER_FILE = 'worker.js';
