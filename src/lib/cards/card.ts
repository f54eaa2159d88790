import { readableAccent } from '../accent.ts';
import { digestOf } from '../content/digest.ts';
import type { SiteSettings } from '../content/schema.ts';
import { formatDate } from '../dates.ts';
import { directionOf } from '../direction.ts';
import type { Entry } from '../model.ts';

/** All that a social card shows. */
export interface Card {
  title: string;
  blog: string;
  byline: string;
  accent: string;
  language: string;
  direction: 'ltr' | 'rtl';
}

/** The size that link previews ask for. */
export const CARD_SIZE = { width: 1200, height: 630 };

/** Part of every card's name, which browsers and link previews cache for good: raise it when the drawing changes. */
const DESIGN = 1;

/** The card of a post or page, or else of the site. */
export function cardOf({ title, tagline, accent, language }: SiteSettings, entry?: Entry): Card {
  const credits = entry ? [entry.date && formatDate(entry.date, language), entry.author] : [tagline];
  return {
    title: entry?.title ?? title,
    blog: entry ? title : '',
    byline: credits.filter(Boolean).join('  ·  '),
    accent: readableAccent('light', accent),
    language,
    direction: directionOf(language),
  };
}

/** Where a card is on the site. */
export function cardPath(card: Card): string {
  return `/_cards/${digestOf(JSON.stringify([DESIGN, card]))}.png`;
}
