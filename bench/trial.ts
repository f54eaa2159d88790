import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { packageRoot } from '../scripts/lib/paths.ts';
import { recordListings } from '../scripts/verify/record.ts';
import { RUNS_FOLDER } from '../src/format/record-file.ts';
import type { Cost } from './measure.ts';
import { printHead, printRow } from './table.ts';
import { measureVerify, verifyAsJson } from './verify.ts';

/** This run also packs the release's runtimes. */
function countButtons(release: string, content: string): number {
  return JSON.parse(verifyAsJson(release, content)).summary.total;
}

function printCost(name: string, listings: number, { seconds, cpuSeconds, megabytes }: Cost): void {
  const each = (seconds / Math.max(listings, 1)).toFixed(2);
  printRow([name, listings, seconds.toFixed(1), each, cpuSeconds.toFixed(1), Math.round(megabytes)]);
}

/** Times the trial of a copy of a blog, from no record and from a full one. `release` is an earlier checkout. */
export async function measureTrial(blog: string, folder: string, release?: string): Promise<void> {
  const content = join(folder, 'trial');
  cpSync(blog, content, { recursive: true });
  const forgetRecord = () => rmSync(join(content, RUNS_FOLDER), { recursive: true, force: true });

  // This first round also packs the runtimes, which a build has done by the time that a user records.
  forgetRecord();
  const { tried, posts } = await recordListings(content);
  const buttons = posts.flatMap(({ listings }) => listings).filter(({ plan }) => plan).length;
  forgetRecord();

  printHead('Trying listings', ['command', 'listings', 'seconds', 'seconds each', 'CPU seconds', 'peak MiB']);
  printCost('verify --record', tried, await measureVerify(packageRoot, content, ['--record']));
  // It would fail if it looked for a browser.
  const withoutBrowser = { ...process.env, REPRINT_CHROMIUM: join(folder, 'no-browser') };
  printCost('again, with no browser', tried, await measureVerify(packageRoot, content, ['--record'], withoutBrowser));
  printCost('verify', buttons, await measureVerify(packageRoot, content, []));
  if (release)
    printCost('the release’s verify', countButtons(release, content), await measureVerify(release, content, []));
  rmSync(content, { recursive: true });
}
