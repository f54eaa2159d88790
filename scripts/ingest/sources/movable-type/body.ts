import { fromHtml, type Converted } from '../../markdown/from-html.ts';
import type { Finding, SiteFolder } from '../../model.ts';
import { markdownBody } from '../markdown/body.ts';
import { openDocument } from '../markdown/document.ts';
import { StandIns } from '../stand-ins.ts';
import { withParagraphs } from '../wordpress/paragraphs.ts';

/** The values of `CONVERT BREAKS` for a body that is whole HTML, and for one whose newlines make its paragraphs. */
const HTML_FILTERS = new Set(['0', 'richtext', 'wysiwyg', 'blockeditor', 'block_editor']);
const BREAK_FILTERS = new Set(['', '1', '__default__']);
const NO_SITE: SiteFolder = { root: '/', paths: new Set(), texts: new Map() };

function fromMarkdown(text: string): Converted {
  const findings: Finding[] = [];
  const document = openDocument(NO_SITE, 'entry.md', '');
  return { body: markdownBody(text, { document, standIns: new StandIns(), findings }), findings };
}

/** Converts a body as its text filter, which `CONVERT BREAKS` names, would have shown it. */
export function convertBody(text: string, filter = ''): Converted {
  if (HTML_FILTERS.has(filter)) return fromHtml(text, { newlines: false });
  if (filter.includes('markdown')) return fromMarkdown(text);
  const converted = fromHtml(withParagraphs(text));
  if (!BREAK_FILTERS.has(filter)) {
    const message = `It is written for the text filter "${filter.slice(0, 40)}", whose marks stay as they were typed.`;
    converted.findings.push({ kind: 'missing', code: 'markup-not-read', message });
  }
  return converted;
}
