/** What stands before a profile address or an e-mail address: some text, and then an author's name. */
export interface Signed {
  text: string;
  /** Tells one author's entries from another's. */
  profile: string;
}

const LONGEST_NAME = 60;

function sharedEnding(texts: string[]): string {
  const [first = ''] = texts;
  let length = 0;
  while (length < first.length && texts.every((text) => text.at(-length - 1) === first.at(-length - 1))) length++;
  return first.slice(first.length - length);
}

/** The name that ends a text, where nothing else tells: all after the last tag or sentence, or the last capitalised words. */
function lastName(text: string): string {
  const tail = /[^>\n]*$/.exec(text)?.[0] ?? '';
  if (tail.length < text.length && tail.split(' ').length <= 3 && !/[.!?:;)]\S/.test(tail)) return tail.trim();
  const name =
    /\p{Lu}[\p{Ll}'’-]+(?: \p{Lu}[\p{L}'’.-]*){0,3}$/u.exec(tail) ?? /(?<=[.!?)])[\p{L}\p{N}_ -]{2,30}$/u.exec(tail);
  return name?.[0].trim() ?? '';
}

/** The name of each profile. A name has no start mark, but it is what all of one author's entries end in. */
export function findAuthors(samples: Signed[]): Map<string, string> {
  const names = new Map<string, string>();
  for (const [profile, group] of Map.groupBy(samples, (sample) => sample.profile)) {
    const endings = group.map(({ text }) => text.trimEnd().slice(-LONGEST_NAME));
    const shared = endings.length > 1 ? sharedEnding(endings).replace(/^.*[>\n]/s, '') : '';
    const name = shared.replace(/^[^\p{L}\p{N}]+/u, '');
    // A shared ending can reach into the last word of each body: `…loopsAda`, `…gripsAda`.
    const trimmed = endings.length < 4 ? name.replace(/^\p{Ll}+[.!?]*(?=\p{Lu})/u, '') : name;
    if (trimmed.length > 1) names.set(profile, trimmed);
    else if (endings.length === 1) names.set(profile, lastName(endings[0] ?? ''));
  }
  return names;
}

/** Parts a text from the name that it ends in. */
export function withoutAuthor(
  { text, profile }: Signed,
  names: Map<string, string>,
): { text: string; author?: string } {
  const trimmed = text.trimEnd();
  const author = names.get(profile) ?? lastName(trimmed.slice(-LONGEST_NAME));
  return author && trimmed.endsWith(author) ? { text: trimmed.slice(0, -author.length), author } : { text };
}
