// The calls with which the prompt opens under a listing that defines things.
import * as prism from '@ruby/prism/src/nodes.js';
import { childrenOf, literal } from './survey.ts';

type Module = prism.ClassNode | prism.ModuleNode;

/** A value of each built-in class or module. Few of them can be made with a bare `new`. */
const SAMPLES = new Map(
  Object.entries({
    Array: '[]',
    Class: 'Class.new',
    Comparable: '1',
    Enumerable: '[]',
    FalseClass: 'false',
    Float: '1.5',
    Hash: '{}',
    Integer: '1',
    Kernel: 'Object.new',
    Module: 'Module.new',
    NilClass: 'nil',
    Numeric: '1',
    Object: 'Object.new',
    Proc: 'proc {}',
    Range: '(1..3)',
    Regexp: '/a/',
    String: '""',
    Symbol: ':a',
    Time: 'Time.now',
    TrueClass: 'true',
  }),
);

/** Methods that Ruby calls, and a program does not: `initialize`, `method_missing`, `inherited`. */
const HOOK =
  /^(?:initialize\w*|\w+_missing\??|included|extended|prepended|inherited|\w*(?:method|const)_(?:added|removed))$/;

/** A method that is called by its name, and is no operator or setter: `empty?`. */
const NAMED = /^[a-z_]\w*[?!]?$/;

function statementsIn({ body }: Module): prism.Node[] {
  return body instanceof prism.StatementsNode ? body.body : [];
}

/** The methods that a class or a module defines in its own body. */
export function methodsIn(node: Module): prism.DefNode[] {
  return statementsIn(node).filter((child) => child instanceof prism.DefNode);
}

function isPublic(method: prism.DefNode, owner: Module): boolean {
  const statements = statementsIn(owner);
  const hides = (node: prism.Node, index: number) => {
    if (!(node instanceof prism.CallNode) || !/^(?:private|protected)$/.test(node.name)) return false;
    const named = node.arguments_?.arguments_.map(literal);
    return named ? named.includes(method.name) : index < statements.indexOf(method);
  };
  return !statements.some(hides);
}

function yields(node: prism.Node): boolean {
  return node instanceof prism.YieldNode || childrenOf(node).some(yields);
}

/** The parameters that a call must give, in its parentheses. */
export function argumentsFor(parameters: prism.Node | null | undefined): string {
  if (parameters instanceof prism.BlockParametersNode) return argumentsFor(parameters.parameters);
  if (!(parameters instanceof prism.ParametersNode)) return '()';
  const nameOf = (node: prism.Node) => ('name' in node ? String(node.name) : '_');
  const keywords = parameters.keywords.filter((node) => node instanceof prism.RequiredKeywordParameterNode);
  const given = [...parameters.requireds, ...parameters.posts].map(nameOf);
  return `(${[...given, ...keywords.map((node) => `${nameOf(node)}: ${nameOf(node)}`)].join(', ')})`;
}

/** What follows a method's name in a call of it: its parameters, and a block if it takes one. */
function callEnding(method: prism.DefNode | undefined): string {
  const takesBlock = method && (method.parameters?.block || yields(method));
  return argumentsFor(method?.parameters) + (takesBlock ? ' { }' : '');
}

/** A call of a method on a receiver, or on none. There is no call of a hook or an operator. */
export function callOn(receiver: string | undefined, method: prism.DefNode): string | undefined {
  if (!NAMED.test(method.name) || HOOK.test(method.name)) return undefined;
  return `${receiver ? `${receiver}.` : ''}${method.name}${callEnding(method)}`;
}

/** A call of a method that a built-in class gains, on a value of that class. */
export function instanceTemplate(owner: Module, method: prism.DefNode): string | undefined {
  const sample = SAMPLES.get(owner.name);
  return sample && isPublic(method, owner) ? callOn(sample, method) : undefined;
}

/** A call of the first public method of a class or a module, or else the making of an object. */
export function moduleTemplate(node: Module): string | undefined {
  const methods = methodsIn(node);
  const [classCall] = methods.flatMap((method) => (method.receiver && callOn(node.name, method)) || []);
  if (node instanceof prism.ModuleNode) return classCall;
  const constructor = methods.find(({ name }) => name === 'initialize');
  const made = `${node.name}.new${callEnding(constructor)}`;
  const receiver = made.replace(/\(\)$/, '');
  const ofInstances = methods.filter((method) => !method.receiver && isPublic(method, node));
  const [instanceCall] = ofInstances.flatMap((method) => callOn(receiver, method) ?? []);
  // A class that inherits its constructor does not show what that takes.
  return constructor || !node.superclass ? (instanceCall ?? classCall ?? made) : classCall;
}
