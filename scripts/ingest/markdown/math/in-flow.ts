import { codeScore } from '../../code/line-score.ts';
import { InputError } from '../../input-error.ts';
import type { Finding } from '../../model.ts';
import { lineOf, sliceSpans, type Flow, type Line, type Span } from '../flow.ts';
import { findTex, type Formula } from './tex.ts';

/** Each formula takes time with the length of its line. */
const MOST_ON_A_LINE = 1000;
const MASK = '\ufffc';
/** A LaTeX document is a listing, though it holds formulas. */
const DOCUMENT = /\\(?:documentclass|begin\{document\})[^]{0,20000}?\\end\{document\}/g;

/** An item's text, of the same length, with what cannot be TeX masked. MathJax passes over code too. */
function maskedText(item: Flow[number]): string {
  if (item.type !== 'line') return item.type === 'blank' ? '' : MASK;
  return item.spans
    .map((span) =>
      !('text' in span) ? '' : span.marks.mono || span.marks.math ? MASK.repeat(span.text.length) : span.text,
    )
    .join('');
}

/** Formulas by the place of the newline before them. */
function groupByLine(formulas: Formula[], text: string): Map<number, Formula[]> {
  let newline = -1;
  let nextNewline = text.indexOf('\n');
  return Map.groupBy(formulas, ({ start }) => {
    while (nextNewline >= 0 && nextNewline < start)
      [newline, nextNewline] = [nextNewline, text.indexOf('\n', nextNewline + 1)];
    return newline;
  });
}

/** The formulas in a flow's text, but for those whose line is code without them: `sed 's/\(a\)/b/'`. */
function formulasIn(text: string, isMathematical: boolean): Formula[] {
  const found = findTex(text, isMathematical);
  const byLine = groupByLine(found, text);
  const kept = [...byLine].flatMap(([lineStart, formulas]) => {
    if (formulas.length > MOST_ON_A_LINE)
      throw new InputError(`one of its lines has more than ${MOST_ON_A_LINE} formulas`);
    const lineEnd = text.indexOf('\n', formulas.at(-1)!.end);
    const gaps = [...formulas.map(({ start }) => start), lineEnd < 0 ? text.length : lineEnd].map((end, at) =>
      text.slice(formulas[at - 1]?.end ?? lineStart + 1, end),
    );
    const score = codeScore(gaps.join('X').replaceAll(MASK, 'x'));
    return formulas.filter(({ ground }) => ground === 'stated' || score < (ground === 'sure' ? 4.5 : 2.5));
  });
  return isMathematical || kept.some(({ ground }) => ground !== 'possible') ? kept : [];
}

function withoutDocuments(text: string): string {
  return text.replace(DOCUMENT, (document) => document.replace(/[^\n]/g, MASK));
}

const mayHoldTex = (item: Flow[number]): boolean =>
  item.type === 'line' && /[$\\]|\[\/(?:la|ka)?(?:tex|math)\]/.test(item.text);

/** Finds the TeX in the text of one body, whose flows it is given one by one. */
export class TexReader {
  readonly #isMathematical: boolean;
  #doubtful?: Formula;
  #isCertain: boolean;

  /** `text` is all the prose of the body. `isStated` says that its markup has formulas, or loads MathJax. */
  constructor(text: string, isStated: boolean) {
    this.#isCertain = isStated;
    this.#isMathematical =
      isStated || findTex(withoutDocuments(text)).some(({ ground }) => ground === 'sure' || ground === 'stated');
  }

  /** The flow with its formulas as spans and blocks. One may run over several lines. */
  read(flow: Flow): Flow {
    if (!flow.some(mayHoldTex)) return flow;
    const text = withoutDocuments(flow.map(maskedText).join('\n'));
    const formulas = formulasIn(text, this.#isMathematical);
    if (formulas.length === 0) return flow;
    const result: Flow = [];
    let spans: Span[] = [];
    const endLine = (): void => {
      const line = lineOf(spans);
      if (line.text.trim() !== '' || spans.some((span) => !('text' in span))) result.push(line);
      spans = [];
    };
    let [next, done, offset] = [0, 0, 0];
    for (const item of flow) {
      const start = offset;
      const end = start + maskedText(item).length;
      offset = end + 1;
      if (done <= start && (formulas[next]?.start ?? Infinity) >= end) result.push(item);
      else if (item.type === 'line') {
        const take = (to: number): unknown =>
          spans.push(...sliceSpans(item.spans, Math.max(0, done - start), to - start));
        for (let formula; (formula = formulas[next]) && formula.start < end; next++) {
          take(formula.start);
          this.#note(formula, text);
          if (formula.display) {
            endLine();
            result.push({ type: 'block', node: { type: 'math', value: formula.tex.replace(/\s*\n\s*/g, '\n') } });
          } else spans.push(inlineSpan(formula, item, start));
          done = formula.end;
        }
        if (done > end) continue;
        take(Infinity);
        endLine();
      }
    }
    return result;
  }

  #note(formula: Formula, text: string): void {
    if (formula.ground === 'sure' || formula.ground === 'stated' || text[formula.start] !== '$') this.#isCertain = true;
    else this.#doubtful ??= formula;
  }

  /** A finding, if nothing but dollar signs around short expressions made the body mathematical. */
  findings(): Finding[] {
    if (this.#isCertain || !this.#doubtful) return [];
    const message = 'Text between dollar signs was taken for mathematics.';
    const { tex } = this.#doubtful;
    return [{ kind: 'guessed', code: 'math-guessed', message, subject: tex, quote: `$${tex}$`, certainty: 0.75 }];
  }
}

/** A formula keeps the link or the emphasis in which it starts. */
function inlineSpan({ start, tex }: Formula, line: Line, lineStart: number): Span {
  const first = sliceSpans(line.spans, start - lineStart, start - lineStart + 1).find((span) => 'text' in span);
  return { text: tex, marks: { ...first?.marks, math: true } };
}
