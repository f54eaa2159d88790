import assert from 'node:assert/strict';
import { test } from 'node:test';
import { bestAttempt, isWorthTrying } from '../../src/run/record/choose.ts';
import { printed, remark, value } from './support.js';

const attempt = (status, outputs = [], run = {}) => ({ status, run: { outputs, differences: [], ...run } });
const WRONG = { stated: '"a.example"', actual: '"localhost"' };

const failing = attempt('failed', [printed('half way\n')]);
const defining = attempt('passed', [remark('defined', { names: 'depth' })]);
const showing = attempt('passed', [printed('7\n')]);
const differing = attempt('passed', [value('"localhost"')], { differences: [WRONG], agreed: 1 });
const agreeing = attempt('passed', [value('"a.example"')], { agreed: 2 });
const hiding = attempt('passed', [printed('something else\n')], { agreed: 1 });
const erring = attempt('expected-error');
const asking = attempt('needs-input', [printed('Name? ')]);

/** The offers in their order, the place of the one that is kept, and whether later ones need no trying. */
const CHOICES = {
  'nothing works': [[failing, failing], undefined, false],
  'the first that works': [[failing, showing, { ...showing }], 1, true],
  'a result before "Defined"': [[defining, showing], 1, true],
  '"Defined" if nothing shows more': [[defining, failing, { ...defining }], 0, false],
  'nil and bare names show no more': [[defining, attempt('passed', [value('nil'), value(':depth')])], 0, false],
  'but nil does where the post states it': [[defining, attempt('passed', [value('nil')], { agreed: 1 })], 1, true],
  'one that agrees before one that differs': [[differing, agreeing], 1, true],
  'not one that merely hides the difference': [[differing, hiding, defining], 0, false],
  'the error that the post shows, though a later offer passes': [[erring, showing], 0, true],
  'a program that needs input': [[asking], 0, true],
  'not a doubtful offer that shows nothing': [[{ ...defining, mustShow: true }], undefined, false],
  'not a doubtful offer that needs input': [[{ ...asking, mustShow: true }, defining], 1, false],
  'not a doubtful offer that differs': [[{ ...differing, mustAgree: true }, defining], 1, false],
};

for (const [name, [attempts, kept, settled]] of Object.entries(CHOICES)) {
  test(`the trial keeps: ${name}`, () => {
    assert.equal(bestAttempt(attempts), attempts[kept]);
    assert.equal(isWorthTrying({ mustShow: true }, attempts), !settled);
  });
}

test('an offer that only mends is tried after a failure or a difference, and not after "Defined"', () => {
  const isTried = (earlier) => isWorthTrying({}, [earlier]);
  assert.deepEqual([failing, differing, defining].map(isTried), [true, true, false]);
});
