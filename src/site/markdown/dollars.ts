// The parser takes any two dollar signs for a formula, and lets `$$` that no line of its own closes swallow the post.
// This mends the source first, without moving a line.
import type { Nodes } from 'mdast';
import { markdownToMdast } from 'satteri';

interface Edit {
  start: number;
  end: number;
  text: string;
}

/** Each round settles one sign in each paragraph, as the next may then pair otherwise. */
const MOST_ROUNDS = 200;

/** Pandoc's rule, eased for TeX set off by spaces: `$5, or $7`, `$5-$7` and `$HOME/$USER` are no formulas. */
function isFormula(written: string, next: string): boolean {
  if (written.startsWith('$$')) return true;
  const tex = written.slice(1, -1);
  if (/\d/.test(next) || (/[/:,]$/.test(tex) && /\w/.test(next))) return false;
  return tex === tex.trim() || (/[\\^_=]/.test(tex) && !/\w/.test(next));
}

/** A block with TeX on the line of a fence becomes one line, followed by as many blank ones as it had. */
function mendBlock(source: string, start: number, end: number, tex: string): Edit | undefined {
  const close = source.indexOf('$$', start + 2);
  const written = source.slice(start + 2, close);
  if (close < 0 || close >= end) return { start, end: start + 2, text: '\\$\\$' };
  if (/^\$*[ \t]*\n/.test(written) && /\n[\s>]*$/.test(written)) return undefined;
  const margin = source.slice(source.lastIndexOf('\n', start) + 1, start).replace(/[^>\t]/g, ' ');
  const line = tex
    .split('$$')[0]!
    .replace(/(?<!\\)%.*/g, '')
    .replaceAll('\n', ' ');
  return { start, end: close + 2, text: `$$${line}$$${`\n${margin}`.repeat(written.split('\n').length - 1)}` };
}

function editsIn(node: Nodes, source: string): Edit[] {
  const [start = 0, end = 0] = [node.position?.start.offset, node.position?.end.offset];
  if (node.type === 'math') return [mendBlock(source, start, end, `${node.meta ?? ''}\n${node.value}`) ?? []].flat();
  if (node.type === 'inlineMath') {
    return isFormula(source.slice(start, end), source[end] ?? '') ? [] : [{ start, end: start, text: '\\' }];
  }
  const edits = 'children' in node ? node.children.flatMap((child) => editsIn(child, source)) : [];
  return /^(?:paragraph|heading|tableCell)$/.test(node.type) ? edits.slice(0, 1) : edits;
}

/** Makes edits that are in the order of the source, in one pass. */
function applyEdits(source: string, edits: Edit[]): string {
  let result = '';
  let copied = 0;
  for (const { start, end, text } of edits) {
    result += source.slice(copied, start) + text;
    copied = end;
  }
  return result + source.slice(copied);
}

/** Markdown in which each dollar sign that the parser will take for mathematics is mathematics. */
export function settleDollars(markdown: string): string {
  let source = markdown;
  for (let round = 0; round < MOST_ROUNDS && source.includes('$'); round++) {
    const edits = editsIn(markdownToMdast(source, { features: { math: true, frontmatter: false } }) as Nodes, source);
    if (edits.length === 0) break;
    source = applyEdits(source, edits);
  }
  return source;
}
