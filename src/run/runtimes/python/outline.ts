import { labelled, type Definition, type Facts } from '../../facts.ts';
import { childrenOf, type SyntaxNode } from './scope.ts';

type Text = (node: SyntaxNode | null | undefined) => string;

const DEFINITION = /^(?:Function|Class)Definition$/;
const DECLARES = /^(?:\w+Definition|(?:Decorated|Import|Assign|Pass)Statement)$/;
const COMPUTES = /^(?:Call|Binary|Conditional|Member|\w+Comprehension)Expression$|^FormatString$/;

const undecorated = (node: SyntaxNode) => (node.name === 'DecoratedStatement' ? node.lastChild! : node);

/** The parameters that a call must give, in its parentheses. */
function argumentsFor(definition: SyntaxNode | undefined, text: Text, skipped = 0): string {
  const list = definition?.getChild('ParamList');
  const required = (list ? childrenOf(list) : []).filter(({ name, prevSibling, nextSibling }) => {
    const next = nextSibling?.name === 'TypeDef' ? nextSibling.nextSibling : nextSibling;
    return name === 'VariableName' && !/^(?:\*\*?|=)$/.test(text(prevSibling)) && next?.name !== 'AssignOp';
  });
  return `(${required.slice(skipped).map(text).join(', ')})`;
}

function definitionsOf(statement: SyntaxNode, text: Text): Definition[] {
  const node = undecorated(statement);
  const name = text(node.getChild('VariableName'));
  if (node.name === 'FunctionDefinition') return [labelled(name, name + argumentsFor(node, text))];
  if (node.name === 'ClassDefinition') {
    const body = node.getChild('Body');
    const methods = body ? childrenOf(body).map(undecorated) : [];
    const initializer = methods.find(
      (each) => DEFINITION.test(each.name) && text(each.getChild('VariableName')) === '__init__',
    );
    // A class that inherits or generates its constructor does not show what that takes.
    const isPlain = statement === node && /^(?:\(\s*(?:object)?\s*\))?$/.test(text(node.getChild('ArgList')));
    const canBeMade = (initializer || isPlain) && !/@(?:abc\.)?abstract/.test(text(node));
    return [labelled(name, canBeMade ? name + argumentsFor(initializer, text, 1) : undefined)];
  }
  if (node.name !== 'AssignStatement') return [];
  const parts = childrenOf(node);
  const value = parts.at(-1)!;
  const targets = parts.slice(
    0,
    Math.max(
      0,
      parts.findLastIndex((part) => part.name === 'AssignOp'),
    ),
  );
  return targets
    .filter((target) => target.name === 'VariableName')
    .map((target) =>
      labelled(text(target), value.name === 'LambdaExpression' ? text(target) + argumentsFor(value, text) : undefined),
    );
}

/** The variable that a last statement computes, or that a last loop fills. */
function resultOf(statements: SyntaxNode[], text: Text): string | undefined {
  const last = statements.at(-1);
  if (!last) return undefined;
  const parts = childrenOf(last);
  const [target] = parts;
  if (last.name === 'UpdateStatement' && target!.name === 'VariableName') return text(target);
  if (last.name === 'AssignStatement') {
    const split = parts.findIndex(({ name }) => name === 'AssignOp');
    const names = parts.slice(0, split).filter(({ name }) => name !== ',' && name !== 'TypeDef');
    if (split < 0 || names.some(({ name }) => name !== 'VariableName')) return undefined;
    return names.length > 1 || COMPUTES.test(parts.at(-1)!.name) ? names.map(text).join(', ') : undefined;
  }
  if (!/^(?:For|While|Expression)Statement$/.test(last.name)) return undefined;
  const changed = /\b(\w+)(?:\.(?:append|extend|insert|add|update|sort|reverse)\(|(?:\[.*\] *[-+*]?| *[-+*])=[^=])/g;
  const names = [...text(last).matchAll(changed)].map(([, name]) => name);
  const made = statements.filter(({ name }) => name === 'AssignStatement').map(({ firstChild }) => text(firstChild));
  return made.find((name) => names.includes(name));
}

/** What the top-level statements of a listing are: its definitions as the reader would name them, and its kind. */
export function outline(statements: SyntaxNode[], text: Text): Pick<Facts, 'defines' | 'quiet' | 'isCall' | 'result'> {
  const [only, second] = statements;
  const isCall = !second && only?.name === 'ExpressionStatement' && /\w\(/.test(text(only));
  return {
    defines: statements.flatMap((statement) => definitionsOf(statement, text)),
    quiet: statements.every(({ name, firstChild }) => DECLARES.test(name) || firstChild?.name === 'String'),
    isCall,
    result: resultOf(statements, text),
  };
}
