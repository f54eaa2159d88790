import { childrenOf, type Scope, type SyntaxNode } from './scope.ts';

function isWithin(node: SyntaxNode, pattern: RegExp): boolean {
  return node.parent !== null && (pattern.test(node.parent.name) || isWithin(node.parent, pattern));
}

/** The grammar forgives indentation that Python refuses. */
function isRagged(block: SyntaxNode, source: string): boolean {
  const margins = childrenOf(block)
    .filter(({ type }) => type.is('Statement'))
    .map(({ from }) => source.slice(source.lastIndexOf('\n', from - 1) + 1, from))
    .filter((margin) => !margin.trim());
  return margins.some((margin) => margin !== (block.name === 'Script' ? '' : margins[0]));
}

/** Whether a node is not Python 3, or shows that the listing was cut from something larger or never ends. */
export function isFault(node: SyntaxNode, scope: Scope, source: string): boolean {
  const text = () => source.slice(node.from, node.to);
  switch (node.name) {
    case 'Script':
      return isRagged(node, source);
    case 'Body':
      return isRagged(node, source) || !childrenOf(node).some(({ type }) => type.is('Statement'));
    case 'AssignStatement':
      return /^(?:True|False|None)\b/.test(text());
    case 'ImportStatement':
      return scope.parent !== undefined && text().trimEnd().endsWith('*');
    case 'PrintStatement':
      return true;
    case 'RaiseStatement':
    case 'TryStatement':
      return node.getChild(',') !== null;
    case 'String':
      // The grammar lets a string end with its line.
      return !/^\w*("""|'''|"|')[^]*\1$/.test(text());
    case 'Number':
      return /^0+[1-9]\d*$/.test(text());
    case 'CompareOp':
      return text() === '<>';
    case 'ReturnStatement':
    case 'YieldStatement':
    case 'AwaitExpression':
      return !scope.deferred;
    case 'BreakStatement':
    case 'ContinueStatement':
      return !isWithin(node, /^(?:For|While)Statement$/);
    case 'WhileStatement':
      return (
        /^while[\s(]*(?:True|1)[\s)]*:/.test(text()) &&
        !/\b(?:break|return|raise|yield|exit|quit|(?:raw_)?input|next)\b/.test(text())
      );
    default:
      return false;
  }
}
