/** A fault that the user can mend. The command line prints its message without a stack. */
export class UserError extends Error {
  override name = 'UserError';
}

const MOST_LISTED = 20;

/** Throws one error that lists every problem, so that they can be mended in one go. */
export function failOn(problems: string[]): void {
  if (problems.length === 0) return;
  const rest = problems.length - MOST_LISTED;
  throw new UserError([...problems.slice(0, MOST_LISTED), ...(rest > 0 ? [`…and ${rest} more.`] : [])].join('\n'));
}
