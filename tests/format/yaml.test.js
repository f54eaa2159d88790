import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parseYaml } from '../../src/format/yaml.ts';

test('a key that one map repeats is refused with its line, at any depth', () => {
  assert.throws(() => parseYaml('a: 1\nb: 2\n"a": 3\n'), /line 3 .*keys must be unique/);
  assert.throws(() => parseYaml('a:\n  - b: 1\n    b: 2\n'), /line 3 .*keys must be unique/);
  assert.deepEqual(parseYaml('a: { b: 1 }\nc: { b: 2 }\n'), { a: { b: 1 }, c: { b: 2 } });
});
