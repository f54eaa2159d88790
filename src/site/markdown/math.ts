import type { Element, Root } from 'hast';
import { escapeMarkup } from '../../helpers/escape.ts';
import { typeset } from './tex.ts';
import { elementsOf, h, isTag, raw, rewrite, textOf } from './tree.ts';

/** Stands for a formula until the page is rendered. Its text is the TeX, which summaries and headings then use. */
export const FORMULA = 'reprint-formula';

/** Looking no further along a line keeps one that holds many formulas linear. */
const WIDEST_MARGIN = 80;

const isMath = (code: Element): boolean => [code.properties.className].flat().includes('language-math');

/** `$$…$$` is displayed when it has its line to itself. */
function standsAlone({ position }: Element, source: string): boolean {
  const [start = 0, end = 0] = [position?.start.offset, position?.end.offset];
  const nearby = source.slice(Math.max(0, start - WIDEST_MARGIN), start);
  const before = nearby.slice(nearby.lastIndexOf('\n') + 1);
  return (
    source.startsWith('$$', start) &&
    /^[\s>*+\d.-]*$/.test(before) &&
    /^[ \t\\]*(?:\n|$)/.test(source.slice(end, end + WIDEST_MARGIN))
  );
}

/** Turns the parser's code elements for mathematics into formulas. */
export function markFormulas(tree: Root, source: string): Root {
  const formula = (code: Element, display: boolean) =>
    h(FORMULA, { dataDisplay: display ? '' : undefined }, textOf(code).trim());
  return rewrite(tree, {
    code: (code) => (isMath(code) ? formula(code, standsAlone(code, source)) : code),
    pre: (pre) => (isTag(pre.children[0], FORMULA) ? h('p', {}, formula(pre.children[0], true)) : pre),
  });
}

/** Replaces each formula with MathML, in place. One that cannot be set shows its TeX, and is named in the result. */
export function setFormulas(tree: Root): string[] {
  const elements = elementsOf(tree).filter(({ tagName }) => tagName === FORMULA);
  const formulas = elements.map((element) => ({
    tex: textOf(element),
    display: element.properties.dataDisplay !== undefined,
  }));
  return typeset(formulas).flatMap((result, index) => {
    const { tex } = formulas[index]!;
    if ('fault' in result) {
      Object.assign(elements[index]!, h('code', {}, tex));
      return `the formula ${JSON.stringify(tex.slice(0, 40))} is shown as TeX: ${result.fault}.`;
    }
    const mathml = raw(result.mathml.replace('<math', () => `<math alttext="${escapeMarkup(tex)}"`));
    // A wide one scrolls, so the keyboard must reach it.
    const box = result.mathml.includes('display="block"') ? { className: ['formula'], tabIndex: 0 } : {};
    Object.assign(elements[index]!, h('span', box, mathml));
    return [];
  });
}
