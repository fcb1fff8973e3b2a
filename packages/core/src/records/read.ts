// The one place that reads a record: a plain object, an ORM's instance, or one of any other class.
import { type Bag, isObject, isPlain } from '../objects.ts';
import { scalarOf } from '../values/values.ts';

/** Where an ORM keeps a record's values. A spread copy of an instance has the same keys. */
interface Orm {
  readonly store: string;
  /** Holds an instance of a class, so that JSON from a client cannot pass for the ORM's. */
  readonly mark: string;
  readonly ownKeys: RegExp;
}

const ORMS: readonly Orm[] = [
  // Mongoose
  {
    store: '_doc',
    mark: '$__',
    ownKeys: /^(\$(__|is|errors|locals|op|base)|_doc$|__(parent|index))/,
  },
  // Sequelize
  {
    store: 'dataValues',
    mark: '_changed',
    ownKeys: /^(dataValues|_previousDataValues|_changed|_options|uniqno|isNewRecord)$/,
  },
];

export function ormOf(record: Bag): Orm | undefined {
  return ORMS.find(({ store, mark }) => isObject(record[store]) && mark in record);
}

/** The value of one field, through a getter or from where the record's class keeps it. */
export function fieldOf(record: Bag, field: string): unknown {
  const value = record[field];
  // For a nested path Mongoose gives a stand-in, even where the document has nothing.
  const isFound =
    value !== undefined && !(typeof value === 'object' && (value as Bag)?.$__isNested);
  if (isFound) return value;
  const orm = ormOf(record);
  if (orm) return isForged(record, orm) ? undefined : (record[orm.store] as Bag)[field];
  return isPlain(record) ? undefined : statedData(record)?.[field];
}

function isForged(record: Bag, { mark }: Orm): boolean {
  return !isObject(record[mark]) || isPlain(record[mark]);
}

/** The value at a path. Through a list, the values of all its items. */
export function readPath(record: unknown, steps: readonly string[]): unknown {
  let value = record;
  for (let index = 0; index < steps.length; index++) {
    if (typeof value !== 'object' || value === null) return undefined;
    const step = steps[index]!;
    if (Array.isArray(value) && !/^\d+$/.test(step)) return readEach(value, steps.slice(index));
    value = fieldOf(value as Bag, step);
  }
  return value;
}

function readEach(items: readonly unknown[], steps: readonly string[]): unknown[] {
  // The spread fills a list's holes, which `flatMap` would skip.
  return [...items].flatMap((item) => readPath(item, steps));
}

/** What a Map, or a class with `toJSON`, says that its data is. */
function statedData(record: Bag): Bag | undefined {
  if (record instanceof Map) return Object.fromEntries(record);
  const json: unknown = typeof record.toJSON === 'function' ? record.toJSON() : undefined;
  return isPlain(json) ? json : undefined;
}

/** A record's data, one level deep. */
export interface Reading {
  readonly data: Bag;
  /** Own keys in which a class may keep the values of its getters, such as `_ssn` or `props`. */
  readonly backing?: Bag;
}

/**
 * Reads a record, or a part of one. `fields` are those that matter, which a class may serve through
 * getters. `undefined` where it is no record, or keeps one of those fields out of reach.
 */
export function readRecord(record: unknown, fields: readonly string[]): Reading | undefined {
  if (!isObject(record)) return undefined;
  const orm = ormOf(record);
  if (orm) {
    if (isForged(record, orm)) return undefined;
    const keys = Object.keys({ ...(record[orm.store] as Bag), ...record });
    const own = keys.filter((key) => !orm.ownKeys.test(key));
    return { data: Object.fromEntries(own.map((key) => [key, fieldOf(record, key)])) };
  }
  return isPlain(record) ? { data: record } : readInstance(record, fields);
}

function readInstance(record: Bag, fields: readonly string[]): Reading | undefined {
  const stated = statedData(record);
  // A date, a Decimal, a Set or a Promise has no fields.
  const isOpaque = scalarOf(record) !== undefined || Symbol.toStringTag in record;
  if (!stated && isOpaque) return undefined;

  const data = { ...stated };
  for (const field of fields) if (field in record) data[field] = record[field];
  const served = Object.keys(data).filter((field) => !Object.hasOwn(record, field));
  const absent = fields.filter((field) => !(field in data));

  const backing: Bag = {};
  for (const [key, value] of Object.entries(record)) {
    if (key in data) continue;
    if (isObject(value) && absent.some((field) => fieldOf(value, field) !== undefined)) {
      return undefined;
    }
    const isPrivate = /^[_$](?!id$)/.test(key);
    const mayHoldMore = scalarOf(value) === undefined;
    const mayBack = served.some((field) => isPrivate || mayHoldMore || data[field] === value);
    // A class that states its data has already given what these keys hold.
    if (!mayBack) data[key] = value;
    else if (!stated) backing[key] = value;
  }
  return { data, backing };
}
