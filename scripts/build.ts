import { Command } from 'commander';
import { untriedNote } from '../src/integration/untried.ts';
import { printSummary, printWarnings } from './build/report.ts';
import type { BuildOptions, BuildResult } from './build/run.ts';
import { contentFor, outFor } from './build/content.ts';
import { parseSite } from './lib/options.ts';
import { userPath } from './lib/paths.ts';

/**
 * Builds the site of a content folder, and says how it went. Throws a `UserError` for faults in the content.
 * `triesNext` is set by a caller that goes on to try the listings, so that the owner need not be told to.
 */
export async function buildSite({
  triesNext,
  ...options
}: BuildOptions & { triesNext?: boolean }): Promise<BuildResult> {
  const started = performance.now();
  const { build } = await import('./build/run.ts');
  const result = await build({ folder: userPath('.'), ...options });
  printWarnings(result.warnings);
  if (result.untried > 0 && !triesNext) console.error(untriedNote(result.untried));
  printSummary(result, performance.now() - started);
  return result;
}

const EXAMPLES = `
Only what changed since the last build is made again. A build that fails leaves the old site as it was.

Examples:
  reprint build
  reprint build --site https://example.org/blog/
  reprint build --content my-blog --out public`;

/** `reprint build`. */
export const command: Command = new Command('build')
  .description('Build the static site from the Markdown.')
  .option('--content <dir>', 'the folder of posts/, pages/ and site.yaml (default: "content", else the sample)')
  .option('--out <dir>', 'the folder of the site: new, empty, or one that Reprint built (default: "dist")')
  .option('--site <url>', 'where the site will be served; its path is the base path', parseSite)
  .addHelpText('after', EXAMPLES)
  .action(async (flags: { content?: string; out?: string; site?: string }) => {
    await buildSite({ content: await contentFor(flags.content), out: outFor(flags.out), site: flags.site });
  });
