import { join } from 'node:path';
import { firstOf, section, shellWord } from './layout.ts';
import type { FileOutcome, Report } from './model.ts';

/** The sections that name files of the content folder, with up to about `few` files each. */
export function fileSections(
  { posts, otherPosts, settings, storedBefore, content, dryRun }: Report,
  few: number,
): string[] {
  const all: FileOutcome[] = [...posts, ...otherPosts];
  const names = (list: FileOutcome[]): string[] => list.map(({ file }) => file);
  const typed = (file: string): string => shellWord(join(content, file));
  const site = (keys: string[] = [], rest = ''): string[] =>
    keys.length > 0 ? [`site.yaml: ${keys.join(', ')}${rest}`] : [];

  const added = posts.filter(({ action, draft }) => storedBefore > 0 && action === 'created' && !draft);
  const settled = all.filter(({ withheld }) => !withheld);
  const withheld = all.flatMap(({ file, withheld }) => {
    if (!withheld) return [];
    const command = dryRun ? '' : `\n    diff ${typed(file)} ${typed(withheld.source)}`;
    return `${file}: ${withheld.parts.join(', ')}${command}`;
  });
  const copies = (list: FileOutcome[]): string[] =>
    list.map(({ file, copy }) => (copy ? `${file} (copy: ${copy})` : file));
  return [
    ...section(
      'Added (to keep a post off the site, write "draft: true" in it; a deleted file comes back)',
      firstOf(names(added), few * 7),
    ),
    ...section(
      'Updated, though not among the inputs (links, comments, series or status)',
      firstOf(names(otherPosts.filter(({ action }) => action === 'updated')), few),
    ),
    ...section(
      'Kept, as the stored post is fuller or newer (--force replaces it)',
      firstOf(names(all.filter(({ action }) => action === 'kept-fuller')), few),
    ),
    ...section('Kept as you edited them', [
      ...site(settings.kept),
      ...firstOf(names(settled.filter(({ action }) => action === 'kept-edited')), few * 3),
    ]),
    ...section(
      'Updated around your edits',
      firstOf(copies(all.filter(({ edits, withheld, copy }) => edits === 'merged' && (copy || !withheld))), few * 3),
    ),
    ...section(
      "Withheld, as your version stands there (--force-only FILE takes the sources' whole)",
      firstOf(withheld, few * 3),
    ),
    // However many there are, each is named.
    ...section(dryRun ? 'Your edits would be replaced in' : 'Your edits were replaced in', [
      ...site(settings.replaced, ` (copy: ${settings.copy})`),
      ...copies(all.filter(({ edits }) => edits === 'replaced')),
    ]),
  ];
}
