import type { Element } from 'hast';
import { guessLineBreaks } from '../../code/line-breaks.ts';
import { attribute, byName, findEvery, isElement, rawText } from '../hast.ts';
import { declaredLanguageOf } from '../highlighters/declared.ts';
import { withoutNumbers } from '../highlighters/line-numbers.ts';
import { listingSpans } from '../highlighters/listing-text.ts';
import { codeOf } from '../listings/asides.ts';
import type { Handler } from './handler.ts';

function languageOf(listing: Element): string | undefined {
  const inner = findEvery(listing, (element) => isElement(element, 'pre', 'code')).slice(0, 2);
  // SyntaxHighlighter sets each token in a `code` with classes such as `java keyword`.
  return (
    [listing, ...inner].map(declaredLanguageOf).find(Boolean) ?? (attribute(listing, 'dataBoxLanguage') || undefined)
  );
}

/** `pre`, `xmp` and `textarea`. */
export const preformatted: Handler = (element, walk) => {
  const spans = listingSpans(element, walk.marks.delete);
  if (spans.every(({ text }) => text.trim() === '')) walk.out.emptyPre();
  else {
    const code = withoutNumbers(codeOf(spans));
    const look = `${attribute(element, 'className')};${attribute(element, 'style')}`;
    const title = attribute(element, 'dataBoxTitle') || undefined;
    walk.out.pre({ code, spans, look, title, language: languageOf(element) ?? walk.language });
  }
  walk.children({ type: 'root', children: byName(element, 'img', 'script', 'iframe') }, walk);
};

/** SyntaxHighlighter's `script`, whose line breaks an export has often turned into spaces. */
export const highlighterScript: Handler = (element, walk) => {
  const source = rawText(element)
    .replace(/^\s*<!\[CDATA\[/, '')
    .trimEnd()
    .replace(/\]\]>$/, '')
    .replace(/<br ?\/?>/g, '\n');
  if (source.trim() === '') return;
  const code = source.trim().includes('\n') ? source : guessLineBreaks(source);
  walk.out.pre({ code, language: languageOf(element), guessedBreaks: code.trim() !== source.trim() });
};
