import { NoPostError } from '../../input-error.ts';
import { isTitleLike } from '../../markdown/headings.ts';
import type { Blog, Copy, Finding, ReadOptions, TextFile } from '../../model.ts';
import { nodesOf } from '../../nodes.ts';
import { TOPICS } from '../../topics/vocabulary.ts';
import { counted } from '../../../../src/helpers/count.ts';
import { indentOf, oneLine } from '../../words.ts';
import { MARKDOWN } from '../markdown/site.ts';
import { marksWhere, type MarkedReading } from '../marks.ts';
import { findArticle } from './article.ts';
import { capitalsUndoer, isAllCapitals } from './capitals.ts';
import { isBlogFurniture } from './furniture.ts';
import { plainLines } from './layout.ts';
import { splitListing } from './listing.ts';
import { toPost } from './post.ts';
import { References, withoutMarks } from './references.ts';
import { splitAtBylines, splitAtTitles } from './shared-date.ts';

const PERSON = /^\p{Lu}\p{Ll}+(?: \p{Lu}[\p{L}'’.-]+){1,2}$/u;

/** A listing page opens with the blog's name. A person's name there that the sidebar repeats is the author's. */
function blogOf(head: string[], foot: string[]): Blog | undefined {
  const lines = head.filter((line) => line.trim() && indentOf(line) < 2 && !/^skip to/i.test(line)).map(oneLine);
  const repeated = new Set(foot.map(oneLine));
  const isOwner = (name: string): boolean =>
    head.some((line) => line.includes(`${name.split(' ')[0]}'s`)) ||
    foot.some((line) => /^\s*About( me)?\s*$/i.test(line));
  const author = lines
    .slice(0, 3)
    .find((line, at) => PERSON.test(line) && repeated.has(line) && (at > 0 || isOwner(line)));
  const [title, tagline] = lines;
  return title && isTitleLike(title) ? { title, tagline: tagline === author ? undefined : tagline, author } : undefined;
}

/** Only a file in which most titles are in capitals has them from its theme. */
function undoCapitals(copies: Copy[], lines: string[], findings: Finding[]): void {
  if (copies.filter((copy) => isAllCapitals(copy.title)).length < Math.max(2, copies.length / 2)) return;
  const quote = copies.find((copy) => isAllCapitals(copy.title))?.title;
  const undo = capitalsUndoer(
    lines,
    TOPICS.flatMap((topic) => [topic.name, ...topic.words]),
  );
  for (const copy of copies) {
    if (isAllCapitals(copy.title)) copy.title = undo(copy.title);
    for (const text of nodesOf(copy.body, 'heading').flatMap((heading) => nodesOf(heading, 'text'))) {
      if (isAllCapitals(text.value)) text.value = undo(text.value);
    }
  }
  const message = "Titles and headings were all in capitals; their case was restored from the text's own spelling.";
  findings.push({ kind: 'guessed', code: 'capitals', message, certainty: 0.8, quote });
}

function furnitureFinding(furniture: string[]): Finding[] {
  const lines = furniture.map(oneLine).filter(Boolean);
  const examples = lines.slice(0, 3).map((line) => `"${line.slice(0, 40)}"`);
  const message = `Left out ${counted(lines.length, 'line')} of menus and other page furniture: ${examples.join(', ')}${lines.length > 3 ? ', …' : '.'}`;
  return lines.length > 0 ? [{ kind: 'note', code: 'furniture-left-out', message, subject: lines.join(' | ') }] : [];
}

/** Reads the plain text of a page: a blog's listing with date lines, or a single article. */
export function readTextDump(file: TextFile, options: ReadOptions): MarkedReading {
  const findings: Finding[] = [];
  const references = new References();
  const lines = plainLines(file.text, references, findings);
  const listing = splitListing(lines, options, findings);
  const article = listing ? undefined : findArticle(lines);
  const sections = article
    ? [article.section]
    : listing?.datesFirst
      ? listing.sections.flatMap(splitAtBylines)
      : listing?.sections;
  const posts = (sections ?? []).map((section) => toPost(section, file.name));
  if (!posts.some(({ copy }) => copy.body.children.length > 0)) {
    throw new NoPostError(
      `its format is unknown: it is no feed, export or web page, and its ${counted(lines.length, 'line')} of text hold no post`,
    );
  }
  const head = (listing?.head ?? article?.head ?? []).map(withoutMarks);
  const found = posts.map(({ copy }) => copy);
  if (article?.section.title) {
    const message = 'The dump does not mark its title; the line above its first paragraph was taken.';
    const quote = oneLine(withoutMarks(article.section.title));
    found[0]!.findings.push({
      kind: 'guessed',
      code: 'title-from-text',
      message,
      certainty: head.some((line) => line.trim()) ? 0.75 : 0.9,
      quote,
    });
  }
  const copies = listing?.datesFirst && !found.some((copy) => copy.author) ? splitAtTitles(found) : found;
  const blog = copies.length > 1 ? blogOf(head, posts.at(-1)?.trailer ?? []) : undefined;
  for (const copy of copies) Object.assign(copy, { blog, author: copy.author ?? blog?.author });
  if (blog?.author) {
    findings.push({
      kind: 'guessed',
      code: 'author-guessed',
      message: `The author, ${blog.author}, was taken from the page's header and sidebar.`,
      certainty: 0.8,
      quote: blog.author,
    });
  }
  for (const copy of copies) references.link(copy);
  undoCapitals(copies, lines, findings);
  const commented = new Set(
    copies
      .flatMap((copy) => copy.comments)
      .flatMap((comment) => [comment.author, ...nodesOf(comment.body, 'text').map((text) => text.value)]),
  );
  const trailers = posts
    .flatMap(({ trailer }) => trailer.map(withoutMarks))
    .filter((line) => !commented.has(oneLine(line).replace(/^• /, '')));
  findings.push(...furnitureFinding([...head, ...trailers]));
  const format = article
    ? 'text dump of an article'
    : listing?.datesFirst
      ? 'text dump of a Blogger page'
      : 'text dump of a listing page';
  const marks = marksWhere({
    furniture: lines.some(isBlogFurniture),
    // Markdown is read as plain text if it has no heading. It is then a source or a note, and no dump of a page.
    listing: !MARKDOWN.test(file.name) && copies.some(({ body }) => nodesOf(body, 'code').length > 0),
  });
  return { file: file.name, format, blog, copies, findings, marks };
}
