import type { Heading, Root, RootContent } from 'mdast';
import { languageId } from '../../../src/languages/names.ts';
import { madeFrom } from '../loss/original.ts';
import type { Finding } from '../model.ts';
import { textOf } from '../words.ts';
import { toBlocks } from './blocks.ts';
import { markListingStarts, mendLines } from './extractor-damage.ts';
import { BLANK, plainLine, type Flow } from './flow.ts';
import type { Converted } from './from-html.ts';
import { withHeadings } from './headings.ts';
import { TexReader } from './math/in-flow.ts';
import { missingImage, missingNote } from './notes.ts';
import { endsSentence } from './paragraphs.ts';

const IMAGE_PLACEHOLDER = /^(?:Picture|\[(?:image|img|picture|photo)(?:: ?(.*))?\])$/i;
const ANNOUNCEMENT = /(?:like (?:this|so)|as follows|the following|example|shown below):$/i;

/** Some extractors write fences and `#` headings; where they do, those are believed. */
function toFlow(lines: string[], findings: Finding[]): Flow {
  const flow: Flow = [];
  const lastFence = lines.findLastIndex((line) => line.trim() === '```');
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at] ?? '';
    const fence = at < lastFence ? /^```([\w#+-]*)\s*$/.exec(line) : null;
    const heading = /^(#{2,4}) (\p{Lu}.{0,100})$/u.exec(line);
    const picture = IMAGE_PLACEHOLDER.exec(line.trim());
    if (fence) {
      const start = at + 1;
      do at++;
      while (lines[at]?.trim() !== '```');
      flow.push({ type: 'pre', code: lines.slice(start, at).join('\n'), language: languageId(fence[1] ?? '') }, BLANK);
    } else if (heading && (lastFence >= 0 || (!lines[at - 1] && lines[at + 1] === ''))) {
      const depth = heading[1]?.length as Heading['depth'];
      flow.push({
        type: 'block',
        node: { type: 'heading', depth, children: [{ type: 'text', value: heading[2]?.trim() ?? '' }] },
      });
    } else if (picture) flow.push({ type: 'block', node: missingImage(findings, picture[1]) });
    else flow.push(line.trim() === '' ? BLANK : plainLine(line));
  }
  return flow;
}

/** A paragraph that ends in a colon, with nothing but more prose after it, has lost what it announced. */
function withGapsNoted(blocks: RootContent[], findings: Finding[]): RootContent[] {
  const gaps = blocks.filter((block, at) => {
    const next = blocks[at + 1];
    const nextText = next ? textOf(next).trim() : '';
    const isProse =
      next?.type === 'paragraph' &&
      nextText.length > 25 &&
      next.children[0]?.type === 'text' &&
      !/^["“]/.test(nextText);
    return block.type === 'paragraph' && textOf(block).trimEnd().endsWith(':') && isProse && endsSentence(nextText);
  });
  const isHabit = gaps.length >= 3 && gaps.length > blocks.filter((block) => block.type === 'code').length;
  const lost = new Set(gaps.filter((block) => isHabit || ANNOUNCEMENT.test(textOf(block).trimEnd().slice(-40))));
  return blocks.flatMap((block) => {
    if (!lost.has(block)) return block;
    const subject = `after "…${textOf(block).trim().slice(-40)}"`;
    findings.push({
      kind: 'missing',
      code: 'listing-lost',
      message: 'A listing or picture is missing from the source.',
      subject,
    });
    return [block, missingNote('Listing or picture missing from the source')];
  });
}

/** Recovers paragraphs, headings, lists, quotations, links and listings from text that has no markup. */
export function fromText(lines: string[], { headings }: { headings: boolean }): Converted {
  const findings: Finding[] = [];
  const mended = mendLines(lines);
  const tex = new TexReader('', false);
  const flow = tex.read(markListingStarts(toFlow(mended, findings), mended));
  const blocks = toBlocks(headings ? withHeadings(flow) : flow, { bias: -0.3, depth: 0 });
  const body: Root = { type: 'root', children: headings ? withGapsNoted(blocks, findings) : blocks };
  madeFrom(body, { syntax: 'text', text: lines.join('\n') });
  return { body, findings: [...findings, ...tex.findings()] };
}
