import type { Reading } from '../model.ts';

/** A sign that a file is a post. `files/evidence.ts` says which are enough. */
export type Mark =
  /** The configuration of a static site makes a page of it. */
  | 'site'
  /** It opens with front matter that gives a title. */
  | 'header'
  /** It is Markdown, and its name starts with a day. */
  | 'dated name'
  | 'posts folder'
  /** Its HTML marks an article, as a blog's theme does. */
  | 'markup'
  /** It is a page that was served on the web. */
  | 'served'
  /** It lies below a home page. */
  | 'mirror'
  /** It is plain text with a blog's own lines, such as `Posted by` or `3 comments`. */
  | 'furniture'
  /** It is plain text with code in it. */
  | 'listing'
  /** It has a title, and sentences below that. */
  | 'prose'
  | 'date'
  /** A sign to the contrary: it is an export's records, of which nothing tells which were public. */
  | 'records';

/** A reading, with the marks that its reader saw. A feed or an export needs none: its format says what is a post. */
export interface MarkedReading extends Reading {
  marks?: Mark[];
}

/** The marks whose condition holds. */
export function marksWhere(conditions: Partial<Record<Mark, unknown>>): Mark[] {
  return (Object.keys(conditions) as Mark[]).filter((mark) => conditions[mark]);
}
