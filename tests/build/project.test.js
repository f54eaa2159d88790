import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { promisify } from 'node:util';
import { packageRoot } from '../../scripts/lib/paths.ts';
import { writeFiles } from '../../src/helpers/files.ts';
import { makeFolder, post } from '../support/site.js';
import { snapshot, start } from './support.js';

/** The fixture, with Astro and Reprint linked into it and its configuration put through `edit`. */
function makeProject(edit = (config) => config, files = {}) {
  const root = makeFolder({ 'package.json': '{ "type": "module" }' });
  cpSync(join(import.meta.dirname, 'fixtures/project'), root, { recursive: true });
  writeFiles(root, Object.entries(files));
  mkdirSync(join(root, 'node_modules'));
  symlinkSync(packageRoot, join(root, 'node_modules/reprint'));
  for (const name of ['astro', 'sharp'])
    symlinkSync(join(packageRoot, 'node_modules', name), join(root, 'node_modules', name));
  const config = join(root, 'astro.config.mjs');
  writeFileSync(config, edit(readFileSync(config, 'utf8')));
  const env = { ...process.env, ASTRO_TELEMETRY_DISABLED: '1' };
  return {
    root,
    read: (file) => readFileSync(join(root, 'dist', file), 'utf8'),
    astroBuild: () =>
      promisify(execFile)(process.execPath, ['node_modules/astro/bin/astro.mjs', 'build'], { cwd: root, env }),
    async reprintBuild(...flags) {
      const { ended, log } = start(['build', ...flags], { cwd: root });
      return { status: await ended, log: log() };
    },
  };
}

describe('astro build, in a project with the integration', async () => {
  const { root, read, astroBuild, reprintBuild } = makeProject((config) =>
    config.replace('redirects:', "trailingSlash: 'always', redirects:"),
  );
  const { stdout, stderr } = await astroBuild();

  test("makes the blog at the project's site and base, with no warning", () => {
    assert.match(read('2020/05/sums.html'), /"canonical" href="https:\/\/example.net\/journal\/2020\/05\/sums.html"/);
    assert.match(read('tags/js/index.html'), /href="\/journal\/2020\/05\/sums.html"/);
    assert.match(read('_run/manifest.json'), /javascript/);
    assert.doesNotMatch(stdout + stderr, /WARN|ERROR/);
  });

  test("the project's page has the layout, the posts, its collection, its image and Astro.site", () => {
    const page = read('about/index.html');
    for (const part of [/<title>About · Journal/, /About example.net/, /sums.html">\s*Sums/, /A note on knots/])
      assert.match(page, part);
    assert.match(page, /"canonical" href="https:\/\/example.net\/journal\/about\/"/);
    assert.match(read(/<img src="\/journal\/([^"]+)/.exec(page)[1]), /<circle/);
  });

  test('its redirect, its public file and its other integration work', () => {
    assert.match(read('cv/index.html'), /url=\/journal\/about\//);
    assert.equal(read('CNAME'), 'example.net\n');
    for (const page of [/^about\/$/m, /^2020\/05\/sums.html/m, /^tags\/js\/$/m]) assert.match(read('census.txt'), page);
  });

  test('the sitemap has its page, and neither the redirect nor the 404 page', () => {
    assert.match(read('sitemap.xml'), /<loc>https:\/\/example.net\/journal\/about\/</);
    assert.doesNotMatch(read('sitemap.xml'), /cv|404/);
  });

  test('reprint build then makes the same site, and its --site overrules the project', async () => {
    const before = snapshot(join(root, 'dist'));
    assert.equal((await reprintBuild()).status, 0);
    assert.deepEqual(snapshot(join(root, 'dist')), before);
    await reprintBuild('--site', 'https://example.com/');
    assert.match(read('about/index.html'), /About example.com.*href="\/2020\/05\/sums.html"/s);
  });
});

describe('a project with its own components, front page and format', async () => {
  const components = Object.fromEntries(
    ['Header', 'Footer', 'Post'].map((name) => [name, `./src/components/${name}.astro`]),
  );
  const { root, read, reprintBuild } = makeProject(
    (config) =>
      config.replace(
        'reprint()]',
        `reprint(${JSON.stringify({ components })})], build: { format: 'file' }, trailingSlash: 'never'`,
      ),
    {
      'src/pages/index.astro': '<h1>Welcome</h1>',
      'content/site.yaml': 'pageSize: 1\nsearch: false\nsocialCards: false',
      'content/posts/old.md': post({ title: 'Old', date: '2001-01-01', url: '/old/' }),
    },
  );
  const { status, log } = await reprintBuild();

  test('has them in place of ours', () => {
    assert.equal(status, 0, log);
    assert.doesNotMatch(log, /warn/i);
    assert.match(read('index.html'), /Welcome/);
    assert.match(read('2020/05/sums.html'), /Moved here.*site-header.*e-content.*run-block.*well spent.*Latest: Sums/s);
  });

  test("keeps the blog's addresses, and the project's", () => {
    for (const file of [
      'about.html',
      'old/index.html',
      'tags/js/index.html',
      'page/2/index.html',
      '2020/index.html',
      '404.html',
    ]) {
      assert.ok(existsSync(join(root, 'dist', file)), file);
    }
  });

  test('a component that shows other posts is never stale', async () => {
    writeFiles(root, [['content/posts/new.md', post({ title: 'Newest', date: '2025-06-01' })]]);
    await reprintBuild();
    assert.match(read('old/index.html'), /Latest: Newest/);
  });

  test("a fault in the project's page is named, and the old site stays", async () => {
    writeFiles(root, [['src/pages/index.astro', '<h1>{welcome}</h1>']]);
    const { status, log } = await reprintBuild();
    assert.equal(status, 1);
    assert.match(log, /error: Astro could not build src\/pages\/index.astro: welcome is not defined/);
    assert.match(read('index.html'), /Welcome/);
  });
});

test('a component that does not exist is named', async () => {
  const { reprintBuild } = makeProject((config) =>
    config.replace('reprint()', "reprint({ components: { Footer: './Foot.astro' } })"),
  );
  const { status, log } = await reprintBuild();
  assert.equal(status, 1);
  assert.match(log, /components.Footer: there is no file .\/Foot.astro/);
});
