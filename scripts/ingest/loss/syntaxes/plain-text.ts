import { GAP, type Passage } from '../passage.ts';

/** Lines that an extractor writes for markup: a fence, and `[image: a knot]`. */
const MARKUP_LINE = /^[ \t]*(?:```[\w#+-]*|picture|\[(?:image|img|picture|photo)(?::.*)?\])[ \t]*$/gim;

/** Plain text marks no code, so all of it is compared as prose, sign for sign. */
export function textPassages(text: string): Passage[] {
  return [{ kind: 'prose', text: text.replace(MARKUP_LINE, GAP) }];
}
