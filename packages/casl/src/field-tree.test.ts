import { createMongoAbility } from '@casl/ability';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { abilityOf, can, cannot } from './test-support/casl.ts';

const geo = { lat: 1 };
const address = { city: 'Oslo', street: 'Main', geo };
const items = [{ name: 'Pen', price: 2 }];
const post = { title: 'Otters', address, items };

const read = (...fields) => can('read', fields.length > 0 ? { fields } : {});
const hide = (...fields) => cannot('read', fields.length > 0 ? { fields } : {});

describe('redact', () => {
  const noCity = { ...post, address: { street: 'Main', geo } };
  const noPrice = { ...post, items: [{ name: 'Pen' }] };
  test.each([
    ['a granted field comes whole', [read('address')], { address }],
    ['also above a denial of the record', [hide(), read('address')], { address }],
    ['a granted part comes alone', [read('address.city')], { address: { city: 'Oslo' } }],
    ['a denied part is taken out', [read(), hide('address.city')], noCity],
    ['a denied field goes whole', [read(), hide('address')], { title: 'Otters', items }],
    [
      'but for a part granted by name',
      [read('address.city'), hide('address')],
      { address: { city: 'Oslo' } },
    ],
    [
      'a later grant of the field lifts no denial of its part',
      [hide('address.city'), read('title', 'address', 'items')],
      noCity,
    ],
    [
      'nor after a denial of the record',
      [hide('address.city'), hide(), read('title', 'address', 'items')],
      noCity,
    ],
    ['a later grant of the record does', [hide('address.city'), read()], post],
    [
      'one star goes one level deep',
      [read('address.*')],
      { address: { city: 'Oslo', street: 'Main' } },
    ],
    ['two go all the way', [read('address.**')], { address }],
    [
      'a pattern finds a name at any depth',
      [read(), hide('**.lat')],
      { ...post, address: { city: 'Oslo', street: 'Main' } },
    ],
    ['a list position may be a star', [read(), hide('items.*.price')], noPrice],
    ['or a number', [read(), hide('items.0.price')], noPrice],
    ['or left out', [read(), hide('items.price')], noPrice],
    ['in a grant too', [read('items.*.name')], { items: [{ name: 'Pen' }] }],
    [
      'a denial of other records takes nothing',
      [read(), { ...hide('address.city'), conditions: { title: 'Voles' } }],
      post,
    ],
  ])('%s', (_, rules, expected) => {
    expect(abilityOf(rules).redact('Post', post)).toEqual(expected);
  });

  test('a star stands for one step, whether that is a position or a name', () => {
    const record = { tags: ['a'], items: [{ price: 2, sale: { price: 1 } }] };
    expect(abilityOf([read('*', 'items.*.price')]).redact('Post', record)).toEqual({
      tags: ['a'],
      items: [{ price: 2 }],
    });
  });

  test.each([[['a.secret', 'b.k.secret', 'c.secret']], [['**.secret']]])(
    'nor does a Set, a Map or a private field hide it (%#)',
    (fields) => {
      class Vault {
        #secret = 's';
        get secret() {
          return this.#secret;
        }
      }
      const row = () => ({ id: 1, secret: 's' });
      const record = { a: new Set([row()]), b: new Map([['k', row()]]), c: new Vault() };
      expect(abilityOf([read(), hide(...fields)]).redact('Post', record)).toEqual({
        a: [{ id: 1 }],
        b: { k: { id: 1 } },
      });
    },
  );

  test('dates, nulls and empty values stay under a pattern', () => {
    const record = {
      at: new Date(0),
      bytes: new Uint8Array(2),
      none: null,
      list: [],
      part: {},
      tags: ['a'],
    };
    expect(abilityOf([read(), hide('**.secret')]).redact('Post', record)).toEqual(record);
  });

  test('a denied value is not reached through a circle, a dotted key or a getter', () => {
    class Account {
      name = 'Ann';
      get secret() {
        return 's';
      }
    }
    const author = { name: 'Ann', secret: 's' };
    const record = { author, 'a.b': { id: 1, secret: 's' }, account: new Account() };
    Object.assign(author, { post: record, self: author });
    const copy = abilityOf([read(), hide('**.secret')]).redact('Post', record);
    expect(copy).toEqual({ author: { name: 'Ann' }, 'a.b': { id: 1 }, account: { name: 'Ann' } });
    expect(copy.account.secret).toBeUndefined();
  });
});

describe('checkWrite', () => {
  const reason = 'It is fixed.';
  const update = (...fields) => can('update', fields.length > 0 ? { fields } : {});
  const lock = (...fields) => cannot('update', { fields, reason });
  const moved = { address: { ...address, city: 'Bern' } };
  test.each([
    ['a part of a granted field', [update('address')], moved, 'You may update Post.'],
    ['a part of a denied field', [update(), lock('address')], moved, reason],
    ['a denied part', [update(), lock('address.city')], moved, reason],
    ['a part beside it', [update(), lock('address.street')], moved, 'You may update Post.'],
    ['clearing what holds it', [update(), lock('address.city')], { address: null }, reason],
    [
      'a field with no grant',
      [update('title')],
      moved,
      'The Editor group cannot update the address of Post.',
    ],
    [
      'a new row with a denied part',
      [update(), lock('items.*.price')],
      { items: [...items, { price: 0 }] },
      reason,
    ],
    [
      'a new row without',
      [update(), lock('items.*.price')],
      { items: [...items, { name: 'Ink' }] },
      'You may update Post.',
    ],
    [
      'a denied name in a new place',
      [update(), lock('**.admin')],
      { title: { a: { admin: 1 } } },
      reason,
    ],
    [
      'a denied field beside a granted part of it',
      [update(), lock('address'), update('address.street')],
      moved,
      reason,
    ],
  ])('%s', (_, rules, change, expected) => {
    const decision = abilityOf(rules).checkWrite('Post', {
      before: post,
      after: { ...post, ...change },
    });
    expect([decision.allowed, decision.reason]).toEqual([expected.startsWith('You may'), expected]);
  });

  test('both states of the record must be allowed', () => {
    const ability = abilityOf([can(['create', 'update'], { conditions: { authorId: 1 } })]);
    const [mine, theirs] = [{ authorId: 1 }, { authorId: 2 }];
    const writes = [
      { after: mine },
      { after: theirs },
      { before: mine, after: theirs },
      { before: theirs, after: mine },
    ];
    expect(writes.map((write) => ability.checkWrite('Post', write).allowed)).toEqual([
      true,
      false,
      false,
      false,
    ]);
  });
});

test('a value is shown and writable where CASL grants it by name, and never where it denies it', async () => {
  const LEAVES = ['title', 'address.city', 'address.street', 'address.geo.lat', 'items.0.price'];
  const NAMES = [
    ...LEAVES,
    'address',
    'address.geo',
    'items',
    '*',
    'address.*',
    'address.**',
    '**.lat',
    'items.*.price',
  ];
  const rule = fc.record({
    inverted: fc.boolean(),
    fields: fc.option(fc.subarray(NAMES, { minLength: 1, maxLength: 2 }), {
      nil: undefined,
      freq: 3,
    }),
  });
  const valueAt = (record, path) => path.split('.').reduce((part, key) => part?.[key], record);
  await fc.assert(
    fc.property(fc.array(rule, { maxLength: 6 }), fc.constantFrom(...LEAVES), (given, path) => {
      const rules = given.map((own) => can(['read', 'update'], own));
      const own = createMongoAbility(rules);
      const ability = abilityOf(rules);
      const isShown = valueAt(ability.redact('Post', post), path) !== undefined;
      const after = structuredClone(post);
      const steps = path.split('.');
      steps.slice(0, -1).reduce((part, key) => part[key], after)[steps.at(-1)] = 'new';
      expect(ability.checkWrite('Post', { before: post, after }).allowed).toBe(isShown);

      const decided = own.relevantRuleFor('read', 'Post', path);
      const around = steps.map((_, index) => steps.slice(0, index + 1).join('.'));
      const answers = around.map((field) => own.can('read', 'Post', field));
      // A position in a list has a second spelling, which the examples above cover.
      if (decided?.fields && !path.startsWith('items')) expect(isShown).toBe(!decided.inverted);
      if (decided?.fields && decided.inverted) expect(isShown).toBe(false);
      if (!answers.includes(true)) expect(isShown).toBe(false);
      if (!answers.includes(false)) expect(isShown).toBe(true);
    }),
    { seed: 14, numRuns: 1000 },
  );
});
