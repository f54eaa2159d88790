import assert from 'node:assert/strict';
import { after, describe, test } from 'node:test';
import { openRunner } from '../../scripts/verify/runner.ts';
import { makeJob } from '../../src/run/listing/job.ts';
import { planPost } from '../../src/run/plan/plan.ts';
import { RUNTIMES } from '../../src/run/runtimes/index.ts';
import { block } from './support.js';

const runner = await openRunner(RUNTIMES.keys());
after(() => runner.close());

/** Plans a post, and runs its last block. */
async function runLast(...blocks) {
  const { plan } = (await planPost(blocks)).at(-1);
  assert.ok(plan, 'the block has a Run button');
  return runner.run(makeJob(plan, blocks.at(-1).code, (index) => blocks[index].code));
}

async function prints(expected, ...blocks) {
  const { ending, output } = await runLast(...blocks);
  assert.equal(output, expected);
  assert.equal(ending, 'finished');
}

async function fails(expected, ...blocks) {
  const { ending, output } = await runLast(...blocks);
  assert.match(output, expected);
  assert.equal(ending, 'failed');
}

async function runsOutOfMemory(language, code) {
  assert.equal((await runLast(block(language, code, { run: 'on' }))).ending, 'memory');
}

const forced = (language, code) => block(language, code, { run: 'on' });

test('each runtime states its true size, and has no file over 25 MiB', () => {
  for (const [id, files] of Object.entries(runner.manifest.runtimes)) {
    const sizes = Object.values(files).map(({ bytes }) => bytes / 2 ** 20);
    assert.equal(RUNTIMES.get(id).mebibytes, Math.round(sizes.reduce((sum, size) => sum + size)), id);
    assert.ok(Math.max(...sizes) < 25, id);
  }
});

describe('Ruby', () => {
  test('hides included output, lets a class be redefined, and shows the last value', () =>
    prints(
      '=> [2, Hash]\n',
      block('ruby', 'class Box < Array; end\ndef two = 2\nputs "hidden"'),
      block('ruby', 'class Box < Hash; end\n[two, Box.superclass]'),
    ));
  test('goes through a transcript, past an error', () =>
    fails(
      /^>> def f\(n\)\n>> {3}6 \/ n\n>> end\n=> :f\n>> f 0\nmain.rb:2.*ZeroDivisionError\)\n[^]*from main.rb:5\n>> f 2\n=> 3\n$/,
      block('ruby', '>> def f(n)\n>>   6 / n\n>> end\n=> :f\n>> f 0\n>> f 2'),
    ));
  test('runs the file of a shell transcript, with input and libraries', () =>
    prints(
      '["é",7]\n',
      block(
        'shellsession',
        '% cat n.rb\nN = 7\n% cat a.rb\nrequire "json"\nrequire "./n"\nputs [gets.chomp, N].to_json\n% ruby a.rb',
        { stdin: 'é' },
      ),
    ));
  test('reports deep recursion briefly', () =>
    fails(/^stack level too deep\n$/, block('ruby', 'def f(n) = [1].map { f(n + 1) }\nf 1')));
  test('is held to its memory', () => runsOutOfMemory('ruby', 'a = []\nloop { a << "x" * 10_000_000 }'));
});

describe('Python', () => {
  test('goes through a transcript', () =>
    prints(
      '>>> def f(n):\n...     return n * k\n...\n>>> f(2)\n=> 6\n',
      block('python', 'k = 3\nprint("hidden")'),
      block('python', '>>> def f(n):\n...     return n * k\n...\n>>> f(2)\n6'),
    ));
  test('imports a block as a module, and reads input', () =>
    prints(
      'a b\n',
      block('python', 'def both(): return input(), input()', { file: 'ask.py' }),
      block('python', 'import ask\nprint(*ask.both())', { stdin: 'a\\nb' }),
    ));
  test('waits for asyncio', () =>
    prints(
      '[1, 2]\n',
      block(
        'python',
        'import asyncio\nasync def main():\n    print(await asyncio.gather(asyncio.sleep(0.02, 1), asyncio.sleep(0, 2)))\nasyncio.run(main())',
      ),
    ));
  test('gives the line of an error', () =>
    fails(/File "main.py", line 3[^]*ZeroDivisionError/, block('python', 'a = 1\n...\na / 0')));
  test('is held to its memory', () => runsOutOfMemory('python', 'a = []\nwhile True: a.append("x" * 10**7)'));
});

describe('C and C++', () => {
  test('C reads input, and may have an old-fashioned main', () =>
    prints(
      '42\n',
      block('c', '#include <stdio.h>\nvoid main(void) { int n; scanf("%d", &n); printf("%d\\n", 2 * n); }', {
        stdin: '21',
      }),
    ));
  test('C gives the line of an error', () =>
    fails(/^main.c:2:\d+: error/, forced('c', 'int main(void) {\n  return missing;\n}')));
  test('C is held to its memory', () =>
    runsOutOfMemory('c', '#include <stdlib.h>\nint main(void) { for (;;) if (!malloc(1 << 24)) abort(); }'));
  test('C++ finds a named header and an unnamed one', () =>
    prints(
      'ab\n',
      block('cpp', 'struct A { char c = 97; };', {}, { before: 'Here is a.hpp:' }),
      block('cpp', 'std::string b() { return "b"; }'),
      block(
        'cpp',
        '#include <iostream>\n#include "a.hpp"\n#include "b.hpp"\nint main() { std::cout << A().c << b() << "\\n"; }',
      ),
    ));
});

describe('PostgreSQL', () => {
  const table = block(
    'sql',
    'create extension "uuid-ossp";\ncreate table t (id uuid default uuid_generate_v4(), day date);',
  );
  test('shows rows in the server’s own text', () =>
    prints(
      'INSERT: 1 row\nday | n\n2020-01-02 | 36\n',
      table,
      block('sql', "insert into t (day) values ('2020-01-02');\nselect day, length(id::text) n from t;"),
    ));
  test('starts empty each time, and gives the line of an error', () =>
    fails(/^main.sql:3: ERROR: relation "t" does not exist/, forced('sql', '-- none\nselect *\nfrom t;')));
});

describe('JavaScript and its relatives', () => {
  test('a block sees, and may declare again, what an included one has', () =>
    prints(
      '=> [ 2, 5 ]\n',
      block(
        'javascript',
        'const n = 1;\nfunction next() { return n + 1; }\nsetTimeout(() => console.log("hidden"), 5);',
      ),
      block('javascript', 'const n = 5;\n[next(), n];'),
    ));
  test('a run waits for timers', () =>
    prints(
      '{ a: 1 }\nlate\n',
      block('javascript', 'setTimeout(() => console.log("late"), 50);\nconsole.log({ a: await 1 });'),
    ));
  test('a late error has its line', () =>
    fails(/^main.js:2: TypeError/, block('javascript', 'setTimeout(() => {\n  null.x;\n});')));
  test('collections are held to the memory limit', () =>
    runsOutOfMemory('javascript', 'const a = [];\nfor (;;) a.push(new Array(1e6).fill(0));'));
  test('buffers are held to the memory limit', () =>
    runsOutOfMemory('javascript', 'const a = {};\nfor (let i = 0; ; i++) a[i] = new Uint8Array(1e8);'));
  test('TypeScript keeps its lines', () =>
    fails(
      /^B\nmain.ts:4: Error: no/,
      block('typescript', 'enum E { A, B }\nexport const e: E = E.B;\nconsole.log(E[e]);\nthrow new Error("no");'),
    ));
  test('CoffeeScript keeps its lines', () =>
    fails(
      /^4\nmain.coffee:4: Error: no/,
      block('coffee', 'twice = (x) -> 2 * x\n\nconsole.log twice 2\nthrow new Error "no"'),
    ));
});
