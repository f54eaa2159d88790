import type { Element, Nodes, Parents } from 'hast';

/** An attribute as text, empty when absent. */
export function attribute(element: Element, name: string): string {
  const value = element.properties[name];
  return Array.isArray(value) ? value.join(' ') : String(value ?? '');
}

/** The descendants that pass the test, in document order, without looking inside those that do. */
export function findAll(parent: Parents, test: (element: Element) => boolean, found: Element[] = []): Element[] {
  for (const child of parent.children) {
    if (child.type !== 'element') continue;
    if (test(child)) found.push(child);
    else findAll(child, test, found);
  }
  return found;
}

/** The outermost descendants with one of the names. */
export function byName(parent: Parents, ...names: string[]): Element[] {
  return findAll(parent, (element) => names.includes(element.tagName));
}

/** All the text within a node, as it stands in the source. */
export function rawText(node: Nodes): string {
  if (node.type === 'text') return node.value;
  return 'children' in node ? node.children.map(rawText).join('') : '';
}
