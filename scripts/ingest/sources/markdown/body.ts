import type { Nodes, Root, RootContent } from 'mdast';
import { createRequire } from 'node:module';
import { InputError } from '../../input-error.ts';
import { madeFrom } from '../../loss/original.ts';
import { MAX_BLOCK_DEPTH } from '../../markdown/flow.ts';
import { nodesOf, replaceNodes } from '../../nodes.ts';
import { exactListing, toCommonMark } from './dialects.ts';
import { withoutHidden } from './hidden.ts';
import { liftMath } from './math.ts';
import { converted, convertRawHtml, liftHtml } from './raw-html.ts';
import { expandTags } from './tags/expand.ts';
import type { Context } from './tags/tag.ts';

const MAX_DEPTH = 1000;

/** The parser's time grows with the square of the number of such marks on a line. */
const DEEP_LINE = new RegExp(String.raw`^(?: {0,4}(?:>|[-*+] |\d\. )){${MAX_DEPTH}}`, 'm');

const tooDeep = (): InputError => new InputError(`its Markdown is nested more than ${MAX_DEPTH} levels deep`);

/** Refuses a tree that nests too deep for recursion, and unwraps lists and quotations as deep as HTML's are. */
function limitDepth(node: Nodes, depth = 0, blocks = 0): void {
  if (depth > MAX_DEPTH) throw tooDeep();
  if (!('children' in node)) return;
  const nests = (child: Nodes): boolean => child.type === 'list' || child.type === 'blockquote';
  for (const child of node.children) limitDepth(child, depth + 1, blocks + Number(nests(node)));
  if (blocks + Number(nests(node)) < MAX_BLOCK_DEPTH) return;
  const contents = (child: Nodes): Nodes[] =>
    child.type === 'list'
      ? child.children.flatMap((item) => item.children)
      : child.type === 'blockquote'
        ? child.children
        : [child];
  (node.children as Nodes[]) = node.children.flatMap(contents);
}

/** The site's own parser, which is native, and loaded only for Markdown. */
function parse(markdown: string): Root {
  if (DEEP_LINE.test(markdown)) throw tooDeep();
  const { markdownToMdast } = createRequire(import.meta.url)('satteri') as typeof import('satteri');
  const tree = markdownToMdast(markdown, {
    features: { gfm: true, frontmatter: false, smartPunctuation: false },
  }) as Root;
  limitDepth(tree);
  return tree;
}

/** Gives each link its address, where later stages look for it, and each listing its options. */
function simplify(tree: Root): void {
  const definitions = new Map(
    nodesOf(tree, 'definition')
      .reverse()
      .map((each) => [each.identifier, each]),
  );
  replaceNodes(tree, (node): RootContent[] | undefined => {
    if (node.type === 'definition') return [];
    if (node.type === 'code') return exactListing(node);
    if (node.type !== 'linkReference' && node.type !== 'imageReference') return undefined;
    const { url = '', title } = definitions.get(node.identifier) ?? {};
    return [
      node.type === 'linkReference'
        ? { type: 'link', url, title, children: node.children }
        : { type: 'image', url, title, alt: node.alt },
    ];
  });
}

/** The tree of a body in Markdown. Its text and code are not changed. */
export function markdownBody(source: string, context: Context): Root {
  const { standIns } = context;
  const expanded = withoutHidden(expandTags(source, context, true), context);
  const tree = parse(liftHtml(toCommonMark(liftMath(expanded, context), standIns), context));
  simplify(tree);
  convertRawHtml(tree, context);
  standIns.restore(tree);
  return madeFrom(tree, { syntax: 'markdown', text: source });
}

/** The tree of a body in HTML. */
export function htmlBody(source: string, context: Context): Root {
  const html = expandTags(source, context, false);
  const body: Root = { type: 'root', children: converted(html, context, true) };
  context.standIns.restore(body);
  return madeFrom(body, { syntax: 'template', text: source });
}
