import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir, totalmem } from 'node:os';
import { join } from 'node:path';
import { Command, InvalidArgumentError, Option } from 'commander';
import { resolveContent } from '../scripts/build/content.ts';
import { userPath } from '../scripts/lib/paths.ts';
import { builders, importers, isInstalled } from './contenders.ts';
import { measureScale, SCALE_MEASURES, type ScaleOptions } from './scale.ts';
import { printHead, printRow } from './table.ts';

const MEASURES = [...SCALE_MEASURES, 'runtimes', 'trial', 'lighthouse'];
const CONTENDERS = [...importers('.'), ...builders('.')];

function parseCount(value: string): number {
  if (!/^[1-9]\d*$/.test(value)) throw new InvalidArgumentError('Give a whole number above 0.');
  return Number(value);
}

const options = new Command('npm run bench --')
  .description('Measure Reprint beside its peers, and print the figures as Markdown.')
  .option('--sizes <posts>', 'the sizes of the generated blogs (default: 1000,10000, or none with --blogs)', (list) =>
    list.split(',').map(parseCount),
  )
  .option('--blogs <dirs...>', 'content folders of real blogs to measure')
  .option(
    '--release <dir>',
    'a checkout of an earlier Reprint, with its packages installed, to measure beside',
    userPath,
  )
  .addOption(new Option('--measures <names...>', 'what to measure').choices(MEASURES).default(MEASURES, 'all'))
  .addOption(
    new Option('--without <names...>', 'contenders to leave out').choices(CONTENDERS.map(({ id }) => id)).default([]),
  )
  .option('--runs <count>', 'runs of each command, of which the median counts', parseCount, 1)
  .option('--seed <number>', 'the seed of the generator', parseCount, 1)
  .option(
    '--content <dir>',
    'the blog whose listings are tried, and that Lighthouse scores (default: "content", else the sample)',
  )
  .addHelpText('after', '\nExample:\n  npm run bench -- --sizes 1000 --measures build rebuild --without hugo --runs 3')
  .parse()
  .opts<ScaleOptions & { sizes?: number[]; blogs?: string[]; content?: string }>();

const folder = mkdtempSync(join(tmpdir(), 'reprint-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
process.on('SIGINT', () => process.exit(130));
console.log(
  `${cpus()[0]?.model}, ${availableParallelism()} cores, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.version}.`,
);

if (SCALE_MEASURES.some((name) => options.measures.includes(name))) {
  for (const { name } of CONTENDERS.filter((each) => !isInstalled(each))) console.log(`${name} is not installed.`);
  const { blogs = [], sizes = options.blogs ? [] : [1000, 10000] } = options;
  for (const blog of [...blogs.map(userPath), ...sizes]) await measureScale(blog, folder, options);
}

if (options.measures.includes('runtimes')) {
  const { measureRuntimes } = await import('./runtimes.ts');
  printHead('From Run to first output', ['runtime', 'download MiB', 'cold ms', 'warm ms']);
  for (const { runtime, megabytes, coldMs, warmMs } of await measureRuntimes()) {
    printRow([runtime, megabytes.toFixed(1), Math.round(coldMs), Math.round(warmMs)]);
  }
}

if (options.measures.includes('trial')) {
  const { measureTrial } = await import('./trial.ts');
  await measureTrial(await resolveContent(options.content), folder, options.release);
}

if (options.measures.includes('lighthouse')) {
  const { CATEGORIES, scorePages } = await import('./lighthouse.ts');
  const content = await resolveContent(options.content);
  printHead('Lighthouse', ['page', ...CATEGORIES]);
  (await scorePages(content, folder)).forEach(printRow);
}
