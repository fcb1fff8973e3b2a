import * as fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { loadSequelize, MongoosePerson } from '../test-support/orms.ts';
import { hiding, mayWrite, personAbility, spread, textsIn } from '../test-support/records.ts';

class Entity {
  constructor(data) {
    Object.assign(this, data);
  }
}

/** An instance that serves each key of the data through a getter of its class. */
function withGetters(Class, data, read) {
  class Model extends Class {}
  for (const key of Object.keys(data)) {
    Object.defineProperty(Model.prototype, key, {
      get() {
        return read(this, key);
      },
    });
  }
  return new Model(data);
}

class Stored {
  constructor(data) {
    this.props = data;
  }
}

class Underscored {
  constructor(data) {
    for (const [key, value] of Object.entries(data)) this[`_${key}`] = value;
  }
}

class Private {
  #data;
  constructor(data) {
    this.#data = data;
  }
  static read = (record, key) => record.#data[key];
}

class Attributes {
  constructor(data) {
    this.attributes = data;
  }
  toJSON() {
    return { ...this.attributes };
  }
}

class Secretive extends Attributes {
  toJSON() {
    const { ssn: _ssn, ...rest } = this.attributes;
    return rest;
  }
}

class Renaming extends Entity {
  toJSON() {
    const { ssn, ...rest } = this;
    return { ...rest, social: ssn };
  }
}

class Collection {
  constructor(items) {
    this.tail = { items };
  }
  [Symbol.iterator]() {
    return this.tail.items.values();
  }
  toJSON() {
    return [...this];
  }
}

function withCircles(data) {
  const record = new Entity({ ...data, items: data.items.map((item) => new Entity(item)) });
  for (const item of record.items) item.person = record;
  return record;
}

/** Makes every object in the data, at any depth, one of a class. */
function deeply(make) {
  return function convert(value) {
    if (Array.isArray(value)) return value.map(convert);
    if (typeof value !== 'object') return value;
    return make(Object.fromEntries(Object.entries(value).map(([k, own]) => [k, convert(own)])));
  };
}

const id = '65f000000000000000000001';
const CLASSES = {
  plain: (data) => data,
  entity: deeply((data) => new Entity(data)),
  map: deeply((data) => new Map(Object.entries(data))),
  store: deeply((data) => withGetters(Stored, data, (record, key) => record.props[key])),
  'store with no getters': (data) => new Stored(data),
  underscores: deeply((data) => withGetters(Underscored, data, (record, key) => record[`_${key}`])),
  'private fields': deeply((data) => withGetters(Private, data, Private.read)),
  toJSON: deeply((data) => new Attributes(data)),
  'toJSON that hides': (data) => new Secretive(data),
  'toJSON that renames': (data) => new Renaming(data),
  collection: (data) => ({ ...data, items: new Collection(data.items) }),
  set: (data) => ({ ...data, items: new Set(data.items) }),
  circles: withCircles,
  'spread circles': (data) => spread(withCircles(data)),
  Mongoose: (data) => MongoosePerson.hydrate({ _id: id, ...data }),
  'spread Mongoose': (data) => spread(MongoosePerson.hydrate({ _id: id, ...data })),
  Sequelize: loadSequelize,
  'spread Sequelize': (data) => spread(loadSequelize(data)),
};

const LEAVES = ['name', 'ssn', 'address.city', 'address.street', 'items.label', 'items.price'];
const FIELDS = [...LEAVES, 'address', 'items'];

/** Each value names its own path. */
function person(changed?: string) {
  const at = (path) => (path === changed ? 'changed' : `<${path}>`);
  const item = () => ({ label: at('items.label'), price: at('items.price') });
  const address = { city: at('address.city'), street: at('address.street') };
  return { name: at('name'), ssn: at('ssn'), address, items: [item(), item()] };
}

describe.each(Object.entries(CLASSES))('a record of any class: %s', (_, make) => {
  const cases = fc
    .record({
      named: fc.subarray(FIELDS, { minLength: 1 }),
      grants: fc.boolean(),
      declares: fc.boolean(),
    })
    .map(({ named, grants, declares }) => ({
      ability: personAbility({
        [grants ? 'allow' : 'deny']: [{ fields: named }],
        ...(declares && { fields: FIELDS }),
      }),
      denied: LEAVES.filter((leaf) => named.some((own) => leaf.startsWith(own)) !== grants),
    }));
  const options = { seed: 11, numRuns: 40 };

  test('a redacted copy holds no denied value, at any depth', async () => {
    vi.spyOn(console, 'error').mockImplementation(() => {});
    const holdsNone = fc.property(cases, ({ ability, denied }) => {
      const texts = textsIn(ability.redact('Person', make(person())));
      expect(denied.filter((leaf) => texts.includes(`<${leaf}>`))).toEqual([]);
    });
    await fc.assert(holdsNone, options);
  });

  test('checkWrite never allows a change to a denied field', async () => {
    const allowsNone = fc.property(cases, ({ ability, denied }) => {
      const allowed = (leaf) => mayWrite(ability, make(person()), make(person(leaf)));
      expect(denied.filter(allowed)).toEqual([]);
    });
    await fc.assert(allowsNone, options);
  });

  test('and allows a change to another', () => {
    expect(mayWrite(hiding('ssn'), make(person()), make(person('name')))).toBe(true);
  });
});

test.each(Object.keys(CLASSES).filter((name) => name !== 'store with no getters'))(
  'the declared fields that may be read are all in the copy: %s',
  (name) => {
    const deny = [{ fields: ['ssn', 'address.city', 'items.price'] }];
    const copy = personAbility({ fields: FIELDS, deny }).redact('Person', CLASSES[name](person()));
    expect(JSON.parse(JSON.stringify(copy))).toMatchObject({
      name: '<name>',
      address: { street: '<address.street>' },
      items: [{ label: '<items.label>' }, { label: '<items.label>' }],
    });
  },
);

describe('an instance', () => {
  test.each(['entity', 'map', 'toJSON', 'toJSON that renames', 'collection', 'set'])(
    'that is loaded twice has not changed: %s',
    (name) => {
      const ability = personAbility({ allow: [{ fields: ['name'] }] });
      expect(mayWrite(ability, CLASSES[name](person()), CLASSES[name](person('name')))).toBe(true);
    },
  );

  test('may lack a field that a record inside it has', () => {
    const ability = personAbility({ fields: ['id', 'name', 'customer'] });
    const after = new Entity({ name: 'Ada', customer: new Entity({ id: 1 }) });
    expect(ability.checkWrite('Person', { after }).allowed).toBe(true);
  });

  test('whose class could hide a value counts as changed', () => {
    class Money {
      #cents;
      currency = 'EUR';
      constructor(cents) {
        this.#cents = cents;
      }
      format() {
        return this.#cents;
      }
    }
    const [before, after] = [1, 2].map((cents) => ({ rate: new Money(cents) }));
    expect(mayWrite(hiding('rate'), before, after)).toBe(false);
  });

  test('whose data cannot be found is refused, with advice', () => {
    const error = vi.spyOn(console, 'error').mockImplementation(() => {});
    const ability = hiding('ssn');
    for (const record of [Promise.resolve(), new Date(), CLASSES['private fields'](person())]) {
      expect(ability.redact('Person', record)).toBeNull();
    }
    expect(error.mock.calls).toEqual([[expect.stringContaining("declare the subject's fields")]]);
    expect(ability.checkWrite('Person', { after: Promise.resolve() }).code).toBe('recordNotValid');
  });

  test('that is readable whole is shared, unless it leads back to the record', () => {
    const parts = { at: new Date(), bytes: Buffer.from('a'), money: new Attributes({ cents: 1 }) };
    const record = { ...parts, ssn: 'SECRET' };
    record.friends = new Set([new Renaming({ name: 'Grace', ssn: 'SECRET', friend: record })]);
    const copy = hiding('ssn').redact('Person', record);
    for (const key of Object.keys(parts)) expect(copy[key]).toBe(parts[key]);
    expect(textsIn(copy.friends)).toContain('Grace');
  });
});

describe('rows with ids', () => {
  const pen = { id: 1, label: 'Pen', price: 1 };
  const ink = { id: 2, label: 'Ink', price: 2 };

  test.each([
    ['moved', [ink, pen], true, false],
    ['moved, with an id in another spelling', [{ ...ink, id: '2' }, pen], true, false],
    ['edited', [{ ...pen, label: 'Nib' }, ink], true, true],
    ['added with no price', [pen, ink, { label: 'Pad' }], true, false],
    ['added with a price', [pen, ink, { id: 3, price: 1 }], false, false],
    [
      'with their prices swapped',
      [
        { ...ink, price: 1 },
        { ...pen, price: 2 },
      ],
      false,
      false,
    ],
    ['repeated', [pen, ink, pen], false, false],
    ['removed', [ink], true, false],
  ])('%s', (_, items, withPriceLocked, withLabelAlone) => {
    const labeller = personAbility({ allow: [{ fields: ['items.label'] }] });
    const answers = [hiding('items.price'), labeller].map((ability) =>
      mayWrite(ability, { items: [pen, ink] }, { items }),
    );
    expect(answers).toEqual([withPriceLocked, withLabelAlone]);
  });

  test('stay where they are if their ids are locked', () => {
    const mayBecome = (items) => mayWrite(hiding('items.id'), { items: [pen, ink] }, { items });
    const lists = [[ink], [pen], [ink, pen], [pen, ink, {}], [pen, { ...ink, price: 3 }]];
    expect(lists.map(mayBecome)).toEqual([false, false, false, false, true]);
  });
});

test.each([{ $set: { ssn: '1' } }, { 'address.city': 'Rye' }, { 'items[0]': 1 }])(
  'a key that a database may obey is refused: %j',
  (changes) => {
    const write = { before: { $id: 'a' }, after: { $id: 'b', ...changes } };
    expect(hiding('ssn').checkWrite('Person', write).code).toBe('recordNotValid');
    expect(mayWrite(hiding('ssn'), { $id: 'a' }, { $id: 'b' })).toBe(true);
  },
);
