import type { Completion, Facts } from '../../facts.ts';
import type { Job, Supply } from '../../model.ts';
import { headerFor, isInC, isInStd, systemHeaderOf } from './library.ts';
import type { Names } from './names.ts';
import { MAIN, singleFile } from './program.ts';

/** What `analyse` notes of a listing for `complete`. */
export interface Detail {
  kind: 'program' | 'statements' | 'definitions';
  cpp: boolean;
  /** The standard and system headers that it includes. */
  headers: string[];
  names: Names;
  /** The line at which a `main` opens, if that is not around the whole listing. */
  mainLine?: number;
  /** Set when its statements print, or note a value. */
  hasOutput: boolean;
  /** Set when its point is whether it compiles. */
  isCheck: boolean;
  isSaidToFail: boolean;
  isMended: boolean;
  pausesConsole: boolean;
  usesStd: boolean;
  usesExceptions: boolean;
  needsSystem: boolean;
}

/** What old programs call that has no meaning here, or that the library has dropped. */
export const STAND_INS: Record<string, string> = {
  clrscr: '#define clrscr()',
  getch: '#define getch() 0',
  _getch: '#define _getch() 0',
  gets: '#define gets(line) (*(line) = 0, scanf("%[^\\n]", line), getchar(), line)',
};

/** The names of the libraries that the listings use and do not define, with `std::` where they are in it. */
function libraryNames(parts: Detail[], cpp: boolean): { names: string[]; hasBareStd: boolean } {
  const isOwn = (name: string) => parts.some(({ names }) => names.exported.has(name));
  const mentioned = parts.flatMap(({ names }) => [
    ...names.free,
    ...[...names.hinted].map((name) => [name, false] as const),
  ]);
  const outside = mentioned.filter(([name]) => !isOwn(name));
  const bare = new Set(
    outside.filter(([name, isApplied]) => cpp && !isInC(name) && isInStd(name, isApplied)).map(([name]) => name),
  );
  return {
    names: [...new Set(outside.map(([name]) => (bare.has(name) ? `std::${name}` : name)))],
    hasBareStd: bare.size > 0,
  };
}

/** Whether the call that the prose shows gives the function as many arguments as it takes. */
function fits(call: string, { exported }: Names): boolean {
  const [, name = '', list = ''] = /^\s*(\w+)[^(]*\((.*)\)/.exec(call) ?? [];
  const flat = list.replace(/"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/g, '0').replace(/\([^()]*\)|\{[^{}]*\}/g, '');
  // `f()` only names the function.
  return flat.trim() !== '' && exported.get(name) === flat.split(',').length;
}

function mainSupply({ kind, mainLine }: Detail, onlyCompiles: boolean): Supply[] {
  if (kind === 'program') return [];
  if (kind === 'definitions') return onlyCompiles ? [] : [{ key: 'addedResults' }];
  return [mainLine ? { key: 'addedMainFrom', values: { line: String(mainLine) } } : { key: 'addedMain', ...MAIN }];
}

/** The headers and stand-ins that the listings need for the names that they take from the library. */
function librarySupplies(parts: Detail[], own: Detail): Supply[] {
  const { names, hasBareStd } = libraryNames(parts, own.cpp);
  const included = parts.flatMap(({ headers }) => headers);
  const added: string[] = [];
  const isKeyword = (name: string) => own.cpp && /^(?:bool|true|false|wchar_t)$/.test(name);
  // Those of C++ go first, as they bring some of C's.
  for (const name of names.toSorted((a, b) => Number(isInC(a)) - Number(isInC(b)))) {
    const header = isKeyword(name) ? undefined : headerFor(name, [...included, ...added]);
    if (header) added.push(header);
  }
  const lines = added.sort().map((header) => `#include <${header}>`);
  if (hasBareStd && !parts.some(({ usesStd }) => usesStd)) lines.push('using namespace std;');
  const standIns = names.flatMap((name) => (Object.hasOwn(STAND_INS, name) ? [STAND_INS[name]!] : []));
  if (parts.some(({ pausesConsole }) => pausesConsole) && !names.includes('system'))
    standIns.push('#define system(command) 0');

  return [
    ...(parts.some(({ isMended }) => isMended) ? [{ key: 'mendedIncludes' } as const] : []),
    ...(lines.length > 0 ? [{ key: 'addedHeaders', above: lines.join('\n') } as const] : []),
    ...(standIns.length > 0 ? [{ key: 'addedOldNames', above: standIns.join('\n') } as const] : []),
  ];
}

/** The program as one file, with the options that another compiler needs for it. */
function forElsewhere(job: Job, own: Detail): Completion['elsewhere'] {
  const source = singleFile(job);
  const options = [
    '-pthread',
    ...(own.cpp ? [] : ['-std=gnu17', '-lm']),
    // The program says that it is for pointers of 32 bits.
    ...(/sizeof\s*\(\s*void\s*\*\s*\)\s*==\s*4\b/.test(source) ? ['-m32'] : []),
  ];
  return { language: own.cpp ? 'c++' : 'c', source, options: options.join(' ') };
}

/** Supplies a program's headers and its `main`. One that needs a real machine is made one file, to be run elsewhere. */
export function complete(job: Job, facts: Facts[]): Completion | undefined {
  const parts = facts.flatMap(({ detail }) => (detail as Detail | undefined) ?? []);
  const own = parts.at(-1);
  // C cannot take in C++.
  if (!own || parts.some(({ cpp }) => cpp && !own.cpp)) return undefined;

  const { call } = job;
  const makesCall = call !== undefined && (call.own || fits(call.code, own.names));
  // A whole program is run even if it prints nothing, unless it only declares some of its functions.
  const isWhole = own.kind === 'program' && own.names.promised.size === 0;
  const onlyCompiles = own.isCheck && !makesCall && !isWhole;
  if (own.kind === 'definitions' && !makesCall && !onlyCompiles) return undefined;

  const supplied = [...librarySupplies(parts, own), ...mainSupply(own, onlyCompiles)];
  const changes = {
    call: makesCall ? call : undefined,
    onlyCompiles: onlyCompiles || undefined,
    isSaidToFail: own.isSaidToFail || undefined,
  };
  const isDoubtful = onlyCompiles || Boolean(call?.own);
  const needsMachine =
    parts.some(({ needsSystem }) => needsSystem) || libraryNames(parts, own.cpp).names.some(systemHeaderOf);
  if (!needsMachine && !parts.some(({ usesExceptions }) => usesExceptions)) return { supplied, changes, isDoubtful };
  // Only what has a `main` or statements of its own can be run elsewhere.
  const elsewhere = own.kind === 'definitions' ? undefined : forElsewhere({ ...job, supplied }, own);
  return { supplied, changes, elsewhere, needsMachine, isDoubtful: isDoubtful || !elsewhere };
}
