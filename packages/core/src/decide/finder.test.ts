import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { docAbility } from '../test-support/policies.ts';

const operand = fc.constantFrom('a', 'b', 'c', '1', 1, 2, '2.50', '007', null, true, '2026-01-01');
const value = fc.oneof(
  operand,
  fc.constantFrom(undefined, 2.5, 7, 1n, '1.0', '', new Date('2026-01-01'), {}, Number.NaN),
  fc.array(operand, { maxLength: 2 }),
);
const test1 = fc.oneof(
  operand,
  fc.record({ $in: fc.array(operand, { maxLength: 3 }) }),
  fc.record({ $ne: operand }),
);
const when = fc.oneof(
  fc.record({ x: test1 }),
  fc.record({ y: test1 }),
  fc.record({ x: test1, y: test1 }),
);
const rules = (minLength, maxLength) =>
  fc.array(fc.record({ when }), { minLength, maxLength, size: 'max' });
const records = fc.array(fc.record({ x: value, y: value }), { minLength: 10, maxLength: 10 });
const reads = (own) => {
  const ability = docAbility(own);
  return (record) => ability.allows('read', 'Doc', { record });
};

test('many rules, which are indexed, answer as each one does alone', () => {
  return fc.assert(
    fc.property(rules(12, 40), rules(0, 16), records, (allow, deny, list) => {
      const granted = allow.map((rule) => reads({ allow: [rule] }));
      const spared = deny.map((rule) => reads({ allow: [{}], deny: [rule] }));
      const expected = (record) =>
        granted.some((own) => own(record)) && spared.every((own) => own(record));
      expect(list.map(reads({ allow, deny }))).toEqual(list.map(expected));
      expect(list.map(reads({ allow: [{}], deny }))).toEqual(
        list.map((record) => spared.every((own) => own(record))),
      );
    }),
    { seed: 20_261_221, numRuns: 120 },
  );
});

test('among many denials, a value that is missing or cannot be judged still denies', () => {
  const deny = Array.from({ length: 20 }, (_, n) => ({ when: { n }, reason: `Not ${n}.` }));
  const ability = docAbility({ allow: [{}], deny });
  const list = [{ n: 20 }, { n: '19' }, {}, { n: '1,9' }, { n: [20, 3] }, { n: null }];
  expect(ability.filter('read', 'Doc', list)).toEqual([{ n: 20 }, { n: null }]);
  expect(ability.explain('read', 'Doc', { record: { n: 7 } }).reason).toBe('Not 7.');
});
