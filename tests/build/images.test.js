import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import sharp from 'sharp';
import { dom, texts } from '../render/support.js';
import { buildTestSite, post } from '../support/site.js';

const canvas = (width, height, background = 'teal') => sharp({ create: { width, height, channels: 3, background } });
const frames = await Promise.all(['red', 'blue'].map((colour) => canvas(6, 4, colour).png().toBuffer()));
const BODY = `![wide](/images/wide%20one.png) ![turned](turned.jpg) ![moving](/images/moving.gif) ![drawn](/images/drawn.svg)
![remote](https://example.com/a.png) <img alt="raw" src="/images/wide one.png" width="200">

![gone](/images/gone.png)

![](/images/text.png)

[notes](/files/notes.txt) [settings](/site.yaml) [sneaky](/files/..%2Fsite.yaml)`;

const site = await buildTestSite({
  'posts/a.md': post({ title: 'A', date: '2020-01-02' }, BODY),
  'posts/turned.jpg': await canvas(40, 20).withMetadata({ orientation: 6 }).jpeg().toBuffer(),
  'images/wide one.png': await canvas(2000, 1000).png().toBuffer(),
  'images/moving.gif': await sharp(frames, { join: { animated: true } })
    .gif()
    .toBuffer(),
  'images/drawn.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="30" height="10"/>',
  'images/text.png': 'no image',
  'images/unused.png': frames[0],
  'files/notes.txt': 'notes',
});
const page = dom(/<article.*<\/article>/s.exec(site.read('2020/01/a.html'))[0]);
const image = (alt) => page.querySelector(`img[alt="${alt}"]`);
const size = (alt) => ['width', 'height'].map((name) => Number(image(alt).getAttribute(name)));
const metadata = (url) => sharp(readFileSync(join(site.out, url.replace(/^\/blog\//, '')))).metadata();

test('a large image is served as WebP in two widths, with its dimensions', async () => {
  const candidates = image('wide')
    .getAttribute('srcset')
    .split(', ')
    .map((each) => metadata(each.split(' ')[0]));
  assert.deepEqual(
    (await Promise.all(candidates)).map(({ format, width }) => `${format} ${width}`),
    ['webp 800', 'webp 1600'],
  );
  assert.deepEqual(
    [size('wide'), size('raw')],
    [
      [1600, 800],
      [200, 100],
    ],
  );
  assert.match(site.read('atom.xml'), /https:\/\/example.org\/blog\/_images\/wide-one/);
});

test('a photograph beside its post is turned upright and loses its metadata', async () => {
  const { width, height, exif } = await metadata(image('turned').getAttribute('src'));
  assert.deepEqual([size('turned'), [width, height], exif], [[20, 40], [20, 40], undefined]);
});

test('a GIF keeps moving, a drawing stays one, and a remote image stays where it is', async () => {
  assert.equal((await metadata(image('moving').getAttribute('src'))).pages, 2);
  assert.deepEqual(
    [size('moving'), size('drawn')],
    [
      [6, 4],
      [30, 10],
    ],
  );
  assert.match(image('drawn').getAttribute('src'), /\.svg$/);
  assert.equal(image('remote').getAttribute('src'), 'https://example.com/a.png');
});

test('a missing or unreadable image is a note on the page and a warning', () => {
  assert.deepEqual(texts(page, 'p.missing'), ['[Image missing: gone]', '[Image missing: text.png]']);
  assert.match(site.warnings[0], /^posts\/a.md: images\/gone.png is missing/);
});

test('only files that a post links to are published, and only from images/ and files/', () => {
  assert.equal(site.read('files/notes.txt'), 'notes');
  assert.ok(!existsSync(join(site.out, 'site.yaml')) && !existsSync(join(site.out, 'images')));
  assert.ok(site.warnings.includes('posts/a.md: links to /site.yaml, which the site does not have.'));
});
