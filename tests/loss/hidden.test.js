import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { check } from './support.js';

const block = (name, attributes, html) =>
  `<!-- wp:${name} ${JSON.stringify(attributes)} -->${html}<!-- /wp:${name} -->`;
const HIDDEN = { metadata: { blockVisibility: false } };

const IN_HTML = [
  '<!-- secret -->',
  '<!-- a <b>secret</b> that isn`t\n\nshort -->',
  '<div hidden><p>secret</p><pre>secret()</pre></div>',
  '<span style="color:red; DISPLAY: none">secret</span>',
];
const IN_TEMPLATES = [
  '{% comment %}secret{% endcomment %}',
  '{%- comment -%}a {% comment %}b{% endcomment %} secret{%- endcomment -%}',
  '{% comment %}\n```\nsecret\n```\n{% endcomment %}',
  '{% # secret %}',
  '{{% comment %}}secret{{% /comment %}}',
  '{{/* secret */}}',
  '<!-- {% post_url 2020-01-01-secret %} {% aside secret %} -->',
];
const IN_MARKDOWN = [
  '{::comment}secret{:/}',
  '\n\n{::comment}\nA `secret`.\n\n    secret()\n{:/comment}\n\n',
  '\n\n<div hidden markdown="1">\n\n**secret** [link](/secret)\n\n</div>\n\n',
  '\n\n- item\n\n    {::comment}secret{:/comment}\n\n',
  '\n\n[//]: # (secret)\n\n',
];
const IN_WORDPRESS = [
  block('paragraph', HIDDEN, '<p>secret</p>'),
  block('paragraph', { blockVisibility: { hideBlock: true } }, '<p>secret</p>'),
  block('group', HIDDEN, `${block('group', {}, '<p>a</p>')}<!-- wp:secret/box /--><p>secret</p>`),
  `<!-- wp:secret/box ${JSON.stringify(HIDDEN)} /-->`,
  '<!-- [box title="secret"] -->',
];

describe('what was hidden is neither published, nor quoted, nor missed', () => {
  const cases = {
    html: IN_HTML,
    template: [...IN_HTML, ...IN_TEMPLATES],
    markdown: [...IN_HTML, ...IN_TEMPLATES, ...IN_MARKDOWN],
    wordpress: [...IN_HTML, ...IN_WORDPRESS],
  };
  for (const [syntax, sources] of Object.entries(cases)) {
    for (const hidden of sources) {
      test(`${syntax}: ${JSON.stringify(hidden)}`, () => {
        const { markdown, findings, losses } = check(syntax, `Before ${hidden} and \`after\`.`);
        assert.match(markdown, /Before[^]*after/);
        assert.doesNotMatch(markdown + JSON.stringify(findings), /secret/);
        assert.deepEqual(losses, []);
      });
    }
  }
});

test('that it is left out is noted', () => {
  for (const [syntax, source] of [
    ['html', IN_HTML[2]],
    ['markdown', IN_TEMPLATES[0]],
    ['markdown', IN_MARKDOWN[0]],
    ['wordpress', IN_WORDPRESS[0]],
  ]) {
    assert.ok(check(syntax, `Shown. ${source}`).findings.some(({ code }) => code === 'hidden-left-out'));
  }
});

test('an element that is hidden and never closed is not quoted', () => {
  const { markdown, losses } = check('html', '<p>Shown.</p><div style="display:none">secret');
  assert.deepEqual([markdown, losses], ['Shown.\n', []]);
});

describe('within code nothing is hidden', () => {
  for (const code of [IN_HTML[0], IN_HTML[3], IN_TEMPLATES[0], IN_TEMPLATES[5], IN_MARKDOWN[0]]) {
    test(code, () => {
      for (const source of [
        `\`\`\`\n${code}\n\`\`\``,
        `Type \`${code}\`.`,
        `{% highlight text %}\n${code}\n{% endhighlight %}`,
      ]) {
        const { markdown, losses } = check('markdown', source);
        assert.ok(markdown.includes(code), markdown);
        assert.deepEqual(losses, []);
      }
    });
  }
  test('in an indented listing', () =>
    assert.match(
      check('markdown', 'So:\n\n    {::comment}a{:/} <i hidden>b</i>').markdown,
      /\{::comment\}a.*<i hidden>b/,
    ));
  test('in a pre', () =>
    assert.match(check('html', '<pre>a <!-- b --> <span hidden>c</span></pre>').markdown, /b --> c/));
});

describe('what a reader could bring to light stays', () => {
  for (const [syntax, source] of [
    ['html', `<a onclick="this.nextSibling.style.display=''">Show</a><div style="display:none">answer</div>`],
    ['markdown', '[Show](#tab)\n\n<div id="tab" hidden>answer</div>'],
    ['wordpress', block('paragraph', { metadata: { blockVisibility: { viewport: { mobile: false } } } }, 'answer')],
  ]) {
    test(source, () => assert.match(check(syntax, source).markdown, /answer/));
  }
});
