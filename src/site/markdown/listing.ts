import { findGrammar } from '../../languages/names.ts';
import type { CodeBlock } from '../../run/model.ts';
import { escapeHtml, highlight } from './highlight.ts';
import { readTranscript, type Line } from './transcript.ts';
import { strings } from '../words/strings.ts';

/** Neighbouring lines of one kind are highlighted together, as a string or a comment may span them. */
function runsOf(lines: Line[]): Line[][] {
  const runs: Line[][] = [];
  for (const line of lines) {
    const last = runs.at(-1)?.[0];
    if (last?.language === line.language && last.isOutput === line.isOutput) runs.at(-1)!.push(line);
    else runs.push([line]);
  }
  return runs;
}

async function transcriptHtml(lines: Line[]): Promise<string[]> {
  const runs = runsOf(lines).map((run) =>
    highlight(
      run.map((line) => line.text),
      run[0]!.language,
    ),
  );
  return (await Promise.all(runs)).flat().map((html, index) => {
    const { prompt, isOutput } = lines[index]!;
    if (isOutput) return `<span class="output">${html}</span>`;
    return prompt ? `<span class="prompt">${escapeHtml(prompt)}</span>${html}` : html;
  });
}

/** Reads `mark=1,3-4`: a flag for each line of the listing, from 0. */
function markedLines(lineCount: number, option = ''): Uint8Array {
  const marked = new Uint8Array(lineCount);
  for (const [, first, last = first] of option.matchAll(/(\d+)(?:-(\d+))?/g)) {
    marked.fill(1, Math.max(0, Number(first) - 1), Number(last));
  }
  return marked;
}

function captionOf({ language, options, guessed }: CodeBlock): string {
  const name = language === 'shellsession' ? strings.terminal : findGrammar(language)?.name;
  const caption = name && guessed ? strings.guessedLanguage(name) : name;
  return options.title || options.file || caption || strings.plainText;
}

/** A code block as the page shows it: highlighted, in a figure with a caption and any controls. */
export async function listingHtml(block: CodeBlock, controls = ''): Promise<string> {
  const { language, options } = block;
  const source = block.code.split('\n');
  const transcript = readTranscript(source, language);
  const marked = markedLines(source.length, options.mark);
  const lines = (await (transcript ? transcriptHtml(transcript) : highlight(source, language))).map(
    (html, index) => `<span class="line${marked[index] ? ' marked' : ''}">${html}</span>`,
  );
  return (
    `<figure class="listing" data-kind="${transcript ? 'terminal' : 'code'}"${'lines' in options ? ' data-lines' : ''}>` +
    `<figcaption>${escapeHtml(captionOf(block))}</figcaption>` +
    `<pre data-language="${language}" tabindex="0"><code>${lines.join('\n')}</code></pre>${controls}</figure>`
  );
}
