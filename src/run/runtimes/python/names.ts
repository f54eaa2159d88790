import { childrenOf, Scope, type SyntaxNode } from './scope.ts';

/** Hears of each node with its scope, and returns false to keep the walk out of it. */
export type Observer = (node: SyntaxNode, scope: Scope) => boolean;

const COMPREHENSION = /ComprehensionExpression$|^ArgList$/;
const UNPACKING = /^(?:Tuple|Array|Parenthesized)Expression$/;

/** Walks a Python module, and returns its scope with every name sorted into bound and free. */
export function readScope(module: SyntaxNode, text: (node: SyntaxNode) => string, observe: Observer): Scope {
  function assign(target: SyntaxNode, scope: Scope): void {
    if (target.name === 'VariableName') scope.bind(text(target));
    else if (UNPACKING.test(target.name)) for (const child of childrenOf(target)) assign(child, scope);
    else walk(target, scope);
  }

  function walkAssignment(children: SyntaxNode[], scope: Scope): void {
    const split = children.findLastIndex(({ name }) => name === 'AssignOp');
    if (split >= 0) for (const value of children.slice(split)) walk(value, scope);
    for (const target of split >= 0 ? children.slice(0, split) : children) assign(target, scope);
  }

  function walkDefinition(node: SyntaxNode, children: SyntaxNode[], scope: Scope): void {
    const inner = new Scope(scope, node.name !== 'ClassDefinition');
    const own = node.name === 'LambdaExpression' ? undefined : children.find(({ name }) => name === 'VariableName');
    for (const child of children) {
      if (child.name === 'ParamList') {
        for (const part of childrenOf(child)) {
          if (part.name === 'VariableName' && part.prevSibling?.name !== 'AssignOp') inner.bind(text(part));
          else walk(part, scope);
        }
      } else if (child !== own) walk(child, inner);
    }
    if (own) scope.bind(text(own));
    inner.close();
  }

  /** Everything else binds the names between `for` and `in`, and the name after `as`. */
  function walkClauses(children: SyntaxNode[], scope: Scope): void {
    let isTarget = false;
    for (const [index, child] of children.entries()) {
      if (child.name === 'for' || child.name === 'in') isTarget = child.name === 'for';
      const isKeyword = child.name === 'VariableName' && children[index + 1]?.name === 'AssignOp';
      if (isTarget || children[index - 1]?.name === 'as' || (isKeyword && text(children[index + 1]!) === ':='))
        assign(child, scope);
      else if (!isKeyword) walk(child, scope);
    }
  }

  function walk(node: SyntaxNode, scope: Scope): void {
    if (!observe(node, scope)) return;
    const { name } = node;
    if (name === 'VariableName') return scope.read(text(node));
    const children = childrenOf(node);
    if (name === 'AssignStatement') walkAssignment(children, scope);
    else if (/^(?:FunctionDefinition|ClassDefinition|LambdaExpression)$/.test(name))
      walkDefinition(node, children, scope);
    else if (name === 'CapturePattern' || name === 'TypeParam') assign(children[0]!, scope);
    else if (name === 'KeywordPattern') walkClauses(children.slice(1), scope);
    else if (name === 'Decorator')
      walkClauses(
        children.filter((child, index) => index < 2 || child.name === 'ArgList'),
        scope,
      );
    else if (name === 'ScopeStatement') {
      if (children[0]!.name === 'global') for (const child of children) scope.globals.add(text(child));
    } else if (COMPREHENSION.test(name) && children.some((child) => child.name === 'for')) {
      const inner = new Scope(scope);
      walkClauses(children, inner);
      inner.close();
    } else walkClauses(children, scope);
  }

  const scope = new Scope();
  walk(module, scope);
  return scope;
}
