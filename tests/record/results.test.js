import assert from 'node:assert/strict';
import { test } from 'node:test';
import { hasResultText } from '../../bench/results.ts';

const shows = (language, output, status = 'passed') => hasResultText({ language, output, status });

test('the benchmark counts printed text, values and tables as results', () => {
  assert.ok(shows('ruby', 'With the call from the text, depth(3):\n=> 18\n'));
  assert.ok(shows('python', '>>> 1 < 2\n=> True\n'));
  assert.ok(shows('sql', 'sea=> select 1;\n?column?\n1\n'));
  assert.ok(shows('javascript', 'main.js:1: TypeError: x is null\n', 'expected-error'));
});

test('the benchmark counts no remark, echo, nil, bare name or failure as a result', () => {
  assert.ok(!shows('ruby', 'Defined Boat, Boat#sail\n'));
  assert.ok(!shows('ruby', '>> def sail; end\n=> :sail\n>> Boat\n=> Boat\nboat.moor => nil\n'));
  assert.ok(
    !shows('cpp', 'It compiles\nmain.cpp:2:5: warning: unused\n    2 | int x;\n      | ^\n1 warning generated.\n'),
  );
  assert.ok(!shows('sql', 'sea=> create table boats\nsea-> (name text);\nCREATE TABLE\n'));
  assert.ok(!shows('python', 'half way\n', 'failed'));
});
