import type { Code } from 'mdast';
import { counted } from '../../../src/helpers/count.ts';
import type { Copy, Finding } from '../model.ts';
import { nodesOf } from '../nodes.ts';
import { indentOf } from '../words.ts';

type Listings = Pick<Copy, 'body' | 'findings'>;

/** A line without what copies differ in: white space, and the `<T>` that a browser swallowed. */
const essence = (line: string): string => line.replace(/<[^<>]{0,200}>|\s/g, '');
const textLines = (code: string): string[] => code.split('\n').filter((line) => line.trim() !== '');
const signature = (code: string): string => textLines(code).map(essence).join('\n');
const margin = (line = ''): string => line.slice(0, indentOf(line));
const deepest = (code: string): number =>
  textLines(code).reduce((most, line) => Math.max(most, line.startsWith('\t') ? 8 : indentOf(line)), 0);

/** Whether a finding says that a listing's indentation is not the author's. */
export const isAboutIndentation = ({ code }: Pick<Finding, 'code'>): boolean =>
  code === 'indentation-restored' || code === 'indentation-lost';

/** Whether a listing has its author's indentation. In a stored copy, ingest may have rebuilt it. */
function isIndented(listing: Code, { findings }: Listings): boolean {
  return deepest(listing.value) > 1 && !findings.some((each) => each.listing === listing && isAboutIndentation(each));
}

/** Gives listings that lost their indentation that of the same listing in another copy. Returns the findings as they then stand. */
export function borrowIndentation(copy: Listings, donors: Listings[]): Finding[] {
  const indented = donors.flatMap((donor) => nodesOf(donor.body, 'code').filter((node) => isIndented(node, donor)));
  if (indented.length === 0) return copy.findings;
  const bySignature = new Map(indented.reverse().map(({ value }) => [signature(value), textLines(value)]));
  const mended = new Set<Code>();
  for (const listing of nodesOf(copy.body, 'code').filter((node) => !isIndented(node, copy))) {
    const donorLines = bySignature.get(signature(listing.value))?.values();
    if (!donorLines) continue;
    const lines = listing.value.split('\n');
    listing.value = lines.map((line) => line.trim() && margin(donorLines.next().value) + line.trimStart()).join('\n');
    mended.add(listing);
  }
  if (mended.size === 0) return copy.findings;
  const isSettled = (finding: Finding): boolean =>
    isAboutIndentation(finding) && finding.listing !== undefined && mended.has(finding.listing);
  const message = `The indentation of ${counted(mended.size, 'listing')} was taken from another copy.`;
  return [
    ...copy.findings.filter((finding) => !isSettled(finding)),
    { kind: 'restored', code: 'indentation-borrowed', message },
  ];
}
