import type { Analyser, Context, Definition, Facts } from '../facts.ts';
import type { Language } from '../language.ts';
import type { CodeBlock } from '../model.ts';

/** A block as the planner sees it. */
export interface Unit {
  index: number;
  block: CodeBlock;
  language?: Language;
  /** Set when the block was parsed. */
  analyser?: Analyser;
  context?: Context;
  facts?: Facts;
  /** Set when its comments say that it never ends, or is no real code. */
  isDisowned?: boolean;
}

/** A block that is code in a language that runs, and no fragment. */
export type Parsed = Unit & Required<Pick<Unit, 'language' | 'analyser' | 'context' | 'facts'>>;

/** Whether a block was parsed, and is no fragment. */
export function isParsed(unit: Unit): unit is Parsed {
  return unit.analyser !== undefined && unit.facts !== undefined;
}

/** What a block defines beyond doubt. */
export function sureDefinitions({ facts }: Unit): Definition[] {
  return facts?.defines.filter(({ weak }) => !weak) ?? [];
}

/** What a block defines, as the reader would call it. */
export function labels({ facts }: Unit): string[] {
  return [...new Set(facts?.defines.flatMap(({ label }) => label ?? []))];
}
