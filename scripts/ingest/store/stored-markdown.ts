// The Markdown of the content folder as a syntax tree, and back.
import type { Root } from 'mdast';
import { createRequire } from 'node:module';
import { isDeepStrictEqual } from 'node:util';
import { toMarkdown } from '../markdown/write.ts';
import { nodesOf } from '../nodes.ts';

/** The site's own parser, which is native. A first ingest has no need of it. */
let parser: typeof import('satteri') | undefined;

/** Parses a stored body or comment. Its listings are final, so no stage guesses at them again. */
export function parseStored(markdown: string, math = false): Root {
  parser ??= createRequire(import.meta.url)('satteri') as typeof import('satteri');
  const features = { gfm: true, math, frontmatter: false, smartPunctuation: false };
  const { children } = parser.markdownToMdast(markdown, { features, position: false }) as Root;
  const tree: Root = { type: 'root', children, data: { stored: markdown, math } };
  for (const listing of nodesOf(tree, 'code')) listing.data = { verbatim: true };
  return tree;
}

/** Writes a tree. One that was parsed from the content folder and has not changed keeps its very spelling. */
export function writeMarkdown(tree: Root): string {
  const { stored, math } = tree.data ?? {};
  const isUnchanged = stored !== undefined && isDeepStrictEqual(tree.children, parseStored(stored, math).children);
  return isUnchanged ? stored : toMarkdown(tree);
}
