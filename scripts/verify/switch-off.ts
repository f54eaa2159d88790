import { readFile, realpath, stat } from 'node:fs/promises';
import { writeWhole } from '../../src/helpers/files.ts';
import { UserError } from '../../src/helpers/user-error.ts';
import type { CodeBlock } from '../../src/run/model.ts';

/** A fence, after the marks of any quotations, lists and footnote that it is in. */
const FENCE = /^(?:[ \t>*+\d.)-]|\[\^.*?\]:)*?(?=```|~~~)/;
const OPTION = /[ \t]+([\w-]+)(?:=(?:"[^"]*"|'[^']*'|\S*))?/g;
const CODE_INDENT = /(?: {4}|\t)$/;

function withRunOff(line: string): string {
  const [, head = '', info = '', ending] = /^(.*?(?:`{3,}|~{3,}))(.*?)(\s*)$/s.exec(line)!;
  const kept = ` ${info}`.replace(OPTION, (option, name) => (name === 'run' ? '' : option));
  return `${head}${kept.startsWith(' ') ? kept.slice(1) : kept}${kept.trim() && ' '}run=off${ending}`;
}

/** An indented block has nowhere to hold an option, so it gets a fence. Nothing comes back if `lines` are not its own. */
function fenced(lines: string[], code: string[]): string | undefined {
  const ending = /\r\n?|\n/.exec(lines[0] ?? '')?.[0] ?? '\n';
  const bare = lines.map((line) => line.replace(/[\r\n]+$/, ''));
  if (bare.length !== code.length || !bare.every((line, at) => line.endsWith(code[at]!))) return undefined;
  const margin = bare[0]!.slice(0, bare[0]!.length - code[0]!.length);
  if (!CODE_INDENT.test(margin)) return undefined;
  const opening = margin.replace(CODE_INDENT, '');
  const within = opening.replace(/[^>\t]/g, ' ');
  const fence = '`'.repeat(Math.max(2, ...(code.join().match(/`+/g) ?? []).map(({ length }) => length)) + 1);
  const body = [...code, fence].map((line) => (line ? within + line : within.trimEnd()));
  return [`${opening}${fence}run=off`, ...body].join(ending) + ending;
}

/** Writes `run=off` into the fences of these blocks. No byte outside them changes, and the file is never half written. */
export async function switchOff(file: string, blocks: Pick<CodeBlock, 'line' | 'code'>[]): Promise<void> {
  const path = await realpath(file);
  // Latin-1 maps each byte to itself, whatever the encoding is.
  const lines = (await readFile(path, 'latin1')).split(/(?<=\n|\r(?!\n))/);
  for (const { line, code } of blocks.toSorted((a, b) => b.line - a.line)) {
    const own = Buffer.from(code).toString('latin1').split(/\r?\n/);
    const isFenced = FENCE.test(lines[line - 1] ?? '');
    const text = isFenced ? withRunOff(lines[line - 1]!) : fenced(lines.slice(line - 1, line - 1 + own.length), own);
    if (text === undefined)
      throw new UserError(`${file}: line ${line} no longer opens a block, so the file was left as it is.`);
    lines.splice(line - 1, isFenced ? 1 : own.length, text);
  }
  const { mode } = await stat(path);
  writeWhole(path, Buffer.from(lines.join(''), 'latin1'), mode);
}
