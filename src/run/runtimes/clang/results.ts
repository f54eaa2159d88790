// What a listing with no `main` leaves to be shown, and what it adds to the classes of others.
import { childrenOf, type SyntaxNode } from './syntax.ts';

/** `template <> struct std::hash<Point>`, `template <class T> struct is_array<T[]>`, `bool operator<(Point, Point)`. */
const EXTENSION = /^template\s*<\s*>|^template\b[^(]*\b(?:struct|class)\s+[\w:]+\s*<|^[^(]*\boperator\b/;

/** A value with a call or an operator in it: `= area(3)`, `= a + b`. */
const COMPUTED = /^(?:Call|Binary|Conditional|Subscript|Field|Cast|Sizeof)Expression$/;

function declaredVariables(node: SyntaxNode, source: string): string[] {
  if (node.name !== 'Declaration') return [];
  const declarators = [...node.getChildren('InitDeclarator'), ...node.getChildren('Identifier')];
  return declarators.flatMap(({ from, to }) => /^[\s*&]*(\w+)/.exec(source.slice(from, to))?.[1] ?? []);
}

/** The variable that the last of a listing's top-level nodes computes or changes. */
export function lastVariable(tree: SyntaxNode, source: string): string | undefined {
  const nodes = childrenOf(tree);
  const last = nodes.at(-1);
  if (!last) return undefined;
  if (last.name === 'Declaration') {
    const value = last.getChildren('InitDeclarator').at(-1)?.lastChild;
    return value && COMPUTED.test(value.name) ? declaredVariables(last, source).at(-1) : undefined;
  }
  if (!/(?:Statement|Loop)$/.test(last.name)) return undefined;
  const declared = new Set(nodes.flatMap((node) => declaredVariables(node, source)));
  const statement = source.slice(last.from, last.to);
  const mentioned = statement.split(/\W+/).filter((word) => declared.has(word));
  const isChanged = (name: string) =>
    new RegExp(`\\b${name}(?:\\[.*?\\])?\\s*(?:[-+*/|&^]?=[^=]|\\+\\+|\\.(?:push|emplace|insert))`).test(statement);
  return mentioned.find(isChanged) ?? mentioned[0];
}

/**
 * The heads of a listing's specialisations and free operators. A program never names these, but needs them wherever it
 * uses the classes and templates that they mention.
 */
export function extensionHeads(tree: SyntaxNode, source: string): string[] {
  return childrenOf(tree).flatMap((node) => {
    const inner = node.name === 'NamespaceDefinition' && node.getChild('CompoundStatement');
    if (inner) return extensionHeads(inner, source);
    const [head = '', body] = source.slice(node.from, node.to).split(/\{|\s=\s/, 2);
    return body !== undefined && EXTENSION.test(head) ? [head.replace(/\s+/g, ' ').trim()] : [];
  });
}
