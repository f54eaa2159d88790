import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { LANGUAGES } from '../../src/run/runtimes/index.ts';
import { LIBRARY_FILE } from '../../src/run/runtimes/ruby/library.ts';
import { launchEngine } from '../support/engine.js';
import { printing, recordFor } from '../support/record.js';
import { post, serveTestSite } from '../support/site.js';
import { listingIn } from './reader.js';
import { fence } from './support.js';

/** For each runtime a listing that gives 42, an edit that gives 7, and a line for the prompt that then gives 8. */
const TOURS = {
  ruby: ['ruby', 'p 6 * 7', 'n = 7; p n', 'n + 1'],
  python: ['python', 'print(6 * 7)', 'n = 7; print(n)', 'n + 1'],
  c: [
    'c',
    '#include <stdio.h>\nint main(void) { printf("%d", 6 * 7); }',
    'int puts(const char *); int main(void) { puts("7"); }',
  ],
  cpp: [
    'cpp',
    '#include <cstdio>\nint main() { std::printf("%d", 6 * 7); }',
    'extern "C" int puts(const char *); int main() { puts("7"); }',
  ],
  postgres: ['sql', 'select 6 * 7;', 'create table t as select 7 as n; table t;', 'select n + 1 from t'],
  sqlite: ['sqlite', 'select 6 * 7;', 'create table t as select 7 as n; select n from t;', 'select n + 1 from t'],
  lua: ['lua', 'print(6 * 7)', 'n = 7; print(n)', 'n + 1'],
  javascript: ['js', 'console.log(6 * 7);', 'const n = 7; n', 'n + 1'],
  typescript: ['ts', 'console.log(6 * 7 as number);', 'const n: number = 7; n', 'n + 1'],
  coffeescript: ['coffee', 'console.log 6 * 7', 'n = 7; n', 'n + 1'],
};

const LISTINGS = {
  area: fence('js', 'function area(width, height) {\n  return width * height; // of a rectangle\n}'),
  user: fence('js', 'console.log(area(2, 3));'),
  dice: fence('js', 'const roll = Math.random();\nconsole.log(roll);'),
  long: fence('js', `console.log("${'a_long_identifier '.repeat(12)}".length);`),
  alert: fence('js', 'alert("hello");'),
  old: fence('js', 'typeof null; // => "null"'),
  ruby: fence('ruby', 'p 1'),
};

const TRIED = {
  twice: fence('js', 'function twice(n) {\n  return 2 * n;\n}'),
  example: fence('js', 'console.log(twice(21));'),
  base: fence('js', 'const base = 2;'),
  wrong: fence('js', 'base + 2; // => 5'),
};
const TRIED_BODY = Object.values(TRIED).join('');
const record = await recordFor(TRIED_BODY, [
  printing('42\n'),
  printing('42\n'),
  {},
  printing('4\n', { differences: [{ stated: '5', actual: '4' }] }),
]);

const page = (name, body) => [`posts/${name}.md`, post({ title: name, url: `/${name}.html` }, body)];
const site = await serveTestSite(
  Object.fromEntries([
    page('a', Object.values(LISTINGS).join('')),
    page('tried', TRIED_BODY),
    ['.reprint/runs/posts/tried.md.jsonl', record.text],
    ['.reprint/marks.txt', record.acceptAll],
    ...Object.entries(TOURS).map(([id, [language, code]]) => page(id, fence(language, code))),
  ]),
);
const browser = await launchEngine();
after(() => Promise.all([browser.close(), site.close()]));
const tab = await browser.open(`${site.url}a.html`, { width: 450, height: 800 });
const blocks = Object.fromEntries(Object.keys(LISTINGS).map((key, index) => [key, listingIn(tab, index)]));

const tried = Object.fromEntries(Object.keys(TRIED).map((key, index) => [key, listingIn(tab, index)]));

async function visit(name = 'a') {
  await tab.evaluate(() => localStorage.clear());
  await tab.goto(`${site.url}${name}.html`);
}

const fetched = () =>
  tab.evaluate(() =>
    performance
      .getEntriesByType('resource')
      .map(({ name }) => name)
      .filter((url) => url.includes('_run/')),
  );
const promptText = (block) => tab.evaluate((css) => document.querySelector(css).value, block.part('.run-prompt input'));

/** Each word of an element, with its colour. */
const coloursOf = (selector) =>
  tab.evaluate((css) => {
    const walker = document.createTreeWalker(document.querySelector(css), NodeFilter.SHOW_TEXT);
    const words = [];
    while (walker.nextNode()) {
      const { color } = getComputedStyle(walker.currentNode.parentElement);
      words.push(...(walker.currentNode.data.match(/\w+/g) ?? []).map((word) => [word, color]));
    }
    return words;
  }, selector);

for (const [id, [, , edit, line]] of Object.entries(TOURS)) {
  test(`${id}: Run, Edit, Run again, and the prompt`, async () => {
    await visit(id);
    const block = listingIn(tab, 0);
    assert.match(await block.run(), /42/);
    await block.retype(edit);
    assert.equal(await block.text('.cm-content'), edit);
    assert.match(await block.outputAfter(() => tab.press('Control+Enter')), /7/);
    assert.match(await block.status(), /^Finished in/);
    assert.equal(await block.isShown('.run-prompt'), !LANGUAGES.find(({ runtime }) => runtime.id === id).compiled);
    if (line) assert.match(await block.enter(line), /8/);
  });
}

test('nothing loads before a press; a run names the listings that it includes, and shows them in colour', async () => {
  await visit();
  const { area, user } = blocks;
  assert.deepEqual(await fetched(), []);
  assert.equal(await user.run(), '6\n');
  assert.equal(await user.text('summary'), 'Uses area from this post');
  await tab.click(user.part('summary'));
  await user.shows('.run-included p', 'area · run first');
  assert.deepEqual(await coloursOf(user.part('samp')), await coloursOf(area.part('pre')));
  assert.doesNotMatch((await fetched()).join(), /ruby/);
});

test('a definition says so, and opens the prompt with a call to fill in, which has a history', async () => {
  await visit();
  const { area } = blocks;
  assert.equal(await area.run(), 'Defined area\n');
  assert.equal(await promptText(area), 'area(width, height)');
  await tab.click(area.part('.run-prompt input'));
  await tab.type('4, 5');
  assert.equal(await area.outputAfter(() => tab.press('Enter')), 'Defined area\n> area(4, 5)\n=> 20\n');
  assert.match(await area.enter('nothing()'), /ReferenceError/);
  await tab.type('half');
  const recalled = [];
  for (const key of ['ArrowUp', 'ArrowUp', 'ArrowUp', 'ArrowDown', 'ArrowDown']) {
    await tab.press(key);
    recalled.push(await promptText(area));
  }
  assert.deepEqual(recalled, ['nothing()', 'area(4, 5)', 'area(4, 5)', 'nothing()', 'half']);
});

test('the prompt shows underscores', async () => {
  await visit();
  await blocks.area.run();
  async function pictureWith(value) {
    await tab.evaluate((css, text) => (document.querySelector(css).value = text), blocks.area.part('input'), value);
    return Buffer.from(await tab.screenshot());
  }
  assert.equal((await pictureWith('a   b')).equals(await pictureWith('a___b')), false);
});

test('the prompt goes on in the run that was shown, and outlives Stop and the run of another listing', async () => {
  await visit();
  const { dice, user } = blocks;
  const roll = await dice.run();
  assert.equal(await dice.enter('roll'), `> roll\n=> ${roll}`);
  await dice.enter('let kept = 5');
  await user.run();
  assert.equal(await dice.enter('kept'), '> kept\n=> 5\n');
  await tab.type('for (;;);');
  await tab.press('Enter');
  await dice.shows('output', 'for (;;);');
  await dice.outputAfter(() => dice.press('stop'));
  assert.equal(await dice.enter('kept + 1'), '> kept + 1\n=> 6\n');
});

test('what was added is shown, a difference that no trial confirmed is not, and the output can be closed', async () => {
  await visit();
  const { alert, old } = blocks;
  assert.equal(await alert.run(), 'hello\n');
  assert.match(await alert.text('details[open]'), /^Added stand-ins.*alert =/);
  assert.match(await old.run(), /'object'\n$/);
  assert.equal(await old.isShown('.run-differs'), false);
  await tab.click(old.part('[aria-label="Close output"]'));
  assert.deepEqual([await old.isShown('output'), await old.isShown('.run-prompt')], [false, false]);
  assert.equal(await tab.evaluate(() => document.activeElement.textContent), 'Run');
});

test('recorded output opens with no download, and gives way to a run', async () => {
  await visit('tried');
  const { example } = tried;
  await tab.click(example.part('.run-recorded summary'));
  assert.equal(await example.isShown('.run-recorded .run-output'), true);
  assert.deepEqual(await fetched(), []);
  assert.equal(await example.run(), '42\n');
  assert.equal(await example.isShown('.run-recorded'), false);
});

test('a definition runs with its example, which is named, and whose edits count', async () => {
  await visit('tried');
  const { twice, example } = tried;
  assert.match(await twice.run(), /example:\n42\n$/);
  assert.equal(await twice.text('summary'), 'Then runs the post’s example');
  await example.retype('twice(4)');
  assert.match(await twice.run(), /8\n$/);
  await tab.click(twice.part('summary'));
  await twice.shows('.run-included p', 'run after · with your edits');
});

test('an accepted mark shows, but not once the listing or one that it uses is edited', async () => {
  const { base, wrong } = tried;
  for (const [listing, edit] of [
    [base, 'const base = 1 + 1;'],
    [wrong, 'base * 2; // => 5'],
  ]) {
    await visit('tried');
    assert.match(await wrong.run(), /The post has 5; JavaScript gives 4/);
    await listing.retype(edit);
    assert.match(await wrong.run(), /^base . 2; => 4\n$/);
  }
});

test('the editor keeps the colours, also in a changed line, and breaks no line', async () => {
  await visit();
  const { area, long } = blocks;
  const colours = await coloursOf(area.part('pre'));
  await area.press('edit');
  await area.shows('.cm-content', 'area');
  assert.deepEqual(await coloursOf(area.part('.cm-content')), colours);
  await tab.type(' ');
  assert.deepEqual(await coloursOf(area.part('.cm-content')), colours);
  await long.press('edit');
  await long.shows('.cm-content', 'console');
  const heightOf = (block) => tab.evaluate((css) => document.querySelector(css).offsetHeight, block.part('.cm-line'));
  assert.equal(await heightOf(long), await heightOf(area));
  assert.ok(await tab.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
});

test('edits reach other blocks and survive a reload, and a reset can be undone', async () => {
  await visit();
  const { area, user } = blocks;
  const edited = 'const area = (a, b) => a / b;';
  await area.retype(edited);
  await tab.goto(`${site.url}a.html`);
  await area.shows('.cm-content', edited);
  assert.match(await user.run(), /^0\.66/);
  await tab.click(user.part('summary'));
  await user.shows('.run-included', `with your edits${edited}`);
  await area.press('reset');
  assert.ok(await area.isShown('pre'));
  assert.equal(await user.run(), '6\n');
  await area.press('undoReset');
  await area.shows('.cm-content', edited);
});

test('Ruby downloads its library only once a line needs it', async () => {
  await visit();
  const { ruby } = blocks;
  assert.equal(await ruby.run(), '1\n');
  await ruby.enter('list = [1, 2]');
  assert.ok(!(await fetched()).join().includes(LIBRARY_FILE));
  assert.match(await ruby.enter('require "json"; JSON.generate(list)'), /"\[1,2\]"/);
  await tab.waitFor((name) => performance.getEntries().some((entry) => entry.name.includes(name)), LIBRARY_FILE);
});
