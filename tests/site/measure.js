// Ways of judging a built site, shared by the tests and by .ci/check-reading.
import axe from 'axe-core';
import FeedParser from 'feedparser';
import { once } from 'node:events';
import { gzipSync } from 'node:zlib';

/** What a post may load before any interaction, in gzipped bytes. */
export const BUDGET = { script: 6000, total: 35_000 };

/** Opens a page, and gives the gzipped size of its JavaScript, and of that with its HTML and CSS. */
export async function weigh(page, url) {
  const responses = [];
  const record = (response) => responses.push(response);
  page.on('response', record);
  // Routing turns the browser's cache off, so each visit is a first one.
  await page.route('**/*', (route) => route.fallback());
  await page.goto(url, { waitUntil: 'load' });
  // Anything that a script asks for at once has been asked for by the time the browser is idle.
  const inline = await page.evaluate(async () => {
    await new Promise((resolve) => requestIdleCallback(resolve));
    return [...document.querySelectorAll('script:not([src], [type*=json])')].map((script) => script.text).join('');
  });
  page.off('response', record);

  const weight = { script: gzipSync(inline).length, total: 0 };
  for (const response of responses) {
    const type = response.request().resourceType();
    if (['font', 'image'].includes(type)) continue;
    const size = gzipSync(await response.body()).length;
    weight.total += size;
    if (type === 'script') weight.script += size;
  }
  await page.unroute('**/*');
  return weight;
}

/** What is wrong with the page as it stands: axe's violations, of every rule up to WCAG 2.2 AA, and sideways scroll. */
export async function faultsOf(page) {
  await page.evaluate(`if (!window.axe) { ${axe.source} }`);
  return page.evaluate(async () => {
    const rules = { 'target-size': { enabled: true }, 'label-content-name-mismatch': { enabled: true } };
    const { violations } = await window.axe.run({ rules, iframes: false, resultTypes: ['violations'] });
    const { scrollWidth, clientWidth } = document.documentElement;
    return [
      ...violations.map(({ id, nodes }) => `${id}: ${nodes[0].target}`),
      ...(scrollWidth > clientWidth ? [`scrolls sideways by ${scrollWidth - clientWidth} px`] : []),
    ];
  });
}

async function parseWith(options, xml) {
  const parser = new FeedParser(options);
  const items = [];
  const ended = once(parser, 'end');
  parser.on('data', (item) => items.push(item)).end(xml);
  await ended;
  return { meta: parser.meta, items };
}

/** Reads a feed with an independent parser, and rejects at any complaint. */
export async function parseFeed(xml) {
  // The strict mode finds faults, but overlooks elements with a capital letter, such as `pubDate`.
  await parseWith({ strict: true, resume_saxerror: false }, xml);
  return parseWith({}, xml);
}

/** Types into the open search field, and gives the titles of the results. */
export async function searchFor(page, query) {
  await page.getByRole('searchbox').fill(query);
  await page.locator('site-search [role=status]', { hasText: `“${query}”` }).waitFor();
  return page.locator('site-search li a').allTextContents();
}
