import { styleText } from 'node:util';
import { counted } from '../../../src/helpers/count.ts';
import type { Action } from '../store/save-posts.ts';
import { fileSections } from './files.ts';
import { findingLines } from './findings.ts';
import { confidentialSection, heldBackSections } from './held-back.ts';
import { andMore, clip, columns, firstOf, indent, plain, section, shellWord } from './layout.ts';
import type { FileReport, FolderReport, Report } from './model.ts';

const EXAMPLES = 3;
const ACTIONS: Record<Action, string> = {
  created: 'new',
  updated: 'updated',
  unchanged: 'unchanged',
  'kept-edited': 'kept as you edited them',
  'kept-fuller': 'kept as stored',
};

function fileRow({ name, format, posts, pages }: FileReport): string[] {
  return [name, format, counted(posts, 'post') + (pages ? `, ${counted(pages, 'page')}` : '')];
}

function mergeLines({ posts }: Report, verbose: boolean): string[] {
  const merged = posts.filter(({ sources }) => sources.length > 1);
  if (verbose) return merged.map(({ file, sources }) => `${file}: ${sources.join(' + ')}`);
  return [...Map.groupBy(merged, ({ sources }) => clip(sources.join(' + '), 100))].map(
    ([sources, group]) => `${counted(group.length, 'post')}: ${sources}`,
  );
}

function seriesLines({ posts }: Report): string[] {
  const series = Map.groupBy(
    posts.flatMap((post) => post.series ?? []),
    ({ name }) => name,
  );
  return [...series].map(([name, parts]) => `${clip(name)} (${counted(parts.length, 'part')})`);
}

/** Each cause, with up to about `few` of the files that it is given for. */
function skippedLines({ skipped }: Report, few: number): string[] {
  const causes = [...Map.groupBy(skipped, ({ message }) => message)].map(([message, group]) => {
    const files = group.map(({ file }) => file);
    if (files.length === 1) return [`${files.join()}: ${message}`];
    return [`${counted(files.length, 'file')}: ${message}`, ...indent(firstOf(files, few))];
  });
  const shown = causes.slice(0, few * 4);
  return [...shown.flat(), ...andMore(causes.length - shown.length)];
}

/** `3 posts, 1 page, 2 drafts` */
function contents({ posts, pages, scheduled, drafts, comments }: FolderReport): string {
  const others = { page: pages, 'scheduled post': scheduled, draft: drafts, comment: comments };
  const counts = Object.entries(others).flatMap(([noun, number]) => (number ? counted(number, noun) : []));
  return [counted(posts, 'post'), ...counts].join(', ');
}

function summary({ folder, posts, otherPosts, content, dryRun, files }: Report): string {
  const dry = dryRun ? ' This was a dry run: nothing was written.' : '';
  if (posts.length === 0 && otherPosts.length > 0)
    return `${counted(otherPosts.length, 'stored post')} in ${content} updated.${dry}`;
  if (posts.length === 0 || !folder) return files.length > 0 ? 'The inputs hold no posts. Nothing was written.' : '';
  const done = Object.entries(ACTIONS).flatMap(([action, label]) => {
    const number = posts.filter((post) => post.action === action).length;
    return number ? `${number.toLocaleString('en')} ${label}` : [];
  });
  return `${contents(folder)} in ${content}: ${done.join(', ')}.${dry}`;
}

function reviewLine({ review, content, dryRun }: Report): string[] {
  const command = `reprint dev${content === 'content' ? '' : ` --content ${shellWord(content)}`}`;
  return review && !dryRun ? [`To review each guess and loss, run "${command}" and open ${review} there.`] : [];
}

/** The report for people. Its length hardly depends on the size of the blog, unless it is verbose. */
export function formatReport(report: Report, verbose = false): string {
  const few = verbose ? Infinity : EXAMPLES;
  const lines = [
    ...section(`Read ${counted(report.files.length, 'file')}`, firstOf(columns(report.files.map(fileRow)), few * 5)),
    ...section('Passed over', skippedLines(report, few)),
    ...section(
      `Merged copies of ${counted(report.totals.merged, 'post')}`,
      firstOf(mergeLines(report, verbose), few * 2),
    ),
    ...section('Series', firstOf(seriesLines(report), few * 2)),
    ...section('Restored', findingLines(report, 'restored', verbose ? few : 0)),
    ...section('Guessed', findingLines(report, 'guessed', few)),
    ...section('Missing', findingLines(report, 'missing', few)),
    ...section('Notes', findingLines(report, 'note', few)),
    ...heldBackSections(report, few),
    ...fileSections(report, few),
    ...confidentialSection(report, few * 7),
  ];
  const cut = lines.some((line) => /^ +… and [\d,]+ more$/.test(line));
  const ending = [...(cut ? ['--verbose or --json lists them all.'] : []), summary(report), ...reviewLine(report)];
  return [...lines, ...ending.map(plain)].join('\n');
}

/** Prints the report on standard output, and each failure on standard error. */
export function printReport(report: Report, { json, verbose }: { json?: boolean; verbose?: boolean }): void {
  const text = json ? JSON.stringify(report, null, 2) : formatReport(report, verbose);
  if (text) console.log(text);
  const label = styleText('red', 'error:', { stream: process.stderr });
  for (const { file, message } of report.failures) console.error(`${label} ${plain(`${file}: ${message}`)}`);
}
