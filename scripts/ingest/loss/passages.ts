import { decodeHTML } from 'entities';
import { wordSet } from '../words.ts';
import { BLOCKS, readTags, type Tag } from './markup.ts';
import { GAP, JOINT, VERBATIM, type Passage } from './passage.ts';
import { elementRole, hidesTheRest, type Role } from './roles.ts';

/** The elements with which highlighters and authors colour code. */
const STYLES = wordSet('a b big code em font i ins kbd mark small span strong tt u');
const OTHER_ELEMENTS = wordSet(`
  abbr acronym area audio base bdi bdo blink body button canvas cite col colgroup data del dfn embed head html iframe img
  input label link map marquee math meta nobr noscript object output param picture q rp rt ruby s samp script select source
  strike style sub sup svg template textarea time title track var video wbr xml xmp`);

/** `<![CDATA[`, `]]>` and the breaks that a blog put for newlines, in a script. */
const SCRIPT_WRAPPING = /(?:% ?)?<!\[CDATA\[|%?\]\]>|<br ?\/?>/g;
/** `<![if !supportLists]>`, after which Word types a list's bullet. */
const WORD_BULLET = /^<!-{0,2}\[if !supportLists\]/;

/** A passage that is being read, and the tag that will end it. */
interface Open {
  role: Role;
  closer?: Tag;
  passage: Passage;
}

/** HTML has no such element, so that it is the author's text, as in `vector<int>`. */
function isOnlyText({ name, isClosing, attributes, partner }: Tag): boolean {
  if (isClosing || attributes !== '' || partner || !/^[a-z]\w*$/.test(name)) return false;
  return !BLOCKS.has(name) && !STYLES.has(name) && !OTHER_ELEMENTS.has(name);
}

/** What stands for a tag in the text. In code, a tag that only colours leaves nothing that must be matched. */
function trace(tag: Tag, role: Role, html: string): string {
  if (tag.name === 'br') return '\n';
  if (isOnlyText(tag)) return `${GAP}${html.slice(tag.start + 1, tag.end - 1)}${GAP}`;
  const isCode = role === 'listing' || role === 'code';
  if (BLOCKS.has(tag.name)) return isCode ? `${GAP}\n${GAP}` : '\n';
  return isCode && !(tag.partner && STYLES.has(tag.name)) ? GAP : JOINT;
}

/** Whether an element starts a passage of its own. Within code, only what may move or vanish does. */
function interrupts(inner: Role, outer: Role): boolean {
  if (inner === 'unseen' || outer === 'prose') return true;
  return outer !== 'aside' && (inner === 'aside' || (inner === 'listing' && outer === 'code'));
}

class PassageReader {
  readonly passages: Passage[] = [];
  readonly #outer: Open[] = [];
  #open: Open = { role: 'prose', passage: this.#newPassage('prose') };

  #newPassage(kind: Passage['kind']): Passage {
    const passage = { kind, text: '' };
    this.passages.push(passage);
    return passage;
  }

  get role(): Role {
    return this.#open.role;
  }

  add(text: string): void {
    if (this.role !== 'unseen') this.#open.passage.text += text;
  }

  /** Starts the passage that an element holds. */
  enter(role: Role, closer: Tag): void {
    this.add(GAP);
    this.#outer.push(this.#open);
    const kind = role === 'listing' && closer.name !== VERBATIM ? 'highlighted' : role;
    this.#open = { role, closer, passage: kind === 'unseen' ? this.#open.passage : this.#newPassage(kind) };
  }

  /** Ends each passage whose closing tag has been reached, and tells whether there was any. */
  leave(tag: Tag): boolean {
    const before = this.#open;
    while (this.#open.closer && this.#open.closer.start <= tag.start) this.#open = this.#outer.pop() ?? this.#open;
    if (this.#open === before) return false;
    // A listing goes on around what was taken out of it.
    const wasTakenOut = before.role === 'unseen' || before.role === 'aside';
    if (!wasTakenOut) this.#open.passage = this.#newPassage(this.#open.passage.kind);
    this.add(BLOCKS.has(tag.name) ? `${GAP}\n${GAP}` : GAP);
    return true;
  }
}

/** What a reader of some HTML saw, in order. With `isDecoded`, an `&` is itself and any tag in code may be text. */
export function htmlPassages(html: string, isDecoded = false): Passage[] {
  const reader = new PassageReader();
  const decoded = (text: string): string => (isDecoded || !text.includes('&') ? text : decodeHTML(text));
  const tags = readTags(html);
  let done = 0;
  for (const [at, tag] of tags.entries()) {
    const text = html.slice(done, tag.start);
    done = tag.end;
    const isScript = tag.name === 'script' && tag.isClosing;
    // A highlighter's copy of a listing may be escaped once more than the listing.
    const isCopy = tag.name === 'textarea' && tag.isClosing;
    if (isScript) reader.add(text.replace(SCRIPT_WRAPPING, GAP));
    else reader.add(isCopy ? decoded(decoded(text)) : decoded(text));
    if (reader.leave(tag) || reader.role === 'unseen') continue;
    if (reader.role === 'prose' && hidesTheRest(tag)) return reader.passages;

    const isBullet = tag.name === '!' && WORD_BULLET.test(html.slice(tag.start, tag.end));
    const closer = isBullet ? tags.slice(at + 1, at + 30).find(({ name }) => name === '!') : tag.partner;
    const role = isBullet ? 'unseen' : closer && !tag.isClosing ? elementRole(tag, html) : undefined;
    if (role && closer && interrupts(role, reader.role)) reader.enter(role, closer);
    else if (isDecoded && reader.role !== 'prose' && tag.name !== 'br') reader.add(GAP);
    else reader.add(trace(tag, reader.role, html));
  }
  reader.add(decoded(html.slice(done)));
  return reader.passages;
}
