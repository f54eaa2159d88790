import type { Element, ElementContent, Nodes, Parents, Properties, Root } from 'hast';
import { hastToHtml, htmlToHast, markdownToHast } from 'satteri';

/** Gives what stands in an element's place, which may be the element itself. */
export type Rewriter = (element: Element) => ElementContent;

/** Parses CommonMark with GFM. HTML stays in `raw` nodes, and punctuation as it was typed. */
export function parseMarkdown(markdown: string, { footnotes = true } = {}): Root {
  return markdownToHast(markdown, {
    features: { gfm: { footnotes }, frontmatter: false, smartPunctuation: false },
  }) as Root;
}

/** Serialises a tree; `raw` nodes go out as they are. */
export function toHtml(node: Nodes): string {
  return hastToHtml(node);
}

function hasRaw(node: Nodes): boolean {
  return node.type === 'raw' || ('children' in node && node.children.some(hasRaw));
}

/** Turns `raw` nodes into elements as a browser would, which also closes any tag that was left open. */
export function parseRawHtml(tree: Root): Root {
  return hasRaw(tree) ? (htmlToHast(toHtml(tree), { fragment: true }) as Root) : tree;
}

/** Makes an element. */
export function h(tagName: string, properties: Properties, ...children: (ElementContent | string)[]): Element {
  const nodes = children.map((child) => (typeof child === 'string' ? { type: 'text' as const, value: child } : child));
  return { type: 'element', tagName, properties, children: nodes };
}

/** Makes a node of finished HTML. */
export function raw(value: string): ElementContent {
  return { type: 'raw', value };
}

/** Whether a node is an element of this name. */
export function isTag<Name extends string>(
  node: Nodes | undefined,
  tagName: Name,
): node is Element & { tagName: Name } {
  return node?.type === 'element' && node.tagName === tagName;
}

/** The text below a node. */
export function textOf(node: Nodes): string {
  if (node.type === 'text') return node.value;
  if (!('children' in node) || isTag(node, 'script') || isTag(node, 'style')) return '';
  return node.children.map(textOf).join('');
}

/** The children of a node, less the whitespace between them. */
export function contentOf(parent: Parents): Nodes[] {
  return parent.children.filter((child) => child.type !== 'text' || /\S/.test(child.value));
}

/** All elements below a node, in the document's order. */
export function elementsOf(parent: Parents, found: Element[] = []): Element[] {
  for (const child of parent.children) {
    if (child.type !== 'element') continue;
    found.push(child);
    elementsOf(child, found);
  }
  return found;
}

/** A copy of a tree in which each element, innermost first, has been through the rewriter for its name. */
export function rewrite<Parent extends Parents>(parent: Parent, rewriters: Record<string, Rewriter>): Parent {
  const children = parent.children.map((child) => {
    if (child.type !== 'element') return child;
    const element = rewrite(child, rewriters);
    return Object.hasOwn(rewriters, element.tagName) ? rewriters[element.tagName]!(element) : element;
  });
  return { ...parent, children };
}

/** A copy of an element with more properties, or with other values for some. */
export function withProperties(element: Element, properties: Properties): Element {
  return { ...element, properties: { ...element.properties, ...properties } };
}
