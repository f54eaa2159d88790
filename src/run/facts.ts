import type { CodeBlock, Job, Plan, Step, Supply } from './model.ts';

/** A name that a block provides. Each language spells its names so that different kinds never meet. */
export interface Definition {
  name: string;
  /** What the reader would call it. Without this it is never shown. */
  label?: string;
  /** A call of it, with the names of its parameters: `area(width, height)`. */
  template?: string;
  /** A variable holds for later blocks only, and an older value never stands in for it. */
  variable?: boolean;
  /** The class that a method belongs to. The method counts only where that class is in play. */
  owner?: string;
  /** A guess, taken when nothing else defines the name. */
  weak?: boolean;
  /** What kind of class this is. Methods are not borrowed from a class of the same name and another shape. */
  shape?: string;
  /** Set when it is an error to define it a second time. */
  isFinal?: boolean;
}

/** A name that a block takes from outside itself. */
export interface Use {
  /** Any one of these will do. */
  names: string[];
  /** An `expected` name is required unless some block in play makes names at run time. */
  need: 'required' | 'expected' | 'optional';
  /** What a file must define to be the one that is meant. */
  contents?: string[];
  /** Set when it is looked up only once a function is called. */
  deferred?: boolean;
  /** Provides the name where no block does, as a standard import can. */
  fallback?: Supply;
}

/** What a language's parser found in a block. */
export interface Facts {
  defines: Definition[];
  uses: Use[];
  /** Variables or tables of other blocks whose contents it alters. */
  changes: string[];
  /** Pairs of variables that it makes stand for one object, so that a change to the first is one to the second. */
  aliases?: [string, string][];
  /** It may be included, but there is nothing in it to run. */
  idle?: boolean;
  /** It seems to need what the sandbox lacks, or has a part that the parser cannot read. Only a trial can tell. */
  isDoubtful?: boolean;
  /** It makes names at run time. */
  dynamic?: boolean;
  /** Its names cannot be defined a second time. */
  exclusive?: boolean;
  readsInput?: boolean;
  /** It only defines and assigns, so a call from the prose is looked for. */
  quiet?: boolean;
  /** It is one expression that calls something, as inline code must be to serve as that call. */
  isCall?: boolean;
  /** The variable that its last statement computes, to be shown if nothing else is. */
  result?: string;
  /** What must be added or changed for it to run. */
  supplied?: Supply[];
  /** The language's own notes, for its `complete`. */
  detail?: unknown;
}

/** Where a piece of code stands. For inline code, `block` is the listing beside it. */
export interface Context {
  /** The first name of its language. */
  language: string;
  block: CodeBlock;
  steps: Step[];
  /** The text of the next block, if that may be this one's output. */
  shown?: string;
  /** Every block of the post in this language, but for generated ones. The array is the same for all of them, and so can key a cache. */
  siblings: CodeBlock[];
}

/** Parses a block. It gives nothing for a fragment, or for code that needs what no block can provide. */
export type Analyse = (source: string, context: Context) => Facts | undefined | Promise<Facts | undefined>;

/** What a language adds to a plan: more supplies, or a program to open elsewhere in place of a Run button. */
export interface Completion {
  supplied?: Supply[];
  changes?: Pick<Plan, 'call' | 'onlyCompiles' | 'isSaidToFail'>;
  elsewhere?: { language: string; source: string; options?: string };
  /** Set when the plan is fit for a trial, but not for a button without one. */
  isDoubtful?: boolean;
  /** Set when there is no use in trying it in the sandbox. */
  needsMachine?: boolean;
}

/** The side of a language that runs in the build: the exports of its `facts.ts`. */
export interface Analyser {
  analyse: Analyse;
  /** Has the last word on a job, given the facts of its included blocks and then its own. Nothing means no button. */
  complete?(job: Job, facts: Facts[]): Completion | undefined | Promise<Completion | undefined>;
  /** Whether a post's blocks are in this language, where they name one of which it is a `dialectOf`. */
  claims?(blocks: CodeBlock[]): boolean | Promise<boolean>;
}

const FILE = 'file:';

/** The name under which a file is defined and used. */
export function fileName(path: string): string {
  return FILE + path.replace(/^\.\//, '');
}

/** The path in a name that `fileName` made, else nothing. */
export function pathOf(name: string): string | undefined {
  return name.startsWith(FILE) ? name.slice(FILE.length) : undefined;
}

/** A definition that only tells the reader what a block holds. No use ever names it. */
export function labelled(label: string, template?: string): Definition {
  return { name: `label:${label}`, label, template, weak: true };
}

/** The names of a list that is kept as one string. */
export function words(list: string): Set<string> {
  return new Set(list.split(/\s+/).filter(Boolean));
}
