import { childrenOf, mainOf, parse } from './syntax.ts';

/** `return EXIT_FAILURE;` and `return 0;` are no answers. */
const RETURNS_ANSWER = /^return\b(?![\s(]*(?:0|EXIT_\w+)[\s)]*;)/;

/**
 * Whether a program's exit status is the answer that it worked out. Its `main` then ends by returning one, and has
 * no other way out that could mean failure.
 */
export function returnsAnswer(source: string, cpp: boolean): boolean {
  const body = mainOf(parse(source, cpp), source)?.getChild('CompoundStatement');
  const last = body && childrenOf(body).findLast(({ name }) => name !== '}');
  if (!last || !RETURNS_ANSWER.test(source.slice(last.from, last.to))) return false;
  const leavesEarly = /\breturn\s*(?:-?\d|EXIT_FAILURE)/.test(source.slice(body.from, last.from));
  return !leavesEarly && !/\bexit\s*\(/.test(source);
}
