import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readdirSync } from 'node:fs';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { launch, printed, reprint } from '../cli/support.js';
import { feed, post, workspace } from '../store/support.js';
import { QUICK_SETTINGS } from '../support/site.js';
import { page, stored } from './support.js';

const NO_BROWSER = { env: { REPRINT_CHROMIUM: 'no-such-browser' } };
const RECORD = 'content/.reprint/runs';

const listing = (code) => `<pre><code class="language-js">${code}</code></pre>`;
const BLOG = {
  'content/site.yaml': QUICK_SETTINGS,
  'blog.xml': feed([post(1, { html: listing('console.log(6 * 7);') + listing('JSON.parse("{");') })]),
};

async function until(isDone) {
  while (!isDone()) await sleep(50);
}

test('verify --record ends well once the failing block has no button, and needs no browser the next time', async (t) => {
  const leaving = 'Math["le" + "ft"] = 1;\nconsole.log(Math.random());';
  const listings = [leaving, 'console.log(typeof Math["lef" + "t"]);', 'null.x;'];
  const space = workspace(t, { 'content/posts/a.md': page(...listings) });
  const first = await reprint(space, ['verify', '--record', '--json']);
  const { summary, blocks } = JSON.parse(first.stdout);
  assert.deepEqual([first.status, blocks[1].output], [0, 'undefined\n']);
  assert.partialDeepStrictEqual(summary, { total: 3, failed: 1, disabled: 1, tried: 3, untried: 0 });
  assert.match(stored(space.path('content'))['posts/a.md.jsonl'], /^.*"text":"0\.\d+.*"varies":true/);

  const second = await reprint(space, ['verify', '--record'], NO_BROWSER);
  assert.equal(second.status, 0);
  assert.match(second.stdout, /a\.md:14 {2}Tides\n {2}TypeError[^]*no Run button to 1 failing block[^]*Nothing new/);
});

test('Ctrl-C ends a trial at once, keeps its runs, and leaves no temporary folder', async (t) => {
  const space = workspace(t, { 'content/posts/a.md': page('console.log(1);', 'for (;;) Math.abs(1);') });
  mkdirSync(space.path('tmp'));
  const run = launch(space, ['verify', '--record'], { env: { TMPDIR: space.path('tmp') } });
  await Promise.race([run.ended, until(() => existsSync(space.path(`${RECORD}/posts/a.md.jsonl`)))]);
  run.child.kill('SIGINT');
  const { signal, stderr } = await run.ended;
  assert.equal(signal, 'SIGINT');
  assert.doesNotMatch(stderr, /error/i);
  assert.equal(stored(space.path('content'))['posts/a.md.jsonl'].split('\n').length, 2);
  const left = readdirSync(space.path('tmp')).filter((name) => /^(?:reprint|playwright)/.test(name));
  assert.deepEqual(left, []);
});

test('reprint serves, tries and builds again, and the site answers all the while', async (t) => {
  const space = workspace(t, BLOG);
  const run = launch(space, ['blog.xml', '--port', '0', '--json']);
  t.after(() => run.child.kill());
  const address = () => /Your site is at (\S+)/.exec(run.output.stderr)?.[1];
  const hasEnded = () => run.child.exitCode !== null;
  await until(() => address() || hasEnded());

  async function countButtons() {
    const response = await fetch(`${address()}2015/03/note-1.html`);
    assert.equal(response.status, 200);
    return (await response.text()).match(/<run-block/g).length;
  }
  assert.equal(await countButtons(), 2);
  while (!run.output.stderr.includes('now has the results')) await Promise.all([countButtons(), sleep(200)]);
  assert.equal(await countButtons(), 1);
  assert.equal(JSON.parse(run.output.stdout).totals.posts, 1);
});

test('with no browser reprint says so in one line and goes on serving, and --no-serve tries nothing', async (t) => {
  const space = workspace(t, BLOG);
  const run = launch(space, ['blog.xml', '--port', '0'], NO_BROWSER);
  t.after(() => run.child.kill());
  const [, url] = await printed(run, /Your site is at (\S+)/);
  await Promise.race([run.ended, until(() => run.output.stderr.includes('could not be tried'))]);
  assert.match(run.output.stderr, /\nThe listings could not be tried\. REPRINT_CHROMIUM is .*\n$/);
  assert.equal((await fetch(url)).status, 200);

  assert.equal((await reprint(space, ['--no-serve'])).status, 0);
  assert.equal(existsSync(space.path(RECORD)), false);
});
