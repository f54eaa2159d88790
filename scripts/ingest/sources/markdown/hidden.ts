// What kramdown and HTML hide within Markdown. The templates' own comments go with their other tags.
import { findTags, type Tag } from '../../markdown/find-tags.ts';
import { hiddenLeftOut, revealedIn, type Reveals } from '../../markdown/hidden.ts';
import { replaceSpans } from '../../spans.ts';
import { readArguments } from '../embeds.ts';
import { codeRules, withoutCode } from './code-spans.ts';
import type { Document } from './document.ts';
import type { Context } from './tags/tag.ts';

const [COMMENT, END_COMMENT] = [/\{::comment\}/g, /\{:\/(?:comment)?\}/g];
/** ` hidden`, or `display: none`. */
const SIGN_OF_HIDING = /\shidden\b|display\s*:\s*none/i;

const revealers = new WeakMap<Document, Reveals>();

/** Which hidden elements a reader of this post could bring to light. */
export function revealedInPost({ document }: Context): Reveals {
  const reveals = revealers.get(document) ?? revealedIn(document.body);
  revealers.set(document, reveals);
  return reveals;
}

/** The token for hidden text, which comes back only if it turns out to stand in an indented listing. */
function leftOut(source: string, { standIns, findings }: Context): string {
  return standIns.add(() => {
    findings.push(hiddenLeftOut());
    return [];
  }, source);
}

function isWithheld({ name, closing, attributes }: Tag, context: Context): boolean {
  if (closing || /^(?:pre|code|textarea)$/.test(name) || !SIGN_OF_HIDING.test(attributes)) return false;
  const { named, plain } = readArguments(attributes);
  const isHidden = plain.includes('hidden') || 'hidden' in named || /display\s*:\s*none/i.test(named.style ?? '');
  return isHidden && !revealedInPost(context)(named.id ?? '');
}

function withoutHiddenElements(markdown: string, context: Context): string {
  if (!SIGN_OF_HIDING.test(markdown)) return markdown;
  let result = '';
  let done = 0;
  for (const tag of findTags(withoutCode(markdown))) {
    if (tag.start < done || !tag.partner || !isWithheld(tag, context)) continue;
    result += markdown.slice(done, tag.start) + leftOut(markdown.slice(tag.start, tag.partner.end), context);
    done = tag.partner.end;
  }
  return result + markdown.slice(done);
}

/** Markdown without kramdown's comments, and without hidden elements, which may hold Markdown too. */
export function withoutHidden(markdown: string, context: Context): string {
  const uncommented = replaceSpans(markdown, [
    ...codeRules((code) => code),
    { opener: COMMENT, closer: END_COMMENT, replace: ({ whole }) => leftOut(whole, context) },
  ]);
  return withoutHiddenElements(uncommented, context);
}
