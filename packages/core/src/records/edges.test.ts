import { dataOf, isSame, pairRows } from '@rolecall/core/internal';
import { parsePolicy } from 'rolecall';
import { describe, expect, test } from 'vitest';
import { hiding, mayWrite, personAbility } from '../test-support/records.ts';

const nested = (depth) => (depth === 0 ? 'end' : { next: nested(depth - 1) });

class Badge {
  #pin;
  constructor(data, pin) {
    Object.assign(this, data);
    this.#pin = pin;
  }
  get pin() {
    return this.#pin;
  }
}

const publishing = (data, toJSON) => Object.assign(Object.create({ toJSON }), data);

describe('isSame', () => {
  test.each([
    [true, '1', true],
    ['1', true, true],
    [[1], { 0: 1 }, false],
    [{ 0: 1 }, [1], false],
    [[1], [1, 2], false],
    [null, undefined, false],
    [true, 1, true],
    [1, true, true],
    [500, '500.00', true],
    [1, undefined, false],
    [undefined, 1, false],
    [{ a: undefined }, {}, true],
    [new Badge({}, 1), {}, false],
    [new Badge({}, 1), { pin: 1 }, false],
    [{ pin: 1 }, new Badge({}, 1), false],
    [nested(150), nested(150), true],
    [nested(250), nested(250), false],
  ])('case %#', (first, second, expected) => {
    expect(isSame(first, second)).toBe(expected);
  });
});

test.each([
  [
    [{ id: 1 }, { id: 2 }],
    [{ id: 2 }, {}, null],
    [1, -1, -1],
  ],
  [[{ _id: 'a', id: 1 }], [{ _id: 'a', id: 2 }], [0]],
  [[{ id: 1 }, {}], [{ id: 1 }], undefined],
  [[{ id: 1 }, { id: '1' }], [{ id: 1 }], undefined],
  [[{ id: 1 }], [{ id: 1 }, { id: 1 }], undefined],
  [[], [{ id: 1 }], undefined],
])('pairRows(%j, %j)', (before, after, pairs) => {
  expect(pairRows(before, after)).toEqual(pairs);
});

test('dataOf has the declared fields that an instance serves, and no others', () => {
  expect(dataOf(new Badge({ name: 'Ada' }, 1), [])).toStrictEqual({ name: 'Ada' });
  expect(dataOf(new Badge({}, 1), ['pin', 'name'])).toStrictEqual({ pin: 1 });
  const stated = publishing({ name: 'Ada', hash: 'x' }, () => ({ name: 'Ada' }));
  expect(dataOf(stated, ['hash'])).toStrictEqual({ name: 'Ada', hash: 'x' });
});

test.each([
  ['`size`, of an instance', new Badge({ size: 1 }), 'size'],
  ['a key that is declared and never set', publishing({ a: undefined }, () => ({ a: 1 })), 'a'],
  ['JSON with a key of Mongoose’s', { a: { $__isNested: true, b: 1 } }, 'a.b'],
])('a condition reads %s', (_, record, path) => {
  const ability = personAbility({ allow: [{ when: { [path]: 1 } }] });
  expect(ability.allows('read', 'Person', { record })).toBe(true);
});

test('a path may name a position in a list', () => {
  const ability = personAbility({ allow: [{ when: { 'tags.0': 'a' } }] });
  const records = [{ tags: ['a', 'b'] }, { tags: ['b', 'a'] }];
  expect(ability.filter('read', 'Person', records)).toEqual([records[0]]);
});

describe('a write', () => {
  test.each([
    [undefined, [{ label: 'a' }], true],
    [null, [{ label: 'a' }], true],
    [[{ label: 'a' }], undefined, true],
    [undefined, [{ price: 1 }], false],
    [[{ price: 1 }], undefined, false],
    [[{ label: 'a' }], 'text', false],
    ['text', [{ label: 'a' }], false],
    [[{ label: 'a' }], { price: 1 }, false],
    [[{ id: 1, price: 1 }], { 0: { id: 1, price: 1 } }, false],
  ])('of items from %j to %j, with their price locked', (old, now, allowed) => {
    expect(mayWrite(hiding('items.price'), { items: old }, { items: now })).toBe(allowed);
  });

  test.each([[[1, 3, 2]], [[1, 2]]])('that edits rows does not hide their move to %j', (ids) => {
    const rows = (label, list) => ({ items: list.map((id) => ({ id, label })) });
    expect(mayWrite(hiding('items.id'), rows('a', [1, 2, 3]), rows('b', ids))).toBe(false);
  });

  test('that creates is judged on the new record alone', () => {
    const ability = personAbility({ allow: [{ when: { team: 'a' } }] });
    expect(ability.checkWrite('Person', { after: { team: 'a' } }).allowed).toBe(true);
  });

  test('sees the locked part of an instance through its getter', () => {
    const mayBecome = (badge) =>
      mayWrite(hiding('badge.pin'), { badge: new Badge({ a: 1 }, 1) }, { badge });
    const badges = [new Badge({ a: 1 }, 1), new Badge({ a: 1 }, 2), new Set(), 'text'];
    expect(badges.map(mayBecome)).toEqual([true, false, false, false]);
  });

  test('that replaces an instance with one that has no fields is a change', () => {
    const [before, after] = [new Badge({}, 1), Promise.resolve()].map((badge) => ({ badge }));
    expect(mayWrite(hiding('badge.pin'), before, after)).toBe(false);
  });

  test('does not call a getter that no rule names, as it may load a relation', () => {
    const prototype = Object.defineProperty({}, 'orders', { get: () => expect.unreachable() });
    const make = (name) => Object.assign(Object.create(prototype), { name });
    expect(mayWrite(hiding('pin'), make('Ada'), make('Grace'))).toBe(true);
  });

  test('sees a field that toJSON hides', () => {
    const make = (role) => publishing({ name: 'Ada', role }, () => ({ name: 'Ada' }));
    expect(mayWrite(personAbility({ allow: [{ fields: ['name'] }] }), make(1), make(2))).toBe(
      false,
    );
  });

  test.each([undefined, null, 'text'])('whose old record is %j is denied', (before) => {
    expect(personAbility({}).checkWrite('Person', { before, after: {} }).code).toBe(
      'recordNotLoaded',
    );
  });

  test('names a restriction before any other cause', () => {
    const update = { action: 'update', subject: 'Person' };
    const ability = parsePolicy({
      subjects: { Person: {} },
      groups: { staff: { allow: [{ ...update, when: { own: true } }] } },
      restrictions: [{ ...update, when: { final: true }, reason: 'Final.' }],
    }).abilityFor({ id: 1, group: 'staff' });
    const write = { before: { own: false, final: false }, after: { own: true, final: true } };
    expect(ability.checkWrite('Person', write).reason).toBe('Final.');
  });

  test('that only makes a transition is refused if its data cannot be found', () => {
    const ability = personAbility({ transitions: { delete: { gone: true } } });
    const after = Object.assign(Promise.resolve(), { gone: true });
    expect(ability.checkWrite('Person', { before: {}, after }).code).toBe('recordNotValid');
  });
});

describe('a redacted copy', () => {
  const redact = (record, field = 'pin') => hiding(field).redact('Person', record);

  test('of an instance has the keys that cannot hold a denied getter’s value', () => {
    const record = new Badge({ name: 'Ada', copy: 7, _cache: 1, more: {}, _id: 'a' }, 7);
    expect(redact(record)).toStrictEqual({ name: 'Ada', _id: 'a' });
    expect(redact(record, 'name')).toStrictEqual({ copy: 7, _cache: 1, more: {}, _id: 'a' });
  });

  test('keeps an empty list whose rows would show something, and no other', () => {
    const reading = (fields) => ({ action: 'read', subject: 'Order', fields });
    const redactAs = (group) =>
      parsePolicy({ subjects: { Order: {} }, groups: { group } })
        .abilityFor({ id: 'me', group: 'group' })
        .redact('Order', { id: 1, items: [] });
    const deny = [reading(['items.price'])];
    expect(redactAs({ allow: [reading()], deny })).toEqual({ id: 1, items: [] });
    expect(redactAs({ allow: [reading(['items.name'])] })).toEqual({ items: [] });
    expect(redactAs({ allow: [reading(['id'])], deny })).toEqual({ id: 1 });
  });

  test('of plain data keeps undeclared fields, and keys that an ORM also uses', () => {
    const record = {
      name: 'Ada',
      _changed: true,
      note: { note: 'a' },
      more: { more: { more: 1 } },
    };
    expect(personAbility({ fields: ['name'] }).redact('Person', record)).toStrictEqual(record);
  });

  test('drops what leads back to the record and cannot be copied', () => {
    const record = { name: 'Ada' };
    record.later = Object.assign(Promise.resolve(), { record });
    expect(redact(record)).toEqual({ name: 'Ada' });
  });

  test('drops a list that toJSON has replaced', () => {
    const record = publishing({ tokens: ['a'] }, () => ({ tokens: 'hidden' }));
    expect(redact(record)).toEqual({});
  });

  test('gains no `id` from toJSON', () => {
    const record = publishing({ id: 1, name: 'Ada' }, () => ({ id: 1, name: 'Ada' }));
    expect(redact(record, 'id')).toStrictEqual({ name: 'Ada' });
  });

  test('may be empty', () => {
    expect(redact({ pin: 1 })).toStrictEqual({});
    expect(redact(publishing({ pin: 1 }, () => ({ pin: 1 })))).toStrictEqual({});
  });

  test('has only the parts that both the instance and its toJSON have', () => {
    const data = { owner: 7, list: [1], part: { a: 1 }, kept: [{ a: 1, b: 2 }], at: new Date(0) };
    const stated = { owner: { pin: 1 }, list: 1, part: 'a', kept: [{ a: 1, c: 3 }], id: 5 };
    const record = publishing(data, () => ({ ...stated, at: '1970-01-01T00:00:00Z' }));
    expect(redact(record, 'list.pin')).toEqual({
      owner: 7,
      kept: [{ a: 1 }],
      at: new Date(0),
      id: 5,
    });
  });

  test('reads a collection of entries through its toJSON', () => {
    const prototype = { [Symbol.iterator]() {}, toJSON: () => ({ name: 'Ada', pin: 1 }) };
    expect(redact(Object.create(prototype))).toStrictEqual({ name: 'Ada' });
  });

  test('does not open a collection that has not loaded', () => {
    const iterate = () => expect.unreachable();
    const items = Object.create({ [Symbol.iterator]: iterate, toJSON: () => [] });
    expect(redact({ items }, 'items.price')).toStrictEqual({});
  });

  test('shares plain data, `null` included, down to a limit', () => {
    const record = { none: null, part: { none: null }, near: nested(150), far: nested(250) };
    const copy = redact(record);
    expect(['none', 'part', 'near', 'far'].map((key) => copy[key] === record[key])).toEqual([
      true,
      true,
      true,
      false,
    ]);
    expect(JSON.stringify(copy.far)).not.toContain('end');
  });

  test('does not follow a circle into the record or a part of it', () => {
    const record = { name: 'Ada', part: { a: 1 } };
    Object.assign(record.part, { record, part: record.part });
    const ability = hiding('part.record.pin', 'part.part.pin');
    expect(ability.redact('Person', record)).toStrictEqual({ name: 'Ada', part: { a: 1 } });
  });
});
