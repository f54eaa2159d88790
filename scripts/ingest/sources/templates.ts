import { NoPostError } from '../input-error.ts';

/** `{{ page.title }}`, `{% block title %}`, `<%= title %>`, `<?php the_title() ?>` */
const EXPRESSION = /\{\{|\{%|<%|<\?(?:php|=)/;
/** What only a template has, and no sentence about one: a statement, or the place of a page's content. */
const STATEMENT = /\{%-? *\w|<%|<\?php|\{\{[-{]? *(?:range|end|partial|block|\.?content|#each)\b/i;
const TITLE_ELEMENT = /<title\b[^<>]*>(?:<!\[CDATA\[)?([^]{0,200}?)<\/title>/i;

/** Whether a title is filled in when a site is built. */
export const isTemplateTitle = (title: string): boolean => EXPRESSION.exec(title.trim())?.index === 0;

/** Whether a text is the template of a page or a feed, which may look much like one. */
export function isTemplate(text: string): boolean {
  const start = text.slice(0, 20_000).trimStart();
  if (!/^[<{]/.test(start) || !STATEMENT.test(start)) return false;
  return start.startsWith('<?php') || EXPRESSION.test(TITLE_ELEMENT.exec(start)?.[1] ?? '');
}

export function refuseTemplate(): never {
  throw new NoPostError('it is a template, and no post');
}
