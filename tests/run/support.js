import { planPost } from '../../src/run/plan/plan.ts';

/** A block as the Markdown reader gives it. */
export function block(language, code, options = {}, prose = {}) {
  return { language, code, options, line: 1, before: '', after: '', ...prose };
}

/** For each block: the blocks that it includes if it can run, `'link'`, or `null`. A saved one reads `index:file`. */
export async function outline(blocks) {
  const name = ({ block, file }) => (file ? `${block}:${file}` : block);
  return (await planPost(blocks)).map(({ plan, link }) => (plan ? (plan.needs ?? []).map(name) : link ? 'link' : null));
}

/** A fenced block of Markdown. */
export function fence(info, code) {
  return `\`\`\`${info}\n${code}\n\`\`\`\n\n`;
}

/** The parts of the page's nth listing, as a reader finds them. */
export function listing(page, index = 0) {
  const figure = page.locator('figure.listing').nth(index);
  const button = (name) => figure.getByRole('button', { name, exact: true });
  const output = figure.locator('output');
  const status = figure.locator('.run-status');
  const ended = () =>
    figure
      .locator('run-block:is([data-state=good], [data-state=bad], [data-state=idle])')
      .waitFor({ timeout: 120_000 });
  return {
    figure,
    button,
    output,
    status,
    ended,
    editor: figure.locator('.cm-content'),
    /** Presses Run, and gives the output once the run has ended. */
    async run() {
      await figure.locator('run-block').evaluate((host) => delete host.dataset.state);
      await button('Run').click();
      await ended();
      return output.textContent();
    },
  };
}
