import { decodeXML } from 'entities';
import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { InputError } from '../input-error.ts';

const MAX_XML_DEPTH = 100;
/** What may stand before the first element: `<?xml …?>`, a comment, or a DOCTYPE with its declarations in brackets. */
const PROLOGUE_ITEM = /\s*(?:<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^>[]*(?:\[.*?\]\s*)?>)/gisy;

/** An element, named without its namespace prefix: some exports use prefixes that they never declare. */
export interface XmlElement {
  name: string;
  prefix: string;
  attributes: Record<string, string>;
  children: XmlElement[];
  text: string;
}

type ParsedNode = Record<string, unknown> & { ':@'?: Record<string, string> };

const parser = new XMLParser({
  preserveOrder: true,
  ignoreAttributes: false,
  attributeNamePrefix: '',
  ignorePiTags: true,
  parseTagValue: false,
  trimValues: false,
  processEntities: false,
  cdataPropName: '#cdata',
  maxNestedTags: MAX_XML_DEPTH,
  // Bodies are most of a file, and may be XHTML: they are taken whole.
  stopNodes: ['*.content', '*.summary'],
});

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

/** The text of an element that was taken whole. */
function rawContent(raw: string, type: string | undefined): string {
  if (type === 'xhtml') return raw;
  const pieces = raw.split(/<!\[CDATA\[(.*?)\]\]>|<!--.*?-->/s);
  return pieces.map((piece = '', index) => (index % 2 ? piece : decodeXML(piece))).join('');
}

function toElement(node: ParsedNode): XmlElement {
  const name = Object.keys(node).find((key) => key !== ':@') ?? '';
  const attributes = Object.fromEntries(
    Object.entries(node[':@'] ?? {}).map(([key, value]) => [
      key.startsWith('xmlns') ? key : localName(key),
      decodeXML(value),
    ]),
  );
  const element: XmlElement = {
    name: localName(name),
    prefix: name.slice(0, Math.max(0, name.indexOf(':'))),
    attributes,
    children: [],
    text: '',
  };
  for (const child of node[name] as ParsedNode[]) {
    if ('#text' in child) element.text += rawContent(String(child['#text']), attributes.type);
    else if ('#cdata' in child) element.text += (child['#cdata'] as ParsedNode[])[0]?.['#text'] ?? '';
    else element.children.push(toElement(child));
  }
  return element;
}

/** `line 3, column 7` for the end of the text. */
export function endPosition(text: string): string {
  return `line ${text.split('\n').length}, column ${text.length - text.lastIndexOf('\n')}`;
}

/** The name of the document's first element, with its prefix; nothing if the text does not start as XML or HTML. */
export function rootName(text: string): string | undefined {
  const start = text.slice(0, 20_000);
  const last = [...start.matchAll(PROLOGUE_ITEM)].at(-1);
  const rest = last ? start.slice(last.index + last[0].length) : start;
  return /^\s*<([\w:.-]+)[\s>/]/.exec(rest)?.[1];
}

/** The validator is slow, and most of a feed is escaped bodies, in which only an `&` or the end of a section can be wrong. */
function withoutSoundBodies(text: string): string {
  const doubtful = /&(?![a-z]{2,4};|#\d{1,7};)|\]\]>|-->/;
  return text.replace(/(<content\b[^<>]{0,200}>)([^<]+)/g, (whole, tag: string, body: string) =>
    doubtful.test(body) ? whole : tag,
  );
}

/** Parses a whole document. The parser would accept a truncated one, so it is validated first. */
export function parseXml(source: string): XmlElement {
  const text = source.trimStart();
  const root = rootName(text) ?? '';
  if (text.slice(0, text.indexOf(`<${root}`)).includes('<!ENTITY')) {
    throw new InputError('it declares XML entities, which no blog feed needs and which are never expanded');
  }
  const verdict = XMLValidator.validate(withoutSoundBodies(text)) === true || XMLValidator.validate(text);
  if (verdict !== true) {
    if (!text.includes(`</${root}`))
      throw new InputError(`it is cut off: it ends at ${endPosition(source)} without </${root}>`);
    const { line, col, msg } = verdict.err;
    throw new InputError(`it is not well-formed XML at line ${line}, column ${col}: ${msg.slice(0, 200)}`);
  }
  try {
    const nodes = parser.parse(text) as ParsedNode[];
    return toElement(nodes.find((node) => root in node) ?? { [root]: [] });
  } catch (error) {
    const reason = error instanceof Error ? error.message : String(error);
    throw new InputError(
      /nested/i.test(reason)
        ? `its XML is nested more than ${MAX_XML_DEPTH} elements deep`
        : `its XML cannot be read: ${reason}`,
    );
  }
}

/** The children with a name. Media RSS's `content`, `title` and `category` describe a picture, not the entry. */
export function all(parent: XmlElement | undefined, name: string): XmlElement[] {
  return parent?.children.filter((child) => child.name === name && child.prefix !== 'media') ?? [];
}

/** The trimmed text of the first child that has any, by the first of the names that gives one. */
export function childText(parent: XmlElement | undefined, ...names: string[]): string | undefined {
  return names
    .flatMap((name) => all(parent, name))
    .map((child) => child.text.trim())
    .find(Boolean);
}
