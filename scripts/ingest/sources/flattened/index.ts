import { decodeHTMLStrict } from 'entities';
import { InputError } from '../../input-error.ts';
import type { Copy, Finding, Reading, TextFile } from '../../model.ts';
import { oneLine } from '../../words.ts';
import { readEntries, toCopy, type Entry, type Source } from '../entries.ts';
import { endPosition } from '../xml.ts';
import { findAuthors, withoutAuthor } from './authors.ts';
import { claimedTotal, titleAndTagline } from './head.ts';
import { lexiconOf } from './joint.ts';
import { finalAddress, RSS_TIME, splitFeed, splitSignature, TIME, type Piece } from './pieces.ts';
import { findSeam } from './seam.ts';

const FEED_START = new RegExp(
  String.raw`^\s*(tag:blogger\.com,1999:blog-\d{1,30}?)(\.archive)?\s*(?:${TIME}|${RSS_TIME}|(?=[^\d.]))`,
);
const QUOTED_AFTER_SEAM = 60;
const GUESSED_TITLE: Finding = {
  kind: 'guessed',
  code: 'title-guessed',
  message: 'The title has no end mark in the flattened feed; it was cut where the body seems to begin.',
};

/** Whether the text is a Blogger feed whose XML tags were stripped. */
export function isFlattenedFeed(text: string): boolean {
  return /^[^<]{0,200}?tag:blogger\.com,1999:blog-\d/.test(text.slice(0, 400).trimStart());
}

/** A comment's title is the start of its text. */
function repeatsItsStart(text: string): boolean {
  const letters = text.slice(0, 400).replace(/<[^<>]*>|\s/g, '');
  return [...letters.slice(0, 60)].some(
    (_, at) => at > 1 && letters.startsWith(letters.slice(0, Math.min(at, 20)), at),
  );
}

/** In a flattened export a draft starts with the `yes` of its flag, and only published posts count their comments. */
function asInExport(piece: Piece, hasCounts: boolean): Piece {
  const flag = /^\s*yes(?![a-z]{1,2}\b|terday)/.exec(piece.text.slice(0, 100))?.[0];
  if (flag) return { ...piece, restrictions: [{ reason: 'draft' }], text: piece.text.slice(flag.length) };
  const mayBeComment = piece.kind === 'post' && piece.commentCount === undefined;
  return mayBeComment && (repeatsItsStart(piece.text) || (hasCounts && !piece.profile))
    ? { ...piece, kind: 'comment' }
    : piece;
}

/** Where a title that is known from another copy ends in the text, whatever its spacing and quotation marks. */
function endOfTitle(text: string, title: string): number | undefined {
  const fold = (char: string): string => char.toLowerCase().replace(/[‘’]/, "'").replace(/[“”]/, '"');
  let at = 0;
  for (const char of title.replace(/\s/g, '')) {
    while (/\s/.test(text[at] ?? '')) at++;
    if (fold(text.slice(at, at + char.length)) !== fold(char)) return undefined;
    at += char.length;
  }
  return at;
}

/** Reads a feed whose tags were stripped and whose entities were decoded, so that its fields run together. */
export function readFlattenedFeed(file: TextFile): Reading {
  const { head, pieces } = splitFeed(file.text);
  if (pieces.length === 0)
    throw new InputError(`it starts as a flattened Blogger feed, but no entry comes before ${endPosition(file.text)}`);
  if (pieces.at(-1)?.isCut && pieces.filter((piece) => piece.isCut).length === 1) {
    throw new InputError(`it is cut off: the flattened feed ends at ${endPosition(file.text)}, within an entry`);
  }
  const [start = '', id, isExport] = FEED_START.exec(head) ?? [];
  const signedHead = splitSignature(head.slice(start.length));
  const signed = pieces.flatMap(({ text, profile }) => (profile === undefined ? [] : { text, profile }));
  const names = findAuthors(signedHead ? [...signed, signedHead] : signed);
  const owner = signedHead ? withoutAuthor(signedHead, names) : { text: head.slice(start.length) };
  const lexicon = lexiconOf(file.text);
  const heading = owner.text.trim();
  const blog = {
    id,
    author: owner.author,
    ...titleAndTagline(heading.slice(0, heading.length - (finalAddress(heading)?.length ?? 0)), file.text, lexicon),
  };
  const isEncoded = pieces.filter(({ text }) => /&(?:nbsp|lt|quot);/.test(text)).length > pieces.length / 4;
  const source: Source = { file: file.name, form: 'flattened-feed', blog, html: { decoded: !isEncoded } };

  const hasCounts = pieces.some((piece) => piece.commentCount !== undefined);
  const whole = pieces
    .map((piece) => (isExport ? asInExport(piece, hasCounts) : piece))
    .map((piece) =>
      piece.profile === undefined ? piece : { ...piece, ...withoutAuthor({ ...piece, profile: piece.profile }, names) },
    )
    .map((piece) => ({ ...piece, text: piece.text.trimStart() }));
  const cutAt = (piece: Piece, end: number): Entry => {
    const title = piece.text.slice(0, end);
    return { ...piece, title: isEncoded ? decodeHTMLStrict(title) : title, html: piece.text.slice(end) };
  };
  const seams = new Map(
    whole.map((piece) => [piece, piece.kind === 'comment' ? undefined : findSeam(piece.text, lexicon)]),
  );
  const reading = readEntries(
    whole.map((piece) => cutAt(piece, seams.get(piece)?.at ?? 0)),
    source,
  );
  const byId = new Map(whole.map((piece) => [piece.id, piece]));
  for (const copy of reading.copies) {
    const piece = byId.get(copy.id);
    const seam = piece && seams.get(piece);
    if (copy.title && seam)
      copy.findings.push({
        ...GUESSED_TITLE,
        certainty: seam.certainty,
        quote: oneLine(piece.text.slice(0, seam.at + QUOTED_AFTER_SEAM)),
      });
    copy.withTitle = (title): Copy | undefined => {
      const end = piece && endOfTitle(piece.text, title);
      return piece && end ? { ...toCopy(cutAt(piece, end), source), comments: copy.comments } : undefined;
    };
  }
  if (blog.tagline && !blog.url) {
    const message = `The blog's title was cut from its tagline at a guess: "${blog.title}".`;
    reading.findings.push({
      kind: 'guessed',
      code: 'blog-title-guessed',
      message,
      certainty: 0.7,
      quote: blog.title + blog.tagline,
    });
  }
  const digits = /Blogger\s*([\d\s]+)$/.exec(signedHead?.rest ?? '')?.[1]?.replace(/\s/g, '');
  return {
    ...reading,
    format: 'flattened feed',
    claimedPosts: digits ? claimedTotal(digits, pieces.length) : undefined,
  };
}
