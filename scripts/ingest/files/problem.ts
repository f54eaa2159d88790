import { describeSystemError, isSystemError } from '../../lib/system-error.ts';
import { InputError } from '../input-error.ts';

/** Why an input failed, in words. Even a fault of our own costs only the one file. */
export function causeOf(error: unknown): string {
  if (error instanceof InputError) return error.message;
  if (isSystemError(error)) return describeSystemError(error);
  return `Reprint failed on it in a way that it did not foresee (${String(error)})`;
}
