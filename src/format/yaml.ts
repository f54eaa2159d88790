import { isMap, isScalar, LineCounter, parseDocument, visit, YAMLParseError, type Document } from 'yaml';
import { UserError } from '../helpers/user-error.ts';

/** What to do about a line that YAML refuses, by what the line holds. */
const HINTS: [RegExp, string][] = [
  [/^ *\t/, 'Indent with spaces, not tabs.'],
  [/^\s*\w+:[^\s/]/, 'Put a space after the colon.'],
  [/^\s*\w+ ?=/, 'Write "key: value" between "---" lines, or "key = value" between "+++" lines.'],
  [/^\s*\w+: +[^"'\s].*:(?: |$)/, 'Put quotes around a value that holds ": ".'],
  [/^\s*\w+: +[-[{@`%&!|>?]/, 'Put quotes around a value that starts with a sign.'],
  [/^\s*\w+: +["']/, 'Quotes must go around the whole value.'],
];

/** The library's own check compares each key with all before it, in quadratic time. */
function repeatedKey(document: Document): YAMLParseError | undefined {
  let error: YAMLParseError | undefined;
  visit(document, {
    Map(_key, map) {
      const seen = new Set<unknown>();
      for (const key of map.items.map((pair) => pair.key).filter(isScalar)) {
        const [start = 0, end = 0] = key.range ?? [];
        if (seen.has(key.value)) error ??= new YAMLParseError([start, end], 'DUPLICATE_KEY', 'Map keys must be unique');
        seen.add(key.value);
      }
    },
  });
  return error;
}

function parse(source: string, firstLine: number): Document {
  const lineCounter = new LineCounter();
  const document = parseDocument(source, { lineCounter, prettyErrors: false, logLevel: 'silent', uniqueKeys: false });
  const error = document.errors[0] ?? repeatedKey(document);
  if (!error) return document;
  const { line } = lineCounter.linePos(error.pos[0]);
  const text = source.split('\n')[line - 1] ?? '';
  const hint = error.code !== 'DUPLICATE_KEY' && HINTS.find(([pattern]) => pattern.test(text))?.[1];
  const quoted = text.trim() && ` (${text.trim().slice(0, 80)})`;
  throw new UserError(
    `line ${line + firstLine - 1}${quoted}: not valid YAML: ${error.message}.${hint ? ` ${hint}` : ''}`,
  );
}

/** Parses YAML that starts on `firstLine` of its file. Throws a `UserError` that gives the line. */
export function parseYaml(source: string, firstLine = 1): unknown {
  const document = parse(source, firstLine);
  visit(document, {
    // `007`, `1.10` and long ids would not survive as numbers.
    Scalar(_key, node) {
      if (typeof node.value === 'number' && String(node.value) !== node.source) node.value = node.source;
    },
  });
  try {
    return document.toJS() ?? {};
  } catch (cause) {
    throw new UserError(`not valid YAML: ${(cause as Error).message}. Put quotes around a value that starts with "*".`);
  }
}

/** What YAML took for a comment after the unquoted value of a key, in any letter case: `#5` in `title: Bug #5`. */
export function cutFrom(source: string, key: string): string | undefined {
  if (!new RegExp(`^${key} *:.*#`, 'im').test(source)) return undefined;
  const { contents } = parseDocument(source, { logLevel: 'silent', uniqueKeys: false });
  const { value } = (isMap(contents) && contents.items.find((pair) => String(pair.key).toLowerCase() === key)) || {};
  return isScalar(value) && value.type === 'PLAIN' && value.comment ? `#${value.comment.split('\n')[0]}` : undefined;
}
