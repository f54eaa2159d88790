import { Anchors } from '../../../../src/format/review-anchors.ts';
import type { ReviewItem, ReviewRecord } from '../../../../src/format/review.ts';
import { hasStoredText, ownFindings } from '../../merge/model.ts';
import type { Finding, Reading } from '../../model.ts';
import { SETTINGS_FILE } from '../save-settings.ts';
import type { StoredPost } from '../stored-post.ts';
import type { FilePlan } from '../write/plan-file.ts';
import { anchorFinder, distinct, settingOf, stillOpen, toItems } from './items.ts';

const isWithheld = ({ code }: ReviewItem): boolean => code === 'withheld';

/** The items of this run, and the earlier ones as long as the text is the stored one. */
function guessesOf({ post, stored, entry, source }: FilePlan, scope: string): ReviewItem[] {
  const earlier = stored?.record?.items.filter((item) => !isWithheld(item)) ?? [];
  if (stored?.record && source.checksum === stored.record.checksum) return earlier;
  const anchors = new Anchors(entry);
  const found = toItems(ownFindings(post), scope, anchorFinder(post, anchors));
  return hasStoredText(post) ? distinct([...stillOpen(earlier, anchors), ...found]) : found;
}

function withheldOf({ stored, entry, source, withheld, edits }: FilePlan, scope: string): ReviewItem[] {
  if (!stored?.edited || edits === 'replaced') return [];
  const findings = withheld.map((part): Finding => {
    const value = entry.data[part as keyof typeof entry.data];
    const message = `Your ${part} stands where the sources have something else.`;
    return {
      kind: 'note',
      code: 'withheld',
      message,
      subject: part,
      quote: typeof value === 'string' ? value : '',
      certainty: 0,
    };
  });
  const anchors = new Anchors(stored);
  const items = toItems(findings, scope + source.checksum, ({ subject }) =>
    subject! in entry.data ? anchors.onField(subject!) : undefined,
  );
  const earlier = stored.record?.items.filter(
    (item) => isWithheld(item) && items.every(({ message }) => message !== item.message),
  );
  return [...(earlier ?? []), ...items];
}

function postRecord(plan: FilePlan): ReviewRecord {
  const { file, stored, source, written } = plan;
  const scope = stored?.record?.firstFile ?? stored?.record?.file ?? file;
  const checksum = written?.checksum ?? stored?.checksum;
  const withheld = withheldOf(plan, scope);
  const latest =
    plan.withheld.length > 0 ? source.checksum : !written && withheld.length > 0 && stored?.record?.withheld;
  return {
    file,
    checksum,
    firstFile: scope === file ? undefined : scope,
    withheld: (latest !== checksum && latest) || undefined,
    items: [...withheld, ...guessesOf(plan, scope)],
  };
}

/** The record of each stored or new post. That of a post which the run does not touch stays as it is. */
export function postRecords(plans: FilePlan[], stored: StoredPost[]): ReviewRecord[] {
  const planned = plans.filter((each) => !each.stored || each.written || (each.stored.checksum && !each.stored.fault));
  const touched = new Set(planned.map((each) => each.stored));
  return [...planned.map(postRecord), ...stored.flatMap((each) => (!touched.has(each) && each.record) || [])];
}

/** What a run found of its inputs and of the blog as a whole. */
export interface GeneralFindings {
  readings: Reading[];
  findings: Finding[];
  /** What site.yaml holds after the run. */
  settings: object;
}

/** The records of the inputs and of site.yaml. An input that gave the folder nothing has nothing to review. */
export function generalRecords(general: GeneralFindings, plans: FilePlan[], earlier: ReviewRecord[]): ReviewRecord[] {
  const { readings, findings, settings } = general;
  const used = new Set(plans.flatMap(({ post }) => (hasStoredText(post) ? [] : post.files)));
  const bySubject = Map.groupBy(findings, ({ subject }) => subject);
  const own = ({ file, findings }: Reading): Finding[] => [...findings, ...(bySubject.get(file) ?? [])];
  const inputs = new Map(earlier.flatMap((record) => (record.input ? [[record.input, record] as const] : [])));
  // With new posts from a feed or an export, an earlier count of missing posts no longer holds.
  if (plans.some(({ stored, post }) => !stored && post.id)) {
    for (const [input, record] of inputs)
      inputs.set(input, { ...record, items: record.items.filter(({ code }) => code !== 'posts-missing') });
  }
  for (const reading of readings.filter(({ file }) => used.has(file))) {
    const items = toItems(
      own(reading).filter((finding) => !settingOf(finding)),
      reading.file,
      () => undefined,
    );
    inputs.set(reading.file, { input: reading.file, items });
  }

  const anchors = new Anchors({ data: settings });
  const guesses = [...readings.flatMap((reading) => reading.findings), ...findings].filter((finding) => {
    const value = (settings as Record<string, unknown>)[settingOf(finding) ?? ''];
    return settingOf(finding) && (finding.kind === 'missing') === (value === undefined);
  });
  const before = earlier.find(({ file }) => file === SETTINGS_FILE)?.items;
  const found = toItems(guesses, SETTINGS_FILE, (finding) => anchors.onField(settingOf(finding)!));
  return [
    ...inputs.values().filter(({ items }) => items.length > 0),
    { file: SETTINGS_FILE, items: distinct(stillOpen([...(before ?? []), ...found], anchors)) },
  ];
}
