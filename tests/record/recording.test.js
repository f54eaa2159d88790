import assert from 'node:assert/strict';
import { appendFileSync, existsSync, renameSync, rmSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, test } from 'node:test';
import { findRunnable } from '../../scripts/verify/blocks.ts';
import { describeMishaps } from '../../scripts/verify/record.ts';
import { warnOfStaleRecords } from '../../src/format/record-file.ts';
import { fence } from '../run/support.js';
import { makeFolder, post } from '../support/site.js';
import { code, cutShort, echo, finished, page, printed, raised, record, remark, stored } from './support.js';

const [EBB, FLOOD, SLACK, FAILING] = ['ebb', 'flood', 'slack', 'fail'].map((word) => `console.log('${word}');`);
const RECORD = '.reprint/runs/posts/a.md.jsonl';

const buttons = async (content) => (await findRunnable(content)).map(({ block }) => block.code);

beforeEach((t) => {
  t.mock.method(console, 'error', () => {});
  t.mock.method(process.stderr, 'write', () => true);
});

test('a listing that failed loses its button, unless it has run=on', async () => {
  const text = page(EBB, FAILING) + fence('js run=on', `${FAILING} // kept`);
  const content = makeFolder({ 'posts/a.md': text });
  assert.equal((await buttons(content)).length, 3);

  const { listings } = await record(content);
  assert.deepEqual(await buttons(content), [EBB, `${FAILING} // kept`]);
  assert.deepEqual(
    listings.map(({ failure }) => failure),
    [undefined, 'RangeError: too deep', 'RangeError: too deep'],
  );
  assert.deepEqual(listings[0].recorded, {
    runtime: 'JavaScript',
    outputs: [printed(EBB)],
    isCut: false,
    varies: false,
  });
  assert.equal(listings[2].recorded, undefined);
});

test('unchanged content starts no browser, and its record is not written again', async () => {
  const content = makeFolder({ 'posts/a.md': page(EBB, FAILING) });
  await record(content);
  const before = statSync(join(content, RECORD)).ino;
  assert.partialDeepStrictEqual(await record(content), { browsers: 0, tried: 0, isChanged: false });
  assert.equal(statSync(join(content, RECORD)).ino, before);
});

test('only a listing whose job has changed is tried again, and its old run is dropped', async () => {
  const content = makeFolder({ 'posts/a.md': page(EBB, FLOOD), 'posts/b.md': page(SLACK) });
  await record(content);
  writeFileSync(join(content, 'posts/a.md'), `${page("console.log('neap');", FLOOD)}New prose.\n`);
  const { jobs } = await record(content);
  assert.deepEqual(jobs.map(code), ["console.log('neap');"]);
  assert.doesNotMatch(stored(content)['posts/a.md.jsonl'], /ebb/);
});

test('a change to an included listing counts as a change to the one that includes it', async () => {
  const content = makeFolder({ 'posts/a.md': page('const depth = 4;', 'console.log(depth);') });
  await record(content);
  writeFileSync(join(content, 'posts/a.md'), page('const depth = 5;', 'console.log(depth);'));
  assert.ok((await record(content)).jobs.map(code).includes('console.log(depth);'));
});

test('a renamed post takes its runs along', async () => {
  const content = makeFolder({ 'posts/a.md': page(EBB) });
  await record(content);
  renameSync(join(content, 'posts/a.md'), join(content, 'posts/b.md'));
  assert.partialDeepStrictEqual(await record(content), { browsers: 0, isChanged: true });
  assert.deepEqual(Object.keys(stored(content)), ['posts/b.md.jsonl']);
});

test('nothing stays of a post that is deleted, a draft or not yet due, nor of a listing that is gone', async () => {
  const files = { 'posts/old/a.md': EBB, 'posts/b.md': FLOOD, 'posts/c.md': SLACK, 'pages/d.md': 'console.log(4);' };
  const content = makeFolder(Object.fromEntries(Object.entries(files).map(([file, listing]) => [file, page(listing)])));
  await record(content);
  assert.equal(Object.keys(stored(content)).length, 4);

  rmSync(join(content, 'posts/old'), { recursive: true });
  writeFileSync(join(content, 'posts/b.md'), post({ title: 'B', draft: true }, fence('js', FLOOD)));
  writeFileSync(join(content, 'posts/c.md'), post({ title: 'C', date: '2999-01-01' }, fence('js', SLACK)));
  writeFileSync(join(content, 'pages/d.md'), page());
  const warnings = () => warnOfStaleRecords(content, ['pages/d.md']);
  assert.match(warnings()[0], /3 unpublished posts \(posts\/b\.md, posts\/c\.md, posts\/old\/a\.md\)/);
  assert.equal((await record(content)).browsers, 0);
  assert.deepEqual([stored(content), warnings()], [{}, []]);
  assert.equal(existsSync(join(content, '.reprint/runs/posts')), false);
});

test('pruning deletes a link in the record, and nothing that it leads to', async () => {
  const elsewhere = makeFolder({ 'notes.jsonl': 'mine' });
  const content = makeFolder({ 'posts/a.md': page(EBB) });
  await record(content);
  symlinkSync(elsewhere, join(content, '.reprint/runs/link'));
  await record(content);
  assert.ok(existsSync(join(elsewhere, 'notes.jsonl')));
  assert.deepEqual(Object.keys(stored(content)), ['posts/a.md.jsonl']);
});

test('an interrupted run keeps what it has, and the next one ends with the same bytes as a whole one', async () => {
  const files = { 'posts/a.md': page(EBB, FLOOD, SLACK) };
  const [content, whole] = [makeFolder(files), makeFolder(files)];
  const closing = (job) => (code(job) === SLACK ? Promise.reject(new Error('closed')) : echo(job));
  await assert.rejects(record(content, closing), /closed/);
  assert.deepEqual((await record(content)).jobs.map(code), [SLACK]);
  await record(whole);
  assert.deepEqual(stored(content), stored(whole));
});

const MISHAPS = {
  'a slow machine': [cutShort('time'), /too slow or too busy/],
  'a frame that falls silent on a slow machine': [cutShort('memory'), /too slow or too busy/],
  'a crash of the browser': [cutShort('memory', { crashed: true }), /browser crashed/],
  'a failed download': [cutShort('download'), /download failed/],
  'a runtime that does not start': [cutShort('broken'), /could not start/],
};

for (const [name, [run, message]] of Object.entries(MISHAPS)) {
  test(`${name} is not recorded, and costs no button`, async () => {
    const content = makeFolder({ 'posts/a.md': page(EBB, FLOOD) });
    const { posts } = await record(content, (job) => (code(job) === EBB ? run : echo(job)), { isSlow: !run.crashed });
    assert.match(describeMishaps(content, posts).join(), message);
    assert.deepEqual(await buttons(content), [EBB, FLOOD]);
    assert.deepEqual((await record(content)).jobs.map(code), [EBB]);
  });
}

test('a listing that reaches the time limit twice on a sound machine has failed, and once is forgiven', async () => {
  const content = makeFolder({ 'posts/a.md': page(EBB, FLOOD) });
  let stalls = 1;
  const isLate = (job) => code(job) === FLOOD || stalls-- > 0;
  const { listings, jobs } = await record(content, (job) => (isLate(job) ? cutShort('time') : echo(job)));
  assert.deepEqual(await buttons(content), [EBB]);
  assert.match(listings[1].failure, /more than 15 seconds/);
  assert.equal(jobs.length, 4);
});

test('a runtime that gives way once is started again', async () => {
  const runs = [raised('Crash', 'could not allocate memory'), finished(printed('ebb'))];
  const { listings } = await record(makeFolder({ 'posts/a.md': page(EBB) }), () => runs.shift());
  assert.deepEqual(listings[0].recorded.outputs, [printed('ebb')]);
});

test('a merge conflict is named, loses no run of either side, and is mended', async () => {
  const content = makeFolder({ 'posts/a.md': page(EBB, FLOOD) });
  await record(content);
  const sound = stored(content);
  const [ours, theirs] = sound['posts/a.md.jsonl'].split('\n');
  writeFileSync(join(content, RECORD), ['<<<<<<< HEAD', ours, '=======', theirs, '>>>>>>> other', ''].join('\r\n'));
  assert.equal((await record(content)).browsers, 0);
  assert.match(console.error.mock.calls[0].arguments[0], /a\.md\.jsonl: line 1 has a merge conflict/);
  assert.deepEqual(stored(content), sound);
});

test('a damaged line costs only its own listing', async () => {
  const content = makeFolder({ 'posts/a.md': page(FAILING, FLOOD) });
  await record(content);
  const text = stored(content)['posts/a.md.jsonl'];
  writeFileSync(join(content, RECORD), text.slice(0, -20));
  appendFileSync(join(content, RECORD), Buffer.from([0xff, 0, 10]));
  assert.deepEqual(await buttons(content), [FLOOD]);
  assert.deepEqual((await record(content)).jobs.map(code), [FLOOD]);
  assert.equal(stored(content)['posts/a.md.jsonl'], text);
});

test('a listing whose guess fails runs after all the earlier ones, but for those that failed', async () => {
  const listings = ['globalThis.tide = 3;', FAILING, 'console.log(globalThis["ti" + "de"].toFixed());'];
  const content = makeFolder({ 'posts/a.md': page(...listings) });
  const lacksTide = (job) => code(job) === listings[2] && job.before.length === 0;
  await record(content, (job) => (lacksTide(job) ? raised('TypeError', 'no tide') : echo(job)));
  const { job } = (await findRunnable(content)).at(-1);
  assert.deepEqual([code(job), job.before.map(({ steps }) => steps[0].code)], [listings[2], [listings[0]]]);
});

test('a definition keeps its plain plan when its example fails, and no job runs twice', async () => {
  const listings = ['function knots(miles) { return miles; }', 'console.log(knots(3));'];
  const content = makeFolder({ 'posts/a.md': page(...listings) });
  const defining = (job) => (job.example ? raised('TypeError', 'no') : finished(remark('defined', { names: 'knots' })));
  const recording = await record(content, defining);
  assert.ok(recording.jobs.some(({ example }) => example));
  assert.equal(new Set(recording.jobs.map((job) => JSON.stringify(job))).size, recording.jobs.length);
  const [{ plan, recorded, failure }] = recording.listings;
  assert.deepEqual([plan.example, recorded, failure], [undefined, undefined, undefined]);
});
