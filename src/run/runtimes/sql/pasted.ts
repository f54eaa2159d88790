import { words } from '../../facts.ts';

/** The rows of a result, each cell as text. */
export interface Rows {
  columns: string[];
  rows: (string | null)[][];
}

/** The words with which a statement can begin. */
const COMMANDS = words(`abort alter analyze attach begin call checkpoint close cluster comment commit copy create
  deallocate declare delete discard do drop end execute explain fetch grant insert listen lock merge notify pragma prepare
  refresh reindex release replace reset revoke rollback savepoint select set show start table truncate update vacuum
  values with`);

const DIVIDER = /[|│║┃]/;
/** `----+---`, `+--+--+`, `════╪═══`, `----  ---` */
const RULE = /^\s*(?=.*(?:--|[─═━]))[-+|\u2500-\u257f][-+| \u2500-\u257f]*$/;
const RECORD = /^\s*[-─═┌]+\[ RECORD \d+ \]/;
/** `(3 rows)`, `(1 ligne)`, `2 rows in set (0.00 sec)` */
const FOOTER = /^\s*(?:\((\d+) \p{L}+\)|(\d+) rows? in set.*)\s*$/u;
const ERROR = /^\s*(?:psql:\S* )?(?:ERROR\b|FATAL:|(?:Parse |Runtime |SQL )?[Ee]rror(?::| near))/m;
const MESSAGE =
  /^\s*(?:(?:DEBUG|LOG|NOTICE|WARNING|INFO|DETAIL|HINT|CONTEXT|QUERY|LINE \d+|Time|Run Time):|Query OK|\^\s*$)/;
const COUNT_TAG = /^\s*(?:INSERT \d+|UPDATE|DELETE|COPY|MERGE) \d+\s*$/;
const OBJECTS = 'TABLE|VIEW|INDEX|TYPE|DOMAIN|SCHEMA|SEQUENCE|FUNCTION|PROCEDURE|AGGREGATE|OPERATOR|TRIGGER|EXTENSION';
const OBJECT_TAG = new RegExp(`^\\s*(?:CREATE|ALTER|DROP|TRUNCATE) (?:${OBJECTS}|RULE|ROLE|CAST)\\s*$`);

/** Whether a line begins as a statement does. */
export function opensStatement(line: string): boolean {
  return COMMANDS.has(/^[\s(]*([a-z]*)(?![\w.-])/i.exec(line)?.[1]?.toLowerCase() ?? '');
}

/** Whether pasted output reports an error. */
export function showsError(output = ''): boolean {
  return ERROR.test(output);
}

/** The line of pasted output that reports an error. */
export function errorLine(output = ''): string | undefined {
  return output.split('\n').find((line) => ERROR.test(line));
}

/** The number of lines from `start` to the next empty one, or through the footer of a table. */
function paragraphLength(lines: string[], start: number): number {
  let end = start;
  while (lines[end]?.trim() && !FOOTER.test(lines[end]!)) end++;
  return end - start + (FOOTER.test(lines[end] ?? '') ? 1 : 0);
}

/** The number of lines of the table whose heading, or upper border, is the line `start`. It is 0 if there is none. */
export function tableLength(lines: string[], start: number): number {
  const [heading = '', next = ''] = [lines[start], lines[start + 1]];
  const isBoxed = RULE.test(heading) && /^\s*[+┌╔┏]/.test(heading);
  if (isBoxed || RECORD.test(heading)) return paragraphLength(lines, start);
  if (!heading.trim() || !RULE.test(next) || /^\s*--|;\s*$/.test(heading)) return 0;
  // A cell or a row may be empty, and so look like the end.
  const footer = lines.findIndex((line, index) => index > start && (FOOTER.test(line) || /;\s*$/.test(line)));
  if (FOOTER.test(lines[footer] ?? '')) return footer - start + 1;
  // A row of dashes is also a comment.
  const isPlain = /^[-\s]+$/.test(next);
  const fits = Math.abs(next.trimEnd().length - heading.length) <= next.length / 2 && !/[,(]\s*$/.test(heading);
  const length = paragraphLength(lines, start);
  const holdsCode = opensStatement(heading) || /;\s*$/.test(lines[start + length - 1]!);
  return !isPlain || (fits && !holdsCode) ? length : 0;
}

/** The number of lines from `start`, between two statements, that a console printed. */
export function outputLength(lines: string[], start: number): number {
  const line = lines[start]!;
  const table = tableLength(lines, start);
  if (table > 0) return table;
  // A caption, such as "List of relations".
  if (/^ {4,}\p{Lu}\p{Ll}[^;]*$/u.test(line) && !opensStatement(line) && tableLength(lines, start + 1) > 0) return 1;
  if (ERROR.test(line) || MESSAGE.test(line)) {
    let end = start + 1;
    while (lines[end]?.trim() && !opensStatement(lines[end]!) && !/^\S*[#>] /.test(lines[end]!)) end++;
    return end - start;
  }
  const isTag = COUNT_TAG.test(line) || (OBJECT_TAG.test(line) && !/^\s+[\w"].*[(;]/.test(lines[start + 1] ?? ''));
  const isRow = DIVIDER.test(line) && !opensStatement(line) && !/;\s*$/.test(line);
  return Number(isTag || isRow || FOOTER.test(line));
}

function cellsOf(line: string, rule: string): string[] {
  if (!/- +-/.test(rule)) {
    const inner = /^\s*[+┌├╞╔┏]/.test(rule) ? line.trim().slice(1, -1) : line;
    return inner.split(DIVIDER).map((cell) => cell.trim());
  }
  const starts = [...rule.matchAll(/-+/g)].map(({ index }) => index);
  return starts.map((start, column) => line.slice(start, starts[column + 1]).trim());
}

/** The first table of pasted output, unless the author shortened it or the console wrapped its cells. */
export function readTable(output: string): Rows | undefined {
  const all = output.split('\n');
  const start = all.findIndex((_, index) => tableLength(all, index) > 0);
  if (start < 0 || RECORD.test(all[start]!)) return undefined;
  const lines = all.slice(start, start + tableLength(all, start));
  const rule = lines.find((line) => RULE.test(line))!;
  const count = FOOTER.exec(lines.at(-1)!)?.slice(1).join('');
  const [columns = [], ...rows] = lines
    .filter((line) => !RULE.test(line) && !FOOTER.test(line))
    .map((line) => cellsOf(line, rule));
  const isWhole = rows.every((row) => row.length === columns.length && !row.some((cell) => /\.\.\.|[…⋮↵⏎]/.test(cell)));
  return isWhole && Number(count ?? rows.length) === rows.length ? { columns, rows } : undefined;
}
