import type { Phrase } from '../helpers/phrase.ts';

/** The runner's words in English. `{runtime}` is a name such as "Ruby 4.0"; `{names}` and `{code}` are code. */
export const RUN_WORDS = {
  // Buttons and fields
  run: 'Run',
  stop: 'Stop',
  edit: 'Edit',
  reset: 'Reset',
  undoReset: 'Undo reset',
  input: 'Input',
  inputLabel: 'Standard input, a line for each answer',
  editor: 'Code. Control or Command with Enter runs it.',
  explorer: 'Run on Compiler Explorer',
  size: '{size} MiB download',
  output: 'Output',
  copyOutput: 'Copy output',
  copied: 'Copied',
  copyFailed: 'Selected: press Ctrl-C',
  closeOutput: 'Close output',
  promptLabel: 'A line of {runtime} to evaluate. The up and down arrows recall earlier lines.',
  promptHint: 'Try an expression',
  promptEnter: 'Evaluate',

  // What a listing put out when it was tried
  recorded: 'Output recorded with {runtime}',
  recordedCut: 'This is only the start of the output.',
  recordedVaries: 'Another run may give another result.',

  // While a listing runs
  waiting: 'Waiting for another listing…',
  downloading: 'Downloading {runtime}…',
  starting: 'Starting {runtime}…',
  compiling: 'Compiling…',
  running: 'Running…',

  // How it ended
  finished: 'Finished in {seconds} s',
  failed: 'Ended with an error',
  stopped: 'Stopped',
  timeLimit: 'Stopped: it ran for more than {seconds} seconds.',
  outputLimit: 'Stopped: it printed more than {count} characters.',
  memoryLimit: 'Stopped: it ran out of memory.',
  starved: 'The program wants more input. Type it in the box, then run it again.',
  loadFailed: 'The download failed. Check the connection, then try again.',
  downloadFailed: 'The download failed ({cause}). Check the connection, then run it again.',
  stalled: 'the connection stalled',
  broken: 'This browser could not start the runtime ({cause}).',

  // In the output
  noOutput: 'No output',
  defined: 'Defined {names}',
  compiles: 'It compiles',
  returned: 'main returned {value}',
  called: 'With the call from the text, {code}:',
  example: 'With the post’s example:',
  differs: 'The post has {stated}; {runtime} gives {actual}',
  includedFailed: 'An included listing had failed first: {error}',
  crashed: 'The program crashed: {error}',
  rows: { one: '{count} row', other: '{count} rows' },
  firstRows: { one: 'First {shown} of {count} row', other: 'First {shown} of {count} rows' },

  // What a run takes from other listings
  uses: 'Uses {names} from this post',
  usesListings: { one: 'Uses {count} other listing of this post', other: 'Uses {count} other listings of this post' },
  thenExample: 'Then runs the post’s example',
  runFirst: 'run first',
  runAfter: 'run after',
  savedAs: 'saved as {file}',
  withEdits: 'with your edits',

  // What was supplied or changed
  addedStandIn: 'Added stand-ins for what a web page or Node would provide',
  addedSemicolons: 'Added semicolons, so that each line with a noted value stands alone',
  addedImport: 'Added what the post does not load',
  addedObjects: 'Added what the post does not create',
  addedOldNames: 'Added what {runtime} no longer has',
  addedHeaders: 'Added standard headers',
  addedMain: 'Added a main function around the statements',
  addedMainFrom: 'Added a main function around the statements from line {line} on',
  addedResults: 'Added a main function that prints the result',
  addedCall: 'Added a call of {name}',
  python2: 'Run as Python 2: its print, division, comparisons and built-in names are translated for {runtime}',
  mendedIncludes: 'Mended or left out #include lines that today’s compiler cannot take',
} satisfies Record<string, Phrase>;

/** The key of one of the runner's phrases. */
export type WordKey = keyof typeof RUN_WORDS;

/** The runner's words in one language, which a BCP 47 tag names. */
export interface Wording {
  language: string;
  words: Record<WordKey, Phrase>;
}

/** What the runner says unless it is given other words. */
export const ENGLISH: Wording = { language: 'en', words: RUN_WORDS };
