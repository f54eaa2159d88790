/** A fenced block of a post, as the Markdown has it. */
export interface CodeBlock {
  /** Shiki's id, `text` for none. */
  language: string;
  code: string;
  /** The options of the info string; a bare word maps to the empty string. */
  options: Record<string, string>;
  /** The line of the opening fence in the Markdown file. */
  line: number;
  /** The text of the paragraphs just before and after the block, which often name its file. */
  before: string;
  after: string;
}

/** What a block gains: a Run button, or a link to a service that can run it. */
export interface BlockControls {
  /** Goes inside the block's `figure`, after its `pre`. */
  html: string;
  /** The id of the runtime that it needs. A link needs none. */
  runtime?: string;
}
