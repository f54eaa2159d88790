import { isDeepStrictEqual as isSame } from 'node:util';
import type { FrontMatter, StoredComment } from '../../../../src/format/schema.ts';
import { finderOf, inOrder } from '../../merge/comments.ts';
import { commentWords } from './wording.ts';
import type { Versions } from './body.ts';

/** Merged front matter, and the fields in which a change of the sources was left out. */
export interface MergedFields {
  data: FrontMatter;
  withheld: string[];
}

type Withhold = () => void;

function mergeValue<Value>({ base, owner, source }: Versions<Value>, withhold: Withhold): Value {
  if (isSame(owner, base)) return source;
  if (!isSame(source, base) && !isSame(source, owner)) withhold();
  return owner;
}

/** What either side added is added, and what either removed is removed. */
function mergeList({ base, owner, source }: Versions<string[]>): string[] {
  if (isSame(owner, base)) return source;
  const has = (list: string[], item: string): boolean => list.some((each) => each.toLowerCase() === item.toLowerCase());
  const left = owner.filter((item) => !base.includes(item) || has(source, item));
  return [...left, ...source.filter((item) => !has(base, item) && !has(left, item))];
}

function mergeRecord<Value extends object>(versions: Versions<Value>, withhold: (key: string) => void): Value {
  const { base, owner, source } = versions as Versions<Record<string, unknown>>;
  const merged = Object.keys({ ...base, ...owner, ...source }).map((key) => {
    const values = { base: base[key], owner: owner[key], source: source[key] };
    if (key === 'comments') return [key, mergeComments(values as Versions<StoredComment[]>, () => withhold(key))];
    if (Object.values(values).every(Array.isArray)) return [key, mergeList(values as Versions<string[]>)];
    if (key === 'origin' && Object.values(values).every(Boolean))
      return [key, mergeRecord(values as Versions<object>, () => {})];
    return [key, mergeValue(values, () => withhold(key))];
  });
  return Object.fromEntries(merged.filter(([, value]) => value !== undefined)) as Value;
}

function mergeComments({ base, owner, source }: Versions<StoredComment[]>, withhold: Withhold): StoredComment[] {
  if (isSame(owner, base)) return source;
  if (isSame(source, base)) return owner;
  const [inBase, inOwner, inSource] = [base, owner, source].map((list) => finderOf(list, commentWords));
  const left = owner.flatMap((ours) => {
    const was = inBase!(ours);
    const theirs = was && inSource!(was);
    if (!was) return ours;
    return theirs
      ? mergeRecord({ base: was, owner: ours, source: theirs }, withhold)
      : (mergeValue<StoredComment | undefined>({ base: was, owner: ours, source: undefined }, withhold) ?? []);
  });
  const added = source.filter((theirs) => !inBase!(theirs) && !inOwner!(theirs));
  return added.length > 0 ? inOrder([...left, ...added]) : left;
}

/** The owner's front matter with the changes of the sources, each field on its own. Where both changed one, the owner's stays. */
export function mergeFields(versions: Versions<FrontMatter>): MergedFields {
  const withheld = new Set<string>();
  // The checksum is no part of what is merged.
  const { checksum } = versions.owner;
  const { base, source } = versions;
  const data = mergeRecord(
    { ...versions, base: { ...base, checksum }, source: { ...source, checksum } },
    (field) => field === 'origin' || withheld.add(field),
  );
  return { data, withheld: [...withheld] };
}
