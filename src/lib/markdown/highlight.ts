import { escapeText } from 'entities/escape';
import { createShikiPrimitive, type RegexEngine } from 'shiki/core';
import { createOnigurumaEngine } from 'shiki/engine/oniguruma';
import { findLanguage } from './languages.ts';
import { CLASS_THEME, TOKEN_CLASSES } from './theme.ts';

type Highlighter = (lines: string[]) => string[];

/** Grammars can take minutes on a minified line. A limit in time would make the output depend on the machine. */
const LONGEST_HIGHLIGHTED_LINE = 1000;

/** vscode-textmate packs a token's colour into bits 15 to 23 of its metadata. */
const colourIndex = (metadata: number) => (metadata >>> 15) & 0x1ff;

let engine: Promise<RegexEngine> | undefined;
const highlighters = new Map<string, Promise<Highlighter>>();

/** Escapes text for HTML. */
export function escapeHtml(text: string): string {
  return escapeText(text).replaceAll('&nbsp;', '\u00a0');
}

function lineHtml(line: string, tokens: Uint32Array, classes: string[]): string {
  let html = '';
  let open = 'plain';
  for (let at = 0; at < tokens.length; at += 2) {
    const text = line.slice(tokens[at], tokens[at + 2]);
    const name = classes[colourIndex(tokens[at + 1]!)]!;
    if (name !== open && text.trim()) {
      html += (open === 'plain' ? '' : '</span>') + (name === 'plain' ? '' : `<span class="t-${name}">`);
      open = name;
    }
    html += escapeHtml(text);
  }
  return open === 'plain' ? html : `${html}</span>`;
}

// Grammars in one registry embed and inject each other, so colours would depend on what was highlighted before.
// A registry for each language keeps a rebuild equal to a cold build.
async function createHighlighter(language: string): Promise<Highlighter> {
  const grammars = await findLanguage(language)?.import();
  if (!grammars) return (lines) => lines.map(escapeHtml);
  engine ??= createOnigurumaEngine(import('shiki/wasm'));
  const shiki = createShikiPrimitive({ engine: await engine, themes: [CLASS_THEME], langs: [grammars.default] });
  const classes = shiki.setTheme(CLASS_THEME).colorMap.map((colour) => TOKEN_CLASSES[Number(colour.slice(1))]!);
  const grammar = shiki.getLanguage(language);
  return (lines) => {
    let state: Parameters<typeof grammar.tokenizeLine2>[1] = null;
    return lines.map((line) => {
      if (line.length > LONGEST_HIGHLIGHTED_LINE) return escapeHtml(line);
      const { tokens, ruleStack } = grammar.tokenizeLine2(line, state, 0);
      state = ruleStack;
      return lineHtml(line, tokens, classes);
    });
  };
}

/** The HTML of each line, with a class on each token that has a colour. */
export async function highlight(lines: string[], language: string): Promise<string[]> {
  if (!highlighters.has(language)) highlighters.set(language, createHighlighter(language));
  return (await highlighters.get(language)!)(lines);
}
