// A file in no known format keeps the addresses that its author wrote, and loses those in an export's fields.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { workspace } from '../store/support.js';
import { ingest } from './support.js';

const PROSE = 'A queue serves those who came first before those who came later, so write to ann@blog.example about it.';
const PRIVATE = /secret|198\.51\.100|2001:db8/;
const page = (body) => `<html><body><h1>Queues</h1><p>${PROSE}</p>${body}<p>${PROSE}</p></body></html>`;

const EXPORTS = {
  'blog.sql': `-- A dump\n${PROSE}\n\n${PROSE}\nINSERT INTO comments VALUES (1,'Bo','bo.secret@mail.example','198.51.100.7');`,
  'backup.txt': `INSERT INTO c VALUES ('bo.secret@mail.example', '2001:db8::7');\n\n${PROSE}\n\n${PROSE}\n`,
  'comments.csv': `name,email,ip,text\nBo,bo.secret@mail.example,198.51.100.7,"${PROSE}\n\n${PROSE}"\n`,
  'comments.txt': `name\tmail\ttext\nBo\tbö.secret@mail.example\tHello\n${PROSE}\n${PROSE}\n`,
  'account.dat': `window.account = [\n  { "email" : "bo.secret@mail.example", "ip" : "198.51.100.7" }\n]\n${PROSE}\n`,
  'fields.txt': `Title: Queues\nDate: 2019-04-05\n\n${PROSE}\n\nReply: 1\n\nmail: bo.secret@mail.example\n`,
  'blog.yml': `blog: Queues\nposts:\n  - text: |\n${PROSE}\n    comments:\n      - author_ip: 198.51.100.7\n`,
  'mail.txt': `From: Bo <bo.secret@mail.example>\nSubject: Queues\n\n${PROSE}\n`,
  'titled.txt': `Queues\n\n${PROSE}\n\nAuthor: Bo (IP: 198.51.100.7)\nE-mail: bo.secret@mail.example\n\nGood post.\n`,
  'post.md': `# Queues\n\n${PROSE}\n\nComment by: Bo\nIP address: 198.51.100.7\n\nGood post.\n`,
  'list.html': page(
    '<ul><li><b>Email:</b> <a href="mailto:bo.secret@mail.example">bo.secret@mail.example</a></li></ul>',
  ),
  'table.html': page('<table><tr><td>Bo</td><td>198.51.100.7</td></tr></table><p>IP: 2001:db8::7<br>Today</p>'),
  'article.xml': `<article><p>${PROSE}</p><p>${PROSE}<sender>bo.secret@mail.example</sender></p></article>`,
};

describe('no field with an address reaches the post of', () => {
  for (const [name, text] of Object.entries(EXPORTS)) {
    test(name, () => {
      const { posts, readings } = ingest({ [name]: text });
      const [{ title, markdown }] = posts;
      assert.doesNotMatch(`${title} ${markdown} ${JSON.stringify(readings[0].findings)}`, PRIVATE);
      assert.match(markdown, /ann\\?@blog\.example/);
      assert.ok(readings[0].findings.some(({ code }) => code === 'addresses-left-out'));
    });
  }
});

test('XML and JSON that are no feed are refused, and not quoted', () => {
  const refused = (text) =>
    assert.throws(
      () => ingest({ a: text }),
      ({ message }) => !PRIVATE.test(message),
    );
  refused(`<blog><post>${PROSE}</post><email>bo.secret@mail.example</email></blog>`);
  refused(`{"text": "${PROSE}", "email": "bo.secret@mail.example"}`);
});

const AUTHORS_OWN = {
  'settings in a dump': ['a.txt', `Queues\n\n${PROSE}\n\nname: Bo\nemail: bo@mail.example\n\n${PROSE}\n`],
  "a command's output": ['a.txt', `Queues\n\n${PROSE}\n\nName: web-1\nIP: 192.0.2.1\nStatus: Running\n\n${PROSE}\n`],
  'a commit': ['a.txt', `Queues\n\n${PROSE}\n\nAuthor: Bo <bo@mail.example>\nDate: Friday\n\n${PROSE}\n`],
  'SQL in a dump': ['a.txt', `Queues\n\n${PROSE}\n\nINSERT INTO users VALUES ('bo@mail.example');\n\n${PROSE}\n`],
  'a fenced record': ['a.md', `# Queues\n\n\`\`\`\nEMAIL: bo@mail.example\nIP: 192.0.2.1\n\`\`\`\n`],
  'a listing in a page': ['a.html', page('<pre>Email: bo@mail.example</pre>')],
  'a listing in a dumped row': ['a.csv', `id,text\n1,"${PROSE}\n${PROSE} <code>to = 'bo@mail.example'</code>"\n`],
};
for (const [what, [name, text]] of Object.entries(AUTHORS_OWN)) {
  test(`an address stays in ${what}`, () => {
    const { posts, readings } = ingest({ [name]: text });
    assert.match(posts[0].markdown, /bo\\?@mail\.example|192\.0\.2\.1/);
    assert.ok(!readings[0].findings.some(({ code }) => code === 'addresses-left-out'));
  });
}

test('an unknown export that is named becomes a draft, since it may hold drafts', async (t) => {
  const space = workspace(t, { 'fields.txt': EXPORTS['fields.txt'] });
  const { totals } = await space.ingest('fields.txt');
  assert.deepEqual([totals.posts, totals.drafts], [0, 1]);
  assert.doesNotMatch(Object.values(space.snapshot()).join(), PRIVATE);
});
