// What the owner should know of a merge.
import type { Finding } from '../model.ts';
import { oneLine, textOf, wordsOf } from '../words.ts';
import { realAddress } from './addresses.ts';
import type { AnyCopy } from './model.ts';
import { bodyWords, likeness, shingles, titleKey } from './similarity.ts';

const FEWEST_WORDS = 8;

const place = ({ file, stored }: AnyCopy): string => stored?.file ?? file;

/** Reports the paragraphs that only a copy which was not chosen has. */
export function unusedText(chosen: AnyCopy, others: AnyCopy[]): Finding[] {
  const kept = shingles(others.length > 0 ? bodyWords(chosen) : []);
  return others.flatMap((other) =>
    other.body.children.flatMap((block): Finding[] => {
      const words = wordsOf(textOf(block));
      const own = shingles(words);
      if (words.length < FEWEST_WORDS || own.intersection(kept).size > own.size / 3) return [];
      const message = `${place(other)} has a passage that the fuller or newer copy in ${place(chosen)} lacks.`;
      return [{ kind: 'note', code: 'copies-differ', message, subject: oneLine(textOf(block)) }];
    }),
  );
}

/** Reports each copy that was taken for the same post as the best one by its words alone. */
export function doubtfulMerges(best: AnyCopy, others: AnyCopy[]): Finding[] {
  const shares = (read: (copy: AnyCopy) => string | undefined, other: AnyCopy): boolean =>
    read(other) !== undefined && read(other) === read(best);
  return others
    .filter((other) => !shares(({ id }) => id, other) && !shares(realAddress, other))
    .map((other) => {
      const shared = likeness(best, other);
      const message = `The copy in ${place(other)} was taken for the same post as that in ${place(best)}: ${Math.round(shared * 100)}% of the shorter text is in the other.`;
      const certainty = shared * (titleKey(other.title) === titleKey(best.title) ? 0.99 : 0.7);
      return { kind: 'note', code: 'copies-merged', message, certainty, quote: other.title };
    });
}
