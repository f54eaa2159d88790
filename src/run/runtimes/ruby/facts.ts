import * as prism from '@ruby/prism/src/nodes.js';
import type { Analyse } from '../../facts.ts';
import { hasAnswer } from '../../script.ts';
import { commandedVariable, mayChangeSelf, METHODS, noteCall } from './calls.ts';
import { outline } from './outline.ts';
import { parseRuby } from './parse.ts';
import { childrenOf, constantName, CONSTANTS, literal, Survey, type Place } from './survey.ts';

const BUILT_IN_GLOBAL = /^\$(?:\W|\d|_$|std(?:in|out|err)$|[A-Z_]+$)/;
const ONLY_DATA = /^(?:String|Symbol|Integer|Float|Array|Hash|True|False|Nil)Node$/;

/** Classes that a post adds to, and does not define, though it may not load them. */
const REOPENED = /^(?:Fixnum|Bignum|Date|DateTime|OpenStruct|StringIO|CSV)$/;

const BUILT_IN_MODULE = /^(?:Kernel|Comparable|Enumerable|Math)$/;

const isConstructor = (node: prism.Node) => node instanceof prism.DefNode && node.name === 'initialize';

/** Whether anything within `node` may end a loop. */
function mayLeave(node: prism.Node): boolean {
  if (node instanceof prism.BreakNode || node instanceof prism.ReturnNode) return true;
  if (node instanceof prism.CallNode && /^(?:raise|throw|exit|abort|next|yield|<<|resume)$/.test(node.name))
    return true;
  return childrenOf(node).some(mayLeave);
}

function noteVariable(node: prism.Node & { name: string }, kind: string, place: Place, survey: Survey): void {
  const { name } = node;
  const isWrite = /(?:Variable|Or)(?:Write|Target)Node$/.test(kind);
  const isShared = !place.owner && !place.inMethod;
  if (kind.startsWith('Local')) {
    if (!isShared || place.inBlock || kind.endsWith('ReadNode')) return;
    if (!isWrite && !survey.has(name)) survey.use([name], 'required', place);
    survey.defines.push({ name, variable: true });
    const value = node instanceof prism.LocalVariableWriteNode && node.value;
    if (value instanceof prism.LocalVariableReadNode || (value instanceof prism.CallNode && value.isVariableCall()))
      survey.aliases.push([name, value.name]);
  } else if (kind.startsWith('Global')) {
    if (isWrite) survey.defines.push({ name, variable: true });
    else if (!BUILT_IN_GLOBAL.test(name)) survey.use([name], 'required', place);
  } else if (isWrite) survey.defines.push({ name, owner: place.owner, variable: isShared });
  else survey.use([name], isShared && !place.inBlock ? 'required' : 'optional', place);
}

/** Notes what `node` itself does, and returns the place of its children. */
function note(node: prism.Node, place: Place, survey: Survey): Place {
  const kind = node.constructor.name;
  if (node instanceof prism.CallNode) {
    noteCall(node, place, survey);
    survey.isEndless ||= node.name === 'loop' && !place.deferred && node.block !== null && !mayLeave(node.block);
    if (/^(?:lambda|proc)$/.test(node.name)) return { ...place, deferred: true };
  } else if (node instanceof prism.DefNode) {
    const owner = constantName(node.receiver) ?? place.owner;
    if (owner || node.receiver || place.inBlock) survey.defineMethod(node.name, owner, METHODS.has(node.name));
    else survey.defines.push({ name: `${node.name}()` });
    survey.makesMethods ||= node.name === 'method_missing';
    return { owner: owner ?? (node.receiver || place.inBlock ? 'Object' : undefined), inMethod: true, deferred: true };
  } else if (node instanceof prism.ClassNode || node instanceof prism.ModuleNode) {
    const shape = node instanceof prism.ModuleNode ? 'module' : `class ${constantName(node.superclass) ?? ''}`;
    survey.isDoubtful ||= !place.owner && node instanceof prism.ClassNode && BUILT_IN_MODULE.test(node.name);
    const isReopened = REOPENED.test(node.name) && !childrenOf(node.body).some(isConstructor);
    if (isReopened) survey.use([node.name], 'required', place);
    else if (!CONSTANTS.has(node.name)) survey.defines.push({ name: node.name, shape });
    return { owner: /^(?:Fix|Big)num$/.test(node.name) ? 'Integer' : node.name };
  } else if (node instanceof prism.SingletonClassNode) {
    return { ...place, owner: constantName(node.expression) ?? place.owner ?? 'Object' };
  } else if (node instanceof prism.AliasMethodNode)
    survey.defineMethod(literal(node.newName) ?? '', place.owner, false);
  else if (node instanceof prism.BlockNode) return { ...place, inBlock: true };
  else if (node instanceof prism.LambdaNode) return { ...place, inBlock: true, mayChangeSelf: true, deferred: true };
  else if (node instanceof prism.ConstantReadNode) {
    if (!CONSTANTS.has(node.name)) survey.useConstant(node.name, place);
  } else if (node instanceof prism.ConstantPathNode) survey.use([node.name ?? ''], 'optional', place);
  else if (/^Constant(?:Or)?(?:Write|Target)Node$/.test(kind))
    survey.defines.push({ name: (node as prism.ConstantWriteNode).name, shape: 'value' });
  else if (/^(?:Local|Global|Instance)Variable/.test(kind))
    noteVariable(node as prism.LocalVariableWriteNode, kind, place, survey);
  else if (kind.endsWith('XStringNode')) survey.isDoubtful = true;
  else if (node instanceof prism.WhileNode)
    survey.isEndless ||= node.predicate instanceof prism.TrueNode && !place.deferred && !mayLeave(node);
  return place;
}

function walk(node: prism.Node, place: Place, survey: Survey): void {
  // `defined?` asks about a name without needing it.
  if (node instanceof prism.DefinedNode) return;
  const inner = note(node, place, survey);
  // The object that gains a method is named outside that method.
  const outside =
    node instanceof prism.DefNode ? node.receiver : node instanceof prism.SingletonClassNode && node.expression;
  const lent = node instanceof prism.CallNode && mayChangeSelf(node) && node.block;
  for (const child of childrenOf(node))
    walk(child, child === outside ? place : child === lent ? { ...inner, mayChangeSelf: true } : inner, survey);
}

/** Finds what a Ruby listing defines and uses. */
export const analyse: Analyse = (source, { steps }) => {
  const program = parseRuby(source) as prism.ProgramNode | undefined;
  if (!program) return undefined;
  const survey = new Survey();
  // As in irb, `_` is the last value.
  survey.defines.push({ name: '_()' });
  if (/^__END__$/m.test(source)) survey.defines.push({ name: 'DATA' });
  walk(program, {}, survey);
  if (survey.isEndless) return undefined;
  const isInert = (node: prism.Node) =>
    ONLY_DATA.test(node.constructor.name) || (node instanceof prism.CallNode && /^(?:require|gem$)/.test(node.name));
  const { defines, uses, changes, aliases, readsInput, isDoubtful } = survey;
  const dynamic = survey.makesMethods || survey.answersAnything;
  const statements = program.statements.body;
  const { defines: named, ...kind } = outline(statements);
  return {
    defines: [...defines, ...named],
    uses,
    changes: [...changes, ...statements.flatMap(commandedVariable)],
    aliases,
    dynamic,
    isDoubtful,
    readsInput,
    idle: statements.every(isInert) && !steps.some(hasAnswer),
    ...kind,
  };
};
