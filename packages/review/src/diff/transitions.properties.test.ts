import * as fc from 'fast-check';
import { parsePolicy } from 'rolecall';
import { expect, test } from 'vitest';
import { diff } from '../index.ts';
import { state } from '../test-support/arbitraries.ts';

// Rules and writes on the same two values that the transitions test, so that they often meet.

const RUNS = { seed: Number(process.env.SEED ?? 4), numRuns: Number(process.env.RUNS ?? 120) };

const rule = fc.record({
  action: fc.subarray(['create', 'update', 'sign', 'close'], { minLength: 1 }),
  subject: fc.constant('Note'),
  fields: fc.constantFrom(undefined, undefined, undefined, ['a'], ['b'], ['b', 'c'], ['a.x']),
  when: fc.constantFrom(
    undefined,
    undefined,
    { a: 1 },
    { a: 2 },
    { b: 1 },
    { c: 1 },
    { a: 1, c: 2 },
  ),
});
const rules = fc.record({
  allow: fc.array(rule, { minLength: 1, maxLength: 3 }),
  deny: fc.array(rule, { maxLength: 1 }),
  extra: fc.array(rule, { maxLength: 1 }),
});
const transitions = fc.record({ sign: state, close: state }, { requiredKeys: [] });

const edits = fc.oneof(
  { weight: 3, arbitrary: fc.record({ transitions }) },
  fc.record(
    {
      transitions,
      extra: fc.array(rule, { maxLength: 1 }),
      deny: fc.array(rule, { maxLength: 1 }),
    },
    { requiredKeys: [] },
  ),
);

function policyOf({ allow, deny, extra }: Record<string, object>, own: object) {
  return parsePolicy({
    subjects: { Note: { actions: ['create', 'update', 'sign', 'close'], transitions: own } },
    groups: { staff: { allow, deny } },
    permissions: { extra: { allow: extra } },
  });
}

const STATES = [1, 2, [1, 2]].flatMap((a) => [1, 2].map((b) => ({ a, b, c: 1 })));
const WRITES = STATES.flatMap((after) => [
  { after },
  ...STATES.flatMap((before) => [1, 2].map((c) => ({ before, after: { ...after, c } }))),
]);
const profile = { id: 'u', group: 'staff', permissions: ['extra'], attributes: { team: 2 } };

test('diff reports each write that other transitions, or other rules, decide differently', () => {
  return fc.assert(
    fc.property(rules, transitions, edits, (own, first, edit) => {
      const [old, next] = [
        policyOf(own, first),
        policyOf({ ...own, ...edit }, edit.transitions ?? first),
      ];
      const [before, after] = [old.abilityFor(profile), next.abilityFor(profile)];
      const forUser = diff({ policy: old, profile }, { policy: next, profile });
      const forAll = diff({ policy: old }, { policy: next });
      for (const write of WRITES) {
        const now = after.checkWrite('Note', write).allowed;
        if (before.checkWrite('Note', write).allowed === now) continue;
        for (const changes of [forUser, forAll]) {
          const effects = changes.map(({ effect }) => effect);
          expect(effects, JSON.stringify(write)).toContain(now ? 'gained' : 'lost');
        }
      }
    }),
    RUNS,
  );
});
