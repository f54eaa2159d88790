import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { postOf } from './support.js';

const mono = (text) => `<span style="font-family: 'Courier New', monospace;">${text}</span>`;
const BLOGSPOT = 'http://1.bp.blogspot.com/-a/b/c/d';

const each = (cases, check) =>
  Object.entries(cases).forEach(([name, [input, expected]]) => test(name, () => check(input, expected)));

describe('prose', () =>
  each(
    {
      'two breaks part paragraphs': ['a<br><br>b', 'a\n\nb'],
      'one break stays a break': ['Roses,<br>violets.', 'Roses,\\\nviolets.'],
      'a div is a line': ['<div>One.</div><div><br></div><div>Two.</div>', 'One.\n\nTwo.'],
      'blank lines part paragraphs where there are no tags': ['One.\n\nTwo.', 'One.\n\nTwo.'],
      'space moves out of emphasis': ['a<b> bold </b>word', 'a **bold** word'],
      'styles count as elements': [
        '<span style="font-style: italic">so</span> <span style="font-weight: bold">very</span>',
        '*so* **very**',
      ],
      'links and emphasis in list items keep their order': [
        '<ul><li>see <a href="http://a.example/"><i>this</i> page</a>, <b>then <a href="http://b.example/">that</a></b></li><ul><li>inner</li></ul></ul>',
        '- see [*this* page](http://a.example/), **then [that](http://b.example/)**\n  - inner',
      ],
      'code in a one-line item stays inline': ['<ol start="3"><li><code>run()</code></li></ol>', '3. `run()`'],
      'a bare address is a link': ['Go to http://a.example/x_(y). Now.', 'Go to <http://a.example/x_(y)>. Now.'],
      'underscores in words are not escaped': ['The name snake_case is fine.', 'The name snake_case is fine.'],
      'a type argument is text': [
        'It takes a List<Item> or a Set<B> of them.',
        'It takes a List\\<Item> or a Set\\<B> of them.',
      ],
      'both jump breaks': ["One.<a name='more'></a>Two.", 'One.\n\n<!--more-->\n\nTwo.'],
      "Takeout's jump break": ['One.<!--more-->Two.<!-- private -->', 'One.\n\n<!--more-->\n\nTwo.'],
      'footnotes keep their anchors': [
        'So.<sup><a href="https://www.blogger.com/blogger.g?blogID=1#n1">1</a></sup><p id="n1">Note.</p>',
        'So.<sup>[1](#n1)</sup>\n\n<a id="n1"></a>Note.',
      ],
      'lines in bold head sections': [
        '<b>Install</b><br>Do it.<br>Soon.<br><br><b>Use</b><br>Enjoy it.',
        '## Install\n\nDo it.\\\nSoon.\n\n## Use\n\nEnjoy it.',
      ],
      'a simple table is GFM': [
        '<table><tr><th>a</th><th>b</th></tr><tr><td>x|y</td><td>1<br>2</td></tr></table>',
        '| a    | b      |\n| ---- | ------ |\n| x\\|y | 1<br>2 |',
      ],
      'a table with spans is HTML': [
        '<table><tr><td colspan="2" onclick="x()">a</td></tr><tr><td>b</td><td></td></tr></table>',
        '<table>\n<tr><td colspan="2">\n\na\n\n</td></tr>\n<tr><td>\n\nb\n\n</td><td></td></tr>\n</table>',
      ],
    },
    (html, markdown) => assert.equal(postOf(html).markdown, markdown),
  ));

describe('media', () =>
  each(
    {
      'a thumbnail gives way to the full image': [
        `<a href="${BLOGSPOT}/s1600-h/x.png"><img src="${BLOGSPOT}/s320/x.png" alt="X"></a>`,
        '![X](https://1.bp.blogspot.com/-a/b/c/d/s1600/x.png)',
      ],
      'a caption follows its image': [
        '<table class="tr-caption-container"><tr><td><img src="http://a.example/x.png"></td></tr><tr><td>The cat</td></tr></table>',
        '![](http://a.example/x.png)\n*The cat*',
      ],
      'an image without an address is a note': ['<img alt="a chart">', '*\\[Image missing: a chart]*'],
      'a diagram in SVG leaves its labels': [
        '<svg><text>in</text><text>out</text></svg>',
        '*\\[Image missing: in, out]*',
      ],
      'a gist is a card': [
        '<script src="https://gist.github.com/u/12ab.js?file=a.rb"></script>',
        '[Gist 12ab: a.rb](https://gist.github.com/u/12ab?file=a.rb "gist")',
      ],
      'a Flash player is one video': [
        '<object><param name="movie" value="http://www.youtube.com/v/abcdefghijk?x=1"><embed src="http://www.youtube.com/v/abcdefghijk"></object>',
        '[Video on YouTube](https://www.youtube.com/watch?v=abcdefghijk "video")',
      ],
      'another frame is a card': [
        '<iframe src="//maps.example/m"></iframe>',
        '[Embedded from maps.example](https://maps.example/m "embed")',
      ],
      'nothing active gets through': [
        '<p onclick="a()">Hi <a href="java\tscript:a()">there</a><script>a()</script><style>p{}</style><img width="1" height="1" src="http://t.example/p"></p>',
        'Hi there',
      ],
    },
    (html, markdown) => assert.equal(postOf(html).markdown, markdown),
  ));

describe('code markup', () =>
  each(
    {
      'a brush': [
        '<pre class="brush: c#; gutter:false;">var a_b = *c; // #1</pre>',
        [['csharp', 'var a_b = *c; // #1']],
      ],
      'a name and a class': ['<pre name="code" class="java:nogutter">a();<br>  b();</pre>', [['java', 'a();\n  b();']]],
      'a textarea': ['<textarea name="code" class="py">if a < b:\n  c()</textarea>', [['python', 'if a < b:\n  c()']]],
      'a class on the inner code': ['<pre><code class="language-js">a</code></pre>', [['javascript', 'a']]],
      'coloured spans': [
        '<pre class="prettyprint"><span style="color:red">def</span> f(x):\n    <b>return</b> x</pre>',
        [['python', 'def f(x):\n    return x']],
      ],
      'a script with its line breaks lost': [
        '<script type="syntaxhighlighter" class="brush: js"><![CDATA[ if (a) {   b(); } ]]></script>',
        [['javascript', 'if (a) {\n  b();\n}']],
      ],
      'a table with a gutter': [
        '<table><tr><td><pre>1\n2</pre></td><td><pre>one\ntwo</pre></td></tr></table>',
        [['text', 'one\ntwo']],
      ],
      'numbers in spans': [
        '<pre class="csharpcode"><span class="lnum">1: </span>one\n<span class="lnum">2: </span>two</pre>',
        [['text', 'one\ntwo']],
      ],
      'monospace spans': [
        `Try:<br>${mono('for x in y:')}<br>${mono('<span class="Apple-tab-span" style="white-space: pre">\t</span>f(x)')}<br>${mono('<br>')}${mono('&nbsp; g()')}<br>Done.`,
        [['python', 'for x in y:\n\tf(x)\n\n  g()']],
      ],
      'lines without any markup': [
        'Like so:<br><br>int twice(int n) {<br>return 2 * n;<br>}<br><br>That is all there is to it.',
        [['c', 'int twice(int n) {\n  return 2 * n;\n}']],
      ],
      'markup that changes midway': [
        `<div>${mono('#include &lt;a.h&gt;')}</div><pre>\n#include &lt;b.h&gt;</pre>`,
        [['c', '#include <a.h>\n#include <b.h>']],
      ],
      'two listings apart': [
        '<pre>one</pre><br><br><pre>two</pre>',
        [
          ['text', 'one'],
          ['text', 'two'],
        ],
      ],
      "the editor's closing tags": [
        '<pre>#include <map>\nstd::vector<int> v;</int></map></pre>',
        [['cpp', '#include <map>\nstd::vector<int> v;']],
      ],
      'unescaped XML': [
        '<pre><bean id="a">\n  <ref>b</ref>\n</bean></pre>',
        [['xml', '<bean id="a">\n  <ref>b</ref>\n</bean>']],
      ],
      'a reformatted export': ['<pre>one\n      <br />  two</pre>', [['text', 'one\n  two']]],
      'an empty pre': ['Text.<pre> </pre>', []],
      'monospace within a sentence': [`Call ${mono('run()')} first.`, []],
    },
    (html, listings) => assert.deepEqual(postOf(html).listings, listings),
  ));

test('code that touches prose is fenced on lines of its own, without escapes', () => {
  assert.equal(postOf('Before<pre>a_b * #c</pre>after').markdown, 'Before\n\n```text\na_b * #c\n```\n\nafter');
});
