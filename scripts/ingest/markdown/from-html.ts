import type { Element, Parents, Root as HtmlRoot } from 'hast';
import type { Root } from 'mdast';
import { rehype } from 'rehype';
import type { Finding } from '../model.ts';
import { proseBlocks, toBlocks } from './blocks.ts';
import { withBoldHeadings } from './bold-headings.ts';
import type { Walk } from './elements/handler.ts';
import { handlers, JUMP_BREAK } from './elements/index.ts';
import { styled } from './elements/style.ts';
import { FlowWriter } from './flow-writer.ts';
import type { Flow } from './flow.ts';
import { attribute, byName } from './hast.ts';
import { assertShallow, escapeStrayTags } from './stray-tags.ts';
import { safeLink } from './urls.ts';

export interface HtmlOptions {
  /** Entities were decoded before, so that code and markup look alike. */
  decoded?: boolean;
  /** Written by a program, so that every tag is markup. */
  wellFormed?: boolean;
  /** A newline ends a line, as in Takeout's comments. */
  newlines?: boolean;
}

/** A body, and what was found on the way to it. */
export interface Converted {
  body: Root;
  findings: Finding[];
}

const parser = rehype().data('settings', { fragment: true }).freeze();

function addText(value: string, walk: Walk): void {
  // Before `br` was written into posts, a blank line parted paragraphs.
  const pieces = value.split(walk.whitespace === 'collapse' ? /\n[ \t]{0,3}\n/ : '\n');
  for (const [index, piece] of pieces.entries()) {
    if (index > 0 && walk.whitespace !== 'collapse') walk.out.lineBreak();
    else if (index > 0 && value.trim() !== '') walk.out.endParagraph();
    if (walk.whitespace === 'keep' && piece !== '') walk.out.span({ text: piece, marks: walk.marks });
    else walk.out.text(piece, walk.marks);
  }
}

/** The name of an anchor worth keeping: any `a[name]`, and an id that the post links to. */
function anchorOf(element: Element, linked: Set<string>): string | undefined {
  const name = element.tagName === 'a' ? attribute(element, 'name') : '';
  const id = attribute(element, 'id');
  const anchor = linked.has(id) ? id : name;
  return /^[\p{L}\p{N}_:.-]+$/u.test(anchor) && anchor !== 'more' ? anchor : undefined;
}

function newWalk(tree: HtmlRoot, whitespace: Walk['whitespace'], isMarkedUp: boolean): Walk {
  const hrefs = byName(tree, 'a').map((link) => safeLink(attribute(link, 'href')) ?? '');
  const linked = new Set(hrefs.flatMap((href) => /#(.+)$/.exec(href)?.[1] ?? []));
  const children = (parent: Parents, walk: Walk): void => {
    for (const node of parent.children) {
      if (node.type === 'text') addText(node.value, walk);
      if (node.type === 'comment' && node.value.trim() === 'more') walk.out.block({ type: 'html', value: JUMP_BREAK });
      if (node.type !== 'element') continue;
      const anchor = anchorOf(node, linked);
      if (anchor) walk.out.anchor(anchor);
      (handlers.get(node.tagName) ?? children)(node, styled(node, walk));
    }
  };
  const flowOf = (parent: Parents, walk: Walk): Flow => {
    const out = new FlowWriter();
    children(parent, { ...walk, out, depth: walk.depth + 1 });
    return out.finish();
  };
  const blocksOf: Walk['blocksOf'] = (parent, walk) => {
    const flow = parent === tree ? withBoldHeadings(flowOf(parent, walk)) : flowOf(parent, walk);
    // An item of one line stays a line, with its code inline.
    const isOneLine = walk.inList && flow.filter((item) => item.type === 'line').length === 1;
    return (isOneLine ? proseBlocks : toBlocks)(flow, {
      bias: walk.inList ? -3 : isMarkedUp ? -1 : -0.3,
      depth: walk.depth,
    });
  };
  return { out: new FlowWriter(), marks: {}, whitespace, depth: 0, findings: [], children, flowOf, blocksOf };
}

/** Turns the HTML of a post or a comment into a Markdown tree. Only what the handlers build gets through. */
export function fromHtml(html: string, options: HtmlOptions = {}): Converted {
  const markup = options.wellFormed ? html : escapeStrayTags(html, options.decoded ?? false);
  assertShallow(markup);
  const tree = parser.parse(markup);
  const endsLinesItself = options.wellFormed || /<(?:br|p)\b|<div>/i.test(html);
  const newlines = options.newlines ? !/<br\b/i.test(html) : !endsLinesItself;
  const walk = newWalk(tree, newlines ? 'lines' : 'collapse', /<pre\b|monospace/i.test(html));
  return { body: { type: 'root', children: walk.blocksOf(tree, walk) }, findings: walk.findings };
}
