/** What the reader has typed into one block. */
export interface Saved {
  /** The block as the post had it. Edits to a block that has since changed are dropped. */
  original: string;
  code?: string;
  stdin?: string;
}

// Some hosts serve `slug.html` as `slug`.
const keyOf = (block: string) => `reprint:edit:${location.pathname.replace(/\.html$/, '')}:${block}`;

/** The reader's edits to a block of this page. */
export function readSaved(block: string): Saved | undefined {
  try {
    return JSON.parse(localStorage.getItem(keyOf(block))!) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Keeps the edits, or with none forgets them. */
export function writeSaved(block: string, saved?: Saved): void {
  try {
    if (saved) localStorage.setItem(keyOf(block), JSON.stringify(saved));
    else localStorage.removeItem(keyOf(block));
  } catch {
    // Where storage is refused or full, edits last as long as the page.
  }
}
