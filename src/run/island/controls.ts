import { escapeAttribute, escapeText } from 'entities/escape';
import { makeJob } from '../listing/job.ts';
import type { BlockControls, CodeBlock, Job, Plan } from '../model.ts';
import type { Listing } from '../record/listings.ts';
import { RUNTIMES } from '../runtimes/index.ts';
import { speaker, type Speak } from '../sandbox/speech.ts';
import { ENGLISH, type Wording } from '../words.ts';
import { otherListings } from './others.ts';
import { recordedHtml, roomForOutput } from './recorded.ts';
import { sizeNote } from './size.ts';

function mebibytesOf(job: Job): number {
  const { mebibytes, optional } = RUNTIMES.get(job.runtime)!;
  return job.optional.reduce((sum, name) => sum + optional![name]!.mebibytes, mebibytes);
}

function barHtml(plan: Plan, job: Job, speak: Speak): string {
  const actions = plan.readsInput || plan.stdin ? (['run', 'edit', 'input'] as const) : (['run', 'edit'] as const);
  const buttons = actions.map(
    (action) => `<button type="button" data-action="${action}">${escapeText(speak(action))}</button>`,
  );
  const status = `<span class="run-status" role="status">${escapeText(sizeNote(speak, mebibytesOf(job)))}</span>`;
  return `<div class="run-bar">${buttons.join('')}${status}</div>`;
}

/** The controls of each block of one post, given what each gets. `base` is the site's base path, with its trailing slash. */
export function controlsFor(
  blocks: CodeBlock[],
  listings: Listing[],
  base: string,
  wording: Wording = ENGLISH,
): (BlockControls | undefined)[] {
  const speak = speaker(wording);
  const needed = new Set(listings.flatMap(({ plan }) => (plan ? otherListings(plan) : [])));
  const room = roomForOutput(listings);
  const codeAt = (index: number) => blocks[index]?.code ?? '';

  function runControls(listing: Listing, plan: Plan, block: number): BlockControls {
    const job = makeJob(plan, codeAt(block), codeAt);
    const data: Record<string, string> = { block: String(block), base, plan: JSON.stringify(plan) };
    if (listing.marks.length > 0) data.marks = JSON.stringify(listing.marks);
    data.failed = speak('loadFailed');
    const attributes = Object.entries(data).map(([name, value]) => `data-${name}="${escapeAttribute(value)}"`);
    const bar = barHtml(plan, job, speak);
    const island = `<run-block ${attributes.join(' ')} data-pagefind-ignore>${bar}<output hidden></output></run-block>`;
    return { html: island + recordedHtml(listing, room, speak), runtime: job.runtime };
  }

  return listings.map((listing, index) => {
    const { plan, link } = listing;
    if (plan) return runControls(listing, plan, index);
    const marker = needed.has(index) ? `<span data-block="${index}" hidden></span>` : '';
    const anchor = link
      ? `<p class="run-link" data-pagefind-ignore><a href="${link}" rel="nofollow">${escapeText(speak('explorer'))}</a></p>`
      : '';
    return marker || anchor ? { html: marker + anchor } : undefined;
  });
}
