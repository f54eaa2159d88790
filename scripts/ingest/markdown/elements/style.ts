import type { Element } from 'hast';
import { declaredLanguage } from '../../code/declared.ts';
import { attribute } from '../hast.ts';
import type { Walk } from './handler.ts';

const MONOSPACE =
  /mono(?!type corsiva)|courier|consolas|menlo|monaco|lucida console|fixed|terminal|source code|fira code/i;
const CODE_CLASS =
  /(?:^|\s)(?:code|codeblock|code-block|codebox|sourcecode|csharpcode|prettyprint|terminal|console)(?:\s|$)/i;

/** The walk as an element's inline style and class change it. Blogger's editor uses these in place of elements. */
export function styled(element: Element, walk: Walk): Walk {
  const style = attribute(element, 'style');
  const className = attribute(element, 'className');
  const face = attribute(element, 'face');
  if (!style && !className && !face) return walk;
  const property = (name: string): string | undefined =>
    style
      .split(';')
      .findLast((rule) => rule.trimStart().toLowerCase().startsWith(`${name}:`))
      ?.split(':')[1]
      ?.trim();
  const marks = { ...walk.marks };
  const family = property('font-family') ?? property('font') ?? face;
  if (CODE_CLASS.test(className)) marks.mono = true;
  else if (family && family !== 'inherit') marks.mono = MONOSPACE.test(family);
  const weight = property('font-weight');
  if (weight) marks.strong = /bold|[6-9]00/.test(weight);
  const slant = property('font-style');
  if (slant) marks.emphasis = slant === 'italic';
  if (property('text-decoration')?.includes('line-through')) marks.delete = true;
  const keepsSpace = /^pre(?:-wrap)?$/.test(property('white-space') ?? '') || className.includes('Apple-tab-span');
  const language = /highlight-|language-|syntaxhighlighter/.test(className) ? declaredLanguage(className) : undefined;
  return { ...walk, marks, whitespace: keepsSpace ? 'keep' : walk.whitespace, language: language ?? walk.language };
}
