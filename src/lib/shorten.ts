const WIDE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Extended_Pictographic}]/u;
const graphemes = new Intl.Segmenter('en');

/** Cuts text to about so many columns, with an ellipsis. An East Asian character takes two. */
export function shorten(text: string, columns: number): string {
  if (text.length * 2 <= columns) return text;
  let used = 0;
  for (const { segment, index } of graphemes.segment(text)) {
    used += WIDE.test(segment) ? 2 : 1;
    if (used > columns) return `${text.slice(0, index).trimEnd()}…`;
  }
  return text;
}
