const MOST_LINES = 5;

/** Enough of a listing to know it by. */
export function firstLines(code: string): string {
  const lines = code.split('\n');
  return lines.length > MOST_LINES ? [...lines.slice(0, MOST_LINES), '…'].join('\n') : code;
}
