import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import axe from 'axe-core';
import { launchBrowser, openPage } from '../support/browser.js';
import { post, serveTestSite } from '../support/site.js';
import { fence, listing } from './support.js';

const body = [
  fence('js', 'function greet(name) {\n  return `Hello, ${name}`;\n}\nconsole.log("defined");'),
  fence('js', 'console.log(greet("reader"));'),
  fence('js', 'console.table([{ fruit: "fig", count: 2 }]);\nthrow new Error("on purpose");'),
  fence('ruby', 'puts gets.upcase'),
];
const site = await serveTestSite({ 'posts/a.md': post({ title: 'A', url: '/a.html' }, body.join('')) });
const browser = await launchBrowser();
after(() => Promise.all([browser.close(), site.close()]));

async function open(t, options) {
  const { page, problems } = await openPage(browser, options);
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  t.after(() => page.context().close());
  await page.goto(`${site.url}a.html`);
  return { page, problems, requests };
}

async function retype(page, block, code) {
  await block.button('Edit').click();
  await block.editor.waitFor();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(code);
}

test('nothing loads before a press; then a block runs with what it includes, and shows that', async (t) => {
  const { page, problems, requests } = await open(t);
  assert.deepEqual(
    requests.filter((url) => url.includes('_run')),
    [],
  );
  const block = listing(page, 1);
  assert.equal(await block.run(), 'Hello, reader\n');
  assert.match(await block.status.textContent(), /^Finished in/);
  await block.figure.getByText('Uses 1 other listing').click();
  assert.match(await block.figure.locator('samp').textContent(), /^function greet/);
  assert.deepEqual(
    requests.filter((url) => /ruby/.test(url)),
    [],
  );
  assert.deepEqual(problems, []);
});

test('edits run by keyboard, reach other blocks, are copied, survive a reload, and a reset can be undone', async (t) => {
  const { page, problems } = await open(t, { permissions: ['clipboard-read', 'clipboard-write'] });
  const [first, second] = [listing(page, 0), listing(page, 1)];
  const edited = 'const greet = (name) => name.length; 8 ';
  await retype(page, first, edited);
  await page.keyboard.type('/ 2');
  await page.keyboard.press('Control+Enter');
  await first.ended();
  assert.equal(await first.output.textContent(), '=> 4\n');
  await first.figure.getByRole('button', { name: /copy/i }).click();
  assert.equal(await page.evaluate(() => navigator.clipboard.readText()), `${edited}/ 2`);

  await page.reload();
  assert.equal(await first.editor.textContent(), `${edited}/ 2`);
  assert.equal(await second.run(), '6\n');
  await first.button('Reset').click();
  assert.ok(await first.figure.locator('pre').isVisible());
  assert.equal(await second.run(), 'Hello, reader\n');
  await first.button('Undo reset').click();
  assert.equal(await first.editor.textContent(), `${edited}/ 2`);
  assert.deepEqual(problems, []);
});

test('a large download is announced, and a program that wants input asks for it', async (t) => {
  const { page } = await open(t);
  const block = listing(page, 3);
  assert.equal(await block.status.textContent(), '10 MiB download');
  const gate = Promise.withResolvers();
  await page.route('**/ruby.wasm*', (route) => gate.promise.then(() => route.continue()));
  const firstRun = block.run();
  await block.figure.getByRole('progressbar', { name: 'Downloading Ruby…' }).waitFor();
  gate.resolve();
  await firstRun;
  assert.match(await block.status.textContent(), /wants more input/);
  await block.figure.getByLabel('Standard input').fill('quiet');
  assert.equal(await block.run(), 'QUIET\n');
});

for (const colorScheme of ['light', 'dark']) {
  test(`in use on a ${colorScheme} phone it passes axe, fits, and traps no key`, async (t) => {
    const { page } = await open(t, { colorScheme, viewport: { width: 320, height: 640 } });
    await listing(page, 1).run();
    await page.getByText('Uses 1 other listing').click();
    await listing(page, 2).run();
    assert.deepEqual(await listing(page, 2).figure.getByRole('columnheader').allTextContents(), [
      '(index)',
      'fruit',
      'count',
    ]);
    await listing(page, 3).button('Input').click();
    await listing(page, 0).button('Edit').press('Enter');
    await listing(page, 0).editor.waitFor();
    await page.keyboard.press('Tab');
    assert.equal(await page.evaluate(() => document.activeElement.textContent), 'Run');
    await page.evaluate(axe.source);
    const { violations } = await page.evaluate(() => globalThis.axe.run({ iframes: false }));
    assert.deepEqual(
      violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
      [],
    );
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320);
  });
}

test('without JavaScript the code shows and no button does', async (t) => {
  const { page } = await open(t, { javaScriptEnabled: false });
  assert.ok(await listing(page).figure.locator('pre').isVisible());
  assert.equal(await page.locator('figure').getByRole('button').count(), 0);
});
