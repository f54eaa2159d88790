const NUMERIC = /^[-.\d]/;
const INTEGER = /^-?\d+$/;

/** Consoles print a float with 12 to 17 digits. */
const RELATIVE_ERROR = 1e-11;

/** A post may round or cut a fraction: `3.14` for 3.14159. */
function isSameNumber(stated: string, actual: string): boolean {
  if (INTEGER.test(stated) && INTEGER.test(actual)) return BigInt(stated) === BigInt(actual);
  const gap = Math.abs(Number(stated) - Number(actual));
  const decimals = /\.(\d+)$/.exec(stated)?.[1]?.length ?? 0;
  const isRounded = decimals > 0 && gap < 10 ** -decimals;
  return isRounded || gap <= Math.abs(Number(actual)) * RELATIVE_ERROR;
}

function isSameToken(stated: string, actual = ''): boolean {
  return stated === actual || (NUMERIC.test(stated) && NUMERIC.test(actual) && isSameNumber(stated, actual));
}

/** Whether the stated tokens stand in the actual ones, beginning at `start`. */
export function standsAt(stated: string[], actual: string[], start = 0): boolean {
  return stated.every((token, index) => isSameToken(token, actual[start + index]));
}

/** Whether the stated tokens stand anywhere in the actual ones, one after another. */
export function standsWithin(stated: string[], actual: string[]): boolean {
  return actual.some((_, start) => standsAt(stated, actual, start));
}

/** Whether the stated tokens are the actual ones with some left out. */
export function isExcerpt(stated: string[], actual: string[]): boolean {
  let found = 0;
  for (const token of actual) {
    const wanted = stated[found];
    if (wanted !== undefined && isSameToken(wanted, token)) found++;
  }
  return found === stated.length;
}

/** Whether both have the same tokens in the same order. */
export function areSame(stated: string[], actual: string[]): boolean {
  return stated.length === actual.length && standsAt(stated, actual);
}

/** Whether both have the same tokens in any order. */
export function areShuffled(stated: string[], actual: string[]): boolean {
  return areSame(stated.toSorted(), actual.toSorted());
}
