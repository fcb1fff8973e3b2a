import { createMongoAbility, subject } from '@casl/ability';
import { permittedFieldsOf, rulesToAST, rulesToFields } from '@casl/ability/extra';
import { parsePolicy, user } from 'rolecall';
import { expect, test } from 'vitest';
import { docAbility, invoices } from '../test-support/policies.ts';

const fields = ['title', 'body', 'address', 'address.city'];

test.each([
  [{ allow: [{ fields: ['title'] }] }, ['title']],
  [{ allow: [{ fields: ['address'] }] }, ['address', 'address.city']],
  [{ allow: [{}], deny: [{ fields: ['address'] }] }, ['title', 'body']],
  [{ allow: [{}], deny: [{ fields: ['address.city'] }] }, ['title', 'body']],
])('permittedFieldsOf under %j', ({ allow, deny = [] }, expected) => {
  const onPost = (rule) => ({ action: 'read', subject: 'Post', ...rule });
  const ability = parsePolicy({
    subjects: { Post: { fields } },
    groups: { a: { allow: allow.map(onPost), deny: deny.map(onPost) } },
  }).abilityFor({ id: 1, group: 'a' });
  const fieldsFrom = (rule) => rule.fields ?? fields;
  expect(permittedFieldsOf(ability, 'read', 'Post', { fieldsFrom })).toEqual(expected);
  expect(ability.permittedFields('read', 'Post')).toEqual(expected);
});

test('rulesToFields finds ids that are whole numbers', () => {
  const when = { authorId: user('id'), teamId: user('team'), status: 'draft' };
  const ability = docAbility({ allow: [{ when }] }, { id: 7, attributes: { team: 3 } });
  expect({ ...rulesToFields(ability, 'read', 'Doc') }).toEqual({
    authorId: '7',
    teamId: 3,
    status: 'draft',
  });
});

test('actionsFor lists only what is allowed', () => {
  const ability = docAbility({ allow: [{}], deny: [{ when: { secret: true } }] });
  expect(ability.actionsFor('Doc')).toEqual(['read']);
  expect(docAbility({ allow: [{ action: 'share' }], deny: [{}] }).actionsFor('Doc')).toEqual([]);
});

test('a scope is exact in `rules` for a list, and asks no list operator of SQL', () => {
  const custom = { scopes: { invoices: ['i1'] } };
  const ability = invoices.abilityFor({ id: 1, group: 'clerk', writable: ['Note'], custom });
  const stock = createMongoAbility(ability.rules);
  const updates = (invoiceId) => stock.can('update', subject('Note', { invoiceId }));
  expect(['i1', ['i1'], ['i1', 'i2'], 'i2'].map(updates)).toEqual([true, true, false, false]);
  expect(stock.relevantRuleFor('read', subject('Note', { invoiceId: 'i2' })).reason).toBe(
    'Your access is limited to certain invoices.',
  );
  expect(JSON.stringify(rulesToAST(ability, 'update', 'Note'))).not.toContain('elemMatch');
});

test('a bound in decimal text is a number to stock CASL', () => {
  const allow = [{ when: { total: { $lte: user('limit') } } }];
  const totals = (limit) => {
    const stock = createMongoAbility(docAbility({ allow }, { attributes: { limit } }).rules);
    return [99.5, 10_000, '10000'].filter((total) => stock.can('read', subject('Doc', { total })));
  };
  expect(totals('500.00')).toEqual([99.5]);
  // A number would lose digits of this one, so the grant is left out.
  expect(totals('500.000000000000000000001')).toEqual([]);
});

test('two bounds on one field never give stock CASL the wider one', () => {
  const when = { $and: [{ n: { $lt: 2 } }, { n: { $lt: 9 } }] };
  const stock = createMongoAbility(docAbility({ allow: [{ when }] }).rules);
  expect(stock.can('read', subject('Doc', { n: 5 }))).toBe(false);
});
