import type { Element, Root } from 'hast';
import { sanitize, type Schema } from 'hast-util-sanitize';
import { commenterSite } from '../../format/commenter.ts';
import type { StoredComment } from '../../format/schema.ts';
import type { Comment } from '../data/model.ts';
import { forHeadings } from './headings.ts';
import { underBase, type Place } from './links.ts';
import { FORMULA, setFormulas } from './math.ts';
import { parseMarkdown, parseRawHtml } from './parse.ts';
import { scrollableTable, unfencedPre } from './scrolling.ts';
import { h, rewrite, toHtml, withProperties } from './tree.ts';
import { strings } from '../words/strings.ts';

const INLINE = 'a b br code del em i ins kbd mark s strong sub sup u'.split(' ');
const BLOCKS = 'blockquote hr li ol p pre table tbody td th thead tr ul'.split(' ');
/** Deeper replies stand beside each other, as there is no room to indent them. */
const DEEPEST_REPLY = 6;

/** All that a stranger may put on the page: no ids, classes, styles or forms, and no address but a link's. */
const ALLOWED: Schema = {
  tagNames: [...INLINE, ...BLOCKS, FORMULA],
  attributes: { a: ['href'], ol: ['start', 'type', 'reversed'], li: ['value'], [FORMULA]: ['dataDisplay'] },
  protocols: { href: ['http', 'https', 'mailto'] },
  strip: ['script', 'style'],
  required: {},
};

/** An image would tell its host who reads the page. */
const imageAsLink = ({ properties }: Element) =>
  h('a', { href: properties.src }, String(properties.alt || strings.image));

function commentHtml(markdown: string, place: Place, math: boolean): string {
  const tree = rewrite(parseRawHtml(parseMarkdown(markdown, { footnotes: false, math })), {
    ...forHeadings((heading) => h('p', {}, h('strong', {}, ...heading.children))),
    div: (division) => h('p', {}, ...division.children),
    img: imageAsLink,
  });
  const link = (a: Element) =>
    a.properties.href
      ? withProperties(a, { href: underBase(String(a.properties.href), place), rel: ['nofollow', 'ugc'] })
      : h('span', {}, ...a.children);
  const safe = sanitize(tree, ALLOWED) as Root;
  setFormulas(safe);
  return toHtml(rewrite(safe, { a: link, pre: unfencedPre, table: scrollableTable }));
}

function flatten(comment: Comment, depth: number): void {
  if (depth < DEEPEST_REPLY) return comment.replies.forEach((reply) => flatten(reply, depth + 1));
  const waiting = comment.replies.splice(0).reverse();
  for (let reply = waiting.pop(); reply; reply = waiting.pop()) {
    comment.replies.push(reply);
    for (const answer of reply.replies.splice(0).reverse()) waiting.push(answer);
  }
}

/** Renders comments safely, each under the one that it answers. A reply to one that is gone stands alone. */
export function renderComments(stored: StoredComment[], place: Place, math = false): Comment[] {
  const comments = stored.map(({ body, replyTo: _, authorUrl, ...fields }): Comment => ({
    ...fields,
    authorUrl: commenterSite(authorUrl),
    html: commentHtml(body, place, math),
    replies: [],
  }));
  const byId = new Map(comments.flatMap((comment) => (comment.id ? [[comment.id, comment]] : [])));
  const parents = new Map<Comment, Comment>();
  const threads = comments.filter((comment, index) => {
    const parent = byId.get(stored[index]!.replyTo ?? '');
    let ancestor = comment.replies.length > 0 || parent === comment ? parent : undefined;
    while (ancestor && ancestor !== comment) ancestor = parents.get(ancestor);
    // Comments that answer each other in a ring would otherwise all vanish.
    if (!parent || ancestor) return true;
    parents.set(comment, parent);
    parent.replies.push(comment);
    return false;
  });
  for (const thread of threads) flatten(thread, 1);
  return threads;
}
