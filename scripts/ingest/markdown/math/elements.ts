import type { Element, ElementContent, Nodes, Root } from 'hast';
import { createRequire } from 'node:module';
import { escapeMarkup } from '../../../../src/helpers/escape.ts';
import type { Finding } from '../../model.ts';
import { oneLine, wordSet } from '../../words.ts';
import {
  attribute,
  byName,
  classesOf,
  findAll,
  hasClass,
  isElement,
  makeElement,
  neighbour,
  rawText,
  rewrite,
} from '../hast.ts';
import { imageSource } from '../image-source.ts';
import { texOfImage } from './images.ts';
import { findTex } from './tex.ts';

/** What MathJax, KaTeX and MediaWiki draw a formula in. Its source is within, or in a script that follows. */
const DRAWINGS = wordSet(`
  MathJax MathJax_Preview MathJax_Display MathJax_SVG MathJax_SVG_Display MathJax_CHTML MathJax_MathML MJXc-display
  mjx-chtml katex katex-display mwe-math-element`);
/** Elements that hold bare TeX for a script to set: Pandoc's, and those of WordPress's plug-ins. */
const HOLDERS = wordSet('math katex-eq wp-katex-eq math-tex language-math');
const DISPLAY = /display|block/i;

const isTexScript = (node: Nodes | undefined): boolean =>
  isElement(node, 'script') && /^math\//.test(attribute(node, 'type'));
const isDrawing = (element: Element): boolean => hasClass(element, DRAWINGS) || element.tagName === 'mjx-container';

function asXml(node: ElementContent): string {
  if (node.type !== 'element') return escapeMarkup(rawText(node));
  const attributes = Object.keys(node.properties)
    .filter((name) => /^[a-z]+$/.test(name))
    // To an HTML parser `open` is a flag, which has lost its value if that was empty.
    .map((name) => ` ${name}="${node.properties[name] === true ? '' : escapeMarkup(attribute(node, name))}"`);
  return `<${node.tagName}${attributes.join('')}>${node.children.map(asXml).join('')}</${node.tagName}>`;
}

function convertMathml(xml: string): string | undefined {
  // Few blogs need the library, so the others do not wait for it.
  const { MathMLToLaTeX } = createRequire(import.meta.url)('mathml-to-latex') as typeof import('mathml-to-latex');
  try {
    return MathMLToLaTeX.convert(xml).replace(/(?<![\\\w{])(sin|cos|tan|log|ln|exp|lim|max|min|det|gcd)\b/g, '\\$1');
  } catch {
    return undefined;
  }
}

function texOfMathml(math: Element): string | undefined {
  const annotation = byName(math, 'annotation').find((element) => /tex/i.test(attribute(element, 'encoding')));
  const given = (annotation && rawText(annotation)) || attribute(math, 'alttext') || attribute(math, 'dataLatex');
  if (given) return given;
  const presentation = structuredClone(math);
  rewrite(presentation, ({ tagName }) => (tagName.startsWith('annotation') ? [] : undefined));
  return convertMathml(asXml(presentation));
}

function texOfScript(script: Element): string | undefined {
  const source = rawText(script)
    .replace(/^\s*(?:% ?)?<!\[CDATA\[/, '')
    .trimEnd()
    .replace(/%?\]\]>$/, '');
  return attribute(script, 'type').startsWith('math/mml') ? convertMathml(source) : source.replace(/<br ?\/?>/g, '\n');
}

function texOfDrawing(drawing: Element): string | undefined {
  const [math] = byName(drawing, 'math');
  if (math) return texOfMathml(math);
  const [kept] = findAll({ type: 'root', children: [drawing] }, ({ properties }) =>
    Boolean(properties.dataMathml ?? properties.dataLatex),
  );
  if (kept) return attribute(kept, 'dataLatex') || convertMathml(attribute(kept, 'dataMathml'));
  return byName(drawing, 'img').map((image) => texOfImage(image, imageSource(image)))[0];
}

/** The TeX that an element stands for, in any of the forms that blogs have used. */
function texOf(element: Element): string | undefined {
  const { tagName, properties, children } = element;
  if (tagName === 'math') return texOfMathml(element);
  if (tagName === 'img') return texOfImage(element, imageSource(element));
  if (tagName === 'script')
    return /^math\/(?:tex|mml)/.test(attribute(element, 'type')) ? texOfScript(element) : undefined;
  // CodeCogs wraps its image in a link to its editor.
  if (tagName === 'a' && /codecogs\.com\/eqnedit/.test(attribute(element, 'href')))
    return byName(element, 'img').map(texOf)[0];
  if (properties.lang === 'eq.latex') return rawText(element);
  if (!properties.className) return undefined;
  if (isDrawing(element)) return texOfDrawing(element);
  if (classesOf(element).includes('ql-formula')) return attribute(element, 'dataValue');
  const holdsTex =
    hasClass(element, HOLDERS) && children.every((child) => child.type === 'text' || isElement(child, 'br'));
  const isMarked = classesOf(element).length > 1 || /[\\^_]/.test(rawText(element));
  return holdsTex && isMarked ? rawText(element) : undefined;
}

function isDisplay(element: Element): boolean {
  const hints = [element, ...byName(element, 'math')].flatMap(
    ({ properties: { className, type, display, mode, dataKatexDisplay } }) => [
      className,
      type,
      mode,
      display === 'true' || dataKatexDisplay === 'true' ? 'block' : display,
    ],
  );
  return isElement(element, 'div', 'pre') || DISPLAY.test(hints.join(' '));
}

/** Some holders and images keep the delimiters, and MediaWiki wraps each formula in a style. */
function unwrapped(source: string, display: boolean): { tex: string; display: boolean } {
  const tex = source
    .replaceAll('\u00a0', ' ')
    .trim()
    .replace(/^\{\\(?:display|text)style (.*)\}$/s, '$1')
    .trim();
  const [, inline, block] = /^(?:(?:\\\(|\$(?!\$))(.+)(?:\\\)|\$)|(?:\\\[|\$\$)(.+)(?:\\\]|\$\$))$/s.exec(tex) ?? [];
  const isEnvironment = /^\\begin\{(?:equation|align|gather|multline|eqnarray)\*?\}/.test(tex);
  return { tex: (inline ?? block ?? tex).trim(), display: display || block !== undefined || isEnvironment };
}

/** Whether the script with a drawing's source comes after it, perhaps behind a second drawing. */
function isFollowedBySource(siblings: Nodes[], at: number): boolean {
  const next = neighbour(siblings, at, 1);
  if (!next || !isDrawing(next)) return isTexScript(next);
  return isTexScript(neighbour(siblings, siblings.indexOf(next, at), 1));
}

/** Replaces each formula in markup with a `math` element whose text is its TeX. Returns whether there was any. */
export function recoverFormulas(tree: Root, findings: Finding[]): boolean {
  let found = false;
  rewrite(tree, (element, at, siblings) => {
    const isCopy = isDrawing(element) && isFollowedBySource(siblings, at);
    const source = isCopy ? undefined : element.tagName === 'mjx-container' ? texOfDrawing(element) : texOf(element);
    if (!isCopy && !source?.trim()) {
      if (element.tagName !== 'math' && !isDrawing(element)) return undefined;
      const quote = oneLine(rawText(element));
      // MathJax's preview is the TeX itself, which is found in the text.
      if (findTex(quote, true).length > 0 || (quote === '' && byName(element, 'svg', 'mjx-math').length === 0))
        return undefined;
      const message = 'A formula is in the source only as it was drawn, so its layout is lost.';
      findings.push({ kind: 'missing', code: 'math-lost', message, quote });
      return element.children;
    }
    if (!source) return [];
    const { tex, display } = unwrapped(source, isDisplay(element));
    found = true;
    return [makeElement('math', { display: display ? 'block' : undefined }, [{ type: 'text', value: tex }])];
  });
  return found;
}
