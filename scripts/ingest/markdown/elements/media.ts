import type { Element } from 'hast';
import type { Paragraph } from 'mdast';
import { attribute, byName, rawText } from '../hast.ts';
import { card, missingImage } from '../notes.ts';
import { fullSizeImage, isImageLink, safeLink } from '../urls.ts';
import { highlighterScript } from './code.ts';
import type { Handler } from './handler.ts';

const TRACKER =
  /\/tracker\/|feeds\.feedburner\.com\/~|feedproxy\.google|assoc-amazon|amazon-adsystem|doubleclick\.net|statcounter|google-analytics|googlesyndication|pixel\.wp\.com|facebook\.com\/(?:tr|plugins\/like)/i;

/** `img`, at its full size. */
export const image: Handler = (element, walk) => {
  const source = (attribute(element, 'dataSrc') || attribute(element, 'src')).trim();
  const alt = attribute(element, 'alt').replace(/\s+/g, ' ').trim();
  const isPixel = ['width', 'height'].every((side) => /^[01](?:px)?$/.test(attribute(element, side)));
  if (isPixel || TRACKER.test(source)) return;
  const url = /^data:image\//i.test(source) ? source : safeLink(source);
  if (!url) return walk.out.block(missingImage(walk.findings, alt));
  const { href } = walk.marks;
  const full = fullSizeImage(url, href);
  const linksToItself = href !== undefined && isImageLink(href) && fullSizeImage(href) === full;
  const title = attribute(element, 'title').replace(/\s+/g, ' ').trim() || undefined;
  walk.out.span({ image: { type: 'image', url: full, alt, title }, marks: linksToItself ? {} : { href } });
};

/** Inline SVG could hold scripts. One with labels is a diagram, whose loss is noted; the others are icons. */
export const drawing: Handler = (element, walk) => {
  const labels = byName(element, 'text').map((label) => rawText(label).trim());
  if (labels.length > 0) walk.out.block(missingImage(walk.findings, labels.join(', ')));
};

const GIST = /^https?:\/\/gist\.github\.com\/((?:[\w-]+\/)?(\w+))\.(?:js|pibb)(?:\?.*?\bfile=([^&#]+))?/;

function embedCard(url: string, title: string): Paragraph {
  const [, path, id, file] = GIST.exec(url) ?? [];
  if (path)
    return card(
      'gist',
      `https://gist.github.com/${path}${file ? `?file=${file}` : ''}`,
      `Gist ${id}${file ? `: ${file}` : ''}`,
    );
  const youtube = /^https?:\/\/(?:www\.)?youtube(?:-nocookie)?\.com\/(?:embed|v)\/(?!videoseries)([\w-]{6,})/.exec(url);
  if (youtube) return card('video', `https://www.youtube.com/watch?v=${youtube[1]}`, title || 'Video on YouTube');
  const vimeo = /^https?:\/\/(?:player\.)?vimeo\.com\/(?:video\/|moogaloop\.swf\?clip_id=)(\d+)/.exec(url);
  if (vimeo) return card('video', `https://vimeo.com/${vimeo[1]}`, title || 'Video on Vimeo');
  return card('embed', url, title || `Embedded from ${URL.parse(url)?.hostname ?? url}`);
}

function embedSource(element: Element): string | undefined {
  const inner = byName(element, 'embed', 'source', 'param').map((child) =>
    /^(?:movie|src)$/i.test(attribute(child, 'name')) ? attribute(child, 'value') : attribute(child, 'src'),
  );
  const candidates = [attribute(element, 'src'), attribute(element, 'data'), ...inner];
  return candidates.map(safeLink).find((url) => url && /^https?:/i.test(url));
}

/** Frames, plug-ins and players become links: nothing from another host loads unasked. */
export const embed: Handler = (element, walk) => {
  const url = embedSource(element);
  if (!url) {
    const message = 'An embedded video or frame has no address in the source.';
    walk.findings.push({ kind: 'missing', code: 'embed-lost', message });
  } else if (!TRACKER.test(url)) walk.out.block(embedCard(url, attribute(element, 'title').trim()));
  if (element.tagName !== 'iframe') {
    const fallback = element.children.filter(
      (child) => child.type !== 'element' || !/^(?:embed|object)$/.test(child.tagName),
    );
    walk.children({ type: 'root', children: fallback }, walk);
  }
};

/** A gist becomes a card and a highlighter's script a listing. Other scripts are left out. */
export const script: Handler = (element, walk) => {
  if (/syntaxhighlighter/i.test(attribute(element, 'type'))) return highlighterScript(element, walk);
  const source = safeLink(attribute(element, 'src')) ?? '';
  if (GIST.test(source)) walk.out.block(embedCard(source, ''));
  else if (/^https?:\/\/(?:pastebin\.com|jsfiddle\.net|ideone\.com|asciinema\.org|pastie\.org)\//.test(source)) {
    walk.out.block(embedCard(source.replace(/embed_js(?:\/|\.php\?i=)|\.js$/, ''), ''));
  } else {
    walk.findings.push({
      kind: 'note',
      code: 'script-removed',
      message: 'A script was left out.',
      subject: source || undefined,
    });
  }
};
