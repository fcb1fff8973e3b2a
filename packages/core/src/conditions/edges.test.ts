import { expect, test } from 'vitest';
import { judge } from '../test-support/records.ts';

// Each pattern has two choices at least, so that it is not left to the engine.
test.each([
  ['^a{2,3}b?$', ['aa', 'aaab'], ['a', 'aaaa', 'aabb']],
  ['^a{2}b*$', ['aa', 'aabb'], ['a', 'aaa']],
  ['^a{2,}b+$', ['aab', 'aaaabb'], ['ab', 'aa']],
  ['(?<=a+)b+', ['ab', 'caab'], ['b', 'ba']],
  ['(?<!a+)b+', ['b', 'cb'], ['ab']],
  ['^(?=a+b)a+', ['ab'], ['aa']],
  ['^(?!a+b)a+', ['aa'], ['ab']],
  ['^(a|bc)+?$', ['a', 'bca'], ['', 'b']],
  ['^a?😀?$', ['a😀'], ['a']],
])('the pattern %s', ($regex, matches, others) => {
  const outcome = judge({ $regex });
  expect([...matches, ...others].filter((text) => outcome(text) === 'yes')).toEqual(matches);
});

test.each([
  [{ $in: [] }, undefined, 'unknown'],
  [{ $in: [] }, 5, 'no'],
  [{ $in: [true, false] }, 1, 'yes'],
  [{ $in: [true, false] }, 0, 'yes'],
  [{ $in: ['a', 7] }, '7.0', 'yes'],
  [{ $in: ['007', '7', 'a'] }, 7, 'yes'],
  [{ $regex: '^a?😀?$', $options: 'u' }, 'a', 'yes'],
  [{ $in: ['a', null] }, {}, 'unknown'],
  [{ $in: [null, 5] }, true, 'unknown'],
  [{ $in: ['a', 'b'] }, null, 'no'],
  [{ $in: [7, 'a', '2026-03-04'] }, 'b', 'unknown'],
  [{ $in: ['2026-03-04', 'a'] }, 'b', 'unknown'],
  [{ $in: ['a', 7] }, '1,000', 'unknown'],
  [{ $in: [7, 'a'] }, '1,000', 'unknown'],
  [{ $sameText: 'cpt' }, 'icd', 'no'],
  [{ $lt: '9999-12-31' }, '9999-12-31T01:00+02:00', 'yes'],
  [{ $lt: 'm' }, '1e5', 'unknown'],
  [{ $lt: 'm' }, true, 'unknown'],
  [{ $lt: 'm' }, 'm', 'no'],
  [{ $gte: 'm' }, 'm', 'yes'],
  [{ $gt: 'm' }, 'm', 'no'],
  [{ $lt: '1.00000000000000000001e2' }, 100, 'yes'],
  [{ $gt: '1e2' }, '99.999999999999999999', 'no'],
  [{ $lte: '1e2' }, '100.0', 'yes'],
  [{ $gte: '1e2' }, '100.0', 'yes'],
  ['9007199254740993', 9007199254740995n, 'no'],
  [
    5,
    new (class {
      toString = () => '5';
    })(),
    'yes',
  ],
  [
    'five',
    new (class {
      toString = () => 'five';
    })(),
    'unknown',
  ],
  [5, { $numberInt: '5', more: 1 }, 'unknown'],
  [5, { amount: 5 }, 'unknown'],
  ['a', true, 'unknown'],
  ['a', 5, 'no'],
  [null, 'a', 'no'],
  [null, () => {}, 'unknown'],
])('%o on %o is %s', (condition, value, expected) => {
  expect(judge(condition)(value)).toBe(expected);
});
