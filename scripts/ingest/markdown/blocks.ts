import type { BlockContent, Code, RootContent } from 'mdast';
import { asidesOf } from './listings/asides.ts';
import { findListings } from './listings/find-listings.ts';
import { tidyCode } from '../code/tidy.ts';
import { MAX_BLOCK_DEPTH, type Flow, type Line, type Preformatted } from './flow.ts';
import { listOf, typedList } from './lists.ts';
import { toParagraphs } from './paragraphs.ts';
import { typedQuote } from './quotes.ts';

export interface BlockOptions {
  /** Added to each unmarked line's score: below zero where the author marks code up, or where code is rare. */
  bias: number;
  depth: number;
  /** Within a quotation typed with `>`, where a further `>` is no prompt. */
  quoted?: boolean;
}

function withQuotes(flow: Flow, options: BlockOptions): Flow {
  const result: Flow = [];
  for (let at = 0; at < flow.length;) {
    const quote = options.depth < MAX_BLOCK_DEPTH ? typedQuote(flow, at) : undefined;
    const end = quote?.end ?? at + 1;
    if (quote && (quote.isQuote || options.quoted)) {
      const children = toBlocks(quote.inner, { ...options, depth: options.depth + 1, quoted: true }) as BlockContent[];
      result.push({ type: 'block', node: { type: 'blockquote', children } });
    } else for (const item of flow.slice(at, end)) result.push(item);
    at = end;
  }
  return result;
}

/** A listing's fence, unless all of it was struck out, and the notes below it. */
function listingBlocks({ code, language, title, spans = [], guessedBreaks }: Preformatted): RootContent[] {
  const fence: Code = {
    type: 'code',
    lang: language,
    meta: title && `title="${title}"`,
    value: tidyCode(code),
    ...(guessedBreaks && { data: { guessedBreaks } }),
  };
  return [...(fence.value === '' ? [] : [fence]), ...asidesOf(spans)];
}

/** Builds lists and paragraphs from a flow whose listings have been found. */
export function proseBlocks(flow: Flow, options: BlockOptions): RootContent[] {
  const blocks: RootContent[] = [];
  let lines: Line[] = [];
  const endParagraph = (): void => {
    for (const paragraph of toParagraphs(lines)) blocks.push(paragraph);
    lines = [];
  };
  for (let at = 0; at < flow.length; at++) {
    const item = flow[at];
    const list = options.depth < MAX_BLOCK_DEPTH ? typedList(flow, at) : undefined;
    if (item?.type === 'line' && !list) {
      lines.push(item);
      continue;
    }
    endParagraph();
    if (list) {
      const items = list.items.map((inner) => proseBlocks(inner, { ...options, depth: options.depth + 1 }));
      blocks.push(listOf(items as BlockContent[][], list.start));
      at = list.end - 1;
    } else if (item?.type === 'pre') blocks.push(...listingBlocks(item));
    else if (item?.type === 'block') blocks.push(item.node);
  }
  endParagraph();
  return blocks;
}

/** Turns a flow into Markdown blocks. */
export function toBlocks(flow: Flow, options: BlockOptions): RootContent[] {
  return proseBlocks(findListings(withQuotes(flow, options), options.bias), options);
}
