import assert from 'node:assert/strict';
import { test } from 'node:test';
import { fence, render, texts } from './support.js';

const COMMENTS = {
  'in a line': 'Shown <!-- hush --> too.',
  'as a block': 'Shown\n\n<!-- hush\n\nhush -->\n\ntoo.',
  'in a heading and an image': '# Shown <!-- hush -->\n\n![a <!-- hush -->](https://example.org/a.png) too.',
  'in a template': 'Shown <template><!-- hush --></template> too.',
  'from one paragraph to another': 'Shown <!-- hush\n\n- hush\n\nhush --> too.',
  'in an element, around a listing': `Shown\n\n<div>\n<!-- hush\n\n${fence('js', 'console.log("hush")')}\n\n-->\n</div>\n\ntoo.`,
};

for (const [place, markdown] of Object.entries(COMMENTS)) {
  test(`an HTML comment ${place} is in no page, feed or summary`, async () => {
    const { body, description, page, runs } = await render(markdown);
    assert.doesNotMatch(JSON.stringify([body, description]), /hush|<!--/);
    assert.match(page.textContent, /Shown\s+too\./);
    assert.equal(runs, false);
  });
}

test('comments in code, escaped ones and a lone opening stay as text', async () => {
  const markdown = `A lone <!-- opens.\n\nThen \`<!-- a -->\` and \\<!-- b.\n\n${fence('html', '<!-- c -->')}\n\n<!--more-->`;
  const { page } = await render(markdown);
  assert.deepEqual(texts(page, 'p, pre'), ['A lone <!-- opens.', 'Then <!-- a --> and <!-- b.', '<!-- c -->']);
  assert.ok(page.querySelector('#more'));
});

test("an e-mail address is not shown as a commenter's web site", async () => {
  const given = [
    'http://ida@mail.example',
    'https://mailto:ida@mail.example/',
    'http://ida%40mail.example',
    'ida@mail.example',
  ];
  const comments = [...given, 'https://social.example/@ida'].map((authorUrl) => ({ authorUrl, body: 'Thanks.' }));
  const { body } = await render('Text.', { comments });
  assert.deepEqual(
    body.comments.flatMap(({ authorUrl }) => authorUrl ?? []),
    ['https://social.example/@ida'],
  );
});

test('only a comment that Markdown would have shown is warned of, with its lines', async () => {
  const { warnings } = await render('A <!-- b -->\n\nC <!-- d\n\ne --> f\n\nG <!-- h\n\n\ni -->');
  const lines = warnings.map((warning) => warning.match(/(?<=line )\d+/g).join('-'));
  assert.deepEqual(lines, ['8-10', '12-15']);
});
