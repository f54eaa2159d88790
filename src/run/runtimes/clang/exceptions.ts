// The library cannot unwind a stack. A program that has `throw` or `try` is built to run until it does throw.
import { COMMENT_OR_LITERAL } from './syntax.ts';

/** `throw()` only says that a function does not. */
const THROW_OR_TRY = /\b(?:throw\b(?!\s*\(\s*\))|try\s*\{)/;

/** What the compiler calls for a `throw`, which tells the worker. */
export const THROWING = `extern "C" {
__attribute__((import_module("notes"), import_name("thrown"), noreturn)) void __note_thrown();
void *__cxa_allocate_exception(__SIZE_TYPE__) noexcept { __note_thrown(); }
void __cxa_throw(void *, void *, void *(*)(void *)) { __note_thrown(); }
void __cxa_rethrow() { __note_thrown(); }
}
`;

/** Whether C++ code throws or catches. */
export function mentionsExceptions(source: string): boolean {
  return THROW_OR_TRY.test(source.replace(COMMENT_OR_LITERAL, '""'));
}

/** The compiler's flags for exceptions in this code. */
export function exceptionFlags(source: string): string[] {
  return mentionsExceptions(source) ? ['-fexceptions', '-fignore-exceptions'] : ['-fno-exceptions'];
}
