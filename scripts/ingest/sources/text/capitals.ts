import { commonest } from '../../words.ts';

const WORD = /\p{L}[\p{L}\p{N}_'’]*/gu;
const MINOR_WORDS = /^(?:a|an|and|as|at|but|by|for|in|of|on|or|the|through|to|vs|with)$/;

/** Whether a line of some length is in capitals, but for a stray word. */
export function isAllCapitals(text: string): boolean {
  const count = (letters: RegExp): number => text.match(letters)?.length ?? 0;
  return count(/\p{Lu}/gu) > 4 + 5 * count(/\p{Ll}/gu);
}

/**
 * Returns a function that undoes a theme's `text-transform: uppercase`. A word is spelt as the dump's own sentences
 * spell it, or else as `names` does.
 */
export function capitalsUndoer(lines: string[], names: string[]): (text: string) => string {
  const prose = lines.filter((line) => line.length > 100).join('\n');
  const spellings = Map.groupBy(prose.match(WORD) ?? [], (word) => word.toLowerCase());
  const known = new Map(names.map((name) => [name.toLowerCase(), name]));
  return (text) =>
    text.replace(WORD, (word, at: number) => {
      const lower = word.toLowerCase();
      const usual = known.get(lower) ?? commonest(spellings.get(lower) ?? []) ?? lower;
      if (MINOR_WORDS.test(lower) && at > 0) return lower;
      if (lower.includes('_')) return usual;
      return /.\p{Lu}/u.test(usual) ? usual : word.charAt(0).toUpperCase() + lower.slice(1);
    });
}
