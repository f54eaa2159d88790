// HTML within Markdown goes through the converter of HTML, so that only what its handlers build is published.
import type { Nodes, Parent, PhrasingContent, RootContent } from 'mdast';
import { findTags } from '../../markdown/find-tags.ts';
import { fromHtml } from '../../markdown/from-html.ts';
import { assertShallow } from '../../markdown/stray-tags.ts';
import { lineBefore } from '../../spans.ts';
import { textOf, wordSet } from '../../words.ts';
import { readArguments } from '../embeds.ts';
import { withoutCode } from './code-spans.ts';
import { revealedInPost } from './hidden.ts';
import type { Context } from './tags/tag.ts';

/** Elements that are taken whole, wherever they stand. */
const WHOLE = wordSet(
  'table pre figure video audio iframe object script style svg math textarea noscript ul ol dl form h1 h2 h3 h4 h5 h6',
);
/** Elements that may hold Markdown. */
const WRAPPERS = wordSet('div center p blockquote details summary section aside article figcaption li');
const MARKS = new Map<string, 'strong' | 'emphasis' | 'delete'>([
  ...[...wordSet('b strong')].map((name) => [name, 'strong'] as const),
  ...[...wordSet('i em cite dfn var')].map((name) => [name, 'emphasis'] as const),
  ...[...wordSet('s strike del')].map((name) => [name, 'delete'] as const),
]);
const WITHOUT_TEXT = wordSet('a img hr embed wbr span font source input param link meta');
const [QUOTE, END_QUOTE] = ['<blockquote>', '</blockquote>'];
const JUMP_BREAK = /^<!--\s*(?:more|PELICAN_END_SUMMARY)\s*-->$/i;
/** A link, a fence, emphasis, or a paragraph of plain text. */
const SIGNS_OF_MARKDOWN = /\]\(|^ *\0{3}|\*\*\w|^\*\w|\n[ \t]*\n {0,3}[^<\s]/m;

/** A player becomes a link, which needs the whole address. */
const PLAYER_SOURCE = /(?<=<(?:video|audio|source|iframe|embed)\b[^<>]{0,300}\ssrc=["'])[^"':]+(?=["'])/gi;

/** HTML as blocks. Within a `pre`, what only looks like a tag is text. */
export function converted(source: string, context: Context, isBody: boolean = false): RootContent[] {
  const { document, findings } = context;
  // Importers left WordPress's and Blogger's posts as those stored them, without paragraphs.
  const hasParagraphs = !isBody || /<p\b/i.test(source);
  const html = source.replace(PLAYER_SOURCE, (path) => URL.parse(path, document.url)?.href ?? path);
  const { body, findings: found } = fromHtml(html, {
    wellFormed: hasParagraphs && !/<pre\b/i.test(html),
    guessCode: !hasParagraphs,
    reveals: revealedInPost(context),
  });
  findings.push(...found);
  return body.children;
}

/** Takes blocks of HTML out of Markdown. CommonMark would end them at a blank line, as the old parsers did not. */
export function liftHtml(markdown: string, context: Context): string {
  const prose = withoutCode(markdown);
  const { standIns } = context;
  assertShallow(prose);
  let [result, done] = ['', 0];
  for (const tag of findTags(prose)) {
    if (tag.start < done) continue;
    const before = lineBefore(prose, tag.start);
    if (before.endsWith('\\')) continue;
    const opener = tag.closing ? tag.partner : tag;
    const inner = opener?.partner ? prose.slice(opener.end, opener.partner.start) : undefined;
    const isWrapper = WRAPPERS.has(tag.name) && /^ {0,3}(?:$|\S)/.test(before);
    const holdsMarkdown =
      isWrapper && (inner === undefined || /markdown=/.test(opener!.attributes) || SIGNS_OF_MARKDOWN.test(inner));
    const isWhole = !tag.closing && inner !== undefined && (WHOLE.has(tag.name) || (isWrapper && !holdsMarkdown));
    const end = isWhole ? tag.partner!.end : tag.end;
    const source = markdown.slice(tag.start, end);
    let replacement = source;
    if (tag.name === '!')
      replacement = standIns.add(() => (JUMP_BREAK.test(source) ? converted('<!--more-->', context) : []), source);
    else if (isWhole) replacement = standIns.add(() => converted(source, context), source);
    else if (holdsMarkdown && (inner !== undefined || before.trim() === '')) {
      const mark = tag.name === 'blockquote' && inner !== undefined ? (tag.closing ? END_QUOTE : QUOTE) : '';
      replacement = `\n\n${mark}\n\n`;
    }
    // A line that starts with a tag would be HTML to the end of its paragraph.
    else if (before.trim() === '') replacement = standIns.literal('') + source;
    // What follows a block on the next line may be a list, or code.
    if ((isWhole || tag.name === '!') && before === '' && prose[end] === '\n') replacement += '\n';
    result += markdown.slice(done, tag.start) + replacement;
    done = end;
  }
  return result + markdown.slice(done);
}

const inline = (blocks: RootContent[]): RootContent[] =>
  blocks.flatMap((block) => (block.type === 'paragraph' ? block.children : block));

function element(name: string, open: string, children: PhrasingContent[], context: Context): RootContent[] {
  const mark = MARKS.get(name);
  if (mark) return children.length > 0 ? [{ type: mark, children }] : [];
  if (/^(?:code|tt|samp)$/.test(name))
    return [{ type: 'inlineCode', value: textOf({ type: 'paragraph', children }).slice(0, -1) }];
  if (/^(?:sub|sup|kbd)$/.test(name))
    return [{ type: 'html', value: `<${name}>` }, ...children, { type: 'html', value: `</${name}>` }];
  if (name === 'q') return [{ type: 'text', value: '“' }, ...children, { type: 'text', value: '”' }];
  if (name !== 'a') return children;
  const { href, title, id, name: anchor = id } = readArguments(open.slice(2, -1)).named;
  // An address as its text has been made a link already.
  const label = children.flatMap((child) => (child.type === 'link' ? child.children : child));
  const target = anchor ? inline(converted(`<a name="${anchor}"></a>`, context)) : [];
  return [
    ...target,
    ...(href ? [{ type: 'link', url: href.replaceAll('&amp;', '&'), title, children: label } as const] : children),
  ];
}

/** A tag with no partner. One that HTML does not have is the author's text, as in `List<T>`. */
function loneTag(name: string, value: string, context: Context): RootContent[] {
  if (name === 'br') return [{ type: 'break' }];
  if (name === '!' || (/^<\//.test(value) && (WITHOUT_TEXT.has(name) || WRAPPERS.has(name) || MARKS.has(name))))
    return [];
  if (name === 'p' || (WRAPPERS.has(name) && value.includes('='))) return [];
  return WITHOUT_TEXT.has(name) && (name.endsWith('r') || value.includes('='))
    ? inline(converted(value, context))
    : [{ type: 'text', value }];
}

/** Pairs the tags among a node's children, and makes Markdown's own nodes of them. */
function convertChildren(children: RootContent[], isInline: boolean, context: Context): RootContent[] {
  const result: RootContent[] = [];
  const open: { name: string; value: string; at: number }[] = [];
  const giveUp = (tags: typeof open): void => {
    for (const { name, value, at } of tags.toReversed()) result.splice(at, 0, ...loneTag(name, value, context));
  };
  for (const node of children) {
    if (node.type !== 'html') result.push(node);
    else if (!isInline && node.value !== QUOTE && node.value !== END_QUOTE)
      result.push(...converted(node.value, context));
    else {
      const [, slash, spelling = '!'] = /^<(\/?)([a-z][\w-]*)/i.exec(node.value) ?? [];
      const name = spelling.toLowerCase();
      const depth = slash ? open.findLastIndex((tag) => tag.name === name) : -1;
      if (depth >= 0) {
        const [opener, ...unclosed] = open.splice(depth);
        giveUp(unclosed);
        const inner = result.splice(opener!.at);
        result.push(
          ...(isInline
            ? element(name, opener!.value, inner as PhrasingContent[], context)
            : [{ type: 'blockquote', children: inner } as RootContent]),
        );
      } else if (slash || /^(?:br|img|!)$/.test(name))
        result.push(...(isInline ? loneTag(name, node.value, context) : []));
      else open.push({ name, value: node.value, at: result.length });
    }
  }
  if (isInline) giveUp(open);
  return result;
}

/** Replaces all raw HTML in a tree that was parsed from Markdown. */
export function convertRawHtml(node: Nodes, context: Context): void {
  if (!('children' in node)) return;
  for (const child of node.children) convertRawHtml(child, context);
  const isInline = !/^(?:root|blockquote|listItem|footnoteDefinition)$/.test(node.type);
  if (node.children.some((child) => child.type === 'html'))
    (node as Parent).children = convertChildren(node.children, isInline, context);
}
