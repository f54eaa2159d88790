import type { Finding } from '../model.ts';
import { clip, count, firstOf, indent } from './layout.ts';
import type { Report } from './model.ts';

/** A finding, and the title or file that it is about. */
interface Placed extends Finding {
  place?: string;
  isPost?: boolean;
}

/** What a group of findings is called where that says more than its first message, and what can be done about it. */
const GROUPS: Record<string, (number: number) => string> = {
  gist: (number) => `${count(number, 'gist')} shown as links; --fetch turns them into code blocks`,
  'gist-failed': (number) => `${count(number, 'gist')} that could not become code blocks`,
  'gist-stored': (number) => `${count(number, 'gist')} turned into code blocks`,
  'image-remote': (number) => `${count(number, 'image')} still on old hosts; --fetch downloads them`,
  'image-failed': (number) => `${count(number, 'image')} that could not be saved, and stay on their old hosts`,
  'image-lost': (number) => `${count(number, 'image')} lost, each marked by a note`,
  'image-stored': (number) => `${count(number, 'image')} saved with the content`,
};

function allFindings({ findings, files, posts }: Report): Placed[] {
  return [
    ...findings,
    ...files.flatMap((file) => file.findings.map((finding) => ({ ...finding, place: file.name }))),
    ...posts.flatMap((post) => post.findings.map((finding) => ({ ...finding, place: clip(post.title), isPost: true }))),
  ];
}

const sentence = ({ place, message }: Placed): string => (place ? `${place}: ${message}` : message);

/** A line for each place, which says what differs from one to the next. */
function placeLines(group: Placed[], sayMessage: boolean, verbose: boolean): string[] {
  if (verbose)
    return group.map((each) => [sayMessage ? sentence(each) : each.place, each.subject].filter(Boolean).join('  '));
  const lines = Map.groupBy(group, (each) => (sayMessage ? sentence(each) : each.place!));
  return [...lines].map(([line, same]) => (same.length > 1 ? `${line} (${same.length})` : line));
}

function groupLines(group: Placed[], limit: number): string[] {
  const first = group[0]!;
  const verbose = limit === Infinity;
  const oneMessage = group.every(({ message, place }) => place && message === first.message);
  const title = GROUPS[first.code]?.(group.length);
  if (title) {
    const sayMessage = !oneMessage || first.code.endsWith('-failed');
    return [title, ...indent(firstOf(placeLines(group, sayMessage, verbose), limit))];
  }
  if (!oneMessage || group.length === 1)
    return firstOf(placeLines(group, true, verbose), first.isPost ? limit : limit * 3);
  const places = count(new Set(group.map(({ place }) => place)).size, first.isPost ? 'post' : 'file');
  return [`${first.message} (${places})`, ...indent(firstOf(placeLines(group, false, verbose), limit))];
}

/** The findings of one kind, grouped by code, with up to `limit` examples of each. */
export function findingLines(report: Report, kind: Finding['kind'], limit: number): string[] {
  const ofKind = allFindings(report).filter((finding) => finding.kind === kind);
  return [...Map.groupBy(ofKind, ({ code }) => code).values()].flatMap((group) => groupLines(group, limit));
}
