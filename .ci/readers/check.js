// node .ci/readers/check.js EXPORTS [--misses]: how well the readers do on real posts once their markup is gone.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { nodesOf } from '../../scripts/ingest/nodes.ts';
import { readFile } from '../../scripts/ingest/sources/index.ts';
import { oneLine } from '../../scripts/ingest/words.ts';
import { flatten, hasCodeOutsidePre, livePosts, render } from './damage.js';

const [folder, showMisses] = process.argv.slice(2);
const FLOORS = { 'titles right': 0.9, 'code lines fenced': 0.9, 'prose lines left': 0.98 };
const tally = Object.fromEntries(Object.keys(FLOORS).map((name) => [name, { good: 0, total: 0 }]));

function count(name, holds, detail) {
  tally[name].total++;
  tally[name].good += Number(holds);
  if (!holds && showMisses) console.log(`${name}: ${detail.slice(0, 160)}`);
}

function checkTitles(posts) {
  const { copies } = readFile({ name: 'flattened', text: flatten(posts) });
  for (const [index, { title }] of posts.entries()) {
    count('titles right', copies[index].title === oneLine(title), `${title} => ${copies[index].title}`);
  }
}

function checkLines({ title, html }) {
  const lines = render(html);
  const written = lines.filter(({ text }) => text.replace('•', '').trim());
  if (written.length === 0) return;
  const text = `Monday, March 2, 2020\n\n${title}\n\n${lines.map((line) => line.text).join('\n')}`;
  const listings = readFile({ name: 'dump', text }).copies.flatMap(({ body }) => nodesOf(body, 'code'));
  const fenced = new Set(listings.flatMap(({ value }) => value.split('\n').map(oneLine)));
  for (const line of written) {
    count(
      line.isCode ? 'code lines fenced' : 'prose lines left',
      fenced.has(oneLine(line.text)) === line.isCode,
      line.text,
    );
  }
}

for (const name of readdirSync(folder).filter((file) => /\.(?:xml|atom|rss)$/.test(file))) {
  const posts = livePosts(readFileSync(join(folder, name), 'utf8'));
  checkTitles(posts);
  posts.filter(({ html }) => !hasCodeOutsidePre(html)).forEach(checkLines);
}

const figures = Object.entries(tally).map(([name, { good, total }]) => {
  const holds = total > 0 && good >= total * FLOORS[name];
  if (!holds) process.exitCode = 1;
  return `${name} ${good}/${total} (${((100 * good) / total).toFixed(1)}%)${holds ? '' : '!'}`;
});
console.log(figures.join(', '));
