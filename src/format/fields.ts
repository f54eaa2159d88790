import { posix } from 'node:path';
import { UserError } from '../helpers/user-error.ts';
import { decodePath } from '../helpers/url-path.ts';
import { faultOfPath } from './address.ts';
import { isRealDate } from './dates.ts';
import { holdsBack, isInDraftsFolder, publishedOn } from './drafts.ts';
import { isRecord, knownAs, nearMiss } from './keys.ts';
import { entrySchema, type FrontMatter } from './schema.ts';
import { validate, withoutBlanks } from './validate.ts';

type Field = keyof FrontMatter;

/** Front matter as Reprint understands it, and what it has to say about how that was typed. */
export interface Fields {
  data: FrontMatter;
  warnings: string[];
  /** Why the entry is a draft, where its front matter does not plainly say that it is one. */
  draftReason?: string;
}

const FIELDS = Object.keys(entrySchema.shape) as Field[];
/** Format 1 allows any key that it does not know, so a wrong value of a key that came later must not fail a build. */
const LATER_FIELDS: Field[] = ['slug', 'aliases', 'math', 'dir', 'unlisted'];
const LISTS: Field[] = ['tags', 'aliases'];

/** Other generators' keys: the field that each stands for, and how its value differs. */
const SYNONYMS: Record<string, [Field, (value: unknown) => unknown]> = {
  permalink: ['url', (value) => (/^https?:/i.test(String(value)) && URL.parse(String(value))?.pathname) || value],
  published: ['date', publishedOn],
  category: ['tags', (value) => [value].flat()],
  // Jekyll parts them with spaces.
  categories: ['tags', (value) => (typeof value === 'string' && !value.includes(',') ? value.split(/\s+/) : value)],
  redirect_from: ['aliases', (value) => value],
};
const KEYS = [...FIELDS, ...Object.keys(SYNONYMS)];
/** Keys of other generators that only look like slips. */
const UNRELATED = /^(?:path|publisher|publishdate|parts?|port|card|dark|data|tabs|uuid|guid)$/i;

/** The field that a key of someone's front matter sets, if any: `date` for `Date`, `url` for `permalink`. */
export function fieldOf(key: string, value: unknown): Field | undefined {
  if (holdsBack(key, value)) return 'draft';
  const name = knownAs(key, KEYS);
  if (name === 'published' && !publishedOn(value)) return 'draft';
  return name && Object.hasOwn(SYNONYMS, name) ? SYNONYMS[name]![0] : (name as Field | undefined);
}

function faultOfLink(path: string): string | undefined {
  if (/\/:[a-z]/.test(path)) return 'is a pattern, not a path';
  return faultOfPath(decodePath(path));
}

/** The checked value of a key that format 1 left free. Throws a `UserError` that names the key as it was typed. */
function readLeniently(key: string, field: Field, value: unknown): unknown {
  const checked: unknown = validate(entrySchema.shape[field], value, key);
  const paths = field === 'url' || field === 'aliases' ? ([checked].flat() as string[]) : [];
  for (const path of paths) {
    const fault = field === 'aliases' && !path.startsWith('/') ? 'must start with "/"' : faultOfLink(path);
    if (fault) throw new UserError(`"${key}" ${fault}. Found: ${JSON.stringify(path)}`);
  }
  return checked;
}

function dateInName(file: string): string | undefined {
  const { name, dir } = posix.parse(file);
  const day = /^\d{4}-\d\d-\d\d(?!\d)/.exec(name === 'index' ? posix.basename(dir) : name)?.[0];
  return day && isRealDate(day) ? day : undefined;
}

/** Reads parsed front matter as people type it. Throws a `UserError` with a line for each field that is wrong. */
export function readFields(file: string, parsed: unknown): Fields {
  const typed = withoutBlanks(parsed);
  if (!isRecord(typed)) return { data: validate(entrySchema, typed), warnings: [] };
  const isStrict = ([key]: [string, unknown]) => FIELDS.includes(key as Field) && !LATER_FIELDS.includes(key as Field);
  const fields = Object.fromEntries(Object.entries(typed).filter(isStrict));
  const warnings: string[] = [];
  let draftReason = isInDraftsFolder(file) ? '_drafts/ is not published' : undefined;
  if (draftReason) fields.draft = true;

  for (const [key, given] of Object.entries(typed).filter((entry) => !isStrict(entry))) {
    const name = knownAs(key, KEYS);
    const field = fieldOf(key, given);
    const holding = holdsBack(key, given);
    if (holding) fields.draft = true;
    draftReason ??= holding?.reason;
    if (holding?.doubt) {
      warnings.push(
        `"${key}: ${String(given)}" may mean "draft: true", so this is kept off the site. Write "draft: true" or "draft: false" in its place.`,
      );
    }
    const meant = !field && !UNRELATED.test(key) && nearMiss(key, KEYS);
    if (meant) warnings.push(`"${key}" is not used. Did you mean "${meant}"?`);
    if (!name || !field || field === 'draft') continue;
    try {
      const value = readLeniently(key, field, SYNONYMS[name]?.[1](given) ?? given);
      if (LISTS.includes(field)) {
        fields[field] = [...new Set([validate(entrySchema.shape[field], fields[field], field), value].flat())];
      } else if (!(field in fields)) fields[field] = value;
      else if (name === field && key !== field) warnings.push(`"${key}" is not used, as there is a "${field}" too.`);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      warnings.push(`${error.message.replace(/\.$/, '')}. It is not used.`);
    }
  }

  if (!('title' in fields))
    throw new UserError(['"title" is missing.', ...warnings.filter((each) => /title/i.test(each))].join(' '));
  // Where ingest wrote the file, a missing date is one that the owner took out.
  if (!fields.checksum && file.startsWith('posts/')) fields.date ??= dateInName(file);
  return { data: validate(entrySchema, fields), warnings, draftReason };
}
