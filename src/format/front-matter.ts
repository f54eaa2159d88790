import { parse, TomlDate, TomlError } from 'smol-toml';
import { UserError } from '../helpers/user-error.ts';
import { isRecord } from './keys.ts';
import { parseYaml } from './yaml.ts';

export interface SplitFile {
  /** An empty object when the file has no front matter. */
  data: unknown;
  /** The text between the fences, if there are any. */
  head?: { syntax: 'yaml' | 'toml'; source: string };
  body: string;
  /** The line of the file on which the body starts. */
  bodyLine: number;
}

const OPENING_FENCE = /^\s*(---|\+\+\+)[ \t]*\n/;
const CLOSING_FENCE = { yaml: /^---[ \t]*(?:\n|(?![^]))/m, toml: /^\+\+\+[ \t]*(?:\n|(?![^]))/m };
/** Pandoc and Jekyll also end YAML with three dots. */
const DOTS = /^\.\.\.[ \t]*(?:\n|(?![^]))/m;

/** Dates and long numbers become text, as they are in YAML. */
function plain(value: unknown): unknown {
  if (value instanceof TomlDate) return value.toISOString().replace('.000', '');
  if (typeof value === 'bigint') return String(value);
  if (Array.isArray(value)) return value.map(plain);
  return isRecord(value) ? Object.fromEntries(Object.entries(value).map(([key, item]) => [key, plain(item)])) : value;
}

/** Parses TOML that starts on `firstLine` of its file. Throws a `UserError` that gives the line. */
export function parseToml(source: string, firstLine = 1): unknown {
  try {
    return plain(parse(source, { integersAsBigInt: 'asNeeded' }));
  } catch (error) {
    if (error instanceof RangeError) throw new UserError('the TOML is nested too deep to be read.');
    if (!(error instanceof TomlError)) throw error;
    const text = source.split('\n')[error.line - 1]?.trim().slice(0, 80);
    const cause = error.message.split('\n')[0]!.replace(/^Invalid TOML document: /, '');
    throw new UserError(`line ${error.line + firstLine - 1}${text ? ` (${text})` : ''}: not valid TOML: ${cause}.`);
  }
}

const linesIn = (text: string): number => text.split('\n').length - 1;

/** Parts a Markdown file into its YAML or TOML front matter and its body. Throws a `UserError` if that is broken. */
export function splitFrontMatter(text: string): SplitFile {
  const clean = text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
  const opening = OPENING_FENCE.exec(clean);
  if (!opening) return { data: {}, body: clean, bodyLine: 1 };
  const syntax = opening[1] === '---' ? 'yaml' : 'toml';
  const firstLine = linesIn(opening[0]) + 1;
  const rest = clean.slice(opening[0].length);
  const closing = CLOSING_FENCE[syntax].exec(rest) ?? (syntax === 'yaml' && DOTS.exec(rest));
  if (!closing) throw new UserError(`line ${firstLine - 1}: the front matter has no closing "${opening[1]}" line.`);
  const source = rest.slice(0, closing.index);
  return {
    data: (syntax === 'yaml' ? parseYaml : parseToml)(source, firstLine),
    head: { syntax, source },
    body: rest.slice(closing.index + closing[0].length),
    bodyLine: firstLine + linesIn(source) + 1,
  };
}
