// An instance of any class. It is read with suspicion, since a field may be kept under a second name.
import { type Bag, isObject, isPlain } from '../objects.ts';
import { scalarOf } from '../values/values.ts';

/** A record's data, one level deep. */
export interface Reading {
  readonly data: Bag;
  /**
   * What is compared in a write, and never shown: an ORM's values before its getters, and the keys in
   * which another class may keep a field under a second name, such as `_ssn` or `props`.
   */
  readonly backing?: Bag;
}

/** What an instance's `toJSON` says that its data is. */
export function statedData(record: unknown): Bag | undefined {
  const toJson = isObject(record) && record.toJSON;
  const json: unknown = typeof toJson === 'function' && !isPlain(record) && toJson.call(record);
  return isPlain(json) ? json : undefined;
}

export function readInstance(record: Bag, fields: readonly string[]): Reading | undefined {
  const stated = statedData(record);
  // A date, a Decimal, a Promise or a collection has no fields.
  const hasNoFields = (): boolean =>
    scalarOf(record) !== undefined || Symbol.toStringTag in record || Symbol.iterator in record;
  if (!stated && hasNoFields()) return undefined;

  const data: Bag = {};
  const backing: Bag = stated || Object.keys(record).length > 0 ? {} : gettersOf(record);
  // A key that only `toJSON` gives may be a field that it has renamed.
  const mayRename = stated && fields.some((field) => field in record && !(field in stated));
  for (const key of [...Object.keys(stated ?? {}), ...fields]) {
    if (key in record) data[key] = record[key];
    else if (stated && key in stated) (mayRename ? backing : data)[key] = stated[key];
  }

  // The fields that are not its own keys must be kept in some of them.
  const served = Object.keys(data).filter((field) => !Object.hasOwn(record, field));
  const rest = Object.entries(record).filter(([key]) => !Object.hasOwn(data, key));
  const holds = (value: unknown, field: string): boolean => isObject(value) && field in value;
  for (const [key, value] of rest) {
    const isPrivate = /^[_$](?!id$)/.test(key);
    // What a store holds is compared name by name, since it changes whenever any field does.
    const isStore = stated && served.some((field) => isPrivate || holds(value, field));
    const names = isStore && isPlain(value) ? Object.keys(value) : fields;
    const held = names.filter((name) => !(name in data) && holds(value, name));
    for (const name of held) backing[name] = [backing[name], (value as Bag)[name]];
    if (isStore) continue;
    const mayHoldAny = isPrivate || scalarOf(value) === undefined;
    const mayBack = held.length > 0 || served.some((own) => mayHoldAny || data[own] === value);
    (stated || mayBack ? backing : data)[key] = value;
  }
  return { data, backing };
}

/** All that can be seen of a class that keeps everything in private fields. */
function gettersOf(record: Bag): Bag {
  const getters = membersOf(record).filter(([, member]) => member.get !== undefined);
  return Object.fromEntries(getters.map(([name]) => [name, record[name]]));
}

/** The methods and accessors that an instance has from its classes. */
export function membersOf(record: object): [string, PropertyDescriptor][] {
  if (isPlain(record)) return [];
  const prototype = Object.getPrototypeOf(record);
  const own = Object.entries(Object.getOwnPropertyDescriptors(prototype));
  return [...own.filter(([name]) => name !== 'constructor'), ...membersOf(prototype)];
}
