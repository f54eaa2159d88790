import type { Finding } from '../../model.ts';
import { oneLine, wordSet } from '../../words.ts';
import { addressFindings, isAddressField, withoutLoneAddresses } from '../address-fields.ts';

const CODE = wordSet('pre code kbd samp tt textarea script style');
const WITHIN_LINE = wordSet('a b strong i em u span small font label');

/** The text nodes of a page, line by line, but for those of its code. */
function linesOutsideCode(document: Document): Node[][] {
  let line: Node[] = [];
  const lines = [line];
  const visit = (node: Node): void => {
    const name = node.nodeName.toLowerCase();
    if (node.nodeType === node.TEXT_NODE) line.push(node);
    if (node.nodeType !== node.ELEMENT_NODE || CODE.has(name)) return;
    if (!WITHIN_LINE.has(name)) lines.push((line = []));
    node.childNodes.forEach(visit);
    if (!WITHIN_LINE.has(name)) lines.push((line = []));
  };
  document.childNodes.forEach(visit);
  return lines;
}

const joined = (nodes: Node[]): string => nodes.map(({ textContent }) => textContent).join('');

/** Replaces the e-mail and IP addresses that fill a line or a cell, as on an account's pages. */
export function removeAddressFields(document: Document): Finding[] {
  const fields = linesOutsideCode(document)
    .filter((line) => isAddressField(oneLine(joined(line))))
    .flat();
  const before = joined(fields);
  for (const node of fields) {
    const text = withoutLoneAddresses(node.textContent ?? '');
    if (text === node.textContent) continue;
    node.textContent = text;
    node.parentElement?.closest('a')?.removeAttribute('href');
  }
  return addressFindings(before, joined(fields));
}
