import { words } from '../../facts.ts';
import builtins from './builtins.json' with { type: 'json' };
import { ALL_HEADERS, BASIC_HEADERS, SYSTEM_HEADERS } from './headers.ts';

const C_NAMES = new Map(Object.entries(builtins.headers).map(([header, names]) => [header, words(names)]));
const STD = words(builtins.std);
const CPP_NAMES = new Map(Object.entries(builtins.cpp).map(([header, names]) => [header, words(names)]));
const SYSTEM_NAMES = Object.entries(SYSTEM_HEADERS).map(([header, names]) => ({
  header,
  pattern: new RegExp(`^(?:${[...words(names)].join('|').replaceAll('*', '\\w*')})$`),
}));

/** Headers of Linux that the table lacks, whose names are therefore unknown. */
const OTHER_SYSTEM_HEADER = /^(?:(?:sys|linux|arpa|netinet)\/.*|(?:netdb|termios|pwd|dirent|sched|poll|ucontext)\.h)$/;

/** Names in `std` that programs also give to their own variables, which a fragment may have left undeclared. */
const EVERYDAY = words(
  'array count data end format function hash left list map max min next queue right set size stack',
);

/** `stdio.h` for `cstdio`. */
const inC = (header: string) =>
  C_NAMES.has(`${header.slice(1)}.h`) && header[0] === 'c' ? `${header.slice(1)}.h` : header;

/** Where a header can be had: in the sandbox, only on a real machine, or nowhere that is known. */
export function placeOf(header: string): 'sandbox' | 'system' | undefined {
  if (C_NAMES.has(inC(header)) || CPP_NAMES.has(header) || header === ALL_HEADERS) return 'sandbox';
  const isSystem = Object.hasOwn(SYSTEM_HEADERS, header);
  return isSystem || OTHER_SYSTEM_HEADER.test(header) ? 'system' : undefined;
}

/** The header of a name that needs a real machine: `fork`, `std::thread`. */
export function systemHeaderOf(name: string): string | undefined {
  if (name.startsWith('SIG_ATOMIC')) return undefined;
  return SYSTEM_NAMES.find(({ pattern }) => pattern.test(name))?.header;
}

/** Whether C's library has this name. */
export function isInC(name: string): boolean {
  return C_NAMES.values().some((names) => names.has(name));
}

/** Whether a name without its `std::` is likely to be the library's, given whether it is called or used as a type. */
export function isInStd(name: string, isApplied: boolean): boolean {
  // A bare `print` is a function of the post's far more often than the library's.
  return STD.has(name) && name !== 'print' && (isApplied || !EVERYDAY.has(name));
}

/** Whether the library has `std::name`, which may go on as in `ranges::sort`. */
export function isUnderStd(name: string): boolean {
  return STD.has(name.replace(/::.*/, ''));
}

/** The header of C++ for a name under `std`. There is none for one that comes from C's library, such as `sqrt`. */
function cppHeaderFor(name: string): string | undefined {
  const declares = (header: string) => CPP_NAMES.get(header)?.has(name);
  return [...BASIC_HEADERS].find(declares) ?? (isInC(name) ? undefined : CPP_NAMES.keys().find(declares));
}

/** The header to supply for a name of the library, unless one of `included` declares it. */
export function headerFor(name: string, included: string[]): string | undefined {
  const bare = name.replace('std::', '');
  const has = (header: string) => included.includes(header);
  const system = systemHeaderOf(name);
  if (system) return included.map(inC).includes(system) ? undefined : system;
  if (has(ALL_HEADERS)) return undefined;
  const cpp = bare === name ? undefined : cppHeaderFor(bare);
  const hasStreams = included.some((header) => header.endsWith('stream'));
  if (cpp) return has(cpp) || (hasStreams && /^(?:string|ios|[io]stream|utility)$/.test(cpp)) ? undefined : cpp;
  const declaring = [...C_NAMES].filter(([, names]) => names.has(bare)).map(([header]) => header);
  // Every header of C++ brings `size_t`, `NULL` and the integer types.
  const isBrought = /^std(?:def|int)\.h$/.test(declaring[0] ?? '') && included.some((each) => !each.includes('.'));
  if (isBrought || included.some((header) => declaring.includes(inC(header)))) return undefined;
  return bare === name ? declaring[0] : declaring[0]?.replace(/^(\w+)\.h$/, 'c$1');
}
