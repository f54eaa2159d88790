import assert from 'node:assert/strict';
import { test } from 'node:test';
import { withTrueRemarks } from '../../scripts/verify/reruns.ts';
import { tryJob } from '../../scripts/verify/try-job.ts';
import { cutShort, differs, finished, printed } from './support.js';

/** Tries a job whose run follows from its circumstances, and counts the runs. */
async function tryWith(answer) {
  let runs = 0;
  async function runJob({ circumstances }) {
    runs++;
    return answer(circumstances);
  }
  const run = await tryJob({ runtime: 'javascript' }, { runJob, isMachineSlow: () => false });
  return { ...run, runs };
}

const drawing = (text) => ({ ...finished(printed(text)), usedChance: true, drewRandom: true });

test('a run that agrees with its post and draws on no chance is made once', async () => {
  assert.partialDeepStrictEqual(await tryWith(() => finished(printed('4\n'))), { runs: 1, varies: false });
});

test('a difference is kept only if it comes up under all circumstances', async () => {
  const { differences, outputs } = await tryWith((circumstances) =>
    finished(printed('4\n'), differs('5', '4'), differs('noon', circumstances?.timeZone ?? 'UTC')),
  );
  assert.deepEqual(differences, [{ stated: '5', actual: '4' }]);
  assert.deepEqual(outputs, [printed('4\n')]);
});

test('a rerun that the machine spoils records nothing, so that no difference is lost for good', async () => {
  const spoilt = (circumstances) => (circumstances ? cutShort('download') : finished(differs('5', '4')));
  await assert.rejects(tryWith(spoilt), /download failed/);
});

test('random output is recorded under a fixed seed, as one result of many', async () => {
  let unseeded = 0;
  const roll = (circumstances) => drawing(circumstances ? `seed ${circumstances.seed}` : `luck ${unseeded++}`);
  const [first, second] = [await tryWith(roll), await tryWith(roll)];
  assert.partialDeepStrictEqual(first, { varies: true, outputs: [printed('seed 0')] });
  assert.deepEqual(first, second);
});

test('a coin that falls alike twice is still found out', async () => {
  const tosses = ['heads', 'heads', 'tails', 'tails', 'tails'];
  assert.equal((await tryWith(() => drawing(tosses.shift()))).varies, true);
});

test('output that tells the time is not kept', async () => {
  const { varies, outputs } = await tryWith((circumstances) => drawing(`at ${circumstances?.now}`));
  assert.deepEqual({ varies, outputs }, { varies: true, outputs: [] });
});

test('output that is the same whatever the clock says is an ordinary result', async () => {
  const run = await tryWith(() => ({ ...drawing('done'), drewRandom: false }));
  assert.partialDeepStrictEqual(run, { runs: 2, varies: false, outputs: [printed('done')] });
});

test('keys that move on only with another seed are what every reader gets, and no chance', async () => {
  const keyed = (circumstances) => ({ ...drawing(`id ${1 + (circumstances?.seed ?? 0)}`), drewRandom: false });
  assert.partialDeepStrictEqual(await tryWith(keyed), { varies: false, outputs: [printed('id 1')] });
});

test('a report keeps the remarks on true differences, in their place', () => {
  const outputs = [differs('1', '2'), printed('a'), differs('3', '4'), printed('b')];
  assert.deepEqual(withTrueRemarks(outputs, [{ stated: '3', actual: '4' }]), outputs.slice(1));
});
