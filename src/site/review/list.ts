import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  ACCEPTED_FILE,
  parseAccepted,
  parseRecords,
  recordsFile,
  recordsFor,
  sourceFileOf,
  type ReviewItem,
  type ReviewRecord,
} from '../../format/review.ts';
import { readVerdicts, type Verdict, type Verdicts } from '../../format/marks.ts';
import { compareText } from '../../helpers/compare-text.ts';
import { firstLines } from '../../helpers/first-lines.ts';
import { shorten } from '../../helpers/shorten.ts';
import type { RunFinding } from '../data/model.ts';
import { loadFiles, type ReviewedFile } from './files.ts';
import { classify } from './topics.ts';

/** An item whose subject the owner has not changed. */
export interface Item extends ReviewItem {
  topic: string;
  certainty: number;
  /** Whether it has left the open list. A dismissed mark has too. */
  accepted: boolean;
  /** Set on a mark, with the owner's verdict if there is one. */
  mark?: { verdict?: Verdict };
  line?: number;
  /** The value of the field that it is about, or the first lines of the listing. */
  excerpt?: string;
  /** The file that holds what was withheld. */
  source?: string;
}

/** The items of one post, of the settings, or of one input. */
export interface Group {
  title: string;
  /** In the content folder. An input has none. */
  file?: string;
  path?: string;
  items: Item[];
}

const CONTEXT_COLUMNS = 160;

/** The text of one of the ledger's files, which may be absent. */
export function readLedger(contentDir: string, file: string): string {
  const path = join(contentDir, file);
  return existsSync(path) ? readFileSync(path, 'utf8') : '';
}

function lastWords(markdown: string): string | undefined {
  const line = markdown.split('\n').findLast((each) => /^[\p{L}\p{N}#]/u.test(each));
  return line && shorten(line, CONTEXT_COLUMNS);
}

function locate(
  { anchor, quote }: ReviewItem,
  file: ReviewedFile,
): Pick<Item, 'line' | 'excerpt' | 'quote'> | undefined {
  // Ingest leaves a blank line before the text.
  if (!anchor) return { line: file.bodyLine + 1 };
  const spot = file.anchors.find(anchor);
  if (!spot) return undefined;
  if ('field' in spot) {
    const excerpt =
      typeof spot.value === 'string' && spot.field !== 'tags' ? `${spot.field}: ${spot.value}` : undefined;
    return { line: file.headLine + Math.max(0, file.fields.indexOf(spot.field)), excerpt };
  }
  // Of something lost, the words before it are all that the source has.
  if (!spot.fence) return { line: file.bodyLine + spot.line, quote: quote ?? lastWords(spot.before!) };
  return { line: file.bodyLine + spot.line, excerpt: firstLines(spot.fence.code), quote: undefined };
}

function toGroup(record: ReviewRecord, file: ReviewedFile | undefined, accepted: Set<string>): Group {
  const version = record.withheld ?? record.checksum;
  const items = record.items.flatMap((item): Item[] => {
    const place = file ? locate(item, file) : {};
    const source = item.code === 'withheld' && version ? sourceFileOf(version) : undefined;
    return place ? [{ ...item, ...classify(item), ...place, source, accepted: accepted.has(item.id) }] : [];
  });
  return { title: file?.title ?? record.input ?? '', file: file?.file, path: file?.path, items };
}

function runItem(finding: RunFinding, accepted: Set<string>, verdicts: Verdicts): Item {
  const { id, kind, message, line, excerpt } = finding;
  const item = { id, kind, code: `run-${kind}`, message, line, excerpt };
  const verdict = verdicts.get(id);
  const state = kind === 'mark' ? { accepted: Boolean(verdict), mark: { verdict } } : { accepted: accepted.has(id) };
  return { ...item, ...classify(item), ...state };
}

/** All that ingest and the trial of the listings left to review, or nothing if neither left a record of any. */
export function loadGroups(contentDir: string, findings: RunFinding[] = []): Group[] | undefined {
  const records = parseRecords(readLedger(contentDir, recordsFile(contentDir)));
  if (records.length === 0 && findings.length === 0) return undefined;
  const accepted = parseAccepted(readLedger(contentDir, ACCEPTED_FILE));
  const { settings, posts } = loadFiles(contentDir);
  const verdicts = readVerdicts(contentDir);
  const recordsByPost = recordsFor(posts, records);
  const findingsByFile = Map.groupBy(findings, ({ file }) => file);

  function postGroup(post: ReviewedFile): Group {
    const group = toGroup(recordsByPost.get(post) ?? { items: [] }, post, accepted);
    const runItems = findingsByFile.get(post.file)?.map((finding) => runItem(finding, accepted, verdicts)) ?? [];
    return { ...group, items: [...group.items, ...runItems] };
  }

  return [
    ...records.filter(({ input }) => input).map((record) => toGroup(record, undefined, accepted)),
    ...records
      .filter(({ file }) => settings && file === settings.file)
      .map((record) => toGroup(record, settings, accepted)),
    ...posts.map(postGroup),
  ];
}

/** The groups with the items that are wanted, the least certain first: within each group, and among the groups. */
export function select(groups: Group[], isWanted: (item: Item) => boolean): Group[] {
  const byDoubt = (a: Item, b: Item): number => a.certainty - b.certainty || (a.line ?? 0) - (b.line ?? 0);
  return groups
    .map((group) => ({ ...group, items: group.items.filter(isWanted).sort(byDoubt) }))
    .filter(({ items }) => items.length > 0)
    .sort((a, b) => a.items[0]!.certainty - b.items[0]!.certainty || compareText(a.file, b.file));
}

/** The ids for a button that settles many items at once. A mark is judged alone, as accepting it publishes it. */
export function idsForAll(items: Item[]): string[] {
  return items.filter(({ mark }) => !mark).map(({ id }) => id);
}
