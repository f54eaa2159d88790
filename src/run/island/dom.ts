import type { Markup } from './markup.ts';

/** Makes an element. Strings among its children stay text. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** Makes what some markup describes. */
export function toNode(markup: Markup): Node {
  if (typeof markup === 'string') return new Text(markup);
  const made = document.createElement(markup.tag);
  for (const [name, value] of Object.entries(markup.attributes)) made.setAttribute(name, value);
  made.append(...markup.children.map(toNode));
  return made;
}

/** A style sheet made by script. */
export function styleSheet(css: string): CSSStyleSheet {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  return sheet;
}

/** The figure of the post's block with this index. */
export function figureOf(block: number): HTMLElement {
  return document.querySelector(`figure > [data-block="${block}"]`)!.parentElement!;
}

/** A block's code as it stands, with the reader's edits. */
export function codeOf(figure: HTMLElement): string {
  return figure.dataset.edited ?? figure.querySelector('pre')!.textContent;
}
