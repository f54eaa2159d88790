import type { Language } from '../language.ts';
import type { Note } from '../model.ts';
import { statesError } from '../stated.ts';

/** What follows a comment's sign in `# => 21`, `//=> 4`, `// → 4` and `--> 3`. */
const ARROW = /^(?:\s*(?:=+>|-+>|[→⇒])| ?>(?!>))\s*/;

/** `# returns 3`, `// logs "a"`, `# Output: 3`. */
const VERB = /^\s*(?:returns?|prints?|logs?|outputs?|result|evaluates to)(?::\s*|\s+(?=[-\d'"[{]|true|false))/i;

/** A comment that is nothing but a value: `# 42`, `// true`, `# [1, 2]`. */
const LITERAL = /^(?:-?\d[\d.]*|true|false|nil|null|undefined|NaN|True|False|None|"[^"]*"|'[^']*'|\[.*\]|\{.*\})$/;

/** A line that only ends or continues an expression, and so would not tell the reader which one it is. */
const TAIL = /^(?:[)\]}.]|end\b)/;

/** The value that a comment notes, if it notes one. */
function statedIn(comment: string): string | undefined {
  const lead = ARROW.exec(comment) ?? VERB.exec(comment);
  const text = comment.slice(lead?.[0].length).trim();
  if (lead || statesError(text)) return text;
  // A lone digit may as well number a step, so the value is shown but not compared.
  return LITERAL.test(text) ? text.replace(/^\d\.?$/, '') : undefined;
}

function splitNote(line: string, sign: string): { code: string; stated: string } | undefined {
  for (let at = line.indexOf(sign); at >= 0; at = line.indexOf(sign, at + 1)) {
    const code = line.slice(0, at);
    const isInString = /["'`]/.test(code.replace(/"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|`[^`]*`/g, ''));
    if (isInString) continue;
    // Only the first comment counts: a later one is about code that was commented out.
    const stated = statedIn(line.slice(at + sign.length));
    return stated === undefined ? undefined : { code, stated };
  }
  return undefined;
}

/** Whether a text opens more brackets than it closes. */
export function isUnclosed(text: string): boolean {
  return text.split(/[[{(]/).length > text.split(/[\]})]/).length;
}

/** The text of a comment that has its line to itself. */
function ownLineComment(line: string | undefined, sign: string): string | undefined {
  const text = line?.trim();
  return text?.startsWith(sign) ? text.slice(sign.length) : undefined;
}

/**
 * Whether a line is a comment on the code right below it, as `// logs "a"` is. A bare value or error there is one too,
 * unless the listing ends in such a comment, which shows that its author notes them below the code.
 */
function isHeading(lines: string[], index: number, sign: string): boolean {
  const comment = ownLineComment(lines[index], sign);
  const next = lines[index + 1];
  if (comment === undefined || !next?.trim() || ownLineComment(next, sign) !== undefined) return false;
  if (VERB.test(comment)) return true;
  if (ARROW.test(comment) || statedIn(comment) === undefined) return false;
  const last = ownLineComment(
    lines.findLast((line) => line.trim()),
    sign,
  );
  return last === undefined || statedIn(last) === undefined;
}

/** The values that comments note, beside an expression or on the lines below it. */
export function readNotes(lines: string[], { comment: sign }: Language): Note[] {
  const notes: Note[] = [];
  if (!sign) return notes;
  let lastCode = -1;
  for (const [index, text] of lines.entries()) {
    const isComment = text.trimStart().startsWith(sign);
    if (!isComment) lastCode = text.trim() ? index : -1;
    const found = isHeading(lines, index, sign) ? undefined : splitNote(text, sign);
    const open = notes.at(-1)?.line === lastCode + 1 ? notes.at(-1) : undefined;
    if (open && (found || !open.stated || isUnclosed(open.stated))) {
      open.stated = `${open.stated}\n${found?.stated ?? text.trim().slice(sign.length)}`.trim();
    } else if (!found && isComment) lastCode = -1;
    else if (found && lastCode >= 0) {
      const code = isComment ? lines[lastCode]! : found.code;
      notes.push({
        line: lastCode + 1,
        stated: found.stated,
        code: TAIL.test(code.trim()) ? undefined : code.trim(),
        raises: statesError(found.stated) || undefined,
        nested: /^\s/.test(code) || undefined,
      });
    }
  }
  return notes;
}
