import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readSteps } from '../../src/run/listing/steps.ts';
import { languageNamed } from '../../src/run/runtimes/index.ts';
import { introducesOutput, isValue } from '../../src/run/stated.ts';

test('words about a value are not compared', () => {
  for (const text of ['21', '"a"', ':a', 'nil', 'Fixnum', '#<A>', 'TypeError: no']) assert.ok(isValue(text), text);
  for (const text of ['the sum', 'Prints the sum', '']) assert.ok(!isValue(text), text);
});

test('prose introduces output only if it is short, says so, and does not hedge', () => {
  for (const text of ['', 'Output:', 'Running it gives the following:']) assert.ok(introducesOutput(text), text);
  const others = ['Save this as `fish.txt`:', 'If we drop the lock, it prints:', 'The output looks like this:'];
  for (const text of [...others, `${'Now for another matter. '.repeat(5)}It prints:`]) {
    assert.ok(!introducesOutput(text), text);
  }
});

test('notes are read beside and below an expression, and not in strings or in code that is commented out', () => {
  const notes = (language, code) =>
    readSteps(code, languageNamed(language))[0].notes.map(
      ({ line, stated, raises }) => `${line}${raises ? '!' : ':'}${stated}`,
    );
  assert.deepEqual(notes('ruby', 'a # => 1\nb\n#=> [1,\n#2]\nc\n=> 3\nd # raises KeyError'), [
    '1:1',
    '2:[1,\n2]',
    '5:3',
    '7!raises KeyError',
  ]);
  assert.deepEqual(notes('js', 'a; //=> 4\nb; // true\nc; // logs "x"\nd; // 10 items\ne; // 1'), [
    '1:4',
    '2:true',
    '3:"x"',
    '5:',
  ]);
  assert.deepEqual(notes('js', 'a;\n// logs "x"\nb;'), []);
  assert.deepEqual(notes('ruby', 'p "# => 1"\n# a.b # => 2\n\n# => 3'), []);
});
