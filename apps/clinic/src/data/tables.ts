import type { TotalAbaRecords } from 'rolecall/totalaba';
import type { TableName } from '../records/types.ts';

/** A record with every field. Only the data layer holds these. */
export type Whole<T extends TableName = TableName> = TotalAbaRecords[T];

export type Tables = { readonly [T in TableName]: readonly Whole<T>[] };

/** The records that were created or changed. They are laid over the sample data. */
export type Edits = { readonly [T in TableName]?: readonly { readonly id: string }[] };

export function findIn<T extends TableName>(
  tables: Tables,
  table: T,
  id: unknown,
): Whole<T> | undefined {
  return tables[table].find((record) => record.id === id);
}

/** Replaces the records that have the same id, and puts new ones first. */
export function overlay<Base extends Edits>(base: Base, edits: Edits): Base {
  const tables = Object.entries(edits).map(([table, records]) => {
    const old: readonly { id: string }[] = base[table as TableName] ?? [];
    const oldIds = new Set(old.map(({ id }) => id));
    const byId = new Map(records.map((record) => [record.id, record]));
    const added = [...byId.values()].filter(({ id }) => !oldIds.has(id));
    return [table, [...added, ...old.map((record) => byId.get(record.id) ?? record)]];
  });
  return { ...base, ...Object.fromEntries(tables) };
}
