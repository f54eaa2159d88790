/** Seeded choices, the same on every machine. */
export interface Random {
  /** A whole number from `least` to `most`. */
  between(least: number, most: number): number;
  pick<T>(items: readonly T[]): T;
  /** Picks early items far more often, as happens with words and tags. */
  favour<T>(items: readonly T[]): T;
}

/** Makes choices from a linear congruential generator, which is random enough for filler. */
export function seeded(seed: number): Random {
  let state = seed;
  const next = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
  return {
    between: (least, most) => least + Math.floor(next() * (most - least + 1)),
    pick: (items) => items[Math.floor(next() * items.length)]!,
    favour: (items) => items[Math.floor(items.length ** next()) - 1]!,
  };
}

/** `count` results of `make`. */
export function times<T>(count: number, make: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => make(index));
}
