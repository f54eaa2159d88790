import { strToU8, zipSync } from 'fflate';
import assert from 'node:assert/strict';
import { existsSync, symlinkSync, truncateSync } from 'node:fs';
import { test } from 'node:test';
import { LIMITS } from '../../scripts/ingest/files/limits.ts';
import { shortNames } from '../../scripts/ingest/files/read.ts';
import { feed, PNG, post, workspace } from '../store/support.js';

const ONE = feed([post(1)]);
const TWO = feed([post(2)]);
const zip = (files, options) =>
  Buffer.from(zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])), options));

test('a folder is read at any depth, whatever its files are called, and its clutter is not', async (t) => {
  const space = workspace(t, {
    'my blog/FEED.DAT': ONE,
    'my blog/deep/er/no extension': TWO,
    'my blog/.DS_Store': PNG,
    'my blog/Thumbs.db': PNG,
    'my blog/photo.png': PNG,
    'my blog/site.css': 'a { color: red }',
  });
  symlinkSync(space.path('my blog'), space.path('my blog/deep/loop'));
  const report = await space.ingest(['my blog', 'my blog/FEED.DAT']);
  assert.deepEqual(report.failures, []);
  assert.deepEqual(
    report.files.map(({ name }) => name),
    ['FEED.DAT', 'no extension'],
  );
  assert.deepEqual(
    report.skipped.map(({ file }) => file),
    [space.path('my blog/site.css')],
  );
});

test('a zip, a folder and loose files in any order give the same bytes', async (t) => {
  const files = { 'in/a.xml': ONE, 'in/b.xml': TWO };
  const space = workspace(t, { ...files, 'download.bin': zip({ ...files, '__MACOSX/in/._a.xml': '\0\0' }) });
  await space.ingest('in');
  for (const [index, inputs] of [['download.bin'], ['in/b.xml', 'in/a.xml']].entries()) {
    assert.deepEqual((await space.ingest(inputs, { content: `other${index}` })).failures, []);
    assert.deepEqual(space.snapshot(`other${index}`), space.snapshot());
  }
});

test('the content and the site are not read back when they lie in the input', async (t) => {
  const space = workspace(t, { 'a.xml': ONE, 'dist/.reprint-site': '', 'dist/atom.xml': TWO });
  await space.ingest('.');
  assert.deepEqual(
    (await space.ingest('.')).files.map(({ name }) => name),
    ['a.xml'],
  );
});

test("a saved page's own folder gives its images, and is not read for posts", async (t) => {
  const text =
    '<p>A queue serves those who came first before those who came later, and most people find that fair.</p>'.repeat(6);
  const images =
    '<p><img src="./My%20page_files/plot.png"></p><p><img alt="Gone" src="./My%20page_files/gone.png"></p>';
  const space = workspace(t, {
    'in/My page.html': `<!DOCTYPE html><html><head><title>Queues</title></head><body><article>${text}${images}</article></body></html>`,
    'in/My page_files/plot.png': PNG,
    'in/My page_files/frame.html': '<html><body>An advertisement</body></html>',
  });
  for (const [content, input] of ['in', 'in/My page.html'].entries()) {
    const report = await space.ingest(input, { content: `content${content}` });
    assert.deepEqual([report.failures, report.posts.length], [[], 1]);
    assert.match(
      space.read(`content${content}/${report.posts[0].file}`),
      /\(\/images\/plot-\w+\.png\)[^]*Image missing: Gone/,
    );
  }
});

test('bad files are named with their causes, and the good one is still ingested', async (t) => {
  const space = workspace(t, { 'good.xml': ONE, 'cut.xml': TWO.slice(0, -90), 'empty.txt': '', 'logo.xml': PNG });
  const report = await space.ingest(['good.xml', 'cut.xml', 'empty.txt', 'logo.xml', 'absent.xml']);
  assert.equal(report.totals.posts, 1);
  const causes = [/absent.xml no such file/, /cut.xml .*line \d+/, /empty.txt .*empty/, /logo.xml .*image/];
  assert.equal(report.failures.length, causes.length);
  report.failures.forEach(({ file, message }, index) => assert.match(`${file} ${message}`, causes[index]));
});

test('inputs without a post fail, and leave no content folder', async (t) => {
  const space = workspace(t, { 'in/.DS_Store': PNG });
  assert.match((await space.ingest('in')).failures[0].message, /holds no export/);
  assert.match((await space.ingest('https://blog.example/')).failures[0].message, /only with --fetch/);
  assert.equal(existsSync(space.path('content')), false);
});

test('a file over the limit is refused unread', async (t) => {
  const space = workspace(t, { 'huge.xml': ONE });
  truncateSync(space.path('huge.xml'), LIMITS.fileBytes + 1);
  assert.match((await space.ingest('huge.xml')).failures[0].message, /401 MB, and the limit is 400 MB/);
});

test('zip entries cannot leave their zip', async (t) => {
  const space = workspace(t, { 'in/a.zip': zip({ '../../up.xml': ONE, '/root.xml': TWO }) });
  const report = await space.ingest('in/a.zip');
  assert.deepEqual(
    report.files.map(({ file }) => file),
    [space.path('in/a.zip/root.xml'), space.path('in/a.zip/up.xml')],
  );
  assert.deepEqual(
    space.names('.').filter((name) => !name.startsWith('content/')),
    ['in/a.zip'],
  );
});

function understated() {
  const bytes = zip({ 'a.xml': ONE });
  bytes.writeUInt32LE(10, bytes.lastIndexOf('PK\x01\x02') + 24);
  return bytes;
}

const BAD_ZIPS = {
  'cut short': [() => zip({ 'a.xml': ONE }).subarray(0, 200), /damaged or cut short/],
  'with a changed byte': [
    () => Buffer.from(zip({ 'a.xml': ONE }, { level: 0 }).toString('latin1').replace('Test', 'Best'), 'latin1'),
    /checksum/,
  ],
  'that understates a size': [understated, /damaged/],
  'that is a bomb': [() => zip({ 'a.txt': 'a'.repeat(11 * 1024 * 1024) }), /200 times/],
  'of many small bombs': [() => zip(Object.fromEntries([1, 2, 3].map((name) => [name, 'a'.repeat(4e6)]))), /200 times/],
  'that is a Word file': [() => zip({ '[Content_Types].xml': '<Types/>' }), /word processor/],
};
for (const [name, [make, cause]] of Object.entries(BAD_ZIPS)) {
  test(`a zip ${name} is refused`, async (t) => {
    const report = await workspace(t, { 'a.zip': make() }).ingest('a.zip');
    assert.match(report.failures[0].message, cause);
    assert.deepEqual(report.posts, []);
  });
}

test('names are as short as they can be and still differ', () => {
  assert.deepEqual(shortNames(['/x/a/feed.xml', '/x/b/feed.xml', '/x/b/only.txt']), [
    'a/feed.xml',
    'b/feed.xml',
    'only.txt',
  ]);
});
