import { dataOf } from '@rolecall/core/internal';
import { user } from 'rolecall';
import { describe, expect, test, vi } from 'vitest';
import {
  Account,
  loadSequelize,
  MongoosePerson,
  ObjectId,
  SequelizePerson,
} from '../test-support/orms.ts';
import { hiding, mayWrite, personAbility, spread, textsIn } from '../test-support/records.ts';

const ID = '65f000000000000000000001';
const OWNER = '65f0000000000000000000aa';
const ada = (changes = {}) => ({
  name: 'Ada',
  ssn: 'SECRET-ssn',
  card: '4000111122223333',
  rate: '12.50',
  address: { city: 'SECRET-city', street: 'Mill Lane' },
  items: [{ label: 'Pen', price: 'SECRET-price' }],
  ...changes,
});
const DENIED = ['ssn', 'address.city', 'items.price'];
const DECLARED = ['name', 'card', 'rate', 'address.street', 'items.label', ...DENIED];
const loadMongoose = (data) => MongoosePerson.hydrate({ _id: ID, ...data });

describe.each([
  ['a Mongoose document', loadMongoose],
  ['a new Mongoose document', (data) => new MongoosePerson({ _id: ID, ...data })],
  ['a spread Mongoose document', (data) => spread(loadMongoose(data))],
  ['a lean Mongoose document', (data) => loadMongoose(data).toObject()],
  ['a Sequelize instance', loadSequelize],
  ['a spread Sequelize instance', (data) => spread(loadSequelize(data))],
])('%s', (_, load) => {
  describe.each([
    ['no fields declared', { deny: [{ fields: DENIED }] }],
    ['fields declared', { deny: [{ fields: DENIED }], fields: DECLARED }],
    ['fields granted', { allow: [{ fields: ['name', 'address.street', 'items.label'] }] }],
  ])('with %s', (_name, rules) => {
    const ability = personAbility(rules);

    test('is redacted to plain data', () => {
      const copy = ability.redact('Person', load(ada()));
      const { name, address, items } = copy;
      expect({ name, address, items }).toStrictEqual({
        name: 'Ada',
        address: { street: 'Mill Lane' },
        items: [{ label: 'Pen' }],
      });
      expect(textsIn(copy)).not.toContain('SECRET');
    });

    test.each([
      [{}, true],
      [{ name: 'Grace' }, true],
      [{ address: { city: 'SECRET-city', street: 'High Street' } }, true],
      [{ items: [{ label: 'Ink', price: 'SECRET-price' }] }, true],
      [{ ssn: 'other' }, false],
      [{ ssn: null }, false],
      [{ address: { city: 'Rye', street: 'Mill Lane' } }, false],
      [{ address: { street: 'Mill Lane' } }, false],
      [{ items: [{ label: 'Pen', price: '1' }] }, false],
    ])('changing %j: %s', (changes, allowed) => {
      expect(mayWrite(ability, load(ada()), load(ada(changes)))).toBe(allowed);
    });

    test('a change may be laid over a spread copy', () => {
      const before = load(ada());
      expect(mayWrite(ability, before, { ...before, name: 'Grace' })).toBe(true);
      expect(mayWrite(ability, before, { ...before, ssn: 'other' })).toBe(false);
      expect(mayWrite(ability, before, { ...before, ssn: undefined })).toBe(false);
    });
  });

  test('meets conditions', () => {
    const when = { rate: { $lt: 100 }, 'address.street': 'Mill Lane', 'items.label': 'Pen' };
    const records = [ada(), ada({ rate: '100.00' }), ada({ address: {} }), ada({ items: [] })];
    const ability = personAbility({ allow: [{ when }] });
    const answers = records.map((data) => ability.allows('read', 'Person', { record: load(data) }));
    expect(answers).toEqual([true, false, false, false]);
  });

  test('a getter that masks a value does not mask a change to it', () => {
    const [before, after] = [load(ada()), load(ada({ card: '5999888877773333' }))];
    expect(mayWrite(hiding('card'), before, after)).toBe(false);
  });
});

describe.each([
  ['Mongoose', loadMongoose, (record) => record.toObject(), (data) => new MongoosePerson(data)],
  [
    'Sequelize',
    loadSequelize,
    (record) => record.get({ plain: true }),
    (data) => SequelizePerson.build(data),
  ],
])('a write with %s', (_, load, toPlain, build) => {
  const ability = hiding('ssn', 'card');

  test('may compare an instance with its plain data, either way round', () => {
    const record = load(ada());
    expect(mayWrite(ability, record, { ...toPlain(record), name: 'Grace' })).toBe(true);
    expect(mayWrite(ability, record, { ...toPlain(record), ssn: 'other' })).toBe(false);
    const before = toPlain(record);
    expect(mayWrite(ability, before, record.set('name', 'Grace'))).toBe(true);
    expect(mayWrite(ability, before, record.set('ssn', 'other'))).toBe(false);
  });

  test('is refused where `before` shares its values with the instance that was edited', () => {
    const record = load(ada());
    expect(mayWrite(ability, record, record)).toBe(true);
    const copy = spread(record);
    record.set('ssn', 'other');
    for (const before of [record, copy, record._doc ?? record.dataValues]) {
      expect(ability.checkWrite('Person', { before, after: record }).code).toBe('recordNotValid');
    }
  });

  test('creates an instance, field by field', () => {
    const create = (data) => ability.checkWrite('Person', { after: build(data) }).allowed;
    expect([create({ name: 'Ada' }), create({ name: 'Ada', ssn: '1' })]).toEqual([true, false]);
  });

  test('JSON that only looks like an instance is refused', () => {
    const error = vi.spyOn(console, 'error').mockImplementation(() => {});
    const record = load(ada());
    const forged = record._doc
      ? { $__: {}, _doc: ada({ locked: false }) }
      : { _changed: true, dataValues: ada({ locked: false }) };
    const unlocked = personAbility({ allow: [{ when: { locked: false } }] });
    expect(unlocked.allows('read', 'Person', { record: forged })).toBe(false);
    expect(hiding('ssn').checkWrite('Person', { after: forged }).code).toBe('recordNotValid');
    expect(hiding('ssn').redact('Person', forged)).toBeNull();
    expect(error).toHaveBeenCalledWith(expect.stringContaining('could not find the data'));
  });

  test('a virtual is shown only where it is declared', () => {
    expect(ability.redact('Person', load(ada()))).not.toHaveProperty('badge');
    expect(personAbility({ fields: ['badge'] }).redact('Person', load(ada()))).toEqual({
      badge: 'Ada SECRET-ssn',
    });
  });
});

describe('Mongoose', () => {
  const account = () =>
    Account.hydrate({
      _id: OWNER,
      name: 'Grace',
      password: 'SECRET-hash',
      token: 'SECRET-1234',
      ssn: 'SECRET-ssn',
      login: { at: new Date(0), ip: 'SECRET-ip' },
    });
  const published = {
    id: new ObjectId(OWNER),
    name: 'Grace',
    token: '****1234',
    login: { at: new Date(0) },
  };

  test('what toJSON holds back, masks or renames stays hidden', () => {
    expect(hiding('ssn').redact('Person', account())).toStrictEqual(published);
    expect(mayWrite(hiding('password'), account(), account().set('password', 'x'))).toBe(false);
  });

  test.each([[undefined], [['owner']]])('so it does in a populated document: %j', (fields) => {
    const record = loadMongoose(ada()).set('owner', account());
    expect(personAbility({ fields }).redact('Person', record).owner).toStrictEqual(published);
    expect(hiding('owner.name').redact('Person', record).owner).toStrictEqual({
      id: new ObjectId(OWNER),
      token: '****1234',
      login: { at: new Date(0) },
    });
  });

  test('a clone keeps the old state, nested parts included', () => {
    const mayChange = (changes) => {
      const record = loadMongoose(ada());
      return mayWrite(hiding(...DENIED), record.$clone(), record.set(changes));
    };
    const changes = [
      { name: 'G' },
      { ssn: '1' },
      { 'address.city': 'A' },
      { 'items.0.price': '1' },
    ];
    expect(changes.map(mayChange)).toEqual([true, false, false, false]);
  });

  test('a declared virtual is part of the data that a form starts from', () => {
    expect(dataOf(loadMongoose({ name: 'Ada' }), ['id']).id).toBe(ID);
  });

  test('a virtual that comes back unchanged is no change', () => {
    const before = loadMongoose(ada());
    const after = { ...before.toObject(), id: ID };
    expect(mayWrite(hiding('id'), before, after)).toBe(true);
    expect(mayWrite(hiding('id'), before, { ...after, id: OWNER })).toBe(false);
  });

  test('a new document may stand for both states, and its spread copy may not', () => {
    const record = new MongoosePerson(ada());
    expect(mayWrite(hiding('ssn'), record, record)).toBe(true);
    expect(mayWrite(hiding('ssn'), spread(record), record.set('ssn', '1'))).toBe(false);
  });

  test('a populated virtual can be denied, in a spread copy too', () => {
    const record = loadMongoose({ name: 'Ada' }).set('friends', [account()]);
    for (const each of [record, spread(record)]) {
      expect(textsIn(hiding('friends').redact('Person', each))).not.toContain('Grace');
    }
  });

  test('no subdocument, list or map leads back to the document', () => {
    const record = loadMongoose(
      ada({ passport: { country: 'GB' }, tags: ['a'], sizes: { hat: 'S' } }),
    );
    const fields = ['ssn', 'address', 'passport', 'items', 'tags', 'sizes'];
    for (const ability of [hiding('ssn'), personAbility({ fields, deny: [{ fields: ['ssn'] }] })]) {
      for (const each of [record, spread(record)]) {
        const copy = ability.redact('Person', each);
        expect(textsIn(copy)).not.toContain('SECRET-ssn');
        expect([copy.passport, copy.tags, copy.sizes]).toStrictEqual([
          { country: 'GB' },
          ['a'],
          { hat: 'S' },
        ]);
      }
    }
  });

  test('a key of a map is a field, even one named `size`', () => {
    const load = (size) => loadMongoose({ sizes: { size, hat: 'S' } });
    expect(hiding('sizes.size').redact('Person', load('L')).sizes).toStrictEqual({ hat: 'S' });
    expect(mayWrite(hiding('sizes.size'), load('L'), load('M'))).toBe(false);
    expect(mayWrite(hiding('sizes.hat'), load('L'), load('M'))).toBe(true);
    const ability = personAbility({ deny: [{ when: { 'sizes.size': 'L' } }] });
    expect(ability.filter('read', 'Person', [load('L'), load('M')])).toHaveLength(1);
  });

  test('a nested path that holds nothing is missing', () => {
    const ability = personAbility({ allow: [{ when: { address: { $ne: null } } }] });
    expect(ability.allows('read', 'Person', { record: loadMongoose({}) })).toBe(false);
    expect(ability.allows('read', 'Person', { record: loadMongoose(ada()) })).toBe(true);
    const before = loadMongoose({ name: 'Ada' });
    expect(mayWrite(hiding('address'), before, { ...before.toObject(), name: 'G' })).toBe(true);
    expect(mayWrite(hiding('address'), before, { ...spread(before), name: 'G' })).toBe(true);
  });

  test('a nested path may be put into plain data', () => {
    const before = loadMongoose(ada());
    const after = { ...before.toObject(), address: before.address, name: 'Grace' };
    expect(mayWrite(hiding('address.city'), before, after)).toBe(true);
  });

  test('an ObjectId is an id in a record, a profile and a scope', () => {
    const records = [OWNER, ID].map((owner) => loadMongoose({ owner }));
    const own = { allow: [{ when: { owner: user('id') } }] };
    const scopes = { owners: [new ObjectId(OWNER)] };
    for (const ability of [
      personAbility(own, { id: OWNER }),
      personAbility(own, { id: new ObjectId(OWNER) }),
      personAbility({}, { group: 'custom', custom: { basedOn: 'staff', scopes } }),
    ]) {
      expect(records.map((record) => ability.allows('read', 'Person', { record }))).toEqual([
        true,
        false,
      ]);
    }
  });

  test('a populated reference is no id, and `owner._id` reads it either way', () => {
    const records = [loadMongoose({ owner: OWNER }), loadMongoose({}).set('owner', account())];
    const by = (path) => {
      const ability = personAbility({ allow: [{ when: { [path]: user('id') } }] }, { id: OWNER });
      return records.map((record) => ability.allows('read', 'Person', { record }));
    };
    expect([by('owner'), by('owner._id')]).toEqual([
      [true, false],
      [true, true],
    ]);
  });

  test('a transition keeps the virtual `id` in sight', () => {
    const ability = personAbility({
      actions: ['read', 'update', 'retire'],
      transitions: { retire: { 'address.street': 'None' } },
      allow: [{ when: { id: ID } }],
    });
    const after = loadMongoose(ada({ name: 'Grace', address: { street: 'None' } }));
    expect(mayWrite(ability, loadMongoose(ada()), after)).toBe(true);
  });
});
