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

/** A piece of code that is evaluated in one go. */
export interface Step {
  code: string;
  /** Its first line within the block, from 1. */
  line: number;
  /** The lines as the transcript has them, when the step was typed at a prompt. */
  typed?: string;
}

/** What is left of a block once its prompts, its printed output and its omissions are gone. */
export interface Script {
  file: string;
  steps: Step[];
}

/** Everything that a runtime needs for one run. */
export interface Job {
  language: string;
  /** Run first, with their output hidden. */
  before: Script[];
  main: Script;
  /** Written to the working folder, for the scripts to include, require or read. */
  files: Record<string, string>;
  stdin: string;
}

/** Another block of the post that a block relies on. */
export interface Need {
  block: number;
  /** Set when the block is saved under this name and not run. */
  file?: string;
}

/** How one block runs. The page carries it as JSON, so it names other blocks and never repeats them. */
export interface Plan {
  language: string;
  file?: string;
  needs?: Need[];
  stdin?: string;
  readsInput?: boolean;
}

/** The files that the build published, by their names in the runner's hashed folder. */
export interface Manifest {
  island: string;
  client: string;
  frame: string;
  runtimes: Record<string, Record<string, { url: string; bytes: number }>>;
}
