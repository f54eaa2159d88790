import type { StreamParser } from '@codemirror/language';
import type { Analyse } from '../plan/model.ts';

/** How to get one file of a runtime. */
export type Recipe = () => Promise<Uint8Array>;

/** The large files of a runtime. They are made again when one of `sources` or the version of `dependency` changes. */
export interface Files {
  sources: string[];
  dependency: string;
  recipes: Record<string, Recipe>;
}

/** One download. Its id names it in the manifest. */
export interface Runtime {
  id: string;
  name: string;
  /** The size of the download, rounded. A test holds it to the real one. */
  mebibytes: number;
  /** Set when its programs can read standard input. */
  hasInput?: boolean;
  /** The module that runs in the sandbox, relative to this folder. */
  worker: string;
  files?: () => Promise<{ files: Files }>;
}

/** A language that can run. Its lazy parts load only where they are needed: in the build, or in the editor. */
export interface Language {
  /** Shiki's id, then other names that a fence may use. */
  names: [string, ...string[]];
  runtime: Runtime;
  extension: string;
  /** Matches the program that runs such a file in a shell transcript. */
  command?: RegExp;
  /** Matches the prompt of the language's console. */
  prompt?: RegExp;
  /** Matches a prompt that continues the statement before it. */
  continuation?: RegExp;
  /** Matches what every program has, in a language whose other blocks cannot run alone. */
  entry?: RegExp;
  /** Ends a statement that was typed at a prompt, where the end of a line may not. */
  terminator?: string;
  /** Set when indentation has meaning, and `...` is a statement. */
  offside?: boolean;
  facts: () => Promise<{ analyse: Analyse }>;
  mode: () => Promise<StreamParser<unknown>>;
}
