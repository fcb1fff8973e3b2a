import { descriptions, tableNames } from '../records/descriptions.ts';
import type { TableName } from '../records/types.ts';
import { fitsType } from '../records/validate.ts';
import { isValues, valueAt } from '../records/values.ts';
import type { Edits } from './tables.ts';

/** The part of `localStorage` that the clinic uses. Any call may throw. */
export type KeyValueStorage = Pick<Storage, 'getItem' | 'setItem' | 'removeItem'>;

export const DATA_KEY = 'rolecall-clinic:data';
const VERSION = 1;

export function createMemoryStorage(): KeyValueStorage {
  const items = new Map<string, string>();
  return {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, value) => void items.set(key, value),
    removeItem: (key) => void items.delete(key),
  };
}

// Looked up at each call: where storage is blocked, even naming it throws.
export const browserStorage: KeyValueStorage = {
  getItem: (key) => localStorage.getItem(key),
  setItem: (key, value) => localStorage.setItem(key, value),
  removeItem: (key) => localStorage.removeItem(key),
};

export function serializeEdits(edits: Edits): string {
  return JSON.stringify({ version: VERSION, edits });
}

/** Reads what `serializeEdits` wrote, or says why it cannot. */
export function parseEdits(text: string): Edits | 'damaged' | 'newer' {
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch {
    return 'damaged';
  }
  if (!isValues(data)) return 'damaged';
  if (typeof data.version === 'number' && data.version > VERSION) return 'newer';
  const { version, edits } = data;
  const isSound =
    version === VERSION &&
    isValues(edits) &&
    Object.entries(edits).every(([table, records]) => isTable(table as TableName, records));
  return isSound ? (edits as Edits) : 'damaged';
}

function isTable(table: TableName, records: unknown): boolean {
  if (!tableNames.includes(table) || !Array.isArray(records)) return false;
  return records.every(
    (record) =>
      isValues(record) &&
      typeof record.id === 'string' &&
      descriptions[table].fields.every((field) => fitsType(field, valueAt(record, field.field))),
  );
}
