import type { Post } from '../model.ts';
import { textOf, wordsOf } from '../words.ts';

/** Japanese comes before Chinese, whose characters it also uses. */
const SCRIPTS: [string, RegExp][] = [
  ['ko', /\p{sc=Hangul}/gu],
  ['ja', /[\p{sc=Hiragana}\p{sc=Katakana}]/gu],
  ['zh', /\p{sc=Han}/gu],
  ['ru', /\p{sc=Cyrillic}/gu],
  ['el', /\p{sc=Greek}/gu],
  ['he', /\p{sc=Hebrew}/gu],
  ['ar', /\p{sc=Arabic}/gu],
  ['th', /\p{sc=Thai}/gu],
  ['hi', /\p{sc=Devanagari}/gu],
];
const COMMON_WORDS = {
  en: 'the and of that with this you',
  fr: 'le les et est des une pour',
  de: 'der die und ist nicht das ein',
  es: 'el los y las por es del',
  pt: 'não uma os com em é do',
  it: 'il che di è per non della',
  nl: 'het een van niet dat ik zijn',
  pl: 'się nie jest że na w z',
};

/** The language that posts seem to be written in, for a blog that does not say. */
export function guessLanguage(posts: Post[]): string | undefined {
  const text = posts
    .slice(0, 40)
    .map((post) => textOf(post.body, false).slice(0, 2000))
    .join('\n');
  const script = SCRIPTS.find(([, letters]) => (text.match(letters)?.length ?? 0) > text.length * 0.12);
  if (script) return script[0] === 'ru' && /[іїє]/.test(text) ? 'uk' : script[0];
  const words = wordsOf(text);
  const counts = Object.entries(COMMON_WORDS).map(([language, list]) => {
    const common = new Set(list.split(' '));
    return { language, count: words.filter((word) => common.has(word)).length };
  });
  const [best] = counts.sort((a, b) => b.count - a.count);
  return best && best.count > words.length * 0.04 ? best.language : undefined;
}
