// The check reads HTML on its own, so that it shares no mistake with the conversion.
import { ForwardSearch } from '../spans.ts';
import { wordSet } from '../words.ts';

/** A tag or a comment. */
export interface Tag {
  /** In lower case; `!` for a comment. */
  name: string;
  isClosing: boolean;
  attributes: string;
  start: number;
  end: number;
  /** The tag that closes it, or that it closes. */
  partner?: Tag;
}

/** ` title="x > y" hidden`. No text can be matched in two ways, which keeps a failing search short. */
const ATTRIBUTES = String.raw`[\s/][^<>=]*(?:=(?:"[^"]*"|'[^']*'|(?!["']))[^<>=]*){0,100}`;
/** A tag, the start of a comment, or the like of `<!doctype html>` and `<?xml?>`. */
const TAG = new RegExp(String.raw`<(/?)([a-z][^\s<>/]{0,80})(${ATTRIBUTES})?>|<!--|<[!?/][^<>]{0,200}>`, 'gi');
const COMMENT_END = /-->/g;
/** Elements that hold text alone, whatever it looks like. */
const RAW_TEXT_ENDS = new Map(
  ['script', 'style', 'textarea', 'xmp'].map((name) => [name, new RegExp(`</${name}\\b`, 'gi')]),
);

/** The elements that start and end a line. */
export const BLOCKS = wordSet(`
  address article aside blockquote br caption center dd details div dl dt fieldset figcaption figure footer form h1 h2 h3
  h4 h5 h6 header hr legend li main menu nav ol option p pre section summary table tbody td tfoot th thead tr ul`);

/** The tags of some HTML in their order, paired by name. */
export function readTags(html: string): Tag[] {
  const tags: Tag[] = [];
  const unclosed = new Map<string, Tag[]>();
  const ends = new ForwardSearch(html);
  const scanner = new RegExp(TAG);
  for (let match; (match = scanner.exec(html));) {
    const [source, slash, spelling = '!', attributes = ''] = match;
    const name = spelling.toLowerCase();
    const commentEnd = source === '<!--' ? ends.next(COMMENT_END, match.index + 2) : null;
    if (commentEnd) scanner.lastIndex = commentEnd.index + commentEnd[0].length;
    const tag: Tag = { name, isClosing: slash === '/', attributes, start: match.index, end: scanner.lastIndex };
    tags.push(tag);

    const sameName = unclosed.get(name) ?? [];
    unclosed.set(name, sameName);
    if (tag.isClosing) tag.partner = sameName.pop();
    else if (!attributes.endsWith('/')) sameName.push(tag);
    if (tag.partner) tag.partner.partner = tag;

    const rawTextEnd = sameName.at(-1) === tag ? RAW_TEXT_ENDS.get(name) : undefined;
    if (rawTextEnd) scanner.lastIndex = ends.next(rawTextEnd, tag.end)?.index ?? tag.end;
  }
  return tags;
}
