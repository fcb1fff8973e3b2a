import { createMongoAbility } from '@casl/ability';
import { fromCasl } from 'rolecall/casl';
import { applyPatch } from 'rolecall/react';
import { describe, expect, test } from 'vitest';
import { abilityOf, formOf, orders } from '../test-support/orders.tsx';
import { createFormAccess } from './form-access.ts';

const REFUSED = 'refused';

/** The items that would be saved, or `REFUSED`. */
function save(group, items, values) {
  const record = { items };
  const form = formOf(group, { record });
  return form.check(values).allowed ? { ...record, ...form.patch(values) }.items : REFUSED;
}

const formData = (query) => {
  const data = new FormData();
  for (const [name, value] of new URLSearchParams(query)) data.append(name, value);
  return data;
};

describe.each(['id', '_id'])('rows with an `%s`', (id) => {
  const pen = { [id]: 1, name: 'Pen', qty: 1, price: 5 };
  const ink = { [id]: 2, name: 'Ink', qty: 2, price: 90 };
  const pad = { name: 'Pad', qty: 3 };

  describe.each(['clerk', 'packer', 'picker'])('for a %s', (group) => {
    test.each([
      ['swapped', [ink, pen], [ink, pen]],
      ['swapped, by id alone', [{ [id]: '2' }, { [id]: '1' }], [ink, pen]],
      [
        'swapped, with the prices left behind',
        [
          { ...ink, price: 5 },
          { ...pen, price: 90 },
        ],
        [ink, pen],
      ],
      ['edited and added to', [{ ...pen, qty: 9 }, ink, pad], [{ ...pen, qty: 9 }, ink, pad]],
      ['edited and removed from', [{ ...ink, qty: 9 }], [{ ...ink, qty: 9 }]],
      ['added to, with a price', [{ ...pad, [id]: '', price: 1 }, pen, ink], [pad, pen, ink]],
      ['all removed', [], []],
      ['all replaced', [{ ...pad, [id]: undefined }], [pad]],
    ])('%s', (_how, items, saved) => {
      expect(save(group, [pen, ink], { items })).toStrictEqual(saved);
    });
  });

  test('keep what the form leaves out, where nothing is locked too', () => {
    expect(save('owner', [pen, ink], { items: [{ [id]: 2, qty: 7 }, { [id]: 1 }] })).toStrictEqual([
      { ...ink, qty: 7 },
      pen,
    ]);
  });

  test('whose ids a schema has stripped are found by their values, or refused', () => {
    const penLeft = { name: 'Pen', qty: 1 };
    const inkLeft = { name: 'Ink', qty: 2 };
    const saved = (items) => save('clerk', [pen, ink], { items });
    expect(saved([{ ...penLeft, qty: 9 }, inkLeft])).toEqual([{ ...pen, qty: 9 }, ink]);
    expect(saved([inkLeft, penLeft])).toEqual([ink, pen]);
    expect(saved([{ ...inkLeft, qty: 9 }, penLeft])).toBe(REFUSED);
    expect(save('clerk', [pen], { items: [{ name: 'Pad', qty: 1 }] })).toBe(REFUSED);
  });

  test.each([
    [`items.0.${id}=2&items.0.qty=2&items.1.${id}=1&items.1.qty=4`, [ink, { ...pen, qty: '4' }]],
    [`items[0][${id}]=2&items[0][qty]=2`, [ink]],
    [`items[]=&items[0][${id}]=1`, [pen]],
    [`items[]=&items[1][${id}]=2&items[7][${id}]=&items[7][name]=Pad`, [ink, { name: 'Pad' }]],
    [
      `items[][${id}]=2&items[][name]=Nib&items[][${id}]=1&items[][name]=Pen`,
      [{ ...ink, name: 'Nib' }, pen],
    ],
    ['items[]=', []],
    ['items.1.name=Nib', [pen, { ...ink, name: 'Nib' }]],
    // The second row may have been removed, or only left out.
    [`items.0.${id}=1&items.0.qty=4`, REFUSED],
  ])('in a plain form: %s', (query, saved) => {
    expect(save('clerk', [pen, ink], formData(query))).toStrictEqual(saved);
  });
});

describe('rows without ids', () => {
  const pen = { name: 'Pen', qty: 1, price: 5 };
  const ink = { name: 'Ink', qty: 2, price: 90 };
  const pad = { name: 'Pad', qty: 3 };
  const unpriced = (items) => items.map(({ price: _price, ...rest }) => rest);

  describe.each([
    ['submitted', (items) => items],
    ['left out', unpriced],
    ['blanked', (items) => items.map((item) => ({ ...item, price: '' }))],
  ])('with their prices %s', (_how, submit) => {
    test.each([
      [
        'are edited in place',
        [
          { ...pen, qty: 8 },
          { ...ink, qty: 9 },
        ],
      ],
      ['are added at the end', [pen, ink, pad]],
    ])('%s', (_edit, items) => {
      expect(save('clerk', [pen, ink], { items: submit(items) })).toStrictEqual(items);
    });

    test.each([
      ['swapped', [ink, pen]],
      [
        'swapped and edited',
        [
          { ...ink, qty: 8 },
          { ...pen, qty: 9 },
        ],
      ],
      ['removed', [ink]],
      ['inserted', [pad, pen, ink]],
      ['shifted up by one removal and one addition', [ink, pad]],
    ])('cannot be %s', (_edit, items) => {
      expect(save('clerk', [pen, ink], { items: submit(items) })).toBe(REFUSED);
    });
  });

  test('a new row does not take the price of the row that it replaces', () => {
    expect(save('clerk', [pen, ink], { items: [pen, pad] })).toBe(REFUSED);
  });

  test('cannot move around a price that the server has kept back', () => {
    expect(save('packer', unpriced([pen, ink]), { items: unpriced([ink, pen]) })).toBe(REFUSED);
  });

  test('a plain form that lacks its first row does not copy the second over it', () => {
    expect(save('clerk', [pen, ink], formData('items.0.name=Ink&items.0.qty=2'))).toBe(REFUSED);
  });

  test('one row without an id does not lose its price among rows with one', () => {
    const items = [{ id: 1, ...pen }, ink];
    expect(save('clerk', items, { items: [items[0], { name: 'Ink', qty: 9 }] })).not.toContainEqual(
      {
        name: 'Ink',
        qty: 9,
      },
    );
  });

  test('move freely where nothing is locked, and take along what the form leaves out', () => {
    expect(save('owner', [pen, ink], { items: [ink, pad] })).toEqual([ink, pad]);
    expect(save('owner', [pen, ink], { items: unpriced([ink, pen]) })).toEqual([ink, pen]);
    expect(save('owner', [pen, ink], { items: [{ name: 'Ink', qty: 9 }] })).toBe(REFUSED);
  });

  test('a refusal says which list, and what to do', () => {
    expect(
      formOf('clerk', { record: { items: [pen, ink] } }).check({ items: [ink] }).reason,
    ).toMatch(/items.*one row at a time/i);
  });
});

test('rows within rows keep what the form leaves out', () => {
  const record = {
    items: [
      {
        id: 1,
        parts: [
          { id: 'a', sku: 'x' },
          { id: 'b', sku: 'y' },
        ],
      },
      { id: 2 },
    ],
  };
  const { items } = formOf('clerk', { record }).patch({
    items: [{ id: 2 }, { id: 1, parts: [{ id: 'b' }, { id: 'a' }] }],
  });
  expect(items).toEqual([
    { id: 2 },
    {
      id: 1,
      parts: [
        { id: 'b', sku: 'y' },
        { id: 'a', sku: 'x' },
      ],
    },
  ]);
  expect(abilityOf('clerk').checkWrite('Order', { before: record, after: { items } }).allowed).toBe(
    true,
  );
});

test.each([
  ['the record', [1, 1], (rows) => rows.toReversed()],
  ['the form', [1, 2], (rows) => [{ id: 0, qty: 7 }, { id: 0, qty: 8 }, ...rows]],
])('rows cannot move around a hidden price where %s repeats an id', (_where, ids, arrange) => {
  const rows = ids.map((id, index) => ({ id, qty: index }));
  expect(save('packer', rows, { items: arrange(rows) })).toBe(REFUSED);
});

test('a row cannot lose its values by moving to another parent', () => {
  const [bolt, nut] = [
    { id: 1, name: 'Bolt' },
    { id: 2, name: 'Nut' },
  ];
  const serialNut = { ...nut, serial: 'n-7' };
  const parents = (first, second) => [
    { id: 1, parts: first },
    { id: 2, parts: second },
  ];
  const record = { items: parents([bolt, serialNut], []) };
  const deny = [{ action: 'update', subject: 'Order', fields: ['items.parts.serial'] }];
  const custom = { basedOn: 'owner', deny };
  const fitter = orders.abilityFor({ id: 'me', group: 'custom', custom });
  const codeOf = (ability, items) => {
    const { allowed, code } = createFormAccess(ability, 'Order', { record }).check({ items });
    return allowed ? 'saved' : code;
  };
  expect([
    codeOf(fitter, parents([bolt], [serialNut])),
    codeOf(fitter, [{ id: 2, parts: [{ id: '2' }] }]),
    codeOf(abilityOf('owner'), parents([bolt], [nut])),
    codeOf(abilityOf('owner'), parents([bolt], [serialNut])),
    // Each parent may number its own rows.
    codeOf(fitter, parents([bolt, nut], [{ id: 1, name: 'Pin' }])),
  ]).toEqual(['rowsUnclear', 'rowsUnclear', 'rowsUnclear', 'saved', 'saved']);
});

test('a row cannot be added, moved or removed by one who may not write its id', () => {
  const deny = [{ action: 'update', subject: 'Order', fields: ['items.id'] }];
  const ability = orders.abilityFor({
    id: 'me',
    group: 'custom',
    custom: { basedOn: 'owner', deny },
  });
  const [first, second] = [
    { id: 1, qty: 1 },
    { id: 2, qty: 2 },
  ];
  const form = createFormAccess(ability, 'Order', { record: { items: [first, second] } });
  const lists = [[second, first], [first], [first, second, { qty: 3 }], [first, { id: 2, qty: 3 }]];
  expect(lists.map((items) => form.check({ items }).allowed)).toEqual([false, false, false, true]);
});

test('with nothing locked, an array without ids is new rows unless it resembles the old', () => {
  const items = [{ id: 1, name: 'Pen', qty: 1, sku: 'x' }];
  expect(save('owner', items, { items: [{ name: 'Pad', qty: 3 }] })).toEqual([
    { name: 'Pad', qty: 3 },
  ]);
  expect(save('owner', items, { items: [{ name: 'Pen', qty: 3 }] })).toBe(REFUSED);
});

test('the rows of a new record carry no locked value', () => {
  const form = formOf('clerk');
  const values = { items: [{ name: 'Pen', qty: Number.NaN, price: 0 }] };
  expect([form.check(values).allowed, form.patch(values)]).toStrictEqual([
    true,
    { items: [{ name: 'Pen' }] },
  ]);
});

test('rows that are instances of a class keep their values too, in the form and on the server', () => {
  class Item {
    constructor(id, qty, price) {
      Object.assign(this, { id, qty, price });
    }
  }
  const items = [new Item(1, 1, 5), new Item(2, 2, 90)];
  const edited = [
    { id: 2, qty: 7 },
    { id: 1, qty: 1 },
  ];
  const saved = [
    { id: 2, qty: 7, price: 90 },
    { id: 1, qty: 1, price: 5 },
  ];
  expect(save('owner', items, { items: edited })).toEqual(saved);
  expect(save('clerk', items, { items: edited })).toEqual(saved);
  expect(save('clerk', items, { items: [new Item(2, 7, 0), items[0]] })).toEqual(saved);

  const packer = abilityOf('packer');
  const after = applyPatch(packer, 'Order', { items }, { items: edited });
  expect([after.items, packer.checkWrite('Order', { before: { items }, after }).allowed]).toEqual([
    saved,
    true,
  ]);
});

test('an `id` that a form library adds does not hide a row’s `_id`', () => {
  const items = [{ _id: 'a', qty: 1, price: 5 }];
  expect(save('clerk', items, { items: [{ _id: 'a', id: 'key-1', qty: 2 }] })).toMatchObject([
    { _id: 'a', qty: 2, price: 5 },
  ]);
});

test('CASL’s field patterns lock a column just the same', () => {
  const rules = [
    { action: 'read', subject: 'Order' },
    { action: 'update', subject: 'Order', fields: ['items.*.id', 'items.*.qty'] },
  ];
  const policy = fromCasl({ groups: { clerk: {} }, abilityFor: () => createMongoAbility(rules) });
  const items = [
    { id: 1, qty: 1, price: 5 },
    { id: 2, qty: 2, price: 90 },
  ];
  const form = createFormAccess(policy.abilityFor({ id: 'me', group: 'clerk' }), 'Order', {
    record: { items },
  });
  const values = { items: [{ id: 2, qty: 3, price: 0 }, { id: 1 }] };
  expect([form.check(values).allowed, form.patch(values).items]).toEqual([
    true,
    [{ id: 2, qty: 3, price: 90 }, items[0]],
  ]);
});
