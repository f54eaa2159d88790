import assert from 'node:assert/strict';
import { test } from 'node:test';
import * as fc from 'fast-check';
import { excerptOutputs, KEPT } from '../../src/run/record/excerpt.ts';
import { parseRecord, printRecord } from '../../src/run/record/format.ts';
import { sizeOf } from '../../src/run/sandbox/reports.ts';
import { finished, printed, remark } from './support.js';

const SEEDED = { seed: 17, numRuns: 100 };

test('a record that is read and printed again has the same bytes, whatever a listing put out', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary' }), fc.boolean(), (text, varies) => {
      const table = { type: 'table', columns: [text], rows: [[null], [text]], total: 2 };
      const empty = { type: 'table', columns: [text], rows: [], total: 0 };
      const outputs = [printed(text), table, empty, remark('noOutput')];
      const run = { ...finished(...outputs), varies, differences: [{ stated: text, actual: '' }] };
      const written = printRecord(new Map([['k', run]]));
      const { record, problem } = parseRecord(written);
      assert.deepEqual([printRecord(record), record.get('k').outputs, problem], [written, outputs, undefined]);
    }),
    SEEDED,
  );
});

test('a line of any other shape is damage, or is made plain', () => {
  const lines = [
    'null',
    '[]',
    '{"job":"a"}',
    '{"job":"b","ending":"download"}',
    '{"job":"c","ending":"time","outputs":7}',
  ];
  for (const line of lines) assert.match(parseRecord(`\n${line}`).problem, /^line 2 is damaged/);

  const outputs = [{ type: 'text', stream: '"><b', text: { html: 1 } }, { type: 'remark', key: 'constructor' }, null];
  const { record } = parseRecord(
    JSON.stringify({ job: 'd', ending: 'finished', outputs, differences: [{ stated: 1 }] }),
  );
  assert.deepEqual([record.get('d').outputs, record.get('d').differences], [[printed('')], []]);
});

test('what is kept of an output does not depend on the pieces in which it came', () => {
  const text = 'high water 🌊\n'.repeat(400);
  const pieces = text.match(/.{1,7}/gsu).map(printed);
  const excerpt = excerptOutputs(pieces);
  assert.deepEqual(excerpt, excerptOutputs([printed(text)]));
  assert.equal(excerpt.isCut, true);
  assert.match(excerpt.outputs[0].text, /^(?:high water 🌊\n){100,}$/u);
  assert.ok(sizeOf(excerpt.outputs[0]) <= KEPT.characters);
});

test('a long line is cut between characters, and a table after its first rows', () => {
  assert.deepEqual(excerptOutputs([printed('a🌊🌊')], 4), { outputs: [printed('a🌊')], isCut: true });
  const rows = Array.from({ length: 50 }, (_, row) => [String(row)]);
  const { outputs, isCut } = excerptOutputs([{ type: 'table', columns: ['n'], rows, total: 50 }]);
  assert.deepEqual([outputs[0].rows.length, outputs[0].total, isCut], [KEPT.tableRows, 50, true]);
});
