const STRING_OR_GAP =
  /"[^"]{0,200}"| {2,}|(?<=\S) (?=sudo |#include\b|#define\b|\$ )|(?<=[;}]) (?=[\w}])(?![^(){};]{0,80}[;)]? ?[^(){};]{0,40}\))/g;

/**
 * Breaks a listing whose every newline became one space. A gap of several spaces was a newline and the next line's
 * indentation; indentation is even, so an even gap held a blank line too. Only white space changes.
 */
export function guessLineBreaks(code: string): string {
  return code.trim().replace(STRING_OR_GAP, (match) => {
    if (match.startsWith('"')) return match;
    const breaks = match.length % 2 === 0 ? 2 : 1;
    return '\n'.repeat(breaks) + match.slice(breaks);
  });
}
