import {
  childrenOf,
  closest,
  COMMENT_OR_LITERAL,
  descendantsOf,
  hasMain,
  looseStatements,
  mainOf,
  type SyntaxNode,
} from './syntax.ts';

/** The grammar lacks a few corners of the language, so a stray error in a balanced program is forgiven. */
const FORGIVEN_ERRORS = 2;

/** Curly quotes and the like, or `...` in place of code. */
const GARBLED =
  /[^\0-\x7f]|(?<!catch\s*)[({;=]\s*\.\.\.\s*[;})]|^[ \t]*#\s*include\s*[^\s<"]|&(?:lt|gt|amp|quot);|~~~/m;
/** `...` at the end of a line, where no pack is expanded. */
const OMISSION = /(?:^|\s)\.\.\.\s*$/m;
const ONLY_IN_CPP = /^(?:Scoped\w+|ReferenceDeclarator|LambdaExpression|ForRangeLoop|Template\w+|AccessSpecifier)$/;
const DEFINED_ONCE = /^(?:class|struct|union) (\w+)[^;{(<=]*\{|^(?:int|void)\s+(main)\s*\([^;{]*\{/;
const LOOP = /^(?:For\w+|WhileStatement|DoStatement)$/;
const ENDLESS = /^(?:for\s*\([^;]*;\s*;|while\s*\(\s*(?:1|true)\s*\))/;

function isBalanced(code: string): boolean {
  const count = (pattern: RegExp) => code.match(pattern)?.length ?? 0;
  const conditions = count(/^\s*#\s*if/gm) === count(/^\s*#\s*endif/gm);
  return (
    conditions && ['{}', '()', '[]'].every(([open, close]) => code.split(open!).length === code.split(close!).length)
  );
}

/** Whether a statement counts on a function, a loop or a switch that is not around it. */
function isOrphan(node: SyntaxNode): boolean {
  if (/^(?:ReturnStatement|GotoStatement)$/.test(node.name))
    return !closest(node, /^(?:FunctionDefinition|LambdaExpression)$/);
  return /^(?:Break|Continue|Case)Statement$/.test(node.name) && !closest(node, LOOP) && !closest(node, /^Switch/);
}

/** Whether a listing shows two versions of a class or of `main`, of which a compiler takes only one. */
function repeatsItself(tree: SyntaxNode, source: string): boolean {
  const heads = childrenOf(tree).flatMap(
    ({ from, to }) => DEFINED_ONCE.exec(source.slice(from, to))?.slice(1).join('') ?? [],
  );
  return new Set(heads).size < heads.length && !/^\s*#\s*el/m.test(source);
}

/** Whether the grammar could not read a listing, which may be the fault of either. */
export function isMisread(tree: SyntaxNode, source: string): boolean {
  const errors = descendantsOf(tree).filter(({ type }) => type.isError);
  return errors.length > (mainOf(tree, source) ? FORGIVEN_ERRORS : 0);
}

/** Whether a listing cannot be compiled, whatever is put around it. */
export function isFragment(tree: SyntaxNode, source: string, cpp: boolean): boolean {
  const code = source.replace(COMMENT_OR_LITERAL, '""');
  if (GARBLED.test(code) || !isBalanced(code) || repeatsItself(tree, source)) return true;
  // A tree with errors says little of where statements stand. Prose and output do not end as code does.
  if (isMisread(tree, source)) return !hasMain(source) && (!/[;}]["\s]*$/.test(code) || OMISSION.test(code));
  const loose = looseStatements(tree, source, cpp)[0]?.from ?? Infinity;
  const isAdrift = ({ name, from, to }: SyntaxNode) => /Statement$/.test(name) && from < loose && to - from > 1;
  const isMisplaced = (node: SyntaxNode) => isOrphan(node) || (!cpp && ONLY_IN_CPP.test(node.name));
  return childrenOf(tree).some(isAdrift) || descendantsOf(tree).some(isMisplaced);
}

/** Whether the program's own statements hold a loop with no way out. */
export function cannotEnd(tree: SyntaxNode, source: string, statements: SyntaxNode[]): boolean {
  const body = mainOf(tree, source)?.getChild('CompoundStatement');
  return (body ? childrenOf(body) : statements)
    .map(({ from, to }) => source.slice(from, to))
    .some((text) => ENDLESS.test(text) && !/\b(?:break|return|goto|exit|abort|throw)\b/.test(text));
}

/** The files that a listing reads and does not write, and whether it counts on arguments of its command line. */
export function inputsOf(source: string): { files: string[]; needsArguments: boolean } {
  const opened = [
    ...source.matchAll(/\bfopen\s*\(\s*"([^"]+)"\s*,\s*"(\w)|\b([io])fstream\s+\w+\s*[({]\s*"([^"]+)"/g),
  ].map(([, path, mode, direction, streamed]) => ({
    path: path ?? streamed!,
    isRead: mode === 'r' || direction === 'i',
  }));
  const isWritten = (path: string) => opened.some((other) => other.path === path && !other.isRead);
  return {
    files: opened.filter(({ path }) => !isWritten(path)).map(({ path }) => path),
    needsArguments: /\bargv\s*\[\s*[1-9]/.test(source) && !/\bargc\s*(?:>=?|==)\s*[1-9]/.test(source),
  };
}
