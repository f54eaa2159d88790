// What a listing put out when it was tried, as part of the page: it opens with no script and no runtime.
import { escapeMarkup } from '../../helpers/escape.ts';
import { excerptOutputs } from '../record/excerpt.ts';
import type { Listing } from '../record/listings.ts';
import type { Output } from '../sandbox/protocol.ts';
import { sizeOf } from '../sandbox/reports.ts';
import type { Speak } from '../sandbox/speech.ts';
import { markup, outputMarkup, type Markup } from './markup.ts';

/** The recorded output of one post, all together, so that many listings do not break the page's budget. */
const CHARACTERS_ON_A_PAGE = 8000;

function toHtml(node: Markup): string {
  if (typeof node === 'string') return escapeMarkup(node);
  const attributes = Object.entries(node.attributes).map(([name, value]) => ` ${name}="${escapeMarkup(value)}"`);
  return `<${node.tag}${attributes.join('')}>${node.children.map(toHtml).join('')}</${node.tag}>`;
}

/** How many characters each listing of a post may show. Short outputs stay whole, and long ones share the rest. */
export function roomForOutput(listings: Listing[]): number {
  const sizes = listings.map(({ recorded }) => recorded?.outputs.reduce((sum, item) => sum + sizeOf(item), 0) ?? 0);
  let left = CHARACTERS_ON_A_PAGE;
  for (const [index, size] of sizes.sort((a, b) => a - b).entries()) {
    const share = Math.floor(left / (sizes.length - index));
    if (size > share) return share;
    left -= size;
  }
  return CHARACTERS_ON_A_PAGE;
}

/** A disclosure with a listing's recorded output and its marks, or nothing if it has no output that fits in `room`. */
export function recordedHtml({ recorded, marks }: Listing, room: number, speak: Speak): string {
  if (!recorded) return '';
  const { runtime, varies } = recorded;
  const { outputs, isCut } = excerptOutputs(recorded.outputs, room);
  if (outputs.length === 0) return '';

  const remarks = marks.map((mark): Output => ({ type: 'remark', key: 'differs', values: { ...mark } }));
  const pieces = [...outputs, ...remarks].map((output) => outputMarkup(speak, output, runtime));
  const notes: string[] = [];
  if (isCut || recorded.isCut) notes.push(speak('recordedCut'));
  if (varies) notes.push(speak('recordedVaries'));
  return toHtml(
    markup(
      'details',
      { class: 'run-recorded', 'data-pagefind-ignore': '' },
      markup('summary', {}, speak('recorded', { runtime })),
      // It may scroll, so the keyboard must reach it.
      markup('div', { class: 'run-output', tabindex: '0' }, ...pieces),
      ...(notes.length > 0 ? [markup('p', {}, notes.join(' '))] : []),
    ),
  );
}
