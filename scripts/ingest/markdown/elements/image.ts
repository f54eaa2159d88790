import type { Element } from 'hast';
import type { Image } from 'mdast';
import { oneLine } from '../../words.ts';
import { styleOf } from '../css.ts';
import { attribute, byName, rawText } from '../hast.ts';
import { imageSource } from '../image-source.ts';
import { missingImage } from '../notes.ts';
import { fullSizeImage, isImageLink, safeLink } from '../urls.ts';
import type { Handler } from './handler.ts';
import { isTracker } from './trackers.ts';

/** Up to this many pixels a side, an image is an icon or a thumbnail. Larger ones were only fitted to the old column. */
const SMALL = 200;

function pixels(element: Element, side: 'width' | 'height'): number | undefined {
  const [, number, unit] =
    /^([\d.]+) ?(px|em)?$/.exec(styleOf(element).get(side) ?? attribute(element, side).trim()) ?? [];
  return Math.round(Number(number) * (unit === 'em' ? 16 : 1)) || undefined;
}

/** The size at which a small image was shown. Without attributes, the address of Blogger's smallest thumbnails gives it. */
function smallSize(element: Element, source: string, full: string): Image['data'] {
  const [width, height] = [pixels(element, 'width'), pixels(element, 'height')];
  if (width ?? height) return Math.max(width ?? 0, height ?? 0) <= SMALL ? { width, height } : undefined;
  const side = source === full ? undefined : /[/=]s(\d+)(?:-c)?(?:\/[^/]*)?$/.exec(source)?.[1];
  return Number(side) > 0 && Number(side) < SMALL ? { width: Number(side) } : undefined;
}

/** `img`, from its full-size file. */
export const image: Handler = (element, walk) => {
  const source = imageSource(element);
  const alt = oneLine(attribute(element, 'alt'));
  const isLazy = source !== attribute(element, 'src').trim();
  const isPixel = !isLazy && ['width', 'height'].every((side) => /^[01](?:px)?$/.test(attribute(element, side)));
  if (isPixel || isTracker(source)) return;
  // WordPress and Twitter draw each emoji as an image.
  if (/^\p{RGI_Emoji}$/v.test(alt) && /emoji|smiley/i.test(attribute(element, 'className')))
    return walk.out.text(alt, walk.marks);
  const url = /^data:image\//i.test(source) ? source : safeLink(source);
  if (!url) return walk.out.block(missingImage(walk.findings, alt));
  const { href } = walk.marks;
  const full = fullSizeImage(url, href);
  const linksToItself = href !== undefined && isImageLink(href) && fullSizeImage(href) === full;
  const title = oneLine(attribute(element, 'title')) || undefined;
  const size = smallSize(element, url, full);
  const data = size?.width === 1 ? undefined : size;
  // A thumbnail still leads to its picture.
  const marks = { href: linksToItself ? data && full : href };
  walk.out.span({ image: { type: 'image', url: full, alt, title, ...(data && { data }) }, marks });
};

/** Inline SVG could hold scripts. One with labels is a diagram, whose loss is noted; the others are icons. */
export const drawing: Handler = (element, walk) => {
  const labels = byName(element, 'text', 'foreignObject').map((label) => oneLine(rawText(label)));
  if (labels.length > 0) walk.out.block(missingImage(walk.findings, labels.join(', ')));
};
