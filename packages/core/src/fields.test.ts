import { createMongoAbility } from '@casl/ability';
import { describe, expect, test } from 'vitest';
import { docAbility, invoices } from './test-support/policies.ts';

const all = { action: 'manage' };

describe('field rules', () => {
  test.each([
    ['address', 'address', false],
    ['address', 'address.city', false],
    ['address', 'addressee', true],
    ['address.city', 'address.street', true],
    ['address.city', 'address', false],
    ['items.price', 'items.0.price', false],
    ['items.price', 'items.12.price.net', false],
    ['items.price', 'items.0.name', true],
  ])('with %s denied, %s is %s, in stock CASL too', (denied, field, allowed) => {
    const ability = docAbility({ allow: [all], deny: [{ fields: [denied] }] });
    expect(ability.allows('update', 'Doc', { field })).toBe(allowed);
    expect(createMongoAbility(ability.rules).can('update', 'Doc', field)).toBe(allowed);
  });

  test('brackets name a list position too', () => {
    const ability = docAbility({ allow: [all], deny: [{ fields: ['items.price'] }] });
    const fields = ['items[0].price', 'items[0][price]', 'items[][price]', 'items[0][name]'];
    expect(fields.filter((field) => ability.allows('read', 'Doc', { field }))).toEqual([
      'items[0][name]',
    ]);
  });

  test('a grant with fields covers those alone', () => {
    const ability = docAbility({ allow: [{ fields: ['name', 'address.city'] }] });
    const fields = ['name', 'name.first', 'address.city', 'address', 'address.street', 'other', ''];
    expect(fields.filter((field) => ability.allows('read', 'Doc', { field }))).toEqual([
      'name',
      'name.first',
      'address.city',
    ]);
  });

  test('permittedFields lists the declared fields', () => {
    const custom = {
      basedOn: 'manager',
      deny: [{ action: 'update', subject: 'Invoice', fields: ['total', 'id'] }],
    };
    const ability = invoices.abilityFor({ id: 'u', group: 'custom', custom });
    expect(ability.permittedFields('update', 'Invoice')).toEqual(['ownerId', 'status', 'dueDate']);
    expect(ability.permittedFields('update', 'Invoice', { record: { status: 'paid' } })).toEqual(
      [],
    );
  });
});

describe('redact', () => {
  const record = () => ({
    name: 'Ada',
    address: { city: 'Ely', street: 'Mill Lane' },
    items: [{ price: 1 }, { name: 'Pen', price: 2 }],
  });

  test('removes denied parts at any depth, and leaves the record alone', () => {
    const original = record();
    const ability = docAbility({
      allow: [all],
      deny: [{ fields: ['address.city', 'items.price'] }],
    });
    expect(ability.redact('Doc', original)).toStrictEqual({
      name: 'Ada',
      address: { street: 'Mill Lane' },
      items: [{}, { name: 'Pen' }],
    });
    expect(original).toEqual(record());
  });

  test('keeps granted parts alone', () => {
    expect(
      docAbility({ allow: [{ fields: ['address.city'] }] }).redact('Doc', record()),
    ).toStrictEqual({ address: { city: 'Ely' } });
  });

  test('drops a value that may hold a denied part in another shape', () => {
    const ability = docAbility({ allow: [all], deny: [{ fields: ['address.city'] }] });
    expect(ability.redact('Doc', { address: 'Mill Lane, Ely' })).toStrictEqual({});
  });

  test('a class’s backing store is left out', () => {
    class Model {
      dataValues = { id: 'i1', total: 5 };
      get id() {
        return this.dataValues.id;
      }
      get total() {
        return this.dataValues.total;
      }
    }
    const deny = [{ action: 'read', subject: 'Invoice', fields: ['total'] }];
    const ability = invoices.abilityFor({ id: 'u', group: 'clerk', custom: { deny } });
    expect(ability.redact('Invoice', new Model())).toStrictEqual({ id: 'i1' });
    const nested = docAbility({ allow: [all], deny: [{ fields: ['bill.total'] }] });
    expect(nested.redact('Doc', { bill: new Model() })).toStrictEqual({});
  });

  test('a `__proto__` key stays data', () => {
    const copy = docAbility({ allow: [all] }).redact(
      'Doc',
      JSON.parse('{"__proto__":{"admin":true}}'),
    );
    expect(copy.admin).toBeUndefined();
  });

  test('a record’s own toJSON cannot bring a hidden field back', () => {
    const ability = docAbility({ allow: [all], deny: [{ fields: ['ssn'] }] });
    const model = { name: 'Ada', ssn: '000', toJSON: () => ({ name: 'Ada', ssn: '000' }) };
    expect(JSON.stringify(ability.redact('Doc', model))).toBe('{"name":"Ada"}');
  });
});

describe('checkWrite', () => {
  const ability = docAbility({
    allow: [all],
    deny: [
      { action: ['create', 'update'], when: { locked: true } },
      { action: ['create', 'update'], fields: ['rate', 'address.city', 'items.price'] },
    ],
  });
  const before = () => ({
    locked: false,
    name: 'a',
    rate: { at: new Date('2026-01-01T00:00:00Z') },
    address: { city: 'Ely', street: 'x' },
    items: [{ name: 'Pen', price: 1 }],
  });

  test.each([
    ['nothing', {}, true],
    ['a writable field', { name: 'b' }, true],
    ['a writable part', { address: { city: 'Ely', street: 'y' } }, true],
    ['a writable part of an item', { items: [{ name: 'Ink', price: 1 }] }, true],
    ['a date to its text', { rate: { at: '2026-01-01T00:00:00Z' } }, true],
    ['a key that a database may take as a path', { 'locked.0': true }, false],
    ['a locked field', { rate: 2 }, false],
    ['a locked field to nothing', { rate: undefined }, false],
    ['a locked part', { address: { city: 'Rye', street: 'x' } }, false],
    ['the parent of a locked part to null', { address: null }, false],
    ['a locked part of an item', { items: [{ name: 'Pen', price: 2 }] }, false],
    ['a list, by removing an item', { items: [] }, false],
    ['the record into the denied set', { locked: true }, false],
    ['the deciding field to nothing', { locked: undefined }, false],
  ])('changing %s', (_name, change, allowed) => {
    expect(
      ability.checkWrite('Doc', { before: before(), after: { ...before(), ...change } }).allowed,
    ).toBe(allowed);
  });

  test('a record cannot leave the denied set', () => {
    expect(
      ability.checkWrite('Doc', { before: { locked: true }, after: { locked: false } }).allowed,
    ).toBe(false);
  });

  test('no `before` is a create, decided on each field given', () => {
    const creator = docAbility({ allow: [{ action: 'create', fields: ['name'] }] });
    expect(creator.checkWrite('Doc', { after: { name: 'a', rate: undefined } }).allowed).toBe(true);
    expect(creator.checkWrite('Doc', { after: { name: 'a', rate: 1 } })).toMatchObject({
      allowed: false,
      reason: 'The staff group cannot create the rate of Doc.',
    });
  });

  test.each([
    [{ before: undefined, after: { locked: false } }],
    [{ before: { locked: false }, after: null }],
    [{}],
  ])('a state that has not loaded is denied: %j', (write) => {
    expect(ability.checkWrite('Doc', write)).toMatchObject({
      allowed: false,
      reason: 'The record has not loaded.',
    });
  });

  test('values that cannot be compared count as changed', () => {
    const circular = () => {
      const value = {};
      return Object.assign(value, { value, again: value });
    };
    for (const make of [() => new WeakMap(), () => Promise.resolve(), () => /a/, circular]) {
      const write = {
        before: { locked: false, rate: make() },
        after: { locked: false, rate: make() },
      };
      expect(ability.checkWrite('Doc', write).allowed).toBe(false);
    }
  });
});
