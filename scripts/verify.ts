import { Command } from 'commander';
import { resolveContent } from './build/content.ts';

const EXAMPLES = `
Blocks run in a headless Chromium, in the sandbox that readers get. It is found on PATH, or at REPRINT_CHROMIUM.
With --record, only what changed is tried. The build then shows each recorded result, and no button that fails.
The exit status is 1 if a failing block still has its Run button, or a block could not be tried.

Examples:
  reprint verify
  reprint verify --record
  reprint verify --content my-blog --json
  reprint verify --disable-failing`;

/** `reprint verify`. */
export const command: Command = new Command('verify')
  .description('Run every block that has a Run button, and report those that fail or differ from the post.')
  .option('--content <dir>', 'the folder of posts/ and pages/ (default: "content", else the sample)')
  .option('--record', 'try each listing that is new or changed, and keep the outcome beside the content')
  .option('--json', 'print the result of each block as JSON')
  .option('--disable-failing', 'write run=off into the fence of each block that fails')
  .addHelpText('after', EXAMPLES)
  .action(async (flags: { content?: string; json?: boolean; disableFailing?: boolean; record?: boolean }) => {
    const { verify } = await import('./verify/run.ts');
    if (!(await verify({ ...flags, content: await resolveContent(flags.content) }))) process.exitCode = 1;
  });
