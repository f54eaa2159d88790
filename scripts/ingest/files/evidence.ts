// Any text can pass for an article. So a file that only lay in a folder is published on evidence that it is a post.
import { endsSentence } from '../markdown/paragraphs.ts';
import type { Copy } from '../model.ts';
import { nodesOf } from '../nodes.ts';
import { isHostName } from '../sources/html/mirror.ts';
import { marksWhere, type Mark, type MarkedReading } from '../sources/marks.ts';
import { textOf, wordsOf } from '../words.ts';
import type { Source } from './model.ts';
import { isInPostsFolder, isUnpublishedFolder } from './names.ts';

/** Each line is enough to publish a file. A date never is: logs, account pages and messages have dates too. */
const ENOUGH: Mark[][] = [
  ['header', 'date'],
  ['header', 'posts folder'],
  ['dated name', 'posts folder'],
  ['markup', 'date'],
  ['markup', 'served'],
  ['served', 'mirror'],
  ['served', 'date', 'prose'],
  ['furniture', 'date'],
  ['furniture', 'prose'],
  ['listing', 'prose'],
];

/** Any of these makes a draft of a file that has too little. */
const SUGGESTIVE: Mark[] = ['header', 'markup', 'prose'];

/** How many words of sentences make prose. A note to oneself is mostly shorter than an article. */
const FEWEST_WORDS = { dated: 30, undated: 100 };
const FEWEST_SECTIONS = 3;

/** What becomes of a file, and why a draft is not published. */
export type Verdict = { is: 'post' } | { is: 'draft'; why: string } | { is: 'no post' };

function isProse({ title, date, body }: Copy): boolean {
  const paragraphs = body.children.filter(({ type }) => type === 'paragraph').map((node) => textOf(node));
  const sentences = paragraphs.filter(endsSentence).join('');
  if (title === '' || sentences === '') return false;
  // A work of reference has few sentences, and says the rest in headings and lists.
  const hasSections = nodesOf(body, 'heading').length >= FEWEST_SECTIONS;
  const words = wordsOf(hasSections ? textOf(body, false) : sentences);
  return words.length >= (date ? FEWEST_WORDS.dated : FEWEST_WORDS.undated);
}

/** Whether most of a file's entries are prose, each with a title of its own. In a chat, the same few names stand there. */
function holdsProse(copies: Copy[]): boolean {
  const titles = new Set(copies.filter(isProse).map(({ title }) => title));
  return titles.size >= copies.length / 2;
}

/** The names of a file's folders, from the input down. Those above it say nothing of the file. */
function foldersInInput({ path, input = path }: Source): string[] {
  const inputAt = input.split('/').length - 2;
  return path.split('/').slice(inputAt, -1);
}

function allMarks({ copies, marks = [] }: MarkedReading, source: Source, isBesideExport: boolean): Set<Mark> {
  const found = marksWhere({
    date: copies.some(({ date }) => date),
    prose: holdsProse(copies),
    'posts folder': isInPostsFolder(source.path),
    mirror: source.mirror,
    // wget names a folder after the host.
    served: copies.every(({ form }) => form === 'html') && foldersInInput(source).some(isHostName),
  });
  const all = new Set([...marks, ...found]);
  // An export or a mirror holds all its blog's posts, so a text with code that lies there is a note or an attachment.
  if (isBesideExport || source.mirror) all.delete('listing');
  return all;
}

/** Decides whether a file that has been read is published, held as a draft, or passed over. */
export function weigh(reading: MarkedReading, source: Source, isBesideExport: boolean): Verdict {
  if (!reading.marks || reading.copies.length === 0) return { is: 'post' };
  if (reading.marks.includes('records')) {
    const why = 'it holds the records of an unknown export, which may not all have been public';
    return source.named ? { is: 'draft', why } : { is: 'no post' };
  }
  if (source.named || reading.marks.includes('site')) return { is: 'post' };

  const marks = allMarks(reading, source, isBesideExport);
  if (ENOUGH.some((needed) => needed.every((mark) => marks.has(mark)))) {
    const why = "its folder's name says that it was not published";
    // A mirror's folders are parts of public addresses.
    const isKeptApart = !marks.has('served') && foldersInInput(source).some(isUnpublishedFolder);
    return isKeptApart ? { is: 'draft', why } : { is: 'post' };
  }
  const why = 'too little shows that it was on a blog';
  return SUGGESTIVE.some((mark) => marks.has(mark)) ? { is: 'draft', why } : { is: 'no post' };
}
