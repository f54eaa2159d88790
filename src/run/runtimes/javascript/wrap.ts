import type { AnyNode, Pattern } from 'acorn';
import { parseScript } from './syntax.ts';

/** The global through which a listing shares its names. */
export const SHARE = '__share';

function boundBy(pattern: Pattern | null): string[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern.name];
    case 'ArrayPattern':
      return pattern.elements.flatMap(boundBy);
    case 'ObjectPattern':
      return pattern.properties.flatMap((item) => boundBy(item.type === 'Property' ? item.value : item));
    case 'AssignmentPattern':
      return boundBy(pattern.left);
    case 'RestElement':
      return boundBy(pattern.argument);
    default:
      return [];
  }
}

function declaredBy(node: AnyNode | null | undefined): string[] {
  if (node?.type === 'VariableDeclaration') return node.declarations.flatMap(({ id }) => boundBy(id));
  if (node?.type === 'FunctionDeclaration' || node?.type === 'ClassDeclaration') return boundBy(node.id);
  return node && 'declaration' in node ? declaredBy(node.declaration) : [];
}

/**
 * Rewrites a listing as an async function that returns its last value in an array, and shares its declarations as
 * globals. So a later listing sees them, yet may declare them again. No line moves.
 */
export function wrap(code: string): string {
  const { body } = parseScript(code);
  const edits: [start: number, end: number, text: string][] = [];
  const accessors = [...new Set(body.flatMap(declaredBy))].map(
    (name) => `get ${name}(){return ${name}},set ${name}($$){${name}=$$}`,
  );
  const start = body.findLast((node) => 'directive' in node && node.directive === 'use strict')?.end ?? 0;
  edits.push([start, start, `;${SHARE}({${accessors.join()}});`]);
  for (const node of body) {
    if (node.type === 'ImportDeclaration')
      throw new SyntaxError(`There are no modules here to import, such as ${node.source.raw}`);
    if (node.type.startsWith('Export')) {
      edits.push([node.start, 'declaration' in node && node.declaration ? node.declaration.start : node.end, ';']);
    }
  }
  const last = body.at(-1);
  if (last?.type === 'ExpressionStatement' && last.end > start) {
    const end = code[last.end - 1] === ';' ? last.end - 1 : last.end;
    edits.push([last.start, last.start, ';return[('], [end, end, ')]']);
  }
  const rewritten = edits.reduceRight(
    (text, [from, to, insert]) => text.slice(0, from) + insert + text.slice(to),
    code,
  );
  return `(async function(){${rewritten.replace(/^(;.*?;)#!/, '$1//')}\n})`;
}
