import { NOTHING, type Answer } from '../compare/answers.ts';
import { compareNote } from '../compare/notes.ts';
import { compareValues } from '../compare/values.ts';
import type { Note } from '../model.ts';
import type { Failure } from './protocol.ts';
import type { Referee } from './referee.ts';
import type { Terminal } from './terminal.ts';

/** How a step, or a noted expression within it, ended. */
export interface Result {
  /** Describes its value, if it has one that the language's console would show. A definition has none. */
  inspect?: () => string | undefined;
  /** The name of what it defined as it ran, where that name is all its value. */
  defined?: () => string | undefined;
  /** `text` is the error as the reader sees it, with its lines. */
  error?: Failure & { text: string };
  exited?: boolean;
}

/** Hears of each statement that ends on the line of one of the step's `notes`, as often as it is evaluated. */
export interface Watcher {
  before(line: number): void;
  /** An error is handed over, and the step goes on, only where the note `raises`. */
  after(line: number, result: Result): void;
}

/** A note in a loop shows this many values. */
const MOST_REPEATS = 20;

/** Passes on to the current watcher what a driver in another language reports, in plain values. */
export class Relay {
  /** Past this many reports of one line, a driver spares a hot loop the cost of describing values. */
  readonly most = MOST_REPEATS;
  watcher?: Watcher;

  before(line: number): void {
    this.watcher?.before(line);
  }

  after(line: number, value: string): void {
    this.watcher?.after(line, { inspect: () => value });
  }

  raised(line: number, name: string, message: string, text: string): void {
    this.watcher?.after(line, { error: { name, message, text } });
  }
}

/** Whether the note of a statement that printed something gives its value, and not what it printed. */
function isValueMeant({ stated }: Note, printed: string, value: string): boolean {
  return !NOTHING.test(value) && compareValues(printed, value) !== 'same' && compareValues(stated, value) === 'same';
}

/** Shows the value of each noted statement of one step, and compares it with the note. */
export class NoteWatcher implements Watcher {
  readonly #terminal: Terminal;
  readonly #referee: Referee;
  /** By line: its note, the answers so far, and how much had been written when its statement last began. */
  readonly #lines: Map<number, { note: Note; answers: Answer[]; start: number }>;

  constructor(notes: Note[], terminal: Terminal, referee: Referee) {
    this.#terminal = terminal;
    this.#referee = referee;
    this.#lines = new Map(notes.map((note) => [note.line, { note, answers: [], start: 0 }]));
  }

  before(line: number): void {
    const noted = this.#lines.get(line);
    if (noted) noted.start = this.#terminal.written.length;
  }

  after(line: number, { error, inspect }: Result): void {
    const noted = this.#lines.get(line);
    if (error) return this.#referee.fail(error, noted?.note.stated);
    if (!noted || noted.answers.length >= MOST_REPEATS) return;
    const { note, answers, start } = noted;
    const printed = this.#terminal.printedSince(start);
    const value = inspect?.();
    answers.push({ printed, value });
    const wasSilent = this.#terminal.written.length === start;
    if (value !== undefined && (wasSilent || isValueMeant(note, printed, value))) this.#show(note, value);
    if (!note.nested) this.#compare(note, { printed, value });
  }

  /** A note in a loop or a function is compared only if it turned out to be met once. */
  close(): void {
    for (const { note, answers } of this.#lines.values()) {
      const [only, second] = answers;
      if (note.nested && only && !second) this.#compare(note, only);
    }
  }

  #show({ code }: Note, value: string): void {
    if (!this.#terminal.atLineStart) this.#terminal.write('echo', '\n');
    if (code) this.#terminal.write('echo', `${code} `);
    this.#terminal.write('value', `=> ${value}\n`);
  }

  #compare(note: Note, answer: Answer): void {
    this.#referee.report(compareNote(note, answer, this.#terminal.written));
  }
}
