// Liquid's tags and Hugo's shortcodes, in Markdown or in HTML.
import { escapeMarkup } from '../../../../src/helpers/escape.ts';
import { replaceSpans, type SpanRule } from '../../spans.ts';
import { aside, GAP, verbatim } from '../passage.ts';

/** `{% name … %}` or `{{< name … >}}`. */
const tagNamed = (name: string): RegExp =>
  new RegExp(String.raw`\{(?:%-?|\{[<%])\s{0,9}(${name})\b[^{}]{0,500}\}\}?`, 'g');
const closingTag = ([, name]: RegExpExecArray): RegExp => tagNamed(`(?:end|/ ?)${name}`);

/** The ways to show a brace: `{% raw %}`, `{{ "{{" }}`, and the comment marks within Hugo's `{{<` and `>}}`. */
const ESCAPE = /\{%-? *(?:end)?raw *-?%\}|\{\{ ?["'][^"'\n]{1,200}["'] ?\}\}|(?<=\{\{[<%])\/\*|\*\/(?=[>%]\}\})/g;
/** `caption="A bowline"`: an argument that is meant to be read. */
const WORDED_ARGUMENT = /\b(?:caption|title|summary|text|content|description) ?= ?"([^"{]*)"/g;
const LINK_TARGET = /\]\([^()\s]*\)/g;

/** Code with a gap for each escape of the templates. */
export const withoutEscapes = (code: string): string => code.replace(ESCAPE, GAP);

function wordedArguments(markup: string): string {
  const values = [...markup.matchAll(WORDED_ARGUMENT)].map(([, value = '']) => value.replace(LINK_TARGET, GAP));
  return values.map((value) => aside(value.includes('<') ? value : escapeMarkup(value))).join('');
}

/** A tag is markup, but for the words in its arguments. What it encloses is text, unless it is a comment or code. */
export const TEMPLATE_RULES: SpanRule[] = [
  { opener: tagNamed('comment'), closer: closingTag, nests: true, replace: () => GAP },
  { opener: /\{\{-? ?\/\*/g, closer: /\*\/ ?-?\}\}/g, replace: () => GAP },
  {
    opener: tagNamed('highlight|codeblock'),
    closer: closingTag,
    replace: ({ inner }) => verbatim(withoutEscapes(inner)),
  },
  { opener: /\{%-?\s*#/g, closer: /%\}/g, replace: () => GAP },
  { opener: /\{%/g, closer: /%\}/g, replace: ({ inner }) => GAP + wordedArguments(inner) },
  { opener: /\{\{[<%]/g, closer: /[>%]\}\}/g, replace: ({ inner }) => GAP + wordedArguments(inner) },
  { opener: /\{\{[^{}\n]{1,300}\}\}/g, replace: () => GAP },
];

/** HTML in which a generator was to expand tags, without them. */
export const templateAsHtml = (text: string): string => replaceSpans(withoutEscapes(text), TEMPLATE_RULES);
