import { getSystemErrorMessage } from 'node:util';

/** Whether the operating system refused something, which the user can mend and a stack trace would not explain. */
export function isSystemError(error: unknown): error is NodeJS.ErrnoException {
  return error instanceof Error && 'syscall' in error && 'code' in error;
}

/** The cause in words, such as "permission denied". */
export function describeSystemError(error: NodeJS.ErrnoException): string {
  if (error.code === 'EEXIST' && error.syscall === 'mkdir') return 'a file stands where a folder is needed';
  return error.errno !== undefined && error.errno < 0 ? getSystemErrorMessage(error.errno) : error.message;
}
