/** A listing with plain spaces, and without blank lines around it, space at line ends or a margin that all lines share. */
export function tidyCode(code: string): string {
  const lines = code
    .replaceAll('\u00a0', ' ')
    .split(/\r\n?|\n/)
    .map((line) => line.trimEnd());
  const kept = lines.slice(Math.max(lines.findIndex(Boolean), 0), lines.findLastIndex(Boolean) + 1);
  let margin = /^[ \t]*/.exec(kept[0] ?? '')?.[0] ?? '';
  for (const line of kept) {
    let shared = 0;
    while (shared < margin.length && line[shared] === margin[shared]) shared++;
    if (line !== '') margin = margin.slice(0, shared);
  }
  return kept.map((line) => line.slice(margin.length)).join('\n');
}
