import type { Anchors } from '../../../../src/format/review-anchors.ts';
import type { Anchor, ReviewItem } from '../../../../src/format/review.ts';
import { digestOf } from '../../../../src/helpers/digest.ts';
import { shorten } from '../../../../src/helpers/shorten.ts';
import type { Finding, Post } from '../../model.ts';
import { nodesOf } from '../../nodes.ts';
import { withoutEmail } from '../edits/email.ts';

const QUOTE_COLUMNS = 400;
/** The field that a finding is about, by its code. */
const FIELDS: [RegExp, string][] = [
  [/^(?:title-|untitled$|capitals$|shared-date-line$|split)/, 'title'],
  [/^date-/, 'date'],
  [/^address-/, 'url'],
  [/^author-/, 'author'],
  [/^series/, 'series'],
  [/^comments-/, 'comments'],
];
/** The same for site.yaml. */
const SETTINGS: Record<string, string> = {
  'blog-title': 'title',
  'blog-title-guessed': 'title',
  'language-guessed': 'language',
};
/** How a note on something lost starts in Markdown. */
const NOTES: Record<string, string> = { 'image-lost': '*\\[Image missing', 'listing-lost': '*\\[' };
/** Findings of the kinds `restored` and `note` that are guesses or losses too. */
const ALSO_REVIEWED = /^(?:indentation-restored|copies-differ|copies-merged|withheld)$/;

const isReviewed = ({ kind, code }: Finding): boolean =>
  kind === 'guessed' || kind === 'missing' || ALSO_REVIEWED.test(code);

/** The setting that a finding of no one post is about, if any. */
export const settingOf = ({ code }: Finding): string | undefined => SETTINGS[code];

/** Makes the function that tells what a finding of a post is about, in the Markdown that was made of the post. */
export function anchorFinder(post: Post, anchors: Anchors): (finding: Finding) => Anchor | undefined {
  const guessed = post.findings.some(({ listing }) => listing) ? nodesOf(post.body, 'code') : [];
  const alike = Map.groupBy(guessed, ({ value }) => value.replace(/\s/g, ''));
  const twinsOf = new Map([...alike.values()].flatMap((listings) => listings.map((node, twins) => [node, twins])));
  return (finding) => {
    const { code, listing } = finding;
    if (!listing) return anchorOf(finding, anchors);
    // A listing in a comment has no line of its own.
    const twins = twinsOf.get(listing);
    return twins === undefined
      ? anchors.onField('comments')
      : anchors.onListing(listing.value, code.startsWith('language') ? 'language' : 'layout', twins);
  };
}

function anchorOf({ code, subject }: Finding, anchors: Anchors): Anchor | undefined {
  if (code.startsWith('tag') && subject) return { tag: subject };
  const field = FIELDS.find(([pattern]) => pattern.test(code))?.[1];
  if (field) return anchors.onField(field);
  const text = NOTES[code] ?? subject;
  // The ledger could not hold such a text as it is.
  if (!text || text.length > QUOTE_COLUMNS || withoutEmail(text) !== text) return undefined;
  // Markdown escapes `&` and `(` in an address.
  return anchors.onText(text) ?? anchors.onText(text.replace(/[&(].*/, ''));
}

/** The findings that the owner should look at. `scope` makes their ids differ from those of other files. */
export function toItems(
  findings: Finding[],
  scope: string,
  anchor: (finding: Finding) => Anchor | undefined,
): ReviewItem[] {
  const items = findings.filter(isReviewed).map((finding): ReviewItem => {
    const { kind, code, message, certainty, subject } = finding;
    const about = anchor(finding);
    const words = finding.quote ?? ((about && 'tag' in about) || subject === scope ? undefined : subject);
    const quote = words && withoutEmail(shorten(words, QUOTE_COLUMNS));
    const id = digestOf(JSON.stringify([scope, code, about ?? [message, quote]]), 12);
    return {
      id,
      kind,
      code,
      message: withoutEmail(message),
      certainty: certainty && Math.round(certainty * 100) / 100,
      quote,
      anchor: about,
    };
  });
  return distinct(items);
}

/** Each item once. */
export const distinct = (items: ReviewItem[]): ReviewItem[] =>
  [...Map.groupBy(items, ({ id }) => id).values()].map(([item]) => item!);

/** The items whose subject a version of a file still has. */
export function stillOpen(items: ReviewItem[], anchors: Anchors): ReviewItem[] {
  return items.filter(({ anchor }) => !anchor || anchors.find(anchor));
}
