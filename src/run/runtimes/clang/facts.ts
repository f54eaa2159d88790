import { fileName, words, type Analyse, type Use } from '../../plan/model.ts';
import builtins from './builtins.json' with { type: 'json' };
import { readNames } from './names.ts';
import { ALL_HEADERS, OWN_HEADER } from './unit.ts';

const HEADERS = words(builtins.headers).add(ALL_HEADERS);
const LIBRARY = words(builtins.names);

/** What a Linux machine has and the sandbox lacks. */
const SYSTEM_HEADER =
  /^(?:(?:sys|linux|arpa|netinet)\/.*|(?:pthread|threads|semaphore|signal|setjmp|netdb|dlfcn|termios|pwd)\.h|thread|future|mutex|shared_mutex|condition_variable|barrier|latch|semaphore|csignal|csetjmp|filesystem)$/;
const SYSTEM_FEATURE =
  /\b(?:throw\b(?!\s*\(\s*\))|try\s*\{|(?:fork|pipe|popen|system|getpid|exec[lv]p?)\s*\(|asm\b|__asm__)/;

/** C has no `new`, and programs that are older than C++ name things so. */
const NEW_AS_NAME = /\bnew\b(?=\s*[-=;,.)])/g;

const COMMENT_OR_LITERAL = /\/\/.*|\/\*[^]*?\*\/|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/g;

/** The grammar lacks a few corners of the language, so a stray error in balanced code is forgiven. */
const FORGIVEN_ERRORS = 2;

function isBalanced(code: string): boolean {
  return ['{}', '()', '[]'].every(([open, close]) => code.split(open!).length === code.split(close!).length);
}

/** Finds what a C or C++ listing defines and uses. Only one with a `main` can run. */
export const analyse: Analyse = (source) => {
  const code = source.replace(COMMENT_OR_LITERAL, '""');
  const headers = [...source.matchAll(/^[ \t]*#\s*include\s*<([^>\n]+)>/gm)].map((match) => match[1]!);
  const ownHeaders = [...source.matchAll(OWN_HEADER)].map((match) => match[1]!).filter((name) => !HEADERS.has(name));
  const missing = headers.filter((header) => !HEADERS.has(header));
  const isGarbled = /^[ \t]*#\s*include\s*(?![\s<"])|^[ \t]*#\s*include\s*$|[^\0-\x7f]|[({;=]\s*\.\.\.\s*[;}]/m.test(
    code,
  );
  if (isGarbled || !isBalanced(code) || !missing.every((header) => SYSTEM_HEADER.test(header))) return undefined;

  const { exported, declared, mentioned, promised, errors } = readNames(source.replace(NEW_AS_NAME, 'new_'));
  const isProgram = exported.has('main');
  const needsLibrary = /\b(?:std\s*::|cout|printf)/.test(code);
  if (errors > (isProgram ? FORGIVEN_ERRORS : 0) || (isProgram && needsLibrary && !source.includes('include')))
    return undefined;

  const foreign = missing.length > 0 || SYSTEM_FEATURE.test(code);
  // What follows `::` is found with the class or namespace before it.
  const members = new Set(code.match(/(?<=(?<!\bstd)::\s*)\w+/g));
  const unknown = [...mentioned].filter(
    (name) => !declared.has(name) && !members.has(name) && !LIBRARY.has(name) && !name.startsWith('__'),
  );
  const isCalled = (method: string) => code.split(`${method.split('::')[1]}(`).length > 2;
  const uses: Use[] = [
    // A header that the post never names is taken to be whichever blocks define what the program uses.
    ...ownHeaders.map((name): Use => ({ names: [fileName(name)], need: foreign ? 'required' : 'optional' })),
    ...unknown.map((name): Use => ({ names: [name], need: 'expected' })),
    ...[...promised]
      .filter((name) => !exported.has(name) && (!isProgram || isCalled(name)))
      .map((name): Use => ({ names: [name], need: 'required', deferred: true })),
  ];
  const guard = /^\s*#\s*ifndef\s+_*(\w+?)_(H|HPP)_*\s/.exec(source);
  const guarded = guard ? [{ name: fileName(`${guard[1]}.${guard[2]}`.toLowerCase()) }] : [];
  return {
    defines: [...[...exported].map((name) => ({ name })), ...guarded],
    uses,
    changes: [],
    idle: !isProgram,
    exclusive: true,
    foreign,
    // The names that a system header declares are not known here.
    dynamic: missing.length > 0 || (foreign && headers.includes('unistd.h')),
    readsInput: /\b(?:scanf|getchar|cin|stdin)\b/.test(code),
  };
};
