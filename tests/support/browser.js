export { findChromium, launchChromium as launchBrowser } from '../../scripts/verify/chromium.ts';

/** Opens a page in a context of its own. `problems` gathers its console errors and uncaught exceptions. */
export async function openPage(browser, contextOptions = {}) {
  const context = await browser.newContext(contextOptions);
  const page = await context.newPage();
  const problems = [];
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
  page.on('pageerror', (error) => problems.push(error.message));
  return { page, problems };
}
