// The sections of the report on posts that the site will not show, or will not list.
import { counted } from '../../../src/helpers/count.ts';
import { REASONS } from '../visibility.ts';
import { clip, firstOf, indent, section } from './layout.ts';
import type { PostReport, Report } from './model.ts';

const LONGEST_RULE = 100;

function postLine({ file, restriction }: PostReport): string {
  return restriction?.rule ? `${file} (${clip(restriction.rule, LONGEST_RULE)})` : file;
}

/** The posts under each reason, the gravest reason first. */
function linesByReason(posts: PostReport[], few: number): string[] {
  const groups = Map.groupBy(posts, ({ restriction }): string => restriction?.reason ?? 'draft');
  return Object.entries(REASONS).flatMap(([reason, words]) => {
    const group = groups.get(reason);
    return group ? [`${counted(group.length, 'post')} ${words}`, ...indent(firstOf(group.map(postLine), few))] : [];
  });
}

/** The drafts and the unlisted posts among the inputs, with up to about `few` files for each reason. */
export function heldBackSections({ posts }: Report, few: number): string[] {
  const drafts = posts.filter(({ draft, publishedByOwner }) => draft && !publishedByOwner);
  const unlisted = posts.filter(({ draft, unlisted }) => unlisted && !draft);
  return [
    ...section('Held back (to publish one, delete "draft: true" from its file)', linesByReason(drafts, few * 2)),
    ...section('Unlisted (each has its page, and is in no list, feed or search)', firstOf(unlisted.map(postLine), few)),
  ];
}

/** Warns of private posts in the folder, whichever run put them there. */
export function confidentialSection({ folder, content, dryRun }: Report, limit: number): string[] {
  const files = folder?.confidential.map(({ file, reason }) => `${file} (${REASONS[reason]})`) ?? [];
  if (files.length === 0) return [];
  return section(`Before you commit: private posts ${dryRun ? 'would lie' : 'lie'} in ${content} as plain text`, [
    ...firstOf(files, limit),
    'They are not on the site, but whoever can read the repository can read them.',
    'Keep the repository private, or name these files in .gitignore.',
  ]);
}
