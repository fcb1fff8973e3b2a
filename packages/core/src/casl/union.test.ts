import { createMongoAbility, subject } from '@casl/ability';
import { permittedFieldsOf } from '@casl/ability/extra';
import { parsePolicy } from 'rolecall';
import { expect, test } from 'vitest';

const fields = ['title', 'total', 'iban', 'projectId', 'tags'];
const read = { action: 'read', subject: 'Bill' };
const allBut = (denial) => ({ allow: [read], deny: [{ ...read, ...denial }] });
const policy = parsePolicy({
  membership: 'many',
  subjects: { Bill: { fields } },
  scopes: { projects: { Bill: 'projectId' } },
  groups: {
    noIban: allBut({ fields: ['iban'] }),
    noTotal: allBut({ fields: ['total'] }),
    upTo500: allBut({ when: { total: { $gt: 500 } } }),
    upTo5000: allBut({ when: { total: { $gt: 5000 } } }),
    notBoth: allBut({ when: { $and: [{ tags: 'x' }, { tags: 'y' }] } }),
    owner: { allow: [{ action: 'manage', subject: 'Bill' }] },
    keeper: { extends: 'owner', deny: [{ action: 'delete', subject: 'Bill' }] },
  },
});
const inP1 = (group) => ({ group, in: { projects: ['p1'] } });

function bothFor(...group) {
  const ability = policy.abilityFor({ id: 1, group });
  return { ability, stock: createMongoAbility(ability.rules) };
}

test.each([
  [[inP1('noIban')], undefined, ['title', 'total', 'projectId', 'tags']],
  [['noIban', 'noTotal'], undefined, fields],
  [[inP1('noIban'), 'noTotal'], 'p1', fields],
  [[inP1('noIban'), 'noTotal'], 'p2', ['title', 'iban', 'projectId', 'tags']],
])('the groups %j, in %s, read the same fields in CASL’s form', (group, projectId, expected) => {
  const { ability, stock } = bothFor(...group);
  const target = projectId ? subject('Bill', { projectId }) : 'Bill';
  const fieldsFrom = (rule) => rule.fields ?? fields;
  expect(fields.filter((field) => stock.can('read', target, field))).toEqual(expected);
  expect(permittedFieldsOf(ability, 'read', target, { fieldsFrom }).sort()).toEqual(
    expected.toSorted(),
  );
});

test('a group that is held in some places keeps its denials when no record is given', () => {
  const { stock } = bothFor(inP1('keeper'));
  expect(['update', 'delete'].map((action) => stock.can(action, 'Bill'))).toEqual([true, false]);
});

test('two groups with bounds of their own give the wider', () => {
  const { stock } = bothFor('upTo500', 'upTo5000');
  const reads = (total) => stock.can('read', subject('Bill', { total }));
  expect([1000, 5000, 5001, null, [1, 9000]].map(reads)).toEqual([true, true, false, true, false]);
});

test('a denial of a list that holds two values is kept', () => {
  const ability = parsePolicy({ ...policy.definition, membership: 'one' }).abilityFor({
    id: 1,
    group: 'notBoth',
  });
  const stock = createMongoAbility(ability.rules);
  const reads = (tags) => stock.can('read', subject('Bill', { tags }));
  expect([['x', 'y'], ['x'], 'y'].map(reads)).toEqual([false, true, true]);
});
