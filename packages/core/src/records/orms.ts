// Most ORMs keep a record's values in its own keys, or give them through `toJSON`. These two need more.
import { type Bag, isObject, isPlain } from '../objects.ts';

/** Where an ORM keeps a record's values. A spread copy of an instance has the same keys. */
interface Orm {
  readonly store: string;
  /** Holds an instance of a class, so that JSON from a client cannot pass for the ORM's. */
  readonly mark: string;
  readonly ownKeys: RegExp;
  /** Whether a stored record has changes that are not saved. */
  isEdited(record: Instance): unknown;
}

type Instance = Bag & Record<'isModified' | 'changed', () => unknown>;

const ORMS: readonly Orm[] = [
  // Mongoose
  {
    store: '_doc',
    mark: '$__',
    ownKeys: /^(\$(\$|__|is|errors|locals|op|base)|_doc$|__(parent|index))/,
    isEdited: (record) => !record.$isNew && record.isModified(),
  },
  // Sequelize
  {
    store: 'dataValues',
    mark: '_changed',
    ownKeys: /^(dataValues|_previousDataValues|_changed|_options|uniqno|isNewRecord)$/,
    isEdited: (record) => !record.isNewRecord && record.changed(),
  },
];

export function ormOf(record: Bag): Orm | undefined {
  return ORMS.find(({ store, mark }) => isObject(record[store]) && mark in record);
}

/** The values that an ORM would save. `undefined` for what only looks like its instance. */
export function storeOf(record: Bag, orm = ormOf(record)): Bag | undefined {
  const isReal = orm && isObject(record[orm.mark]) && !isPlain(record[orm.mark]);
  return isReal ? (record[orm.store] as Bag) : undefined;
}

/** Whether `after` was edited in place while `before` shares its values, so that no change shows. */
export function hidesEdits(before: Bag, after: Bag): boolean {
  const orm = isPlain(after) ? undefined : ormOf(after);
  if (!orm || (storeOf(before) ?? before) !== after[orm.store]) return false;
  return before !== after || !!orm.isEdited(after as Instance);
}
