import type { Paragraph, PhrasingContent } from 'mdast';
import type { Finding } from '../model.ts';

/** The visible note that stands where something was lost. */
export function missingNote(text: string): Paragraph {
  return {
    type: 'paragraph',
    children: [{ type: 'emphasis', children: [{ type: 'text', value: `[${text}]` }] }],
  };
}

/** A note of ours that introduces some of the author's text. */
export function labelledNote(label: string, content: PhrasingContent[]): Paragraph {
  const note: PhrasingContent = {
    type: 'emphasis',
    children: [{ type: 'text', value: `[${label}:]` }],
  };
  return { type: 'paragraph', children: [note, { type: 'text', value: ' ' }, ...content] };
}

/** The note for an image of which no address is left, with its finding. */
export function missingImage(findings: Finding[], description = ''): Paragraph {
  findings.push({ kind: 'missing', code: 'image-lost', message: 'An image is missing from the source.' });
  return missingNote(description ? `Image missing: ${description}` : 'Image missing from the source');
}

/** A paragraph of one titled link, which the site shows as a card or a player. */
export function card(kind: 'gist' | 'video' | 'embed', url: string, label: string): Paragraph {
  return {
    type: 'paragraph',
    children: [{ type: 'link', url, title: kind, children: [{ type: 'text', value: label }] }],
  };
}
