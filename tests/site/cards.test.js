import assert from 'node:assert/strict';
import { globSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import sharp from 'sharp';
import { cardOf, cardPath } from '../../src/site/cards/card.ts';
import { fitText } from '../../src/site/cards/text.ts';
import { writeSocialCards } from '../../src/site/cards/write.ts';
import { makeFolder } from '../support/site.js';

// A machine with no fonts at all.
const folder = makeFolder();
process.env.FONTCONFIG_FILE = join(folder, 'fonts.conf');
writeFileSync(process.env.FONTCONFIG_FILE, `<fontconfig><cachedir>${folder}</cachedir></fontconfig>`);

const settings = { title: 'Test Blog', language: 'en' };
const titles = ['Short', '<b>a & b</b>', 'word '.repeat(200), 'x'.repeat(500), '🎉', '\u200B', '\u0301', '日本語'];
const site = { settings, posts: titles.map((title) => ({ title, date: '2020-01-01' })), pages: [], unlisted: [] };
const cache = makeFolder();

async function writeCards() {
  const out = makeFolder();
  await writeSocialCards(site, { out, cache });
  return site.posts.map((post) => readFileSync(join(out, cardPath(cardOf(settings, post)))));
}
const cards = await writeCards();

test('any title gives a PNG of the usual size, with its margins clear', async () => {
  for (const card of cards) {
    const { format, width, height } = await sharp(card).metadata();
    assert.deepEqual([format, width, height], ['png', 1200, 630]);
    const margin = await sharp(card).extract({ left: 1120, top: 0, width: 80, height: 600 }).raw().toBuffer();
    assert.ok(margin.every((channel) => channel > 240));
  }
  assert.notDeepEqual(cards[0], cards[1]);
});

test('no script comes out as boxes, and emoji are left out', async () => {
  const set = (text) => fitText(text, { width: 1000, height: 300, sizes: [80], language: 'en' });
  // The box that stands for a missing letter is closed at the top and at the bottom.
  const isBox = ({ ink, width, height }) =>
    [1, height - 2].every((y) => ink.subarray(y * width + 5, (y + 1) * width - 5).every(Boolean));
  const missing = sharp({ text: { text: '\u{1F389}', font: 'Source Serif 4 SemiBold, 80px' } }).extractChannel(0);
  const { data, info } = await missing.raw().toBuffer({ resolveWithObject: true });
  assert.ok(isBox({ ink: data, ...info }), 'the test knows a box when it sees one');

  for (const letter of 'ŁếЖλ語简の한شשकสᚠ→') assert.ok(!isBox(await set(letter)), letter);
  assert.deepEqual(await set('Done 🎉'), await set('Done'));
});

test('a damaged cache is drawn again, to the same bytes', async () => {
  const cached = globSync(join(cache, 'drawn', '*'));
  assert.equal(cached.length, titles.length + 1);
  for (const file of cached) writeFileSync(file, 'damaged');
  assert.deepEqual(await writeCards(), cards);
});
