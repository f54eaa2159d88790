import { createRequire } from 'node:module';
import type Temml from 'temml';
import { counted } from '../../helpers/count.ts';

/** One formula of a post. */
export interface Formula {
  tex: string;
  display: boolean;
}

/** A formula as MathML, or the reason why it is not. */
export type Typeset = { mathml: string } | { fault: string };

/** What blogs wrote for MathJax, in the spelling that Temml reads. */
const SPELLINGS: [RegExp, string][] = [
  [/\\[mh]box\b/g, '\\text'],
  [/\\require\{\w*\}|\\(?:begin|end)\{(?:displaymath|math)\}/g, ''],
  [/\\DeclareMathOperator(\*?)\{(\\\w+)\}\{(.*?)\}/g, '\\def$2{\\operatorname$1{$3}}'],
  // Temml trips on a sized bracket among plain ones that do not pair, unless it is in a group.
  [/(\\[bB]igg?[lr]?)\s*([()[\]])/g, '$1{$2}'],
  // Temml has many names, such as \R, that authors define for themselves.
  [/\\(?:re)?newcommand\*?\s*\{?(\\[a-zA-Z]+)\}?/g, '\\def$1{}\\renewcommand{$1}'],
];
const DEFINITION = /\\(?:def|let)\b/;
const NEEDS_DISPLAY = /\\tag\b|\\begin\{(?:align|alignat|equation|gather|multline|split|CD)\*?\}/;
const REFERENCE = /\\(eq)?ref\{([^{}]*)\}/g;
/** In Temml's output: a row with a label, the place for its number, or a tag in that place. */
const NUMBERING = /<mtr id="label(\d+)"|<span class="tml-eqn"><\/span>|<mtext class="tml-tag">\(?([^<]*?)\)?</g;
/** In ems and in points, so that no rule or space covers the page. */
const LARGEST: [number, number] = [40, 400];
/** Temml's time grows faster than a formula's length and depth. */
const MOST_CHARACTERS = 20_000;
const DEEPEST_BRACES = 100;
/** A brace, or an escaped character, which may be one. */
const BRACE_OR_ESCAPE = /\\.|[{}]/g;

/** `\begin{alignat}{999999}`: Temml makes every column that is asked for. */
const MANY_COLUMNS = /\\begin\s*\{align(?:ed)?at\*?\}\s*\{\s*\d{3}/;

/** Which limit a formula is past, if any. */
function exceededLimit(tex: string): string | undefined {
  if (MANY_COLUMNS.test(tex)) return 'it asks for 100 columns or more';
  let depth = 0;
  for (const [token] of tex.matchAll(BRACE_OR_ESCAPE)) {
    if (token === '{') depth++;
    if (token === '}') depth--;
    if (depth > DEEPEST_BRACES) return `its braces are nested more than ${DEEPEST_BRACES} deep`;
  }
  return tex.length > MOST_CHARACTERS ? `it has more than ${counted(MOST_CHARACTERS, 'character')}` : undefined;
}

function respell(tex: string): string {
  const aligned = tex.includes('eqnarray')
    ? tex.replaceAll('{eqnarray', '{align').replace(/&([^&\n]{0,12})&/g, '&$1 ')
    : tex;
  return SPELLINGS.reduce((text, [pattern, spelling]) => text.replace(pattern, spelling), aligned);
}

/** Sets all formulas in order. `numbers` gains the number of each label, and gives those of the references. */
function setAll(formulas: Formula[], numbers: Map<string, string>): Typeset[] {
  // Few posts need it, and it is slow to load.
  const temml = createRequire(import.meta.url)('temml') as typeof Temml;
  const macros = {};
  const labels: string[] = [];
  let equations = 0;
  let label: string | undefined;

  function number(found: string, index?: string, tag?: string): string {
    if (index) {
      label = labels[Number(index) - 1];
      return '<mtr';
    }
    const shown = tag ?? String(++equations);
    if (label) numbers.set(label, shown);
    label = undefined;
    return tag === undefined ? `(${shown})` : found;
  }

  return formulas.map(({ tex, display }) => {
    const fault = exceededLimit(tex);
    if (fault) return { fault };
    const source = respell(tex)
      .replace(/\\label\{([^{}]*)\}/g, (_, name) => `\\label{label${labels.push(name)}}`)
      .replace(
        REFERENCE,
        (_, eq, name) =>
          `\\text{${eq ? '(' : ''}${numbers.get(name) ?? name.replace(/[^\w:.-]|_/g, ' ')}${eq ? ')' : ''}}`,
      );
    try {
      const displayMode = display || NEEDS_DISPLAY.test(source);
      const options = { displayMode, macros, xml: true, throwOnError: true, maxSize: LARGEST };
      const mathml = temml.renderToString(source, options).replace(NUMBERING, number);
      // In MathJax a definition holds for the rest of the page.
      if (DEFINITION.test(source) && !source.includes('\\begin'))
        Object.assign(macros, temml.definePreamble(source, { macros }));
      return { mathml };
    } catch (error) {
      return { fault: (error as Error).message.split(/ at position |\n/)[0]!.trim() };
    }
  });
}

/** Sets the formulas of one post as MathML. They share their definitions, numbers and labels. */
export function typeset(formulas: Formula[]): Typeset[] {
  if (formulas.length === 0) return [];
  const numbers = new Map<string, string>();
  // A reference may come before its equation.
  if (formulas.some(({ tex }) => tex.search(REFERENCE) >= 0)) setAll(formulas, numbers);
  return setAll(formulas, numbers);
}
