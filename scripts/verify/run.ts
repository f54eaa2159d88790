import { join } from 'node:path';
import { pressButtons } from './press.ts';
import { describeMishaps, recordListings } from './record.ts';
import { printRecording, printReport, summarise } from './report.ts';
import { switchOff } from './switch-off.ts';
import { makeVerdict, type Checked } from './verdict.ts';

export interface VerifyOptions {
  content: string;
  json?: boolean;
  disableFailing?: boolean;
  record?: boolean;
}

const isFailed = (checked: Checked) => makeVerdict(checked).status === 'failed';

async function switchAllOff(content: string, failed: Checked[]): Promise<void> {
  for (const [file, own] of Map.groupBy(failed, (checked) => checked.file)) {
    const blocks = own.map(({ block }) => block);
    await switchOff(join(content, file), blocks);
  }
}

async function verifyButtons({ content, json, disableFailing }: VerifyOptions): Promise<boolean> {
  const checked = await pressButtons(content);
  const failed = checked.filter(isFailed);
  if (disableFailing) await switchAllOff(content, failed);
  const blocks = checked.map(makeVerdict);
  const summary = summarise(blocks, disableFailing ? failed.length : 0);

  if (json) console.log(JSON.stringify({ summary, blocks }, null, 2));
  else {
    printReport(content, checked, summary);
    if (summary.disabled > 0) console.log('The failing blocks now have run=off.');
    else if (summary.failed > 0) console.log('To take their Run buttons away, add --record or --disable-failing.');
  }
  return summary.failed === summary.disabled;
}

async function verifyAndRecord({ content, json, disableFailing }: VerifyOptions): Promise<boolean> {
  const { posts, tried } = await recordListings(content);
  const checked = posts.flatMap(({ file, title, listings }) =>
    listings.flatMap(({ attempt, plan }) => (attempt ? { ...attempt, file, title, hasButton: Boolean(plan) } : [])),
  );
  const failed = checked.filter(isFailed);
  if (disableFailing) await switchAllOff(content, failed);
  const forced = disableFailing ? 0 : failed.filter(({ hasButton }) => hasButton).length;
  const mishaps = describeMishaps(content, posts);
  const blocks = checked.map(makeVerdict);
  const summary = { ...summarise(blocks, failed.length - forced), tried, untried: mishaps.length };

  if (json) console.log(JSON.stringify({ summary, blocks }, null, 2));
  else {
    printReport(content, checked, summary);
    printRecording(content, summary);
  }
  for (const mishap of mishaps) console.error(mishap);
  return forced === 0 && mishaps.length === 0;
}

/** Runs the blocks and reports. Returns whether all could be run, and no failing one is left with a Run button. */
export function verify(options: VerifyOptions): Promise<boolean> {
  return options.record ? verifyAndRecord(options) : verifyButtons(options);
}
