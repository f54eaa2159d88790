import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { readDateLine } from '../../scripts/ingest/sources/text/date-line.ts';
import { textOf } from '../../scripts/ingest/words.ts';
import { dumpOf, ingest } from './support.js';

const PROSE = 'This paragraph is long enough to be taken for the text of a post, and it says nothing else at all.';
const outline = ({ posts }) => posts.map(({ title, date, author }) => [title, date, author]);

describe('date lines', () => {
  const spellings = `Monday, March 02, 2020|March 2, 2020|Mon, 2 Mar 2020|2nd March 2020|MONDAY, 2 MARCH 2020|2020-03-02|lundi 2 mars 2020
    Montag, 2. März 2020|lunes, 2 de marzo de 2020|segunda-feira, 2 de março de 2020|понедельник, 2 марта 2020 г.|poniedziałek, 2 marca 2020
    2020年3月2日月曜日|2020年3月2日星期一|2020년 3월 2일 월요일|2 Mart 2020 Pazartesi|Posted on March 2, 2020 at 9:15 PM`;
  for (const line of spellings.split(/\||\n +/))
    test(line, () => assert.equal(readDateLine(line)?.dayFirst, '2020-03-02'));

  test('what only looks like one is none', () => {
    for (const line of ['March 2020', 'February 30, 2020', '1.2.10', 'We met on March 2, 2020', '10 20 2020']) {
      assert.equal(readDateLine(line), undefined, line);
    }
  });
});

describe('a body without markup', () => {
  const cases = {
    'code between paragraphs': [
      `It goes like this:\nclass A\n  def f\n    1\n  end\n\n  private\nend\n${PROSE}`,
      `It goes like this:\n\n\`\`\`ruby\nclass A\n  def f\n    1\n  end\n\n  private\nend\n\`\`\`\n\n${PROSE}`,
    ],
    'a docstring that reads as prose': [
      `def f():\n    """\n    This is what the function does, and why it does so.\n    """`,
      '```python\ndef f():\n    """\n    This is what the function does, and why it does so.\n    """\n```',
    ],
    'a heading': [`${PROSE}\n\nSetup\n\n${PROSE}`, `${PROSE}\n\n## Setup\n\n${PROSE}`],
    'a lead-in is no heading': [
      `${PROSE}\n\nNow it becomes\n\nf(1);`,
      `${PROSE}\n\nNow it becomes\n\n\`\`\`text\nf(1);\n\`\`\``,
    ],
    lists: [`${PROSE}\n  • one\n\n  • two\n\n1) first\n2) second`, `${PROSE}\n\n- one\n- two\n\n1. first\n2. second`],
    'quoted mail': [
      '> > Is it the one that you meant?\n> It is the one that I meant.',
      '> > Is it the one that you meant?\n>\n> It is the one that I meant.',
    ],
    'a lost picture': [`${PROSE}\nPicture`, `${PROSE}\n\n*\\[Image missing from the source]*`],
    'a lost listing': [
      `It looks like this:\n\n${PROSE}`,
      `It looks like this:\n\n*\\[Listing or picture missing from the source]*\n\n${PROSE}`,
    ],
    'lines broken after inline code': [
      'There are two of them, and the first is map\n, which you will have met before. The other is fold\n. It is the one that we will use here.',
      'There are two of them, and the first is map, which you will have met before. The other is fold. It is the one that we will use here.',
    ],
  };
  for (const [name, [text, markdown]] of Object.entries(cases))
    test(name, () => assert.equal(dumpOf(text).markdown, markdown));
});

describe("Blogger's pages", () => {
  test('give bylines, labels and comments, and leave the furniture out', () => {
    const archive = ingest({
      dump: `Monday, March 02, 2020\n\nEvening\n\n${PROSE}\n\nPosted by Test Author at 9:00 PM 1 comment:\nLabels: one, two\n\nMorning\n\nShort.\n
Posted by Guest at 8:00 AM\n\n1 comment:\n\nReader said...\nWell put.\nMarch 3, 2020 at 7:00 AM\n\nOlder Posts Home\nBlog Archive\n2020 (2)\n`,
    });
    assert.deepEqual(outline(archive), [
      ['Evening', '2020-03-02', 'Test Author'],
      ['Morning', '2020-03-02', 'Guest'],
    ]);
    const [evening, morning] = archive.posts;
    assert.deepEqual([evening.labels, evening.markdown, morning.markdown], [['one', 'two'], PROSE, 'Short.']);
    assert.deepEqual(
      morning.comments.map(({ author, date, body }) => [author, date, textOf(body)]),
      [['Reader', '2020-03-03', 'Well put.\n']],
    );
  });

  test('may have two posts under one date line and nothing between them', () => {
    const archive = ingest({
      dump: `Monday, March 02, 2020\n\nAn Evening With Make\n\n${PROSE}\n\nWhy Tabs Matter\n\nThey matter because the program that reads the file has always said so.\n`,
    });
    assert.deepEqual(
      archive.posts.map(({ title }) => title),
      ['An Evening With Make', 'Why Tabs Matter'],
    );
    assert.ok(archive.posts[1].codes.includes('shared-date-line'));
  });
});

describe('listing pages', () => {
  const listing = (...dates) =>
    `Workshop notes\nTest Author\n  • Home\n\n${dates.map((date, at) => `USING SQLITE AND THE CLI ${at}\n\n${date}\n\n2 Comments\n\n${PROSE} The CLI is ${at}.\n2 Comments\n`).join('\n')}\n    Test Author\n    Archives\n`;
  const days = (archive) => archive.readings[0].copies.map(({ date }) => date);
  const doubt = (archive) => archive.readings[0].findings.find(({ code }) => code === 'date-order');

  test('have their author from the header, and their titles out of capitals', () => {
    const archive = ingest({ dump: listing('5/6/2020', '25/4/2020') });
    assert.deepEqual(outline(archive), [
      ['Using SQLite and the CLI 0', '2020-06-05', 'Test Author'],
      ['Using SQLite and the CLI 1', '2020-04-25', 'Test Author'],
    ]);
    assert.equal(archive.posts[1].markdown, `${PROSE} The CLI is 1.`);
  });

  test('settle day and month from the whole file', () => {
    const archive = ingest({ dump: listing('5/6/2020', '4/25/2020') }, { dateOrder: 'day-first' });
    assert.deepEqual([days(archive), doubt(archive)], [['2020-05-06', '2020-04-25'], undefined]);
  });

  test('report day and month that cannot be settled, until the flag says', () => {
    const dump = listing('5/6/2020', '3/4/2020');
    assert.match(doubt(ingest({ dump })).message, /--date-order day-first/);
    const told = ingest({ dump }, { dateOrder: 'day-first' });
    assert.deepEqual([days(told), doubt(told)], [['2020-06-05', '2020-04-03'], undefined]);
  });
});

test('an article is found among furniture, with its comments and no date or author', () => {
  const archive = ingest({
    dump: `Some Site\n\nSign in\n\n12\n\nThe Real Title\n\n${PROSE}\n\nRelated Posts\n\nAnother one\n\n  • Pingback: Elsewhere\n\n  • reader\n\n    I liked it.\n`,
  });
  assert.deepEqual(outline(archive), [['The Real Title', undefined, undefined]]);
  const [post] = archive.posts;
  assert.equal(post.markdown, PROSE);
  assert.deepEqual(
    post.comments.map(({ author, body }) => [author, textOf(body)]),
    [['reader', 'I liked it.\n']],
  );
  assert.ok(archive.readings[0].findings.some(({ code }) => code === 'furniture-left-out'));
});

describe('pages as other themes and extractors leave them', () => {
  const OTHER =
    'The cache had been warm for so long that nobody remembered how slow the first run could be without it.';
  const cases = {
    'a byline scattered over lines': [
      `Monday, March 2, 2020\n\nCaches\n\n${PROSE}\n\nPosted by\nadmin\nat\n8:00 AM\nLabels:\none\n,\ntwo\n`,
      [['Caches', '2020-03-02', 'admin', ['one', 'two'], PROSE]],
    ],
    'details on the date line and under the post': [
      `Notes\n\nCaches\nPosted on March 3, 2020 by admin\n\n${PROSE}\n\nPosted in one | Tagged two | Leave a comment\n\nMake\nPosted on March 2, 2020 by admin\n\n${OTHER}\n\n← Older posts\n`,
      [
        ['Caches', '2020-03-03', 'admin', ['one', 'two'], PROSE],
        ['Make', '2020-03-02', 'admin', [], OTHER],
      ],
    ],
    'a title above a byline, a date and a first heading': [
      `Home\n\nCaches\n\nBy Test Author\n\nMarch 3, 2020 · 5 min read\n\nIntroduction\n\n${PROSE}\n`,
      [['Caches', '2020-03-03', 'Test Author', [], `## Introduction\n\n${PROSE}`]],
    ],
    "a comment's date, which is not the post's": [
      `Caches\n\n${PROSE}\n\n1 comment:\n\nReader said...\nNice.\n\nMarch 4, 2020 at 1:00 PM\n`,
      [['Caches', undefined, undefined, [], PROSE]],
    ],
    'a title that reads as code': [
      `Monday, March 2, 2020\n\ngit rebase --onto explained\n\n${PROSE}\n`,
      [['git rebase --onto explained', '2020-03-02', undefined, [], PROSE]],
    ],
    'a lone heading that starts no post': [
      `Monday, March 2, 2020\n\nCaches\n\n${PROSE}\n\nWarming it by hand\n\n${OTHER}\n`,
      [['Caches', '2020-03-02', undefined, [], `${PROSE}\n\n## Warming it by hand\n\n${OTHER}`]],
    ],
    'two posts with much the same text': [
      `Tuesday, March 3, 2020\nAgain\n${PROSE}\nMonday, March 2, 2020\nOnce\n${PROSE}\n`,
      [
        ['Again', '2020-03-03', undefined, [], PROSE],
        ['Once', '2020-03-02', undefined, [], PROSE],
      ],
    ],
  };
  for (const [name, [dump, expected]] of Object.entries(cases)) {
    test(name, () => {
      const posts = ingest({ dump }).posts.map(({ title, date, author, labels, markdown }) => [
        title,
        date,
        author,
        labels,
        markdown,
      ]);
      assert.deepEqual(posts, expected);
    });
  }
});

test('an article that opens with a short line or with code keeps them', () => {
  const [post] = ingest({ dump: `Caches\n\nShort intro.\n\nmake clean all\n\nWhat went wrong\n\n${PROSE}\n` }).posts;
  assert.deepEqual([post.title, post.markdown.split('\n')[0]], ['Caches', 'Short intro.']);
});

test('a rating widget above an article is not its title', () => {
  assert.equal(ingest({ dump: `Rating: one two three stars\n\nCaches\n\n${PROSE}\n` }).posts[0].title, 'Caches');
});
