import type { Root } from 'mdast';
import { remark } from 'remark';
import remarkGfm from 'remark-gfm';

const writer = remark()
  .use(remarkGfm)
  .data('settings', {
    bullet: '-',
    rule: '-',
    handlers: {
      // An underscore within a word is never emphasis, and `snake\_case` is no pleasure to edit.
      text: (node, _parent, state, info) =>
        state.safe(node.value, info).replace(/(?<=[\p{L}\p{N}])\\_(?=[\p{L}\p{N}])/gu, '_'),
    },
  })
  .freeze();

/** Writes a tree as CommonMark with GFM. */
export function toMarkdown(root: Root): string {
  return writer.stringify(root);
}
