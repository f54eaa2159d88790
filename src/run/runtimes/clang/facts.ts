import { fileName, type Analyse, type Definition, type Use } from '../../facts.ts';
import { isValue } from '../../stated.ts';
import { isAboutCompiling, isSaidToFail } from './claims.ts';
import { STAND_INS, type Detail } from './complete.ts';
import { mentionsExceptions } from './exceptions.ts';
import { cannotEnd, inputsOf, isFragment, isMisread } from './faults.ts';
import { INCLUDE } from './headers.ts';
import { isInC, isInStd, isUnderStd, placeOf, systemHeaderOf } from './library.ts';
import { mend } from './mend.ts';
import { readNames, type Names } from './names.ts';
import { extensionHeads, lastVariable } from './results.ts';
import { childrenOf, COMMENT_OR_LITERAL, hasMain, isCpp, looseStatements, parse } from './syntax.ts';

export { complete } from './complete.ts';

const ASSEMBLY = /\b_*asm_*\b/;
const PRINTS = /\b(?:v?printf|puts|putchar|w?cout|cerr|clog|stdout|stderr|println|std::print)\b/;
/** Fields of the library's structures, and those structures. */
const LIBRARY_MEMBER = /^\.(?:(?:tm|tv|st)_\w+|quot|rem)$|^struct (?:tm|timeval|timespec|stat|option|lconv)$/;
/** What programs for DOS do to their console before and after their work. */
const CONSOLE_COMMAND = /\bsystem\s*\(\s*"(?:pause|cls|clear)"\s*\)/gi;

const IS_CALL = /^\s*[\w:]+(?:<[\w ,]*>)?\s*\(.*\)\s*$/;

/** What stands before and after a name that is being declared: `int `, `T &`, `auto... `, then ` =` or `)`. */
const END_OF_TYPE = /(?:\w(?<!return|else|new|delete|const)\s|[>*&.]\s?)/;
const AFTER_DECLARED = /\s*[=;,{):>](?!:)/;

/** Whether a name stands where it could be declared, in a way that the grammar misses: `auto... rest)`, `[p = x]`. */
function mayBeDeclared(name: string, code: string): boolean {
  if (!/^\w+$/.test(name)) return false;
  const declared = new RegExp(END_OF_TYPE.source + name + AFTER_DECLARED.source);
  const captured = new RegExp(`\\[&?${name}\\s*=`);
  return declared.test(code) || captured.test(code);
}

function usesOf(
  { free, promised, hinted, exported }: Names,
  code: string,
  cpp: boolean,
  hasSystemHeader: boolean,
): Use[] {
  const uses = [...hinted].filter((name) => !isInC(name)).map((name): Use => ({ names: [name], need: 'optional' }));
  for (const [name, isApplied] of free) {
    const isOfStd = name.startsWith('std::') && (hasSystemHeader || isUnderStd(name.slice('std::'.length)));
    if (isInC(name) || isOfStd || LIBRARY_MEMBER.test(name)) continue;
    const isKnown = systemHeaderOf(name) || Object.hasOwn(STAND_INS, name) || (cpp && isInStd(name, isApplied));
    // Not all that a system header declares is known here: its constants and structures are taken on trust.
    const isTrusted = hasSystemHeader && /^(?:[A-Z][A-Z\d_]+$|struct |\.)/.test(name);
    const need = cpp && mayBeDeclared(name, code) ? 'expected' : 'required';
    uses.push({ names: [name], need: isKnown || isTrusted ? 'optional' : need });
  }
  for (const name of promised) {
    if (!exported.has(name) && !free.has(name)) uses.push({ names: [name], need: 'required', deferred: true });
  }
  // A function that is declared here may be defined after this listing, with its types.
  return uses.map((use) => (promised.has(use.names[0]!) ? { ...use, deferred: true } : use));
}

function definitionsOf({ exported }: Names, source: string): Definition[] {
  const guard = /^\s*#\s*ifndef\s+(_*(\w+?)_(H|HPP)_*)\s/.exec(source);
  const isShown = (name: string) => !name.startsWith('.') && name !== 'main' && name !== guard?.[1];
  const definition = ([name, parameters]: [string, number | undefined]): Definition => ({
    name,
    label: isShown(name) ? name : undefined,
    template: isShown(name) && parameters === 0 ? `${name}()` : undefined,
    // Two structures may have a field of one name.
    weak: name.startsWith('.'),
  });
  return [
    // A listing's `main` is left out where another includes it.
    ...[...exported].filter(([name]) => name !== 'main').map(definition),
    ...(guard ? [{ name: fileName(`${guard[2]}.${guard[3]}`.toLowerCase()) }] : []),
  ];
}

/** Finds what a C or C++ listing defines and uses, and whether it is a program, statements or definitions. */
export const analyse: Analyse = (written, { language, block, steps, shown }) => {
  const isCall = IS_CALL.test(written) && written !== block.code;
  const source = mend(isCall ? `${written};` : written);
  const code = source.replace(CONSOLE_COMMAND, '').replace(COMMENT_OR_LITERAL, '""');
  const cpp = isCpp(language, block.code);
  const includes = [...source.matchAll(INCLUDE)].map(([, sign, name = '']) => ({ isOwn: sign === '"', name }));
  const headers = includes.filter(({ isOwn, name }) => !isOwn || placeOf(name)).map(({ name }) => name);
  const tree = parse(source, cpp);
  if (!headers.every(placeOf) || isFragment(tree, source, cpp)) return undefined;

  const statements = looseStatements(tree, source, cpp);
  const mainFrom = statements[0]?.from;
  const kind = hasMain(source) ? 'program' : statements.length > 0 ? 'statements' : 'definitions';
  const names = readNames(tree, source, cpp, mainFrom);
  if (!/\bsystem\s*\(/.test(code)) names.free.delete('system');
  const hasSystemHeader = headers.some((header) => placeOf(header) === 'system');
  const isNoted = steps.some(({ notes = [] }) => notes.some(({ stated }) => isValue(stated)));
  const callsOwn = names.free.keys().some((name) => /print|show|dump|display/i.test(name) && !isInC(name));
  const hasOutput = kind !== 'definitions' && (isCall || PRINTS.test(code) || isNoted || callsOwn);
  const isCheck = !hasOutput && isAboutCompiling(block, shown);
  const result = hasOutput || isCheck || kind === 'program' ? undefined : lastVariable(tree, source);
  const isSilent = kind === 'statements' && !hasOutput && !isCheck && !result;
  const { files, needsArguments } = inputsOf(source);
  const isWrappedWhole = mainFrom === undefined || mainFrom === childrenOf(tree)[0]?.from;
  const detail: Detail = {
    kind,
    cpp,
    headers,
    names,
    hasOutput,
    isCheck,
    isSaidToFail: isSaidToFail(block),
    isMended: source !== written && !isCall,
    pausesConsole: source.search(CONSOLE_COMMAND) >= 0,
    usesStd: /\busing namespace std\b/.test(code),
    usesExceptions: cpp && mentionsExceptions(source),
    needsSystem: hasSystemHeader || ASSEMBLY.test(code),
    mainLine: isWrappedWhole ? undefined : source.slice(0, mainFrom).split('\n').length,
  };
  const extensions = cpp && kind === 'definitions' ? extensionHeads(tree, source) : [];
  const isOwnHeader = ({ name }: { name: string }) => !headers.includes(name);
  return {
    defines: [...definitionsOf(names, source), ...extensions.map((name) => ({ name }))],
    uses: [
      // A header that the post never names is taken to be whichever listings define what the program uses.
      ...includes.filter(isOwnHeader).map(({ name }): Use => ({ names: [fileName(name)], need: 'optional' })),
      ...files.map((path): Use => ({ names: [fileName(path)], need: 'required' })),
      ...usesOf(names, code, cpp, hasSystemHeader),
    ],
    changes: [...new Set(extensions.join(' ').split(/\W+/))].filter((name) => names.free.has(name)),
    idle: isSilent || (kind !== 'definitions' && (needsArguments || cannotEnd(tree, source, statements))),
    quiet: kind === 'definitions',
    isDoubtful: isMisread(tree, source),
    isCall,
    result,
    exclusive: true,
    readsInput: /\b(?:scanf|getchar|gets|cin|stdin)\b/.test(code),
    detail,
  };
};
