// Plans listings as the build does, and runs them in the sandbox of the engine under test.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before } from 'node:test';
import sirv from 'sirv';
import { cacheDir } from '../../scripts/lib/paths.ts';
import { lineJob, makeJob } from '../../src/run/listing/job.ts';
import { planPost } from '../../src/run/plan/plan.ts';
import { HASHED_FOLDER, MANIFEST } from '../../src/run/policy.ts';
import { publishRuntimes } from '../../src/run/publish/publish.ts';
import { launchEngine } from '../support/engine.js';

async function runInPage(client, manifest, job) {
  const { runJob } = await import(client);
  const items = [];
  const listener = { phase() {}, output: (item) => items.push(item) };
  const outcome = await runJob(manifest, job, listener, new AbortController().signal);
  return { ...outcome, items };
}

/** A piece of output as text. A remark is spelt `[key: values]`. */
export function spell(item) {
  if (item.type === 'text') return item.text;
  if (item.type === 'remark') return `[${[item.key, ...Object.values(item.values)].join(': ')}]\n`;
  return [item.columns, ...item.rows].map((row) => `${row.join(' | ')}\n`).join('');
}

/** The job of the last of these blocks, which must have a button. */
export async function jobOf(...blocks) {
  const decisions = await planPost(blocks);
  const at = blocks.findLastIndex((block) => !block.isOutput);
  assert.ok(decisions[at].plan, 'The listing has no button.');
  return makeJob(decisions[at].plan, blocks[at].code, (index) => blocks[index].code);
}

/** Opens a browser on the given runtimes for the tests of one file. */
export function useRuntimes(ids) {
  let out, server, browser, tab, manifest;
  before(async () => {
    out = await mkdtemp(join(tmpdir(), 'reprint-jobs-'));
    await publishRuntimes(ids, { out, cache: cacheDir('runtimes') });
    await writeFile(join(out, 'index.html'), '<!doctype html><title>Jobs</title><body>');
    manifest = JSON.parse(await readFile(join(out, MANIFEST), 'utf8'));
    await once((server = createServer(sirv(out, { dev: true })).listen(0, '127.0.0.1')), 'listening');
    browser = await launchEngine();
    tab = await browser.open(`http://127.0.0.1:${server.address().port}/`);
  });
  after(async () => {
    await browser?.close();
    server?.close();
    await rm(out, { recursive: true, force: true });
  });

  async function runJob(job) {
    const { items, ...outcome } = await tab.evaluate(runInPage, `/${HASHED_FOLDER}/${manifest.client}`, manifest, job);
    return { ...outcome, items, output: items.map(spell).join('') };
  }
  const run = async (...blocks) => runJob(await jobOf(...blocks));
  return {
    run,
    runJob,
    /** Asserts that the last listing ends well, with this output. */
    async prints(expected, ...blocks) {
      const { ending, output } = await run(...blocks);
      assert.deepEqual({ ending, output }, { ending: 'finished', output: expected });
    },
    /** The output of a line that the reader types after the last listing. */
    typed: async (line, ...blocks) => (await runJob(lineJob(await jobOf(...blocks), line))).output,
  };
}
