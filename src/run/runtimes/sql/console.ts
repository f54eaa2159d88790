import type { Circumstances } from '../../circumstances.ts';
import { LIMITS } from '../../limits.ts';
import type { Job, Step } from '../../model.ts';
import { interpret, type Result } from '../../sandbox/interpret.ts';
import { Referee } from '../../sandbox/referee.ts';
import type { Terminal } from '../../sandbox/terminal.ts';
import { compareRows } from './compare.ts';
import { errorLine, readTable, showsError, type Rows } from './pasted.ts';
import { splitStatements, type Statement } from './statements.ts';

/** What a database says to one statement. */
export interface Answer {
  table?: Rows;
  /** How its console reports a statement that gives no table: `UPDATE 3`, `CREATE TABLE`. */
  tag?: string;
  /** `position` counts characters from the start of the statement. */
  error?: { message: string; details?: string[]; position?: number; outOfMemory?: boolean };
}

/** A database in a worker. */
export interface Engine {
  execute(statement: Statement): Answer | Promise<Answer>;
  /** The query that stands for a command of the database's own console, such as `\dt`. */
  translate(line: string): string | undefined;
  /** Reads pasted output that is no table with a heading. */
  readBareRows?(output: string): Rows | undefined;
  /** The statements that give it other circumstances. */
  adopt?(circumstances: Circumstances): string;
  /** The statements that move each unused sequence on by `steps`, as the author's earlier trials may have. */
  advanceSequences(steps: number): string;
  /** The statement after which it sends messages at level DEBUG too. */
  debugging?: string;
}

/** `DEBUG:  one long blast`, `LOG:  checkpoint` */
const DEBUG_MESSAGE = /^\s*(?:DEBUG|LOG):/m;

/** Runs jobs on one database, shows its answers, and sets them against those that the post has pasted. */
export function sqlConsole(terminal: Terminal, engine: Engine): (job: Job) => Promise<void> {
  /** Runs statements of the console's own. In a transaction that has failed they fail too, and that does no harm. */
  async function arrange(script = ''): Promise<void> {
    for (const statement of splitStatements(script)) await engine.execute(statement);
  }

  return (job) => {
    const referee = new Referee(job, terminal);
    const seed = job.circumstances?.seed ?? 0;
    /** The tables that have no pasted result under their query. */
    const unanswered: Rows[] = [];

    function show({ table, tag = '' }: Answer, step: Step, isLast: boolean): void {
      // "Defined …" says more than `CREATE TABLE`, and `BEGIN` says nothing.
      const isTelling = step.typed || /\d$/.test(tag) || (!job.defines?.length && !/^(?:BEGIN|COMMIT)/.test(tag));
      if (!table) return isTelling ? terminal.line('value', tag) : undefined;
      const { columns, rows } = table;
      terminal.table({ type: 'table', columns, rows: rows.slice(0, LIMITS.tableRows), total: rows.length });
      if (terminal.muted) return;
      if (!step.stated?.trim()) unanswered.push(table);
      else if (isLast) referee.report(compareRows(readTable(step.stated) ?? engine.readBareRows?.(step.stated), table));
    }

    async function evaluate(step: Step, file: string): Promise<Result> {
      const statements = splitStatements(engine.translate(step.code.trim()) ?? step.code);
      if (!terminal.muted && DEBUG_MESSAGE.test(step.stated ?? job.shown ?? '')) await arrange(engine.debugging);
      let lastAnswer = '';
      const failuresBefore = terminal.failures.length;
      for (const statement of statements) {
        const answer = await engine.execute(statement);
        if (!answer.error) {
          const mayMakeSequence = statement.tokens[0] === 'create' || statement.tokens[0] === 'alter';
          if (seed > 0 && mayMakeSequence) await arrange(engine.advanceSequences(seed));
          lastAnswer = answer.tag ?? `SELECT ${answer.table?.rows.length}`;
          show(answer, step, statement === statements.at(-1));
          continue;
        }
        const { message, details = [], position = 0, outOfMemory } = answer.error;
        const line = step.line + step.code.slice(0, statement.offset + position).split('\n').length - 1;
        const failure = { name: outOfMemory ? 'MemoryError' : 'SqlError', message };
        const text = [`${file}:${line}: ERROR: ${message}`, ...details].join('\n');
        if (!showsError(step.stated)) return { error: { ...failure, text } };
        // The post shows an error here, and goes on.
        referee.fail({ ...failure, text }, step.stated);
      }
      const shownError = errorLine(step.stated);
      if (shownError && terminal.failures.length === failuresBefore) {
        referee.report({ verdict: 'different', stated: shownError, actual: lastAnswer });
      }
      return {};
    }

    /** The next block holds the result of the one query that has its columns. */
    function compareTables(): void {
      const pasted = readTable(job.shown ?? '');
      const heading = ({ columns }: Rows) => columns.join().toLowerCase();
      const [table, ...others] = unanswered.filter((each) => pasted && heading(each) === heading(pasted));
      if (table && others.length === 0) referee.report(compareRows(pasted, table));
    }

    const adopt = (circumstances: Circumstances) => arrange(engine.adopt?.(circumstances));
    return interpret(job, terminal, { evaluate, compareTables, adopt });
  };
}
