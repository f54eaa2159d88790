import { codeScore } from '../code/line-score.ts';
import { BLANK, dropStart, type Flow } from './flow.ts';

/** Reads the run of `>` lines at `from`, as e-mail quotes: its lines without the mark. Prompts are no quotation. */
export function typedQuote(flow: Flow, from: number): { inner: Flow; end: number; isQuote: boolean } | undefined {
  const inner: Flow = [];
  let hasProse = false;
  for (let item = flow[from]; item?.type === 'line' && item.text.startsWith('>'); item = flow[from + inner.length]) {
    if (item.spans.some((span) => span.marks.mono)) break;
    const line = dropStart(item, item.text.startsWith('> ') ? 2 : 1);
    inner.push(line.text.trim() === '' ? BLANK : line);
    hasProse ||= codeScore(line.text.replace(/^[> ]+/, '')) <= -3;
  }
  return inner.length > 0 ? { inner, end: from + inner.length, isQuote: hasProse } : undefined;
}
