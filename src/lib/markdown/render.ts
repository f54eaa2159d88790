import type { Element, Root } from 'hast';
import { controlsFor } from '../../run/controls.ts';
import type { CodeBlock } from '../../run/model.ts';
import type { SourceEntry } from '../content/load.ts';
import type { Body } from '../model.ts';
import { blockNumber, takeCodeBlocks } from './blocks.ts';
import { renderComments } from './comments.ts';
import { headingAnchors, outline } from './headings.ts';
import { placeImages, type ImageUse } from './images.ts';
import { inFull, pathsLinkedBy, underBase, urlRewriters, type Place } from './links.ts';
import { listingHtml } from './listing.ts';
import { applyConventions } from './paragraphs.ts';
import { scrollableTable, unfencedPre } from './scrolling.ts';
import { markJumpBreak, readingMinutes, summarize } from './summary.ts';
import { elementsOf, h, parseMarkdown, parseRawHtml, raw, rewrite, toHtml } from './tree.ts';

export interface Rendering {
  body: Body;
  summary: string;
  readingMinutes: number;
  /** The paths on the site that the body points at. */
  links: string[];
  images: ImageUse;
}

function pageHtml(tree: Root, listings: string[], place: Place): string {
  const pre = (element: Element) => {
    const listing = listings[blockNumber(element)];
    return listing ? raw(listing) : unfencedPre(element);
  };
  return toHtml(
    rewrite(tree, { ...urlRewriters((url) => underBase(url, place)), ...headingAnchors, table: scrollableTable, pre }),
  );
}

function feedHtml(tree: Root, blocks: CodeBlock[], place: Place): string {
  const pre = (element: Element) => {
    const block = blocks[blockNumber(element)];
    return block ? h('pre', { dataLanguage: block.language }, h('code', {}, block.code)) : element;
  };
  return toHtml(rewrite(tree, { ...urlRewriters((url) => inFull(url, place)), pre }));
}

/** Renders an entry's Markdown for its page and for feeds. `siteUrl` ends in a slash. */
export async function renderEntry(entry: SourceEntry, contentDir: string, siteUrl: string): Promise<Rendering> {
  const place = { siteUrl, path: entry.path };
  const parsed = parseMarkdown(entry.body);
  const blocks = takeCodeBlocks(parsed, entry.bodyLine);
  markJumpBreak(parsed);

  const plain = parseRawHtml(parsed);
  const elements = elementsOf(plain);
  const headings = outline(elements);
  const images = await placeImages(elements, contentDir, entry.file);
  const tree = rewrite(plain, { p: applyConventions });

  const controls = await controlsFor(blocks, new URL(siteUrl).pathname);
  const listings = await Promise.all(blocks.map((block, index) => listingHtml(block, controls[index]?.html)));
  return {
    body: {
      html: pageHtml(tree, listings, place),
      feedHtml: feedHtml(tree, blocks, place),
      headings,
      comments: renderComments(entry.data.comments, place),
      runtimes: [...new Set(controls.flatMap((control) => control?.runtime ?? []))].sort(),
    },
    summary: summarize(tree),
    readingMinutes: readingMinutes(tree, blocks),
    links: pathsLinkedBy(elements, place),
    images,
  };
}
