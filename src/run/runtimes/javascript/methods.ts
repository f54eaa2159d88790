import type { AnyNode, Program } from 'acorn';
import { fullAncestor } from 'acorn-walk';
import { words, type Facts } from '../../facts.ts';
import builtins from './builtins.json' with { type: 'json' };
import { STAND_IN_METHODS } from './stand-ins.ts';

const STANDARD = words(`${builtins.properties} ${STAND_IN_METHODS}`);

function keyOf(node: AnyNode): string | undefined {
  const key = node.type === 'MemberExpression' ? node.property : 'key' in node ? node.key : undefined;
  if (key?.type === 'Literal') return String(key.value);
  return key?.type === 'Identifier' && !('computed' in node && node.computed) ? key.name : undefined;
}

/** The variable on which a statement calls a method of the post's own. With its value unused, it is there for its effect. */
export function commandedVariable(statement: AnyNode): string[] {
  if (statement.type !== 'ExpressionStatement' || statement.expression.type !== 'CallExpression') return [];
  const { callee } = statement.expression;
  if (callee.type !== 'MemberExpression' || callee.object.type !== 'Identifier') return [];
  return STANDARD.has(keyOf(callee) ?? '') ? [] : [callee.object.name];
}

/** The methods that a program calls and gives to objects, spelt `.name`. Which object has which is not followed. */
export function methodsOf(program: Program): Pick<Facts, 'defines' | 'uses' | 'dynamic'> {
  const given = new Set<string>();
  const called = new Map<string, { deferred: boolean }>();
  let dynamic = false;
  fullAncestor(program, (node, _, above) => {
    if (node.type === 'Identifier' && /^(?:Proxy|eval)$/.test(node.name)) dynamic = true;
    // A string may name a method for `defineProperty`.
    if (node.type === 'Literal' && typeof node.value === 'string' && /^\w+$/.test(node.value)) given.add(node.value);
    const holder = node.type === 'AssignmentExpression' ? node.left : node;
    if (holder !== node || 'key' in node) given.add(keyOf(holder) ?? '');
    const name = node.type === 'CallExpression' ? keyOf(node.callee) : undefined;
    const deferred = above.some(({ type }) => /Function|Class/.test(type));
    if (name && !STANDARD.has(name) && (!deferred || !called.has(name))) called.set(name, { deferred });
  });
  return {
    defines: [...given].map((name) => ({ name: `.${name}`, weak: true })),
    uses: [...called]
      .filter(([name]) => !given.has(name))
      .map(([name, { deferred }]) => ({ names: [`.${name}`], need: deferred ? 'optional' : 'expected', deferred })),
    dynamic,
  };
}
