// The syntax of Movable Type's export: for each entry a head of `KEY: value` lines, then sections such as `BODY:`.
import { InputError } from '../../input-error.ts';
import { endPosition } from '../xml.ts';

/** The values of each key. `CATEGORY` may come several times. */
export type Head = Map<string, string[]>;

/** What follows a line such as `BODY:` or `COMMENT:`. */
export interface Section {
  label: string;
  lines: string[];
}

/** One entry of an export. */
export interface EntryRecord {
  head: Head;
  sections: Section[];
}

const END_OF_SECTION = '-----';
const END_OF_ENTRY = '--------';
/** `PRIMARY CATEGORY: Knots` */
const FIELD = /^([A-Z][A-Z\d _]{0,40}):(.*)$/;
/** The keys that an entry's head may start with. */
const FIRST_KEYS = new Set(['AUTHOR', 'TITLE', 'BASENAME', 'STATUS', 'DATE']);
/** The keys at the start of a comment. FC2 adds `SECRET`, and the hash of the commenter's password. */
const COMMENT_KEYS = new Set(['AUTHOR', 'EMAIL', 'IP', 'URL', 'DATE', 'SECRET', 'PASS']);

function readField(line: string): { key: string; value: string } | undefined {
  const [, key, value = ''] = FIELD.exec(line) ?? [];
  return key ? { key, value: value.trim() } : undefined;
}

const startsEntry = (line: string): boolean => FIRST_KEYS.has(readField(line)?.key ?? '');
const isLabel = (line: string): boolean => readField(line)?.value === '';
const isRule = (line: string): boolean => [END_OF_SECTION, END_OF_ENTRY].includes(line.trimEnd());

function readHead(lines: string[]): Head {
  const fields = lines.flatMap((line) => readField(line) ?? []);
  const byKey = Map.groupBy(fields, ({ key }) => key);
  return new Map([...byKey].map(([key, same]) => [key, same.map(({ value }) => value)]));
}

/** Whether the text opens with an entry's head, and the section of its body. */
export function opensWithEntry(text: string): boolean {
  const lines = text.slice(0, 10_000).split('\n');
  const [first = '', ...rest] = lines.filter((line) => line.trim() && line.trimEnd() !== END_OF_ENTRY);
  const [rule = '', label = ''] = rest.slice(rest.findIndex((line) => !readField(line)));
  return startsEntry(first) && rule.trimEnd() === END_OF_SECTION && isLabel(label);
}

/** For each line, the next one that is neither blank nor a rule. */
function findNextTexts(lines: string[]): (string | undefined)[] {
  let next: string | undefined;
  const reversed = lines.toReversed().map((line) => {
    const found = next;
    if (line.trim() && !isRule(line)) next = line;
    return found;
  });
  return reversed.reverse();
}

/** The format escapes nothing, so a line of dashes ends a section only if another section or entry follows it. */
export function readRecords(text: string): EntryRecord[] {
  const lines = text.trim().split('\n');
  if (!isRule(lines.at(-1) ?? ''))
    throw new InputError(`it is cut off: it ends at ${endPosition(text)}, without a line "${END_OF_SECTION}"`);
  const nextTexts = findNextTexts(lines);
  const entries: string[][][] = [];
  let piece: string[] | undefined;
  for (const [index, line] of lines.entries()) {
    const next = nextTexts[index];
    if (isRule(line) && (next === undefined || isLabel(next) || startsEntry(next))) piece = undefined;
    else if (piece) piece.push(line);
    else if (line.trim()) {
      piece = [line];
      if (startsEntry(line)) entries.push([]);
      entries.at(-1)?.push(piece);
    }
  }
  return entries.map(([head = [], ...sections]) => ({
    head: readHead(head),
    sections: sections.map(([label = '', ...rest]) => ({ label: readField(label)?.key ?? '', lines: rest })),
  }));
}

/** A comment's fields, which hold its writer's e-mail and IP addresses, and its text. */
export function partComment({ lines }: Section): { head: Head; text: string } {
  const seen = new Set<string>();
  let headLength = 0;
  for (const [index, line] of lines.entries()) {
    const key = readField(line)?.key;
    if (!key || seen.has(key)) break;
    seen.add(key);
    // The text itself may start with `NOTE:`, so the head ends with the last key that is known.
    if (COMMENT_KEYS.has(key)) headLength = index + 1;
  }
  return { head: readHead(lines.slice(0, headLength)), text: lines.slice(headLength).join('\n') };
}
