import type { Root } from 'hast';
import type { CodeBlock } from '../../run/model.ts';
import type { SourceEntry } from '../../format/load.ts';
import type { Heading } from '../data/model.ts';
import { takeCodeBlocks } from './blocks.ts';
import { outline } from './headings.ts';
import { blankLongComments } from './html-comments.ts';
import { placeImages, type ImageUse } from './images.ts';
import { applyConventions } from './paragraphs.ts';
import { parseMarkdown, parseRawHtml } from './parse.ts';
import { markJumpBreak } from './summary.ts';
import { elementsOf, rewrite } from './tree.ts';

/** A body as far as pages, feeds and summaries share it. */
export interface Prepared {
  /** Its addresses start at the site's root, and its listings are empty `pre` elements. */
  tree: Root;
  blocks: CodeBlock[];
  headings: Heading[];
  images: ImageUse;
  /** Sentences for the owner. */
  warnings: string[];
}

/** A stray `<!--` and an arrow further down look just like a comment, so the owner hears of each. */
function describeComment({ file, bodyLine }: SourceEntry, first: number, last: number): string {
  const comment = `what stands from "<!--" on line ${bodyLine + first} to "-->" on line ${bodyLine + last}`;
  return `${file}: ${comment} is left out as a comment. If it is one, start a paragraph with it; if not, write "\\<!--".`;
}

/** Parses an entry's Markdown and applies the conventions of docs/content.md. This is the cheap half of rendering. */
export async function prepare(entry: SourceEntry, contentDir: string): Promise<Prepared> {
  const { text, blanked } = blankLongComments(entry.body);
  const warnings = blanked.map(({ first, last }) => describeComment(entry, first, last));
  const parsed = parseMarkdown(text, { math: entry.data.math });
  const blocks = takeCodeBlocks(parsed, entry.bodyLine);
  markJumpBreak(parsed);
  const tree = parseRawHtml(parsed);
  const elements = elementsOf(tree);
  const headings = outline(elements);
  const images = await placeImages(elements, contentDir, entry.file);
  return { tree: rewrite(tree, { p: applyConventions }), blocks, headings, images, warnings };
}
