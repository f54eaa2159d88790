import assert from 'node:assert/strict';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { digestOf } from '../../src/helpers/digest.ts';
import { failing, printing, recordFor } from '../support/record.js';
import { makeFolder } from '../support/site.js';
import { fence, render, texts } from './support.js';

const logs = (...values) => values.map((value) => fence('js', `console.log(${value});`)).join('\n\n');

async function renderTried(markdown, runs, options) {
  return render(markdown, { record: (await recordFor(markdown, runs)).text, ...options });
}

test('recorded output is text in the figure, with its runtime, and is in no feed or summary', async () => {
  const hostile = '</div><script>quayside()</script>\n';
  const { page, body, description } = await renderTried(logs(1), [printing(hostile, { varies: true })]);
  assert.deepEqual(texts(page, 'figure > details > *'), [
    'Output recorded with JavaScript',
    hostile,
    'Another run may give another result.',
  ]);
  assert.deepEqual(texts(page, 'script, pre, output'), ['console.log(1);', '']);
  assert.doesNotMatch(body.feedHtml + description, /quayside|recorded/);
});

test('recorded rows are a table', async () => {
  const table = { type: 'table', columns: ['<i>', 'b'], rows: [['1', null]], total: 30 };
  const { page } = await renderTried(fence('sqlite', 'select 1, null;'), [{ outputs: [table] }]);
  assert.deepEqual(texts(page, 'caption, th, td'), ['First 1 of 30 rows', '<i>', 'b', '1', 'NULL']);
});

test('many long outputs share one budget, and short ones stay whole', async () => {
  const numbers = Array.from({ length: 40 }, (_, n) => n);
  const noise = (seed) => numbers.map((n) => `${digestOf(`${seed} ${n}`, 48)}\n`).join('');
  const markdown = logs(...numbers);
  const runs = numbers.map((n) => printing(n === 0 ? 'short\n' : noise(n)));
  const { page, body } = await renderTried(markdown, runs);
  const [short, long] = page.querySelectorAll('details');
  assert.deepEqual(texts(short, 'div, p'), ['short\n']);
  assert.deepEqual(texts(long, 'div, p'), [noise(1).slice(0, 4 * 49), 'This is only the start of the output.']);
  const added = gzipSync(body.html).length - gzipSync((await render(markdown)).body.html).length;
  assert.ok(added < 6000, `${added} bytes`);
});

test('a listing that failed has no button unless it has run=on, and one with no record is counted', async () => {
  const markdown = [logs(1), fence('js run=on', 'console.log(2);'), logs(3)].join('\n\n');
  const { page, findings, untried } = await renderTried(markdown, [failing('no tide'), failing('no wind')]);
  const hasButton = [...page.querySelectorAll('figure')].map((figure) => Boolean(figure.querySelector('button')));
  assert.deepEqual([hasButton, untried], [[false, true, true], 1]);
  assert.match(findings[0].message, /^It has no Run button.*no tide/);
  assert.match(findings[1].message, /run=on.*no wind/);
});

test('a mark is on the page once it is accepted, and a dismissal outweighs that', async () => {
  const markdown = fence('js', '[1, 2].length; // => 3');
  const mark = { stated: '3', actual: '2' };
  const { text, acceptAll } = await recordFor(markdown, [printing('2\n', { differences: [mark, mark] })]);
  const withVerdicts = (lines) =>
    render(markdown, { record: text, content: makeFolder({ '.reprint/marks.txt': lines }) });

  const accepted = await withVerdicts(acceptAll);
  assert.deepEqual(texts(accepted.page, '.run-differs'), ['The post has 3; JavaScript gives 2\n']);
  const dismissed = await withVerdicts(acceptAll.replace('accepted', 'dismissed') + acceptAll);
  assert.doesNotMatch(dismissed.body.html, /run-differs|data-marks/);
  assert.notEqual(accepted.digest, dismissed.digest);
  assert.equal((await withVerdicts('')).body.html, dismissed.body.html);
});

test('a damaged record is named, and leaves the listing its button', async () => {
  const { warnings, runs } = await render(logs(1), { record: '{"job":' });
  assert.match(warnings.join(), /^\.reprint\/runs\/posts\/a\.md\.jsonl: line 1 is damaged/);
  assert.equal(runs, true);
});
