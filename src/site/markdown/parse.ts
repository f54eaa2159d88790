import type { Element, Nodes, Root } from 'hast';
import { htmlToHast, markdownToHast } from 'satteri';
import { UserError } from '../../helpers/user-error.ts';
import { strings } from '../words/strings.ts';
import { settleDollars } from './dollars.ts';
import { dropComments } from './html-comments.ts';
import { markFormulas } from './math.ts';
import { raw, rewrite, textOf, toHtml } from './tree.ts';

/** About where browsers stop nesting, and well short of the end of the stack. */
const DEEPEST = 500;

function checkDepth(node: Nodes, depth = 0): void {
  if (depth > DEEPEST) throw new UserError(`lists, quotations or HTML are nested more than ${DEEPEST} deep.`);
  if ('children' in node) for (const child of node.children) checkDepth(child, depth + 1);
}

/** Parses CommonMark with GFM. HTML stays in `raw` nodes, and punctuation as it was typed. */
export function parseMarkdown(markdown: string, { footnotes = true, math = false } = {}): Root {
  const source = math ? settleDollars(markdown) : markdown;
  const labels = { label: strings.footnotes, backLabel: strings.backToReference('{reference}') };
  const tree = markdownToHast(source, {
    features: { gfm: { footnotes: footnotes && labels }, math, frontmatter: false, smartPunctuation: false },
  }) as Root;
  checkDepth(tree);
  return math ? markFormulas(tree, source) : tree;
}

function hasRaw(node: Nodes): boolean {
  return node.type === 'raw' || ('children' in node && node.children.some(hasRaw));
}

/** Browsers read no entities in scripts and styles, but Sätteri would write them. */
function unescaped(element: Element): Element {
  const text = textOf(element).replace(/<(?=\/(script|style))/gi, '<\\');
  return { ...element, children: [raw(text)] };
}

/** Turns `raw` nodes into elements as a browser would, which also closes any tag that was left open. Comments go. */
export function parseRawHtml(tree: Root): Root {
  if (!hasRaw(tree)) return tree;
  const parsed = htmlToHast(toHtml(tree), { fragment: true }) as Root;
  checkDepth(parsed);
  dropComments(parsed);
  return rewrite(parsed, { script: unescaped, style: unescaped });
}
