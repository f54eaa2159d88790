import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { launchBrowser, openPage } from '../support/browser.js';
import { printing, recordFor } from '../support/record.js';
import { serveTestSite } from '../support/site.js';
import { BLOG, KINDS_OF_PAGE, LONG_POST, RUNNABLE } from './fixture.js';
import { BUDGET, faultsOf, searchFor, weigh } from './measure.js';

const run = printing(`${'42 '.repeat(50)}\n`.repeat(12), {
  isCut: true,
  differences: [{ stated: '41', actual: '42' }],
});
const record = await recordFor(RUNNABLE['posts/runnable.md'], [run]);
const site = await serveTestSite({
  ...BLOG,
  ...RUNNABLE,
  '.reprint/runs/posts/runnable.md.jsonl': record.text,
  '.reprint/marks.txt': record.acceptAll,
});
const browser = await launchBrowser();
after(() => Promise.all([browser.close(), site.close()]));

for (const colorScheme of ['light', 'dark']) {
  for (const width of [320, 1280]) {
    test(`no axe violation, console error or sideways scroll: ${colorScheme}, ${width} px`, async () => {
      const { page, problems } = await openPage(browser, { colorScheme, viewport: { width, height: 800 } });
      const check = async (name) => problems.push(...(await faultsOf(page)).map((fault) => `${name}: ${fault}`));
      for (const path of [...KINDS_OF_PAGE, 'runnable.html']) {
        await page.goto(site.url + path);
        if (path.startsWith('search/')) await page.locator('site-search li').first().waitFor();
        if (path === 'runnable.html') await page.getByText('Output recorded with').click();
        await check(`/${path}`);
      }
      await page.keyboard.press('/');
      await searchFor(page, 'instance');
      await check('search dialog');
      assert.deepEqual(problems, []);
    });
  }
}

test('recorded output opens without scripts', async () => {
  const { page } = await openPage(browser, { javaScriptEnabled: false });
  await page.goto(`${site.url}runnable.html`);
  await page.getByText('Output recorded with').click();
  assert.equal(await page.getByText('The post has 41').isVisible(), true);
});

test('Tab reaches every control of every kind of page, and the focus shows', async () => {
  const { page } = await openPage(browser);
  for (const path of KINDS_OF_PAGE) {
    await page.goto(site.url + path.replace(/\?.*/, ''));
    const count = await page.evaluate(() => {
      const controls = document.querySelectorAll('a[href], button, input, select, summary, pre[tabindex], .table');
      window.unreached = new Set([...controls].filter((control) => control.checkVisibility()));
      addEventListener('keyup', () => {
        const { outlineStyle, opacity } = getComputedStyle(document.activeElement);
        if (outlineStyle !== 'none' && opacity === '1') window.unreached.delete(document.activeElement);
      });
      return window.unreached.size;
    });
    for (let presses = 0; presses < count + 3; presses++) await page.keyboard.press('Tab');
    assert.deepEqual(await page.evaluate(() => [...window.unreached].map(({ outerHTML }) => outerHTML)), [], path);
  }
});

test('the first stop skips the header', async () => {
  const { page } = await openPage(browser);
  await page.goto(site.url + LONG_POST);
  for (const key of ['Tab', 'Enter', 'Tab']) await page.keyboard.press(key);
  assert.ok(await page.evaluate(() => document.activeElement.matches('main *')));
});

test('a post stays within its budgets, with Run buttons too', async () => {
  for (const path of [LONG_POST, 'runnable.html']) {
    const { page } = await openPage(browser);
    const { script, total } = await weigh(page, site.url + path);
    assert.ok(script > 500 && script <= BUDGET.script, `${path}: ${script} bytes of JavaScript`);
    assert.ok(total <= BUDGET.total, `${path}: ${total} bytes in all`);
  }
});

test('print is light, wraps code and leaves the controls out', async () => {
  const { page } = await openPage(browser, { colorScheme: 'dark' });
  await page.goto(site.url + LONG_POST);
  await page.emulateMedia({ media: 'print' });
  assert.equal(await page.evaluate(() => getComputedStyle(document.documentElement).colorScheme), 'light');
  assert.ok(await page.$eval('pre', (pre) => pre.scrollWidth <= pre.clientWidth));
  assert.equal(await page.getByRole('button').count(), 0);
});
