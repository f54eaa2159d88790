import type { Entry } from '../entries.ts';
import { localPubDate } from '../rss.ts';
import { statusRestrictions } from '../statuses.ts';

/** An entry whose title, body and perhaps author still run together in `text`. */
export interface Piece extends Omit<Entry, 'html' | 'title'> {
  text: string;
  /** Set when the author's name is the end of `text`. */
  profile?: string;
  /** Set when the entry lacks the fields that should end it. */
  isCut?: boolean;
}

/** The pattern of a date in Atom. */
export const TIME = String.raw`\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.\d+)?(?:Z|[+-]\d\d:\d\d)`;
/** The pattern of a date in RSS. */
export const RSS_TIME = String.raw`\w{3}, \d\d \w{3} \d{4} \d\d:\d\d:\d\d [+-]\d{4}`;
const ID = String.raw`tag:blogger\.com,1999:blog-\d{1,30}\.(?:(?:post|page)-\d{1,30}?|layout|settings\.\w{1,80}?)`;
const TAKEOUT_KIND = String.raw`(POST|PAGE|COMMENT)\s*(LIVE|DRAFT|SCHEDULED|SOFT_TRASHED|\w{1,20}?_COMMENT)`;

/** An id, then two dates and, from 2008 to 2010, that of the last edit; or, in Takeout, the entry's kind. */
const ENTRY_START = new RegExp(
  String.raw`(${ID})\s*(?:(${TIME}|${RSS_TIME})\s*(${TIME})(?:\s*${TIME})?|(?:(${ID})\s*(${ID})?\s*)?${TAKEOUT_KIND})`,
  'g',
);
const TAKEOUT_END = new RegExp(String.raw`${TIME}\s*(${TIME})\s*(${TIME})\s*(/\S+)?\s*$`);
const PROFILE =
  /https?:\/\/(?:(?:www|draft)\.blogger\.com\/profile|plus\.google\.com|(?:www|profiles)\.google\.com(?:\/profiles)?)\/\+?\w+\s*$/;

const OWN_ADDRESS =
  /(https?:\/\/www\.blogger\.com\/profile\/\d{1,20})\s*[\w.+-]+@[\w.-]+?\.[a-z]+\s*((?:Blogger)?[\d\s]*)$/;

const LONGEST_ADDRESS = 500;

/** The web address that a text ends with. */
export function finalAddress(text: string): string | undefined {
  return /https?:\/\/\S+$/.exec(text.slice(-LONGEST_ADDRESS))?.[0];
}

/** Some authors let Blogger show their real e-mail address, which must not end up in the body. */
function splitOwnAddress(text: string): ReturnType<typeof splitSignature> {
  const [end, profile, rest = ''] = OWN_ADDRESS.exec(text.slice(-300)) ?? [];
  return end && profile ? { text: text.slice(0, -end.length), profile, rest } : undefined;
}

/** Parts the end of an Atom entry or feed head: `Name`, a profile address, an e-mail address, then `rest`. */
export function splitSignature(text: string): { text: string; profile: string; rest: string } | undefined {
  const at = text.lastIndexOf('noreply@blogger.com');
  if (at < 0) return splitOwnAddress(text);
  const profile = PROFILE.exec(text.slice(Math.max(0, at - 200), at))?.[0] ?? '';
  return { text: text.slice(0, at - profile.length), profile: profile.trim(), rest: text.slice(at + 19).trim() };
}

function atomPiece(text: string, piece: Piece): Piece {
  const signed = splitSignature(text);
  if (!signed) return { ...piece, isCut: true };
  const count = /^\d+/.exec(signed.rest)?.[0];
  // FeedBurner adds the post's own address at the very end.
  const url = /^\d*\s*(https?:\/\/\S+\.html)$/.exec(signed.rest)?.[1];
  return { ...piece, url, text: signed.text, profile: signed.profile, commentCount: count ? Number(count) : undefined };
}

function rssPiece(text: string, piece: Piece): Piece {
  const signed = splitSignature(text);
  const [, author, count] = /^\((.*)\)\s*(\d*)/.exec(signed?.rest ?? '') ?? [];
  const body = signed?.text ?? text;
  const link = signed ? body.lastIndexOf('http') : -1;
  const url = link < 0 ? undefined : /^\S+\.html$/.exec(body.slice(link).trim())?.[0];
  const original = signed?.rest.endsWith('.html') ? finalAddress(signed.rest) : undefined;
  const date = localPubDate(piece.date, piece.updated);
  return {
    ...piece,
    text: url ? body.slice(0, link) : body,
    url: original ?? url,
    date,
    author,
    commentCount: Number(count) || undefined,
    isCut: !signed,
  };
}

function takeoutPiece(text: string, piece: Piece): Piece {
  const start = /^\s*(.{0,100}?)\s*(?:https?:\S+?\s*)?(?:BLOGGER|ANONYMOUS|OPENID)\s*/.exec(text.slice(0, 400));
  const end = TAKEOUT_END.exec(text.slice(-1000));
  const rest = text.slice(start?.[0].length ?? 0, text.length - (end?.[0].length ?? 0));
  return { ...piece, text: rest, author: start?.[1], date: end?.[1], updated: end?.[2], url: end?.[3], isCut: !end };
}

/** Cuts a flattened feed at its entries' ids. Templates and settings are passed over. */
export function splitFeed(text: string): { head: string; pieces: Piece[] } {
  const starts = [...text.matchAll(ENTRY_START)];
  const pieces = starts.flatMap((start, index): Piece[] => {
    const [match, id = '', date, updated, parent, replyTo, kind, status = ''] = start;
    if (!/-\d+$/.test(id)) return [];
    const rest = text.slice(start.index + match.length, starts[index + 1]?.index);
    const piece: Piece = { kind: id.includes('.page-') ? 'page' : 'post', id, date, updated, text: rest };
    if (!kind) return [(date?.includes(',') ? rssPiece : atomPiece)(rest, piece)];
    piece.kind = kind.toLowerCase() as Piece['kind'];
    piece.restrictions = statusRestrictions(status);
    if (kind === 'COMMENT' && piece.restrictions.length > 0) piece.status = 'unwanted';
    return [takeoutPiece(rest, { ...piece, parent: parent?.split('-').at(-1), replyTo: replyTo?.split('-').at(-1) })];
  });
  return { head: text.slice(0, starts[0]?.index), pieces };
}
