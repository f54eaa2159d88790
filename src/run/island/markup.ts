// How output is set, for the build, which writes it as HTML, and for the island, which makes elements of it.
import type { Output } from '../sandbox/protocol.ts';
import type { Speak } from '../sandbox/speech.ts';

/** An element, or text, which is never read as HTML. */
export type Markup = string | { tag: string; attributes: Record<string, string>; children: Markup[] };

/** Describes an element. */
export function markup(tag: string, attributes: Record<string, string>, ...children: Markup[]): Markup {
  return { tag, attributes, children };
}

function tableMarkup(speak: Speak, { columns, rows, total }: Output & { type: 'table' }): Markup {
  const caption = speak(rows.length < total ? 'firstRows' : 'rows', { shown: rows.length, count: total });
  const cell = (text: string | null) => markup('td', text === null ? { class: 'run-null' } : {}, text ?? 'NULL');
  return markup(
    'table',
    {},
    markup('caption', {}, caption),
    markup('thead', {}, markup('tr', {}, ...columns.map((name) => markup('th', { scope: 'col' }, name)))),
    markup('tbody', {}, ...rows.map((row) => markup('tr', {}, ...row.map(cell)))),
  );
}

/** A piece of output. `runtime` is a name such as "Ruby 4.0". */
export function outputMarkup(speak: Speak, output: Output, runtime: string): Markup {
  if (output.type === 'table') return tableMarkup(speak, output);
  if (output.type === 'text') return markup('span', { class: `run-${output.stream}` }, output.text);
  const remark = speak(output.key, { ...output.values, runtime });
  return markup('span', { class: `run-remark run-${output.key}` }, `${remark}\n`);
}
