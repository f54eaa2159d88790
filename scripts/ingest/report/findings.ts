import { counted } from '../../../src/helpers/count.ts';
import type { Finding } from '../model.ts';
import { HEADLINES } from './headlines.ts';
import { firstOf, indent } from './layout.ts';
import type { Report } from './model.ts';

/** A finding, and the post or file that it is about. */
interface Placed extends Finding {
  place?: { kind: 'post' | 'file'; name: string };
}

function allFindings({ findings, files, posts }: Report): Placed[] {
  const at = (place: Placed['place'], list: Finding[]): Placed[] => list.map((finding) => ({ ...finding, place }));
  return [
    ...findings,
    ...files.flatMap((file) => at({ kind: 'file', name: file.name }, file.findings)),
    ...posts.flatMap((post) => at({ kind: 'post', name: post.file }, post.findings)),
  ];
}

/** A line for each place; when all is to be listed, one for each finding, with its subject. */
function examples(group: Placed[], withMessage: boolean, limit: number): string[] {
  const describe = ({ place, message }: Placed): string =>
    [place?.name, withMessage && message].filter(Boolean).join(': ');
  if (limit === Infinity) return group.map((finding) => `${describe(finding)}  ${finding.subject ?? ''}`.trimEnd());
  const lines = [...Map.groupBy(group, describe)].map(([line, { length }]) =>
    length > 1 ? `${line} (${length})` : line,
  );
  return limit > 0 ? firstOf(lines, limit) : [];
}

function groupLines(group: Placed[], limit: number): string[] {
  const { code, message, place } = group[0]!;
  const places = counted(new Set(group.map((finding) => finding.place)).size, place?.kind ?? 'file');
  const alike = place && group.length > 1 && group.every((finding) => finding.message === message);
  const headline = (place && HEADLINES[code]?.(group.length, places)) ?? (alike && `${message} (${places})`);
  // The message of a failure gives its cause.
  const givesCause = code.endsWith('-failed') || code === 'image-lost';
  if (headline) return [headline, ...indent(examples(group, givesCause, limit))];
  return examples(group, true, Math.max(limit, 1));
}

/** The findings of one kind, grouped by code, with up to `limit` examples of each. */
export function findingLines(report: Report, kind: Finding['kind'], limit: number): string[] {
  const ofKind = allFindings(report).filter((finding) => finding.kind === kind);
  return [...Map.groupBy(ofKind, ({ code, place }) => `${code} ${Boolean(place)}`).values()].flatMap((group) =>
    groupLines(group, limit),
  );
}
