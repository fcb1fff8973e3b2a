import type { FieldName, Redacted } from 'rolecall';
import type { TotalAba, TotalAbaRecords } from 'rolecall/totalaba';

/** The 22 record types, public lists and reports. */
export type TableName = keyof TotalAbaRecords;

/** A record as a component holds it: any field may be missing, but for the `id` that addresses it. */
export type Row<T extends TableName = TableName> = Redacted<TotalAbaRecords[T]> & { id: string };

export type Values = Record<string, unknown>;

type Kind =
  | { kind: 'text' | 'longText' | 'email' | 'phone' | 'date' | 'dateTime' | 'boolean' }
  | { kind: 'number' | 'money' }
  | { kind: 'choice'; options: Readonly<Record<string, string>> }
  /** Holds the id of another record. `assigns` offers only those who can be assigned. */
  | { kind: 'reference'; to: TableName; assigns?: true }
  /** Holds a copy of these fields of another record. */
  | { kind: 'embedded'; to: TableName; copies: readonly string[] }
  | { kind: 'recordType' | 'columns' };

/** How one field is shown, entered and validated. It says nothing of who may do so. */
export type Field<T extends TableName = TableName> = Kind & {
  field: FieldName<TotalAba, T>;
  label: string;
  optional?: true;
  /** Left out of lists. */
  detailOnly?: true;
  /** Written by the data layer alone. */
  system?: true;
  /** What a new record starts with: the user's own id, or the date. */
  initial?: 'me' | 'today';
};

/** All that the list, the detail view and the form need to know about a type. */
export interface Description<T extends TableName = TableName> {
  /** One of them, in lower case. */
  noun: string;
  summary: string;
  /** The fields that name a record. */
  title: readonly FieldName<TotalAba, T>[];
  fields: readonly Field<T>[];
}

export type Descriptions<T extends TableName> = { [Name in T]: Description<Name> };
