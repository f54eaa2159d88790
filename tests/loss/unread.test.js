import assert from 'node:assert/strict';
import { test } from 'node:test';
import { findUnread } from '../../scripts/ingest/loss/unread.ts';
import { readFile } from '../../scripts/ingest/sources/index.ts';
import { atomFeed, kind } from '../ingest/support.js';

const item = (title, type, status) => `
<item><title><![CDATA[${title}]]></title><content:encoded><![CDATA[A listing: <item>rope</item>]]></content:encoded>
<wp:post_type><![CDATA[${type}]]></wp:post_type><wp:status>${status}</wp:status></item>`;

const FILES = {
  Atom: atomFeed([{ title: 'Bends' }, { title: 'Hitches' }, { extra: kind('comment') }, { extra: kind('settings') }]),
  WordPress: `<rss xmlns:wp="http://wordpress.org/export/1.2/"><channel><title>Knots</title>
    ${item('Bends', 'post', 'publish')}${item('Hitches', 'page', 'private')}
    ${item('Gone', 'post', 'trash')}${item('Photo', 'attachment', 'inherit')}</channel></rss>`,
};

for (const [format, text] of Object.entries(FILES)) {
  const reading = readFile({ name: 'blog.xml', text });

  test(`${format}: nothing is missed when each post is read`, () => assert.deepEqual(findUnread(text, reading), []));

  test(`${format}: a post that the reader drops is named by its line alone`, () => {
    const copies = reading.copies.filter(({ title }) => title !== 'Hitches');
    const findings = findUnread(text, { ...reading, copies });
    assert.equal(findings.length, 1);
    const line = Number(/^line (\d+)$/.exec(findings[0].subject)[1]);
    assert.match(
      text
        .split('\n')
        .slice(line - 1, line + 2)
        .join(''),
      /Hitches/,
    );
    assert.doesNotMatch(JSON.stringify(findings), /Hitches/);
  });
}
