import type { AnyNode, Program } from 'acorn';
import { analyze, type Reference } from 'eslint-scope';
import { words, type Analyse, type Facts, type Use } from '../../plan/model.ts';
import builtins from './builtins.json' with { type: 'json' };
import { parseScript, type Compile } from './syntax.ts';

const GLOBALS = words(builtins.names);
const CHANGES =
  /^(?:\.(?:push|pop|shift|unshift|splice|sort|reverse|set|add|delete|clear)\(|(?:\.\w+|\[[^\]]*\])+\s*[-+*]?=(?!=))/;

function isInert(node: AnyNode): boolean {
  if (node.type === 'ExpressionStatement') return /^(?:Literal|ArrayExpression)$/.test(node.expression.type);
  // An object literal or a setting that was cut from its place parses as a block or a label.
  return (
    /^(?:EmptyStatement|LabeledStatement)$/.test(node.type) ||
    (node.type === 'BlockStatement' && node.body.every(isInert))
  );
}

function readFacts(program: Program, code: string): Facts {
  const scopes = analyze(program as Parameters<typeof analyze>[0], {
    ecmaVersion: 2022,
    sourceType: 'module',
    fallback: 'iteration',
  });
  const global = scopes.globalScope!;
  const isDeferred = (reference: Reference) => reference.from.variableScope.type === 'function';
  const nameOf = (reference: Reference) => reference.identifier.name;
  const declared = global.childScopes[0]!.variables.map(({ name, defs }) => ({
    name,
    variable: defs[0]?.type === 'Variable',
  }));
  const assigned = new Set(global.through.filter((reference) => reference.isWriteOnly()).map(nameOf));
  const uses = global.through
    .filter((reference) => !assigned.has(nameOf(reference)) && !GLOBALS.has(nameOf(reference)))
    .map((reference): Use => {
      const isProbed = code.includes(`typeof ${nameOf(reference)}`);
      return { names: [nameOf(reference)], need: isProbed ? 'optional' : 'required', deferred: isDeferred(reference) };
    });
  const isChange = (reference: Reference) =>
    reference.isWrite() || CHANGES.test(code.slice(reference.identifier.range![1]).slice(0, 80));
  return {
    defines: [...declared, ...[...assigned].map((name) => ({ name, variable: true }))],
    uses,
    changes: global.through.filter((reference) => !isDeferred(reference) && isChange(reference)).map(nameOf),
    idle: program.body.every(isInert),
  };
}

/** An analyser for a language that compiles to JavaScript. */
export function scriptAnalyser(compile: Compile): Analyse {
  return (source) => {
    let code: string;
    let program: Program;
    try {
      ({ code } = compile(source));
      program = parseScript(code);
    } catch {
      return undefined;
    }
    const needsModules = program.body.some((node) => 'source' in node && node.source) || /\bimport\s*[(.]/.test(code);
    const neverEnds = /\bsetInterval\(/.test(code) && !/\bclear(?:Interval|Timeout)\b/.test(code);
    const needsItsOwner = /^this\.\w+[.(]/m.test(code);
    return needsModules || neverEnds || needsItsOwner ? undefined : readFacts(program, code);
  };
}

/** Finds what a JavaScript listing defines and uses. */
export const analyse = scriptAnalyser((code) => ({ code }));
