// A merge needs its base: the post as its sources last gave it. That holds what the owner has since deleted, so git gets
// only a fingerprint of each field and paragraph, and the base is put together from the versions that are at hand.
import { diffIndices } from 'node-diff3';
import { isDeepStrictEqual as isSame } from 'node:util';
import { isRecord } from '../../../../src/format/keys.ts';
import { entrySchema, type FrontMatter, type StoredComment } from '../../../../src/format/schema.ts';
import { digestOf } from '../../../../src/helpers/digest.ts';
import { tidy, type Entry } from '../entry.ts';
import { splitBlocks } from './body.ts';
import { withoutEmail } from './email.ts';

type Fields = Record<string, unknown>;

/** An entry with a fingerprint in place of each text, but for the ids of comments. Numbers and flags stay as they are. */
export interface Fingerprints {
  fields: Fields;
  /** One for each paragraph or listing, parted by spaces. */
  body: string;
}

/** Front matter that may not be valid, and a body. */
export interface LooseEntry {
  data: object;
  body: string;
}

/** So short that one guess in 65,536 fits by chance: trying every telephone number finds thousands, not one. */
const FINGERPRINT_LENGTH = 4;
/** `unknown-3fa9`: a gap, which stands for a piece of the base that no version has. It differs from all of them. */
const GAP = /^unknown-([\da-f]{4})$/;

const EMPTY = entrySchema.parse({ title: '' });

const gap = (print: string): string => `unknown-${print}`;
const isGap = (value: unknown): boolean => typeof value === 'string' && GAP.test(value.trimEnd());
const hasGap = (value: unknown): boolean =>
  typeof value === 'object' && value !== null ? Object.values(value).some(hasGap) : isGap(value);

/** The fingerprint of one piece of text. That of a gap is that of the piece which it stands for. */
export function fingerprint(text: string): string {
  const piece = text.trimEnd();
  return GAP.exec(piece)?.[1] ?? digestOf(withoutEmail(piece), FINGERPRINT_LENGTH);
}

function mapValues(record: Fields, change: (value: unknown, key: string) => unknown): Fields {
  const known = Object.entries(record).filter(([, value]) => value !== undefined);
  return Object.fromEntries(known.map(([key, value]) => [key, change(value, key)]));
}

function fingerprintValue(value: unknown, key?: string): unknown {
  if (key === 'comments' && Array.isArray(value)) return value.map(fingerprintComment);
  if (typeof value === 'string') return fingerprint(value);
  if (Array.isArray(value)) return value.map((item) => fingerprintValue(item));
  return isRecord(value) ? mapValues(value, fingerprintValue) : value;
}

function fingerprintComment(comment: Fields): Fields {
  return mapValues(comment, (value, key) => (key === 'id' ? value : fingerprintValue(value)));
}

/** What is committed of a base. */
export function takeFingerprints({ data, body }: Entry): Fingerprints {
  return { fields: mapValues(tidy(data), fingerprintValue), body: splitBlocks(body).map(fingerprint).join(' ') };
}

/** The value that has these fingerprints, out of what the versions have in its place. */
function findValue(print: unknown, candidates: unknown[]): unknown {
  if (typeof print === 'string') {
    const fits = (candidate: unknown): boolean =>
      typeof candidate === 'string' && !isGap(candidate) && fingerprint(candidate) === print;
    return candidates.find(fits) ?? gap(print);
  }
  if (Array.isArray(print)) return print.map((item) => findValue(item, candidates.flat()));
  if (!isRecord(print)) return print;
  const records = candidates.filter(isRecord);
  return mapValues(print, (value, key) => {
    const values = records.map((record) => record[key]);
    return key === 'comments' ? findComments(value, values) : findValue(value, values);
  });
}

function findComments(prints: unknown, lists: unknown[]): unknown[] {
  const comments = lists.flat().filter(isRecord);
  const byId = Map.groupBy(comments, ({ id }) => id);
  const byBody = Map.groupBy(comments, ({ body }) => fingerprint(String(body)));
  const wanted = [prints].flat().filter(isRecord);
  return wanted.map(({ id, ...print }) => {
    const candidates = id ? byId.get(id) : byBody.get(String(print.body));
    return { ...(id ? { id } : {}), ...(findValue(print, candidates ?? []) as Fields) };
  });
}

/** The blocks of a text by their places in the base. Short fingerprints recur by chance, so their order must agree too. */
function alignBlocks(prints: string[], markdown: string): (string | undefined)[] {
  const blocks = splitBlocks(markdown);
  const aligned: (string | undefined)[] = [...blocks];
  for (const { buffer1, buffer2 } of diffIndices(prints, blocks.map(fingerprint)).toReversed()) {
    const [[, missing], [start, extra]] = [buffer1, buffer2];
    aligned.splice(start, extra, ...Array<undefined>(missing).fill(undefined));
  }
  return aligned;
}

function findBody(body: string, versions: LooseEntry[]): string {
  const prints = body.split(' ');
  const aligned = versions.map((version) => alignBlocks(prints, version.body));
  const findBlock = (print: string, at: number): string =>
    aligned.map((blocks) => blocks[at]).find((block) => block !== undefined && !isGap(block)) ?? `${gap(print)}\n\n`;
  return prints.map(findBlock).join('');
}

/** Puts a base together from the pieces of these versions that have its fingerprints. The surest version comes first. */
export function rebuildBase(prints: Fingerprints, versions: LooseEntry[]): Entry {
  const candidates = versions.map(({ data }) => data);
  const found = findValue(prints.fields, candidates) as Partial<FrontMatter>;
  const origin = found.origin && { ...found.origin, files: found.origin.files ?? [], notes: found.origin.notes ?? [] };
  return { data: { ...EMPTY, ...found, origin }, body: findBody(prints.body, versions) };
}

/** Whether the title or a part of the text of a base is not known. */
export function hasGapsInText({ data, body }: Entry): boolean {
  return isGap(data.title) || splitBlocks(body).some(isGap);
}

function fillRecord(base: Fields, owner: unknown): Fields {
  const owners = isRecord(owner) ? owner : {};
  return mapValues(base, (value, key) => {
    if (Array.isArray(value)) return value.filter((item) => !hasGap(item));
    if (isRecord(value)) return fillRecord(value, owners[key]);
    return isGap(value) ? owners[key] : value;
  });
}

/** A base with valid front matter: a field that is a gap has the owner's value, and an item with a gap is left out. */
export function fillGaps(base: Entry, owner: Entry): Entry {
  return { data: fillRecord(base.data, owner.data) as FrontMatter, body: base.body };
}

/** The comments of the base that have gaps, and that the sources have not given again. */
function unknownComments(base: StoredComment[], source: StoredComment[]): StoredComment[] {
  const ids = new Set(source.map(({ id }) => id));
  return base.filter((comment) => hasGap(comment) && !(comment.id && ids.has(comment.id)));
}

/**
 * Undoes `fillGaps` in the sources' next version, wherever no input had anything to say. Else the owner's values would
 * pass for the sources', and a later export would overwrite them.
 */
export function keepGaps(source: Entry, base: Entry, owner: Entry): Entry {
  const data: Fields = { ...source.data };
  for (const [field, value] of Object.entries(base.data)) {
    const isOwners = data[field] === undefined || isSame(data[field], owner.data[field as keyof FrontMatter]);
    if (isGap(value) && isOwners) data[field] = value;
    // A tag that the owner deleted must not look new when an input gives it again.
    if (Array.isArray(value)) data[field] = [data[field], value.filter(isGap)].flat();
  }
  const comments = [...source.data.comments, ...unknownComments(base.data.comments, source.data.comments)];
  return { data: { ...(data as FrontMatter), comments }, body: source.body };
}
