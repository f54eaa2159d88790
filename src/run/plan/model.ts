import type { CodeBlock } from '../model.ts';
import type { Language } from '../runtimes/model.ts';

/** A name that a block provides. Each language spells its names so that different kinds never meet. */
export interface Definition {
  name: string;
  /** A variable holds for later blocks only, and an older value never stands in for it. */
  variable?: boolean;
  /** The class that a method belongs to. The method counts only where that class is in play. */
  owner?: string;
  /** A guess, taken when nothing else defines the name. */
  weak?: boolean;
  /** What kind of class this is. Methods are not borrowed from a class of the same name and another shape. */
  shape?: string;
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
}

/** What a language's parser found in a block. */
export interface Facts {
  defines: Definition[];
  uses: Use[];
  /** Variables or tables of other blocks whose contents it alters. */
  changes: string[];
  /** It may be included, but there is nothing in it to run. */
  idle?: boolean;
  /** It makes names at run time. */
  dynamic?: boolean;
  /** Its names cannot be defined a second time. */
  exclusive?: boolean;
  /** It is sound, but needs what only a real machine has. */
  foreign?: boolean;
  readsInput?: boolean;
}

/** Parses a block. It gives nothing for a fragment, or for code that needs what no block can provide. */
export type Analyse = (source: string) => Facts | undefined;

/** A block as the planner sees it. */
export interface Unit {
  index: number;
  block: CodeBlock;
  language?: Language;
  facts?: Facts;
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

/** The names of a list that is kept as one string. */
export function words(list: string): Set<string> {
  return new Set(list.split(/\s+/).filter(Boolean));
}
