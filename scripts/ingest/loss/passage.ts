import { escapeMarkup } from '../../../src/helpers/escape.ts';

/** A stretch of what a reader of the source saw. */
export interface Passage {
  /**
   * `code` stands within a line. A `listing` keeps its lines and their indentation; in a `highlighted` one, elements lay
   * them out. An `aside`, such as a caption or a footnote, may move.
   */
  kind: 'prose' | 'code' | 'listing' | 'highlighted' | 'aside';
  text: string;
}

// Unicode keeps these two characters for a program's own use, so no text has them.

/** Stands where a tag was: the words on its two sides may be one word or two. */
export const JOINT = '\ufdd8';
/** Stands for markup that may become any text, or none. */
export const GAP = '\ufdd9';

// Each syntax is first put as HTML, with these elements for what HTML has none for.

export const [ASIDE, VERBATIM] = ['loss-aside', 'loss-verbatim'];

/** HTML that must be kept, though perhaps in another place. */
export const aside = (html: string): string => `<${ASIDE}>${html}</${ASIDE}>`;
/** Code as the author typed it, which no highlighter has numbered. */
export const verbatim = (code: string): string => `<${VERBATIM}>${escapeMarkup(code)}</${VERBATIM}>`;
/** Code within a line. */
export const inlineCode = (code: string): string => `<code>${escapeMarkup(code)}</code>`;
