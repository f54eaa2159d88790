import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { resolveContent } from '../../scripts/build/content.ts';
import { ingestAndReport } from '../../scripts/ingest.ts';
import { keepArchiveFromGit } from '../../src/format/archive.ts';
import { isInFuture } from '../../src/format/dates.ts';
import { writeFiles } from '../../src/helpers/files.ts';
import { makeFolder, post } from '../support/site.js';

const EXPORT = { 'archive/old/2020-01-02-tides.md': post({ title: 'Tides', date: '2020-01-02' }) };

function staged(folder) {
  const git = (...args) => execFileSync('git', args, { cwd: folder, encoding: 'utf8' });
  git('init', '-q');
  git('add', '.');
  return git('ls-files');
}

test('a date without an offset comes by the clock of the machine', (t) => {
  const zone = process.env.TZ;
  t.after(() => (zone ? (process.env.TZ = zone) : delete process.env.TZ));
  t.mock.timers.enable({ apis: ['Date'], now: Date.parse('2030-03-08T23:00Z') });
  const dates = ['2030-03-09', '2030-03-09T07:30', '2030-03-09T00:00Z', '2030-03-09T00:00+02:00', undefined];
  process.env.TZ = 'Asia/Tokyo';
  assert.deepEqual(dates.map(isInFuture), [false, false, true, false, false]);
  process.env.TZ = 'America/Lima';
  assert.deepEqual(dates.map(isInFuture), [true, true, true, false, false]);
});

test('ingest keeps archive/ from git, but writes nothing in a dry run', async (t) => {
  t.mock.method(console, 'log', () => {});
  const content = makeFolder(EXPORT);
  await ingestAndReport([join(content, 'archive')], { content, dryRun: true });
  assert.equal(existsSync(join(content, 'archive/.gitignore')), false);
  await ingestAndReport([join(content, 'archive')], { content });
  assert.match(staged(content), /^posts\//m);
  assert.doesNotMatch(staged(content), /^archive\//m);
});

test('so do the commands that only read the posts', async (t) => {
  t.mock.method(console, 'error', () => {});
  const content = makeFolder({ ...EXPORT, 'posts/a.md': post({ title: 'A' }) });
  await resolveContent(content);
  assert.equal(staged(content), 'posts/a.md\n');
});

test("the owner's own .gitignore stays, and no archive/ is made", () => {
  const content = makeFolder();
  keepArchiveFromGit(content, assert.fail);
  assert.equal(existsSync(join(content, 'archive')), false);
  writeFiles(content, [['archive/.gitignore', '*.zip\n']]);
  keepArchiveFromGit(content, assert.fail);
  assert.equal(readFileSync(join(content, 'archive/.gitignore'), 'utf8'), '*.zip\n');
});
