import { parser } from '@lezer/python';
import { words, type Analyser, type Context, type Facts, type Use } from '../../facts.ts';
import type { Supply } from '../../model.ts';
import { hasAnswer } from '../../script.ts';
import builtins from './builtins.json' with { type: 'json' };
import { eraOf, keepsAnswers, OLD_BUILT_INS, type Era } from './era.ts';
import { importFor, MODULES, OLD_MODULES } from './modules.ts';
import { readScope } from './names.ts';
import { outline } from './outline.ts';
import { childrenOf, type SyntaxNode } from './scope.ts';
import { Survey } from './survey.ts';
import { textOf, tokenize } from './tokens.ts';
import { fromPython2, importsFuture } from './two-syntax.ts';

const BUILT_IN = words(`${builtins.names} __file__ __class__ _`);
const BUILT_IN_2 = BUILT_IN.union(OLD_BUILT_INS).union(words('__print__ __raised__'));
const INERT = /^(?:String|Number|Boolean|None|Ellipsis|(?:Array|Dictionary|Tuple|Set)Expression)$/;
/** `def area(self):` outside any class, which is of use only to a listing that puts it in one. */
const LOOSE_METHOD = /^def \w+\(\s*self\b/m;
const AS_PYTHON_2: Supply = { key: 'python2' };

/** What `complete` needs to know of each listing. */
interface Detail {
  own: Era;
  isTwo: boolean;
  isKept: boolean;
}

/** The grammar knows neither a number that ends in its point nor a bare `yield`. */
function forGrammar(source: string): string {
  const tokens = tokenize(`${source}\n`);
  for (const [at, token] of tokens.entries()) {
    if (token.kind === 'number') token.text = token.text.replace(/\.(?!\d)/, '.0');
    const next = token.text === 'yield' && tokens.slice(at + 1, at + 3).find(({ kind }) => kind !== 'space');
    if (next && /^[\n)#]/.test(next.text)) token.text = 'yield None';
  }
  return textOf(tokens);
}

/** A `from __future__` of an earlier listing still holds in the author's session. */
function futuresBefore({ block, siblings }: Context): Supply[] {
  const earlier = siblings.slice(0, siblings.indexOf(block));
  return ['division', 'print_function']
    .filter(
      (feature) => earlier.some(({ code }) => importsFuture(code, feature)) && !importsFuture(block.code, feature),
    )
    .map((feature) => ({ key: 'addedImport', above: `from __future__ import ${feature}` }));
}

/** Finds what a Python listing defines and uses. */
export function analyse(source: string, context: Context): Facts | undefined {
  const { own, isTwo } = eraOf(source, context);
  const [modules, builtIn] = isTwo ? [OLD_MODULES, BUILT_IN_2] : [MODULES, BUILT_IN];
  const code = forGrammar(isTwo ? fromPython2(source) : source);
  const module = parser.parse(code).topNode;
  const survey = new Survey(code, modules);
  const scope = readScope(module, survey.text, survey.observe);
  if (survey.isFragment) return undefined;
  for (const text of survey.evaluated)
    for (const { names } of analyse(text, context)?.uses ?? []) scope.read(names[0]!);

  const { facts, definitions, members } = survey;
  const useOf = ([name, deferred]: [string, boolean]): Use =>
    builtIn.has(name)
      ? { names: [name], need: 'optional', deferred }
      : {
          names: [name],
          need: 'required',
          deferred,
          fallback: importFor(name, members.get(name) ?? [], modules, context.siblings),
        };
  const statements = childrenOf(module);
  const isInert = ({ name, firstChild }: SyntaxNode) =>
    name === 'ImportStatement' ||
    (name === 'ExpressionStatement' && INERT.test(firstChild!.name) && !context.steps.some(hasAnswer));
  const { defines: named, ...kind } = outline(statements, survey.text);
  const bound = [...scope.bound].map((name) => ({ name, variable: !definitions.has(name) }));
  return {
    ...facts,
    ...kind,
    defines: [...facts.defines, ...bound, ...named],
    uses: [...facts.uses, ...scope.free().map(useOf)],
    idle: statements.every(isInert) || (kind.quiet && LOOSE_METHOD.test(code)),
    dynamic: definitions.has('__getattr__'),
    supplied: [...(own === 'two' ? [AS_PYTHON_2] : []), ...(isTwo ? futuresBefore(context) : [])],
    detail: { own, isTwo, isKept: keepsAnswers(source) } satisfies Detail,
  };
}

/** A job is Python 2 as a whole, or not at all. It gets no button if it mixes the two, or Python 2's answers would be lost. */
export const complete: Analyser['complete'] = (_, facts) => {
  const details = facts.flatMap(({ detail }) => (detail as Detail | undefined) ?? []);
  if (!details.at(-1)!.isTwo && !details.some(({ own }) => own === 'two')) return {};
  if (details.some(({ own, isKept }) => own === 'three' || !isKept)) return undefined;
  return { supplied: [AS_PYTHON_2] };
};
