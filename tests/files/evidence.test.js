// Which of the files that lie in a folder or a zip are published, held as drafts, or passed over.
import { strToU8, zipSync } from 'fflate';
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { collect } from '../../scripts/ingest/files/collect.ts';
import { noPostNames } from '../../scripts/ingest/files/no-posts.ts';
import { readSources } from '../../scripts/ingest/files/read.ts';
import { feed, post, takeout, workspace } from '../store/support.js';

const SENTENCES = 'A queue serves those who came first before those who came later, and most people find that fair. ';
const SHORT = SENTENCES.repeat(2).trim();
const LONG = `${SHORT}\n\n`.repeat(4).trim();
const LISTING = 'def push(item)\n  @items << item\nend';

const page = (body, head = '') => `<!DOCTYPE html><html><head>${head}</head><body>${body}</body></html>`;
const paragraphs = `<p>${SHORT}</p>`.repeat(4);
const CANONICAL = '<link rel="canonical" href="https://blog.example/queues/">';
const TIME = '<time datetime="2019-04-05">April 5</time>';
const ARTICLE = `<article><h1>Queues</h1>${TIME}${paragraphs}</article>`;
const THEMED = `<article><h1>Queues</h1>${TIME}<div class="entry-content">${paragraphs}</div></article>`;
const markdown = (header, body = 'First in, first out.') => `---\n${header}\n---\n\n${body}\n`;
const HEADED = markdown('title: Queues\ndate: 2019-04-05');
const dated = (...entries) => entries.map((entry, at) => `Friday, April ${5 + 7 * at}, 2019\n\n${entry}\n`).join('\n');

/** Reads the folder `in`, or other inputs, without storing anything. */
async function sortOut(t, files, inputs = ['in']) {
  const space = workspace(t, Object.fromEntries(Object.entries(files).map(([name, data]) => [`in/${name}`, data])));
  using open = new DisposableStack();
  const { sources, skipped, failures } = await collect(inputs.map(space.path), open, {});
  const read = await readSources(sources, {}, failures, skipped);
  const noPosts = noPostNames([...skipped, ...failures], read);
  const fate = (name) => {
    const copies = read.find(({ path }) => path === space.path(`in/${name}`))?.reading.copies;
    if (!copies) return 'passed over';
    return copies.every(({ restriction }) => restriction?.reason === 'not-surely-a-post') ? 'draft' : 'published';
  };
  return { fate, skipped, failures, noPosts };
}

/** By what becomes of it: a file's name and text, and any files beside it. */
const FATES = {
  published: {
    'Markdown with a title and a date in its header': ['x/queues.md', HEADED],
    'Markdown with a title, among posts': ['src/posts/queues/index.mdx', markdown('title: Queues')],
    'Markdown with a dated name, among posts': ['blog/2019/2019-04-05-queues.md', 'First in, first out.'],
    'a post that is named like a changelog': ['posts/changes.md', HEADED],
    "a dated page in a blog's theme": ['saved.html', page(THEMED)],
    'a dated article that states its address': ['saved.html', page(ARTICLE, CANONICAL)],
    'an undated page of a mirror': [
      'blog.example.org/queues.php?id=3',
      page(`<h1>Queues</h1>${paragraphs}`),
      { 'blog.example.org/index.html': page(''), 'blog.example.org/tags.html': page('') },
    ],
    'a short dump with a byline': ['dump.txt', dated(`Queues\n\n${SENTENCES}\n\nPosted by Ann at 9:00 AM`)],
    'a dump with titles and code': ['dump', dated(`Queues\n\n${SHORT}\n\n${LISTING}`, `Stacks\n\n${SHORT}`)],
    'a long article with code': ['article.txt', `Queues in Ruby\n\n${LONG}\n\n${LISTING}\n`],
    "a page that is named like one of Substack's": ['posts/2019.queues.html', page(THEMED)],
    'a feed under any name': ['backup.2019', feed([post(1)])],
  },
  draft: {
    'Markdown with only a title': ['x/plans.md', markdown('title: Plans')],
    "a note with its program's header": ['x/a.md', markdown('title: Plans\ncreated: 2019-04-05', LONG)],
    'a post anywhere below a folder of drafts': ['content/Drafts/ruby/queues.md', HEADED],
    'documentation in Markdown': ['docs/setup.md', `# Setting up\n\n${LONG}\n\n\`\`\`\n${LISTING}\n\`\`\`\n`],
    'a dated article that was never served': ['journal/entry.html', page(ARTICLE), { 'journal/index.html': page('') }],
    'a diary with titles': ['diary.txt', dated(`At the doctor\n\n${SHORT}`, `A bad week\n\n${SHORT}`)],
    'a long letter': ['letter.txt', `To my landlord\n\n${LONG}\n`],
    'a text with code beside an export': [
      'notes/server.txt',
      `Queues in Ruby\n\n${LONG}\n\n${LISTING}\n`,
      { 'export.atom': takeout([post(1)]) },
    ],
  },
  'passed over': {
    'a dated post whose header is a program': ['posts/2019-04-05-a.md', '---js\nconst draft = true;\n---\nSoon.'],
    'a daily note': ['daily/2019-04-05-call.md', 'Rang the bank about the loan.'],
    'a short note with code': ['server.txt', `The new server\n\n${SENTENCES}\n\n${LISTING}\n`],
    'a history of releases': ['history.txt', dated('Version 2\n\n- The queue no longer drops its last item')],
    'a chat with code in it': [
      'chat.txt',
      dated(`Ann Owner\n\n${SHORT}\n\n${LISTING}`, `Ann Owner\n\n${SHORT}`, `Ann Owner\n\n${SHORT}`),
    ],
    'a mail': ['mail.txt', `From: Bo <bo@mail.example>\nSubject: Queues\n\n${LONG}\n\n${LISTING}\n`],
    "a dated page of an account's history": [
      'security/logins.html',
      page(`<article><h1>Logins</h1>${`<p>${TIME} Signed in with Firefox from Leeds</p>`.repeat(30)}</article>`),
      { 'index.html': page('<a href="security/logins.html">Logins</a>') },
    ],
    'a program with long comments': ['queue.rb', `Queues in Ruby\n\n${LONG}\n\n${LISTING}\n`],
    'a template with the header of a post': ['posts/first.njk', HEADED],
    'a component': ['src/Post.svelte', `<div>${THEMED}</div>`],
    "a page's template": ['layouts/single.html', page(`${THEMED}{{ .Content }}`, '<title>{{ .Title }}</title>')],
    "a feed's template": [
      'templates/atom.xml',
      feed([post(1)], { title: '{{ config.title }}' }).replace('<entry>', '{% for page in pages %}<entry>'),
    ],
    'the scaffold of a post': ['scaffolds/post.md', markdown('title: "{{ title }}"')],
    'a list of posts': ['posts/all.html', markdown('title: All', '{% for post in collections.all %}a{% endfor %}')],
  },
};

for (const [expected, rows] of Object.entries(FATES)) {
  describe(`in a folder, this is ${expected.replace('draft', 'a draft')}:`, () => {
    for (const [what, [name, text, others]] of Object.entries(rows)) {
      test(what, async (t) => {
        const { fate, failures, noPosts } = await sortOut(t, { [name]: text, 'feed.xml': feed([post(9)]), ...others });
        assert.deepEqual(failures, []);
        assert.equal(fate(name), expected);
        assert.equal(noPosts.has(name.split('/').at(-1)), expected === 'passed over');
      });
    }
  });
}

test('a doubtful file is published once it is named, as the report says', async (t) => {
  const space = workspace(t, {
    'in/letter.txt': `To my readers\n\n${LONG}\n`,
    'in/note.txt': 'A short word\n\nThis blog has moved, and the old address will soon stop working.\n',
  });
  const first = await space.ingest('in');
  assert.deepEqual([first.totals.posts, first.totals.drafts], [0, 1]);
  assert.match(first.skipped[0].message, /to publish it, name it as an input/);
  const second = await space.ingest(['in/letter.txt', 'in/note.txt']);
  assert.deepEqual([second.totals.posts, second.totals.drafts], [2, 0]);
});

test('a folder above the input does not hold a post back', async (t) => {
  const { fate } = await sortOut(t, { 'private/site/queues.md': HEADED }, ['in/private/site']);
  assert.equal(fate('private/site/queues.md'), 'published');
});

test('a folder in which nothing is a post fails', async (t) => {
  const { failures } = await sortOut(t, { 'note.txt': `A short word\n\n${SHORT}\n` });
  assert.match(failures[0].message, /nothing shows that it is a post/);
});

test("a shell's * does not make posts of a site's licence and scripts", async (t) => {
  const files = {
    LICENSE: `Terms\n\n${LONG}`,
    'site-config.js': `Settings\n\n${LONG}`,
    'todo.txt': `Lists\n\n${LONG}`,
  };
  const names = Object.keys(files);
  const { fate, failures } = await sortOut(
    t,
    files,
    names.map((name) => `in/${name}`),
  );
  assert.deepEqual([names.map(fate), failures], [['passed over', 'passed over', 'published'], []]);
});

test('a template that is named alone fails', async (t) => {
  const { failures } = await sortOut(t, { 'post.njk': HEADED }, ['in/post.njk']);
  assert.match(failures[0].message, /a template/);
});

test('a zip is sorted as a folder is, whatever its files are called', async (t) => {
  const files = { 'FEED.BAK': feed([post(1)]), 'film.mov': 'moov'.repeat(50_000), 'empty.bin': '' };
  const entries = Object.entries(files).map(([name, text]) => [name, strToU8(text)]);
  const { fate, failures } = await sortOut(t, { 'a.zip': zipSync(Object.fromEntries(entries)) }, ['in/a.zip']);
  const fates = Object.keys(files).map((name) => fate(`a.zip/${name}`));
  assert.deepEqual([fates, failures], [['published', 'passed over', 'passed over'], []]);
});

test("of Medium's download only the posts are read, however much the other pages look like posts", async (t) => {
  const names = ['posts/2019-04-05_Queues-0a1b.html', 'sessions/sessions-0001.html', 'highlights/highlights-0001.html'];
  const { fate, skipped, noPosts } = await sortOut(t, Object.fromEntries(names.map((name) => [name, page(THEMED)])));
  assert.deepEqual(names.map(fate), ['published', 'passed over', 'passed over']);
  assert.match(skipped[0].message, /Medium/);
  assert.deepEqual([...noPosts].sort(), ['highlights-0001.html', 'sessions-0001.html']);
});

const UNREAD = {
  Substack: { 'posts/4711.queues.html': page(THEMED), 'posts.csv': 'post_id\n', 'email_list.q.csv': 'email\n' },
  Tumblr: { 'posts/html/18612345678.html': page(THEMED) },
  Twitter: {
    'data/tweets.js': 'window.YTD.tweets.part0 = []',
    'data/account.js': '',
    'Your archive.html': page(THEMED),
  },
  Facebook: { 'your_facebook_activity/posts/your_posts_1.html': page(THEMED) },
  Mastodon: { 'outbox.json': '{"orderedItems": []}', 'likes.json': '{}' },
  LiveJournal: { '2009-04.xml': '<?xml version="1.0"?><livejournal><entry/></livejournal>' },
  DEV: { 'articles.json': '[{"title":"Queues","slug":"queues","body_markdown":"Hi"}]' },
  Hashnode: { 'export.json': '{"posts":[{"contentMarkdown":"Hi"}]}' },
};
for (const [platform, files] of Object.entries(UNREAD)) {
  test(`a download from ${platform} is named as one that cannot be read, and a feed beside it is read`, async (t) => {
    const { fate, failures } = await sortOut(t, { ...files, 'feed.xml': feed([post(1)]) });
    assert.equal(failures.length, 1);
    assert.match(failures[0].message, new RegExp(`export from ${platform}.* does not read`));
    assert.deepEqual(new Set(Object.keys(files).map(fate)), new Set(['passed over']));
    assert.equal(fate('feed.xml'), 'published');
  });
}

test('a notebook among the posts is named as a post that was not read, unless it was converted', async (t) => {
  const { failures } = await sortOut(t, {
    '_config.yml': 'title: Queues\n',
    '_posts/2019-04-05-queues.md': HEADED,
    '_notebooks/2019-04-05-queues.ipynb': '{}',
    '_notebooks/2019-05-06-stacks.ipynb': '{}',
    '_notebooks/scratch.ipynb': '{}',
  });
  assert.equal(failures.length, 1);
  assert.match(
    `${failures[0].file}: ${failures[0].message}`,
    /stacks\.ipynb: a post whose markup \(\.ipynb\) is not read/,
  );
});

test('a name that a post has too is not among those of files that are no posts', async (t) => {
  const { noPosts } = await sortOut(t, { 'posts/queues/index.md': HEADED, 'notes/index.md': 'Milk.', 'a.css': 'a{}' });
  assert.deepEqual([...noPosts], ['a.css']);
});
