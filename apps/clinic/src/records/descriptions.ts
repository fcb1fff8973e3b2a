import { type RecordType, recordTypes, totalaba } from 'rolecall/totalaba';
import { care } from './care.ts';
import { practice } from './practice.ts';
import type { Description, TableName } from './types.ts';

export const descriptions: Record<TableName, Description> = { ...care, ...practice };

export const tableNames = Object.keys(descriptions) as TableName[];

export function labelOf(table: TableName): string {
  return totalaba.subjects[table].label;
}

/** Where a type's list is, such as `/staff-members`, or one of its records. */
export function pathOf(table: TableName, id?: string): string {
  const list = `/${labelOf(table).toLowerCase().replaceAll(' ', '-')}`;
  return id === undefined ? list : `${list}/${encodeURIComponent(id)}`;
}

export function isRecordType(name: unknown): name is RecordType {
  return recordTypes.includes(name as RecordType);
}
