import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Command } from 'commander';
import { packageRoot } from '../scripts/lib/paths.ts';
import type { Verdict } from '../scripts/verify/verdict.ts';
import { isFolder } from '../src/helpers/files.ts';
import { tally } from './results.ts';
import { printHead, printRow } from './table.ts';
import { verifyAsJson } from './verify.ts';

/** Records a copy of a content folder, and then presses the buttons that are left. */
function recordAndPress(content: string): string {
  const copy = mkdtempSync(join(tmpdir(), 'reprint-buttons-'));
  try {
    cpSync(content, copy, { recursive: true });
    verifyAsJson(packageRoot, copy, '--record');
    return verifyAsJson(packageRoot, copy);
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}

const { args: blogs } = new Command('node bench/buttons.ts')
  .description('Count the Run buttons of blogs, those that work, and those that show a result.')
  .argument('<blogs...>', 'content folders, which are recorded first, or reports of any release’s "verify --json"')
  .parse();

printHead('Run buttons', ['blog', 'buttons', 'that work', 'that show a result', 'that differ from the post']);
for (const blog of blogs) {
  const report: { blocks: Verdict[] } = JSON.parse(isFolder(blog) ? recordAndPress(blog) : readFileSync(blog, 'utf8'));
  const { buttons, working, results, marked } = tally(report.blocks);
  printRow([blog, buttons, working, results, marked]);
}
