<?xml version="1.0" encoding="UTF-8"?>
<feed xmlns="http://www.w3.org/2005/Atom" xmlns:thr="http://purl.org/syndication/thread/1.0"
  xmlns:app="http://purl.org/atom/app#" xmlns:openSearch="http://a9.com/-/spec/opensearchrss/1.0/">
  <id>tag:blogger.com,1999:blog-1000.archive</id>
  <title type="text">Small Programs</title>
  <subtitle type="text">A sample blog, written to show what Reprint does</subtitle>
  <link rel="alternate" type="text/html" href="https://sample.example.org/"/>
  <author><name>The Reprint project</name></author>
  <entry>
    <id>tag:blogger.com,1999:blog-1000.post-2</id>
    <published>2024-02-04T10:15:00.000+01:00</published>
    <updated>2024-02-04T10:15:00.000+01:00</updated>
    <category scheme="http://schemas.google.com/g/2005#kind" term="http://schemas.google.com/blogger/2008/kind#post"/>
    <category scheme="http://www.blogger.com/atom/ns#" term="parsing"/>
    <title type="text">A Tiny Calculator, Part 2: Precedence</title>
    <content type="html"><![CDATA[The <a href="https://sample.example.org/2024/01/tiny-calculator-part-1-tokens.html">first part</a> left us with a flat list of tokens. A parser has to find the tree in it, so that <code>2 + 3 * 4</code> is 14 and not 20.<br /><br />
<h3>Binding power</h3>
Give each operator a number that says how tightly it holds on to its operands.<br />
<table><tr><th>Operator</th><th>Power</th><th>Groups to the</th></tr><tr><td><code>+</code> and <code>-</code></td><td>1</td><td>left</td></tr><tr><td><code>*</code> and <code>/</code></td><td>2</td><td>left</td></tr></table>
<h3>What we want</h3>
This listing uses a class that the post has not shown yet. Run it anyway: Reprint finds the definition further down.<br />
<pre class="brush: ruby">puts Calculator.new([2, :+, 3, :*, 4]).value
puts Calculator.new([10, :-, 4, :-, 3]).value</pre>
<h3>Precedence climbing</h3>
Read a number, then keep taking operators for as long as they bind more tightly than the one that called us. The right-hand side is a recursive call.<br />
<pre class="brush: ruby">class Calculator
  POWER = { :+ =&gt; 1, :- =&gt; 1, :* =&gt; 2, :/ =&gt; 2 }

  def initialize(tokens)
    @tokens = tokens.dup
  end

  def value(floor = 0)
    left = @tokens.shift
    while POWER.fetch(@tokens.first, 0) &gt; floor
      operator = @tokens.shift
      left = left.send(operator, value(POWER[operator]))
    end
    left
  end
end</pre>
<h3>Why it groups to the left</h3>
The comparison is strict. After <code>10 - 4</code> the second minus is no stronger than the first, so the inner call returns and the outer loop takes it. Change <code>&gt;</code> to <code>&gt;=</code> for one operator and it groups to the right, as a power should.]]></content>
    <link rel="alternate" type="text/html" href="https://sample.example.org/2024/02/tiny-calculator-part-2-precedence.html"/>
    <author><name>The Reprint project</name></author>
  </entry>
  <entry>
    <id>tag:blogger.com,1999:blog-1000.post-1</id>
    <published>2024-01-21T18:40:00.000+01:00</published>
    <updated>2024-01-21T18:40:00.000+01:00</updated>
    <category scheme="http://schemas.google.com/g/2005#kind" term="http://schemas.google.com/blogger/2008/kind#post"/>
    <category scheme="http://www.blogger.com/atom/ns#" term="parsing"/>
    <category scheme="http://www.blogger.com/atom/ns#" term="regular expressions"/>
    <title type="text">A Tiny Calculator, Part 1: Tokens</title>
    <content type="html"><![CDATA[A calculator is the smallest program that is also a language. This series builds one, and the first job is to cut a line of text into <i>tokens</i>: numbers, operators and brackets.<br /><a name='more'></a><br />
One regular expression is enough. <code>scan</code> returns every match and steps over the spaces between them:<br />
<pre class="brush: ruby">def tokenize(source)
  source.scan(/\d+|[-+*\/()]/).map do |token|
    token.match?(/\d/) ? token.to_i : token.to_sym
  end
end

p tokenize("2 * (30 + 4)")</pre>
Numbers come out as integers and everything else as symbols, so a parser can tell them apart by their class. The price of so short a lexer is that it skips whatever it does not know:<br />
<pre>&gt;&gt; tokenize("1 + one")
=&gt; [1, :+]</pre>
Press Edit on the first listing and make it raise an error instead.]]></content>
    <link rel="alternate" type="text/html" href="https://sample.example.org/2024/01/tiny-calculator-part-1-tokens.html"/>
    <author><name>The Reprint project</name></author>
  </entry>
  <entry>
    <id>tag:blogger.com,1999:blog-1000.post-20</id>
    <published>2024-12-01T09:00:00.000+01:00</published>
    <updated>2024-12-01T09:00:00.000+01:00</updated>
    <category scheme="http://schemas.google.com/g/2005#kind" term="http://schemas.google.com/blogger/2008/kind#post"/>
    <title type="text">A draft</title>
    <content type="html"><![CDATA[Drafts are kept in the content folder and left out of the site.]]></content>
    <author><name>The Reprint project</name></author>
    <app:control><app:draft>yes</app:draft></app:control>
  </entry>
  <entry>
    <id>tag:blogger.com,1999:blog-1000.page-21</id>
    <published>2024-01-20T12:00:00.000+01:00</published>
    <updated>2024-01-20T12:00:00.000+01:00</updated>
    <category scheme="http://schemas.google.com/g/2005#kind" term="http://schemas.google.com/blogger/2008/kind#page"/>
    <title type="text">About this sample</title>
    <content type="html"><![CDATA[This blog is a sample. Its posts, dates and comments were written for Reprint, and saved in the forms that old blogs turn up in: an export, a feed, a feed that lost its tags, and text copied from pages.<br /><br />
To see your own blog here, give Reprint its files:<br /><pre>$ npm start -- path/to/archive</pre>]]></content>
    <link rel="alternate" type="text/html" href="https://sample.example.org/p/about.html"/>
    <author><name>The Reprint project</name></author>
  </entry>
  <entry>
    <id>tag:blogger.com,1999:blog-1000.post-31</id>
    <published>2024-02-05T08:05:00.000+01:00</published>
    <updated>2024-02-05T08:05:00.000+01:00</updated>
    <category scheme="http://schemas.google.com/g/2005#kind" term="http://schemas.google.com/blogger/2008/kind#comment"/>
    <title type="text"></title>
    <content type="html"><![CDATA[What happened to the brackets?]]></content>
    <author><name>Sample reader</name></author>
    <thr:in-reply-to ref="tag:blogger.com,1999:blog-1000.post-2"/>
  </entry>
  <entry>
    <id>tag:blogger.com,1999:blog-1000.post-32</id>
    <published>2024-02-05T19:30:00.000+01:00</published>
    <updated>2024-02-05T19:30:00.000+01:00</updated>
    <category scheme="http://schemas.google.com/g/2005#kind" term="http://schemas.google.com/blogger/2008/kind#comment"/>
    <title type="text"></title>
    <content type="html"><![CDATA[They take two more lines: on an opening bracket, call <code>value</code> with no floor, then drop the closing one.]]></content>
    <author><name>The Reprint project</name></author>
    <thr:in-reply-to ref="tag:blogger.com,1999:blog-1000.post-2"/>
    <link rel="related" href="https://sample.example.org/feeds/2/comments/default/31"/>
  </entry>
</feed>
