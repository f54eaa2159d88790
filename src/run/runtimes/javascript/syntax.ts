import { parse, type Program } from 'acorn';

/** JavaScript made from another language. */
export interface Compiled {
  code: string;
  /** The line of the source that a line of `code` came from, when they differ. */
  sourceLine?: (line: number, column: number) => number | undefined;
}

/** Compiles to JavaScript, or throws an error whose `loc.line` says where it failed. */
export type Compile = (source: string) => Compiled;

/** Parses a listing, which like a console's input is sloppy code that may use `await` and `export`. */
export function parseScript(code: string): Program {
  return parse(code, {
    ecmaVersion: 'latest',
    allowAwaitOutsideFunction: true,
    allowImportExportEverywhere: true,
    ranges: true,
  });
}
