import { dayOf } from '../days.ts';
import type { Copy } from '../model.ts';
import { splitCopy } from '../sources/text/shared-date.ts';
import { oneLine, textOf } from '../words.ts';
import { inputNames, type AnyCopy } from './model.ts';
import { titleKey } from './similarity.ts';

const STAND_IN_LENGTH = 60;

/** The first words of a post, which stand in for a title that it lacks. */
export function standInTitle({ body }: Pick<Copy, 'body'>): string {
  const line = oneLine(textOf(body, false).trim().slice(0, 400).split('\n')[0] ?? '');
  const letters = [...line];
  if (letters.length <= STAND_IN_LENGTH) return line || 'Untitled';
  return `${letters.slice(0, STAND_IN_LENGTH).join('').replace(/ \S*$/, '')}…`;
}

/** Where a dump ran two posts of one day together, parts them at the title that another file knows. */
function splitAtKnownTitles(copy: AnyCopy, others: AnyCopy[]): AnyCopy[] {
  const at = copy.body.children.findIndex((node) => {
    const text = node.type === 'heading' || node.type === 'paragraph' ? textOf(node).trim() : '';
    if (text === '' || text.length > 200 || titleKey(text) === titleKey(copy.title)) return false;
    return others.some((other) => other.title !== '' && titleKey(other.title) === titleKey(text));
  });
  if (at < 1) return [copy];
  const [first, second] = splitCopy(copy, at);
  // The file in the content folder stays with the first.
  return [first, ...splitAtKnownTitles({ ...second, stored: undefined }, others)];
}

/** Where a title has no end mark, takes it from another copy: the one with the same id, else the longest that fits. */
function withKnownTitle(copy: Copy, candidates: Copy[]): Copy {
  const known = candidates.filter(
    (other) => !other.withTitle && other.title !== '' && (other.id ?? copy.id) === copy.id,
  );
  for (const { title } of known.sort(
    (a, b) => Number(Boolean(b.id)) - Number(Boolean(a.id)) || b.title.length - a.title.length,
  )) {
    const retitled = copy.withTitle?.(title);
    // An earlier post's whole title may be the start of this one's.
    const isCutShort =
      retitled &&
      copy.title.startsWith(`${retitled.title} `) &&
      known.every((other) => other.id === undefined) &&
      /^\p{Ll}/u.test(textOf(retitled.body));
    if (retitled && !isCutShort) return retitled;
  }
  return copy;
}

/** Lets copies of one day mend each other's titles and bounds. */
export function shareTitles(copies: AnyCopy[]): AnyCopy[] {
  const inputs = new Set(copies.flatMap((copy) => (copy.stored ? [] : inputNames(copy))));
  const isReadAgain = ({ stored }: AnyCopy): boolean => stored?.inputs.every((name) => inputs.has(name)) ?? false;
  const isUnsure = ({ stored }: AnyCopy): boolean => Boolean(stored?.isEdited || stored?.isPlaceholder);
  // A stored copy of a flattened feed no longer says that its title was a guess.
  const mayLend = (copy: AnyCopy): boolean =>
    !copy.stored || !(copy.form === 'flattened-feed' || isUnsure(copy) || isReadAgain(copy));

  const split = (copy: AnyCopy, sameDay: AnyCopy[]): AnyCopy[] => {
    if (copy.form !== 'text' || isUnsure(copy)) return [copy];
    const others = sameDay.filter((other) => (copy.stored ? !other.stored : other.file !== copy.file));
    const parts = splitAtKnownTitles(copy, others);
    // Its input gives the other parts anew.
    return isReadAgain(copy) ? parts.slice(0, 1) : parts;
  };
  const retitle = (copy: AnyCopy, sameDay: AnyCopy[]): AnyCopy[] => [
    copy.withTitle ? withKnownTitle(copy, sameDay) : copy,
  ];
  const mendEach = (all: AnyCopy[], mend: typeof split): AnyCopy[] => {
    const byDay = Map.groupBy(all.filter(mayLend), dayOf);
    return all.flatMap((copy) => (copy.date ? mend(copy, byDay.get(dayOf(copy)) ?? []) : copy));
  };
  return mendEach(mendEach(copies, split), retitle);
}
