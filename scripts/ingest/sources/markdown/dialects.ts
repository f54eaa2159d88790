// Where kramdown, Python-Markdown and their elders differ from CommonMark.
import type { Code, RootContent } from 'mdast';
import { languageId, languageOfFile } from '../../../../src/languages/names.ts';
import { readArguments } from '../embeds.ts';
import { listing, type StandIns } from '../stand-ins.ts';
import { replaceInProse } from './code-spans.ts';
import { readCaption } from './tags/liquid.ts';

/** `* TOC` over `{:toc}`, or `[TOC]`. The site makes its own. */
const CONTENTS = /^(?:(?:[*-]|1\.) .*\n\{: ?toc ?\}|\[TOC\])[ \t]*$/gm;
/** `{: .note}` and `{:target="_blank"}`, on a line of their own or after a link, an image or emphasis. */
const ATTRIBUTES = /^ {0,3}\{:[^{}\n]*\}[ \t]*$|(?<=[)\]*\0])\{: ?[.#\w][^{}\n]*\}/gm;
const HEADING_ID = /(?<=^#{1,6} .{1,200}) +\{:? ?#[\w:-]+ ?\}[ \t]*$/gm;
const HEADING_WITHOUT_SPACE = /^(?:#{2,6}(?=[^#\s])|(?<=(?:^|\n)\n|^(?<![^]))#(?=[\p{Lu}\p{Lo}]))/gmu;
const LONE_TILDE = /(?<![~\\/])~(?!~)/g;
/** A target with spaces in it, which CommonMark takes for text. */
const SPACED_TARGET = /(?<=\]\()[^()\n"'<]{1,300} [^()\n"'<]{0,300}\.\w{2,4}(?=\))/g;
/** The parser's time grows with the square of the length of a word such as `a_b_c_…`, which holds no markup. */
const ENDLESS_WORD = /(?<![\w.+-])[\w.+-]{1000}[\w.+-]*/g;

/** Rewrites what only the old parsers understood. */
export function toCommonMark(markdown: string, standIns: StandIns): string {
  const rules: [RegExp, (source: string) => string][] = [
    [CONTENTS, () => ''],
    [HEADING_WITHOUT_SPACE, (marks) => `${marks} `],
    [HEADING_ID, (source) => ` <a name="${/#([\w:-]+)/.exec(source)![1]}"></a>`],
    [ATTRIBUTES, (source) => standIns.add(() => [], source)],
    [SPACED_TARGET, (target) => target.replace(/(?<=\S) +/g, (spaces) => standIns.literal(spaces))],
    [/<(?=\?|![A-Z[])/g, (bracket) => standIns.literal(bracket)],
    [ENDLESS_WORD, (word) => (word.includes('_') ? standIns.literal(word) : word)],
    [LONE_TILDE, (tilde) => standIns.literal(tilde)],
  ];
  return rules.reduce((text, [pattern, replace]) => replaceInProse(text, pattern, replace), markdown);
}

/** A fence or an indented block, with the language and the title that any generator's options give it. */
export function exactListing({ lang, meta, value }: Code): RootContent[] {
  // Python-Markdown names the language on the first line. A `#!` with a path is the program's own.
  const [marker = '', marked] = (!lang && /^(?::::+|#!)([\w#+.-]+)(?: hl_lines=.*)? *\n/.exec(value)) || [];
  const info = [lang, meta].join(' ').trim();
  const [, name = '', rest = ''] = /^\{? ?\.?(?:lang(?:uage)?[-:])?([\w#+.-]*)(.*)$/.exec(info) ?? [];
  const { title, filename = title } = readArguments(rest.replace(/[{},]/g, ' ')).named;
  const caption = /[{}=]|^ linenos$/.test(rest) ? undefined : readCaption(rest.replace(/^:/, ''));
  const language = languageId(marked ?? name) ?? (name.includes('.') ? languageOfFile(name) : undefined);
  const code = listing(value.slice(marker.length), language, filename ?? (caption?.title || undefined));
  const url = caption?.url;
  return url
    ? [code, { type: 'paragraph', children: [{ type: 'link', url, children: [{ type: 'text', value: url }] }] }]
    : [code];
}
