import { createMongoAbility, subject as tag } from '@casl/ability';
import * as fc from 'fast-check';
import { parsePolicy } from 'rolecall';
import { expect, test } from 'vitest';
import {
  ACTIONS,
  completeRecord,
  condition,
  FIELDS,
  partialRecord,
  questions,
  rule,
} from '../test-support/arbitraries.ts';

const runs = { seed: 20_261_221, numRuns: 200 };
const json = (value) => JSON.parse(JSON.stringify(value));

const either = fc.oneof(condition, fc.record({ $or: fc.tuple(condition, condition) }));
const withParts = (parts) =>
  fc
    .tuple(rule, fc.record(parts, { requiredKeys: [] }))
    .map(([own, more]) => ({ ...own, ...more }));
const grants = (maxLength) => fc.array(withParts({ when: either }), { maxLength });
const denials = (maxLength) => fc.array(withParts({ unless: either }), { maxLength });
const everything = fc.constant([{ action: 'manage', subject: 'all' }]);
const group = fc.record({ allow: fc.oneof(grants(4), everything), deny: denials(2) });

const definition = fc.record({
  membership: fc.constant('many'),
  subjects: fc.constant({
    Doc: { actions: ACTIONS, fields: FIELDS },
    Box: { actions: ACTIONS, fields: FIELDS, writeImpliesRead: false },
  }),
  groups: fc.record({ a: group, b: group, c: group.map((own) => ({ ...own, extends: 'a' })) }),
  permissions: fc.record({ p: fc.record({ allow: grants(1) }) }),
  settings: fc.record({ s: fc.record({ deny: denials(1) }) }),
  scopes: fc.constant({ owners: { Doc: 'owner.id', Box: 'id' }, tags: { Doc: 'tags' } }),
  restrictions: denials(1),
});

const ids = fc.subarray(['u1', 'u2', '7']);
const tags = fc.subarray(['a', 'b', 'ab']);
const name = fc.constantFrom('a', 'b', 'c');
const place = fc.oneof(
  fc.record({ owners: ids }),
  fc.record({ tags }),
  fc.record({ owners: ids, tags }),
);
const membership = fc.oneof(name, fc.record({ group: name, in: place }));
const profile = fc.record({
  id: fc.constantFrom('u1', '7'),
  group: fc.array(membership, { maxLength: 4 }),
  permissions: fc.subarray(['p']),
  settings: fc.record({ s: fc.boolean() }),
  attributes: fc.record({ level: fc.nat(2), team: ids }, { requiredKeys: [] }),
  custom: fc.record({ scopes: fc.record({ tags }, { requiredKeys: [] }) }),
});

/** Checks that no question, with or without the record, is at fault. */
function never(records, faultOf) {
  return fc.assert(
    fc.property(definition, profile, records, (written, user, record) => {
      const isFault = faultOf({ policy: parsePolicy(written), written, user, record });
      const asked = questions.flatMap((question) => [question, { ...question, record }]);
      expect(asked.filter(isFault)).toEqual([]);
    }),
    runs,
  );
}

const allows = (ability, { action, subject, ...options }) =>
  ability.allows(action, subject, options);

test('access is exactly the union of each membership alone', () => {
  return never(partialRecord, ({ policy, user }) => {
    const whole = policy.abilityFor(user);
    const parts = user.group.map((held) => policy.abilityFor({ ...user, group: [held] }));
    return (asked) => allows(whole, asked) !== parts.some((part) => allows(part, asked));
  });
});

test('a group held everywhere answers as under a policy with one group per user', () => {
  return never(partialRecord, ({ policy, written, user }) => {
    const one = parsePolicy({ ...written, membership: 'one' }).abilityFor({ ...user, group: 'c' });
    const many = policy.abilityFor({ ...user, group: ['c'] });
    return (asked) => allows(one, asked) !== allows(many, asked);
  });
});

test('adding a membership never takes access away', () => {
  return never(partialRecord, ({ policy, user }) => {
    const fewer = policy.abilityFor({ ...user, group: user.group.slice(1) });
    const more = policy.abilityFor(user);
    return (asked) => allows(fewer, asked) && !allows(more, asked);
  });
});

test('nothing gets past a limit', () => {
  return never(partialRecord, ({ policy, written, user }) => {
    const groups = { most: { allow: [{ action: 'manage', subject: 'all' }] } };
    const most = parsePolicy({ ...written, groups }).abilityFor({ ...user, group: ['most'] });
    const ability = policy.abilityFor(user);
    return (asked) => allows(ability, asked) && !allows(most, asked);
  });
});

test('`explain` agrees, and an answer that is not conditional holds for every record', () => {
  return never(partialRecord, ({ policy, user, record }) => {
    const ability = policy.abilityFor(user);
    return ({ action, subject, ...options }) => {
      const { allowed, conditional } = ability.explain(action, subject, options);
      const onRecord = ability.allows(action, subject, { ...options, record });
      return (
        allowed !== ability.allows(action, subject, options) ||
        (!conditional && allowed !== onRecord)
      );
    };
  });
});

test('stock CASL on `ability.rules` never allows more', () => {
  return never(completeRecord, ({ policy, user, record }) => {
    const ability = policy.abilityFor(user);
    const stock = createMongoAbility(json(ability.rules));
    return (asked) => {
      const target = asked.record ? tag(asked.subject, json(record)) : asked.subject;
      return stock.can(asked.action, target, asked.field) && !allows(ability, asked);
    };
  });
});
