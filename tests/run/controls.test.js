import assert from 'node:assert/strict';
import { test } from 'node:test';
import { inflateSync } from 'node:zlib';
import { controlsFor as controlsForListings } from '../../src/run/island/controls.ts';
import { planListings } from '../../src/run/record/listings.ts';
import { RUN_WORDS } from '../../src/run/words.ts';
import { block } from './support.js';

const controlsFor = async (blocks, ...rest) =>
  controlsForListings(blocks, await planListings(blocks, new Map()), ...rest);

/** Decodes a link as Compiler Explorer's documentation says that the service does. */
function sessionOf({ html }) {
  const [, encoded] = /href="https:\/\/godbolt\.org\/clientstate\/([^"/]+)"/.exec(html);
  const json = inflateSync(Buffer.from(decodeURIComponent(encoded), 'base64')).toString('latin1');
  return JSON.parse(json).sessions[0];
}

test('a whole program with no runtime links to Compiler Explorer', async () => {
  const source = 'main = putStrLn "héllo ✓"';
  const [controls] = await controlsFor([block('haskell', source)], '/');
  assert.equal(controls.runtime, undefined);
  assert.deepEqual(sessionOf(controls), {
    id: 1,
    language: 'haskell',
    source,
    compilers: [],
    executors: [{ compiler: { id: '', libs: [], options: '' } }],
  });
});

test('the link of a C++ program carries its header', async () => {
  const header = block('cpp', 'struct Oops {};', { file: 'oops.h' });
  const [, controls] = await controlsFor(
    [header, block('cpp', '#include "oops.h"\nint main() { throw Oops(); }')],
    '/',
  );
  const { language, source } = sessionOf(controls);
  assert.equal(language, 'c++');
  assert.match(source, /^struct Oops \{\};\s+int main/m);
});

test('a program with an omission, a library or run=off gets no link', async () => {
  const main = 'class P { static void Main() {} }';
  const blocks = [
    block('csharp', `${main}\n...`),
    block('csharp', `using Unity;\n${main}`),
    block('csharp', main, { run: 'off' }),
  ];
  assert.deepEqual(await controlsFor(blocks, '/'), [undefined, undefined, undefined]);
});

test('controls name other blocks without repeating them, and keep options as text', async () => {
  const blocks = [block('ruby', 'def word = :secret', { run: 'off' }), block('ruby', 'p word', { stdin: '"><b>' })];
  const [marker, controls] = await controlsFor(blocks, '/blog/');
  assert.deepEqual(marker, { html: '<span data-block="0" hidden></span>' });
  assert.equal(controls.runtime, 'ruby');
  assert.doesNotMatch(controls.html, /secret|"><b>/);
});

test('a large download is announced, with the optional files that the listing needs', async () => {
  const blocks = [block('ruby', 'p 1'), block('ruby', 'require "json"\np 1'), block('javascript', 'console.log(1)')];
  const [plain, library, script] = (await controlsFor(blocks, '/')).map(({ html }) => /(\d+) MiB/.exec(html)?.[1]);
  assert.ok(plain > 1 && Number(library) > Number(plain));
  assert.equal(script, undefined);
});

test('the controls speak the words that they are given, as text', async () => {
  const wording = { language: 'de', words: { ...RUN_WORDS, run: '<Los>', loadFailed: '"Fehler"' } };
  const [{ html }] = await controlsFor([block('javascript', 'console.log(1)')], '/', wording);
  assert.match(html, /data-failed="&quot;Fehler&quot;".*>&lt;Los&gt;<\/button>/);
});
