import type { Language } from '../language.ts';
import type { Step } from '../model.ts';
import { isUnclosed, readNotes } from './notes.ts';
import { readConsole, type Line } from '../prompts.ts';

const OMISSION = /^\s*(?:\.|\.{2,}|\. \. \.|…|⋮|[[(<](?:\.\.\.|…|snip)[\])>])\s*$/i;

/** What a console prints, or a shell is told, before the first prompt. */
const BANNER =
  /^(?:\S*[$%] [a-z]|[$%][a-z]+\d*$|\S*# ?(?:sudo )?(?:i?python|irb|pry|node)\b|[A-Z]\w+ v?\d+\.\d|Type ["'.]|Welcome to )/;

/** `=> 3` on a line of its own, where an author has pasted irb's answer without its prompt. */
const BARE_ANSWER = /^=> /;

/** Blanks a line that only stands for an omission, so that the others keep their numbers. */
function withoutOmission(line: string, language: Language): string {
  if (!OMISSION.test(line)) return line;
  return language.offside && /^\s/.test(line) ? line.replace(/\S.*/, '...') : '';
}

function dedent(lines: string[]): string[] {
  const depth = lines.reduce((least, line) => (line.trim() ? Math.min(least, line.search(/\S/)) : least), Infinity);
  return lines.map((line) => line.slice(depth));
}

/** Makes a comment of each pasted answer, which goes on until its brackets close. */
function withAnswersAsComments(lines: string[], sign: string): string[] {
  let answer = '';
  return lines.map((line) => {
    const goesOn = isUnclosed(answer) && line.trim() !== '';
    answer = goesOn ? answer + line : BARE_ANSWER.test(line) ? line : '';
    return answer ? `${sign} ${line}` : line;
  });
}

function codeStep(lines: string[], language: Language): Step[] {
  const { comment, offside } = language;
  const whole = lines.map((line) => withoutOmission(line, language));
  const kept = comment ? withAnswersAsComments(whole, comment) : whole;
  if (!kept.some((line) => line.trim())) return [];
  const even = dedent(kept);
  return [{ code: (offside ? even : kept).join('\n'), line: 1, notes: readNotes(even, language) }];
}

function promptSteps(lines: Line[], language: Language): Step[] {
  const steps: Step[] = [];
  for (const [index, { kind, prompt, text }] of lines.entries()) {
    const open = steps.at(-1);
    if (kind === 'typed') steps.push({ code: withoutOmission(text, language), line: index + 1, typed: prompt + text });
    else if (open && kind === 'continued') {
      open.code += `\n${text}`;
      open.typed += `\n${prompt}${text}`;
    } else if (open) open.stated = open.stated === undefined ? text : `${open.stated}\n${text}`;
  }
  for (const step of steps) step.stated ??= readNotes(step.code.split('\n'), language).at(-1)?.stated;
  return steps.filter((step) => step.code.trim());
}

/** Splits a block into what is to be evaluated: its code, then each statement that stands at a prompt. */
export function readSteps(text: string, language: Language): Step[] {
  const lines = text.replaceAll('\u00a0', ' ').split('\n');
  if (language.read) return language.read(lines);
  const session = readConsole(lines, language);
  if (!session) return codeStep(lines, language);
  const lead = session.flatMap((line) => (line.kind === 'code' ? line.text : []));
  return [
    ...(lead.some((line) => BANNER.test(line)) ? [] : codeStep(lead, language)),
    ...promptSteps(session, language),
  ];
}
