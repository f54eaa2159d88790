import * as prism from '@ruby/prism/src/nodes.js';
import { labelled, type Definition, type Facts } from '../../facts.ts';
import { childrenOf, constantName, CONSTANTS, variableName } from './survey.ts';
import { argumentsFor, callOn, instanceTemplate, moduleTemplate, methodsIn } from './templates.ts';

const DECLARES = /^(?:Def|Class|Module|SingletonClass|AliasMethod|\w+Write)Node$/;
const PRINTS = /^(?:p|pp|puts|print)$/;
const PREPARES = /^(?:require\w*|include|extend|using|private|public|define_method|class_eval|module_eval)$/;

/** A class of the post's own goes by its name, and a built-in one by the methods that it gains. */
function moduleDefinitions(node: prism.ClassNode | prism.ModuleNode): Definition[] {
  const { name } = node;
  const methods = methodsIn(node);
  if (!CONSTANTS.has(name) || methods.length === 0) return [labelled(name, moduleTemplate(node))];
  return methods.map((method) =>
    method.receiver
      ? labelled(`${name}.${method.name}`, callOn(name, method))
      : labelled(`${name}#${method.name}`, instanceTemplate(node, method)),
  );
}

/** Whether the body of a class or a module prints, outside its methods. */
function printsAsDefined(node: prism.Node): boolean {
  if (!(node instanceof prism.ClassNode || node instanceof prism.ModuleNode)) return false;
  return childrenOf(node.body).some((child) => child instanceof prism.CallNode && PRINTS.test(child.name));
}

/** The block of a lambda or a proc. */
function blockOf(value: prism.Node): prism.LambdaNode | prism.BlockNode | undefined {
  if (value instanceof prism.LambdaNode) return value;
  const isProc =
    value instanceof prism.CallNode &&
    (/^(?:lambda|proc)$/.test(value.name) || constantName(value.receiver) === 'Proc');
  return isProc && value.block instanceof prism.BlockNode ? value.block : undefined;
}

function definitionsOf(node: prism.Node): Definition[] {
  if (node instanceof prism.ClassNode || node instanceof prism.ModuleNode) return moduleDefinitions(node);
  if (node instanceof prism.DefNode) {
    const owner = node.receiver && 'name' in node.receiver ? String(node.receiver.name) : undefined;
    return [labelled(owner ? `${owner}.${node.name}` : node.name, callOn(owner, node))];
  }
  if (node instanceof prism.SingletonClassNode) {
    const owner = 'name' in node.expression ? String(node.expression.name) : 'self';
    const methods = childrenOf(node.body).filter((child) => child instanceof prism.DefNode);
    return methods.map((method) => labelled(`${owner}.${method.name}`, callOn(owner, method)));
  }
  if (node instanceof prism.AliasMethodNode && node.newName instanceof prism.SymbolNode)
    return [labelled(node.newName.unescaped.value)];
  if (!/(?:Variable|Constant)(?:Or)?WriteNode$/.test(node.constructor.name)) return [];
  const { name, value } = node as prism.LocalVariableWriteNode;
  const block = blockOf(value);
  return [labelled(name, block && `${name}.call${argumentsFor(block.parameters)}`)];
}

/** The variable that a statement sets, or may change by a block that it hands to it. */
function changedBy(node: prism.Node | undefined): string | undefined {
  if (node instanceof prism.LocalVariableWriteNode) return blockOf(node.value) ? undefined : node.name;
  return node instanceof prism.CallNode && node.block ? variableName(node.receiver) : undefined;
}

/** What the top-level statements of a listing are: its definitions as the reader would name them, and its kind. */
export function outline(statements: prism.Node[]): Pick<Facts, 'defines' | 'quiet' | 'isCall' | 'result'> {
  const isQuiet = (node: prism.Node) =>
    (DECLARES.test(node.constructor.name) && !printsAsDefined(node)) ||
    (node instanceof prism.CallNode && PREPARES.test(node.name));
  const [only, second] = statements;
  const isCall = only instanceof prism.CallNode && !second && !only.isVariableCall() && !isQuiet(only);
  return {
    defines: statements.flatMap(definitionsOf),
    quiet: statements.every(isQuiet),
    isCall,
    result: changedBy(statements.at(-1)),
  };
}
