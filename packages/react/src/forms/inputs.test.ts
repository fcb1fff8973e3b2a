import { expect, test } from 'vitest';
import { formOf } from '../test-support/orders.tsx';

const record = Object.freeze({ title: 'Desk', tags: ['a', 'c'], qty: 5, weight: null, at: null });

test.each([
  [{ 'tags[]': 'b' }, { tags: ['b'] }],
  [{ 'tags[]': ['b', 'a'] }, { tags: ['b', 'a'] }],
  [{ 'tags[]': ['a', 'c'] }, {}],
  [{ 'tags[]': '' }, { tags: [] }],
  [{ 'tags[]': undefined }, {}],
  [{ 'tags[1]': 'b' }, { tags: ['a', 'b'] }],
  [{ 'box[labels][]': 'b' }, { box: { labels: ['b'] } }],
  [{ tags: ['x', 'y'], 'tags.1': 'z' }, { tags: ['x', 'z'] }],
  [new URLSearchParams('tags[]=&tags[]=b&tags[]=d&qty=5'), { tags: ['b', 'd'] }],
  [new URLSearchParams('tags=b&tags=d&title=Lamp'), { tags: ['b', 'd'], title: 'Lamp' }],
  [{ weight: Number.NaN, height: Number.NaN, at: new Date(Number.NaN) }, {}],
  [{ qty: Number.NaN }, { qty: null }],
  [
    { qty: 0, weight: 0, title: '' },
    { qty: 0, weight: 0, title: '' },
  ],
])('the patch for %o is %o', (values, patch) => {
  const form = formOf('owner', { record });
  expect([form.check(values).allowed, form.patch(values)]).toStrictEqual([true, patch]);
});

test.each([
  ['rush=on&gift=false', {}],
  ['rush=false&gift=false&gift=on', { rush: false, gift: true }],
  ['rush=0&gift=0&gift=1', { rush: false, gift: true }],
  ['tags=b', { tags: ['b'] }],
  ['tags=', { tags: [] }],
  ['qty=&at=&rush=&title=', { qty: null, at: null, rush: null, title: '' }],
  ['qty=6&at=2026-03-04&title=on', { qty: '6', title: 'on' }],
  ['$ACTION_ID_1=&$ACTION_KEY=k', {}],
  [
    'items[]=&items[0][id]=2&items[0][done]=on&items[1700000000000][done]=false',
    { items: [{ id: 2, done: true }, { done: false }] },
  ],
  [
    'items[]=&items[0][id]=1&items[new_1][name]=Pad',
    { items: [{ id: 1, done: true }, { name: 'Pad' }] },
  ],
])('the form data %s is read in the kinds that the record holds', (query, patch) => {
  const items = [{ id: 1, done: true }, { id: 2 }];
  const stored = { ...record, at: new Date('2026-03-04'), rush: true, gift: false, items };
  const form = formOf('clerk', { record: stored });
  const values = new URLSearchParams(query);
  expect([form.check(values).allowed, form.patch(values)]).toStrictEqual([true, patch]);
});

test('rows without positions are refused where only some of them send a column', () => {
  const form = formOf('owner', { record: { items: [{ id: 1 }, { id: 2 }] } });
  const values = new URLSearchParams('items[][id]=1&items[][id]=2&items[][done]=on');
  expect([form.check(values).code, form.patch(values)]).toEqual(['rowsUnclear', {}]);
});

test('a file input with no file chosen changes nothing', () => {
  const values = new FormData();
  const scan = new File(['x'], 'scan.png');
  values.append('receipt', new File([], ''));
  values.append('scan', scan);
  const patch = formOf('owner', { record: { receipt: 'old.png' } }).patch(values);
  expect(Object.keys(patch)).toEqual(['scan']);
});

test('clearing an object that has a locked part is refused, not dropped', () => {
  const form = formOf('clerk', { record: { address: { street: 'Mill Lane', city: 'Ely' } } });
  expect(form.check({ address: null })).toMatchObject({
    allowed: false,
    reason: expect.stringMatching(/address/),
  });
  expect(form.check({ address: '' }).allowed).toBe(true);
});

test('a name cannot reach a prototype', () => {
  const values = new URLSearchParams(
    '__proto__.hacked=1&a[__proto__][hacked]=1&constructor.prototype.hacked=1',
  );
  const patch = formOf('owner', { record }).patch(values);
  expect([{}.hacked, patch.hacked, patch.a.hacked]).toEqual([undefined, undefined, undefined]);
});

test('a row that points back at its record can be edited', () => {
  const order = { items: [{ name: 'Pen', qty: 1, price: 5 }] };
  order.items[0].order = order;
  const { items } = formOf('clerk', { record: order }).patch({ 'items.0.qty': 2 });
  expect([items[0].qty, items[0].price]).toEqual([2, 5]);
});

test('text stays text in a column whose rows hold different kinds', () => {
  const items = [
    { id: 1, value: true },
    { id: 2, value: '1' },
    { id: 3, value: 'Red' },
  ];
  const values = new URLSearchParams('items.0.value=true&items.1.value=1&items.2.value=off');
  expect(formOf('owner', { record: { items } }).patch(values).items).toEqual([
    { id: 1, value: true },
    { id: 2, value: '1' },
    { id: 3, value: 'off' },
  ]);
});
