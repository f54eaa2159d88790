import { attribute } from '../hast.ts';
import type { Marks } from '../flow.ts';
import { safeLink } from '../urls.ts';
import { preformatted } from './code.ts';
import { division, paragraph, type Handler } from './handler.ts';
import { drawing, embed, image, script } from './media.ts';
import { blockquote, heading, list } from './structure.ts';
import { figure, table } from './table.ts';

/** The jump break, as the Markdown has it. */
export const JUMP_BREAK = '<!--more-->';

const marked =
  (marks: Marks): Handler =>
  (element, walk) =>
    walk.children(element, { ...walk, marks: { ...walk.marks, ...marks } });

const link: Handler = (element, walk) => {
  if (attribute(element, 'name') === 'more') walk.out.block({ type: 'html', value: JUMP_BREAK });
  marked({ href: safeLink(attribute(element, 'href')) })(element, walk);
};

/** Newlines in a `code` without `br` are the only line ends it has. */
const code: Handler = (element, walk) => {
  const [only, ...others] = element.children;
  const isListing = only?.type === 'text' && others.length === 0 && /^\s*\n|\n.*\n/.test(only.value.slice(0, 2000));
  (isListing ? preformatted : marked({ mono: true }))(element, walk);
};

const quotation: Handler = (element, walk) => {
  walk.out.text('“', walk.marks);
  walk.children(element, walk);
  walk.out.text('”', walk.marks);
};

const each = (names: string, handler: Handler): [string, Handler][] => names.split(' ').map((name) => [name, handler]);

/** What each element does. One that is not listed only passes its children on. */
export const handlers = new Map<string, Handler>([
  ...each('address article aside caption center dd details div fieldset figcaption footer form header', division),
  ...each('legend li main nav option section td th tr', division),
  ...each('p dl summary', paragraph),
  ...each('h1 h2 h3 h4 h5 h6', heading),
  ...each('ul ol menu', list),
  ...each('pre xmp textarea', preformatted),
  ...each('iframe object embed video audio', embed),
  ...each('b strong', marked({ strong: true })),
  ...each('i em cite dfn var', marked({ emphasis: true })),
  ...each('s strike del', marked({ delete: true })),
  ...each('tt samp', marked({ mono: true })),
  ...each('style xml head title template', () => {}),
  ['dt', (element, walk) => paragraph(element, { ...walk, marks: { ...walk.marks, strong: true } })],
  ['sub', marked({ element: 'sub' })],
  ['sup', marked({ element: 'sup' })],
  ['kbd', marked({ element: 'kbd' })],
  ['br', (_, walk) => walk.out.lineBreak()],
  ['hr', (_, walk) => walk.out.block({ type: 'thematicBreak' })],
  ['a', link],
  ['q', quotation],
  ['code', code],
  ['img', image],
  ['svg', drawing],
  ['script', script],
  ['table', table],
  ['figure', figure],
  ['blockquote', blockquote],
]);
