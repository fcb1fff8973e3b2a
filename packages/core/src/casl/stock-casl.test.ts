import { createMongoAbility, subject } from '@casl/ability';
import { expect, test } from 'vitest';

// The manual says that stock CASL allows each of these. This keeps that claim true.
const grant = { action: 'read', subject: 'Doc' };
const denial = { ...grant, inverted: true };

test.each([
  ['a denial on a field that was not loaded', [grant, { ...denial, conditions: { a: 1 } }], {}],
  ['$ne on a missing value', [{ ...grant, conditions: { a: { $ne: 1 } } }], {}],
  ['$nin on a missing value', [{ ...grant, conditions: { a: { $nin: [1] } } }], {}],
  ['$lt on a missing value', [{ ...grant, conditions: { a: { $lt: 1 } } }], {}],
  ['a grant after a denial', [denial, grant], {}],
  ['a part of a denied field', [grant, { ...denial, fields: ['address'] }], {}],
  [
    'a later Date as before an ISO string',
    [{ ...grant, conditions: { a: { $lt: '2020-01-01' } } }],
    { a: new Date('2030-01-01') },
  ],
  ['a denial with $or', [grant, { ...denial, conditions: { $or: [{ a: 1 }] } }], { a: 1 }],
  [
    'a denial with a misspelt operator',
    [grant, { ...denial, conditions: { a: { $inn: [1] } } }],
    { a: 1 },
  ],
  ['an undeclared subject', [{ action: 'manage', subject: 'all' }], {}],
])('stock CASL allows %s', (_name, rules, record) => {
  expect(createMongoAbility(rules).can('read', subject('Doc', record), 'address.city')).toBe(true);
});
