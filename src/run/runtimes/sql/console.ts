import type { Circumstances } from '../../circumstances.ts';
import { LIMITS } from '../../limits.ts';
import type { Job, Step } from '../../model.ts';
import { interpret, type Result } from '../../sandbox/interpret.ts';
import { Referee } from '../../sandbox/referee.ts';
import type { Terminal } from '../../sandbox/terminal.ts';
import { compareRows } from './compare.ts';
import { errorLine, readTable, type Rows } from './pasted.ts';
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

/** A database's error as the reader sees it, with its line in the listing. */
function describeError(
  { message, details = [], position = 0, outOfMemory }: NonNullable<Answer['error']>,
  statement: Statement,
  step: Step,
  file: string,
): NonNullable<Result['error']> {
  const line = step.line + step.code.slice(0, statement.offset + position).split('\n').length - 1;
  const text = [`${file}:${line}: ERROR: ${message}`, ...details].join('\n');
  return { name: outOfMemory ? 'MemoryError' : 'SqlError', message, text };
}

/** Runs jobs on one database, shows its answers, and sets them against those that the post has pasted. */
export function sqlConsole(terminal: Terminal, engine: Engine): (job: Job) => Promise<void> {
  /** Runs statements of the console's own. In a transaction that has failed they fail too, and that does no harm. */
  async function arrange(script = ''): Promise<void> {
    for (const statement of splitStatements(script)) await engine.execute(statement);
  }

  /** Runs a statement of the post, and moves any sequence that it made on by `steps`. */
  async function execute(statement: Statement, steps: number): Promise<Answer> {
    const answer = await engine.execute(statement);
    const mayMakeSequence = statement.tokens[0] === 'create' || statement.tokens[0] === 'alter';
    if (steps > 0 && mayMakeSequence && !answer.error) await arrange(engine.advanceSequences(steps));
    return answer;
  }

  return (job) => {
    const referee = new Referee(job, terminal);
    const seed = job.circumstances?.seed ?? 0;
    const isSelfContained = job.before.length === 0 && !job.example;
    /** The tables that have no pasted result under their query. */
    const unanswered: Rows[] = [];

    function compare(pasted: Rows | undefined, table: Rows): void {
      referee.report(compareRows(pasted, table, isSelfContained));
    }

    function show({ table, tag = '' }: Answer, step: Step, isLast: boolean): void {
      // "Defined …" says more than `CREATE TABLE`, and `BEGIN` says nothing.
      const isTelling = step.typed || /\d$/.test(tag) || (!job.defines?.length && !/^(?:BEGIN|COMMIT)/.test(tag));
      if (!table) return isTelling ? terminal.line('value', tag) : undefined;
      const { columns, rows } = table;
      terminal.table({ type: 'table', columns, rows: rows.slice(0, LIMITS.tableRows), total: rows.length });
      if (terminal.muted) return;
      if (!step.stated?.trim()) unanswered.push(table);
      else if (isLast) compare(readTable(step.stated) ?? engine.readBareRows?.(step.stated), table);
    }

    async function evaluate(step: Step, file: string): Promise<Result> {
      const statements = splitStatements(engine.translate(step.code.trim()) ?? step.code);
      const showsDebugging = DEBUG_MESSAGE.test(step.stated ?? job.shown ?? '');
      if (showsDebugging && !terminal.muted) await arrange(engine.debugging);
      const shownError = errorLine(step.stated);
      const answers: Answer[] = [];
      for (const statement of statements) {
        const answer = await execute(statement, seed);
        answers.push(answer);
        if (!answer.error) {
          show(answer, step, statement === statements.at(-1));
          continue;
        }
        const error = describeError(answer.error, statement, step, file);
        if (!shownError) return { error };
        // The post shows an error here, and goes on.
        referee.fail(error, step.stated);
      }
      const last = answers.at(-1);
      if (shownError && last && isSelfContained && !answers.some(({ error }) => error)) {
        referee.report({
          verdict: 'different',
          stated: shownError,
          actual: last.tag ?? `SELECT ${last.table?.rows.length}`,
        });
      }
      return {};
    }

    /** The next block holds the result of the one query that has its columns. */
    function compareTables(): void {
      const pasted = readTable(job.shown ?? '');
      const heading = ({ columns }: Rows) => columns.join().toLowerCase();
      const [table, ...others] = unanswered.filter((each) => pasted && heading(each) === heading(pasted));
      if (table && others.length === 0) compare(pasted, table);
    }

    const adopt = (circumstances: Circumstances) => arrange(engine.adopt?.(circumstances));
    return interpret(job, terminal, { evaluate, compareTables, adopt });
  };
}
