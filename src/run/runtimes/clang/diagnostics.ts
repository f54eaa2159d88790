// Tells the compile error that a post means from one that only shows its listing to be a fragment.
import type { Job } from '../../model.ts';
import { joinSteps } from '../../script.ts';
import { errorComments, isErrorReport } from './claims.ts';

/** An error, with the lines of the listing at which the compiler places it or one of its notes. */
interface Diagnostic {
  message: string;
  lines: number[];
}

/** `main.cpp:3:5: error: no matching function`, `wasm-ld: error: …`, `main.cpp:9:1: note: requested here`. */
const REPORT = /^(?<file>\S+?):(?:(?<line>\d+):\d+:)? (?:fatal )?(?<kind>error|warning|note): (?<message>.*)/gm;

/** What clang says of a name that is missing. The group is the name. */
const MISSING_NAME = new RegExp(
  [
    /(?:undeclared identifier|unknown type name|undeclared template|no template named) '(.+?)'/,
    /no (?:member|type) named '(.+?)' in (?:the global )?namespace/,
    /undefined template '(std::.+?)'/,
    /undefined symbol: (\w+)/,
  ]
    .map(({ source }) => source)
    .join('|'),
);

/** How a post, or another compiler, says the same. */
const SAYS_MISSING = /declared|undefined|unknown|scope|not (?:found|visible|a member)|no member|does not name/i;

/** What clang says of code that was cut from its place, or is in a dialect that it does not speak. */
const OUT_OF_PLACE = [
  /^(?:expected|extraneous|unknown type|a type specifier is required)|file not found|exceptions disabled/,
  /outside of a|non-member function|only (?:virtual|appear)|not allowed here|out-of-line|function definition/,
];

/** The driver's last words after an error, which add nothing to it. */
const SUMMARY = /^(?:linker command failed|too many errors)/;

function errorsIn(log: string, listing: string): Diagnostic[] {
  const errors: Diagnostic[] = [];
  let open: Diagnostic | undefined;
  for (const { groups = {} } of log.matchAll(REPORT)) {
    const { file, line, kind, message = '' } = groups;
    if (kind !== 'note') open = kind === 'error' && !SUMMARY.test(message) ? { message, lines: [] } : undefined;
    if (open && kind === 'error') errors.push(open);
    if (file === listing && line) open?.lines.push(Number(line));
  }
  return errors;
}

/** The message of the first error in what the compiler said. */
export function firstError(log: string): string {
  return errorsIn(log, '')[0]?.message ?? log;
}

/**
 * Whether every error is one that the post means. Where comments mark lines, it must lie on one of them. Otherwise the
 * prose or the next block must tell of an error, and it must lie in the listing. A missing name counts only if the post
 * says so, and broken syntax never does.
 */
export function isMeant(log: string, { main, shown = '', isSaidToFail }: Job): boolean {
  const comments = errorComments(joinSteps(main.steps));
  const isTold = isSaidToFail || isErrorReport(shown);

  function isMeantError({ message, lines }: Diagnostic): boolean {
    const comment = lines.map((line) => comments.get(line)).find(Boolean);
    const missing = MISSING_NAME.exec(message)?.slice(1).join('');
    if (missing) return SAYS_MISSING.test(comment ?? '') || (shown.includes(missing) && SAYS_MISSING.test(shown));
    if (OUT_OF_PLACE.some((pattern) => pattern.test(message))) return false;
    return comments.size > 0 ? comment !== undefined : Boolean(isTold) && lines.length > 0;
  }

  const errors = errorsIn(log, main.file);
  return errors.length > 0 && errors.every(isMeantError);
}
