import type { Bag } from '../objects.ts';
import type { EntryInfo, SubjectInfo } from '../types/policy.ts';
import {
  copyJson,
  expected,
  fail,
  readList,
  readObject,
  readOptionalText,
  readPath,
  readTable,
  readText,
  unknownName,
} from './input.ts';
import { findExactly, readName } from './names.ts';
import { findField } from './targets.ts';

export const DEFAULT_ACTIONS = ['read', 'create', 'update', 'delete'];
const SUBJECT_KEYS = [
  'actions',
  'fields',
  'actionLabels',
  'fieldLabels',
  'transitions',
  'writeImpliesRead',
];

/** Reads a named part of a policy: how it is shown, and its other `keys` as they were written. */
export function readEntry(
  path: string,
  value: unknown,
  id: string,
  keys: readonly string[],
): [EntryInfo, Bag] {
  const entry = readObject(path, value, ['label', 'description', ...keys]);
  const label = readOptionalText(`${path}.label`, entry.label) ?? id;
  const description = readOptionalText(`${path}.description`, entry.description);
  return [{ label, description }, entry];
}

export function readFieldName(path: string, declared: readonly string[], name: unknown): string {
  return (
    findField(declared, readPath(path, name), findExactly) ??
    fail(path, unknownName('field', name, declared))
  );
}

export function readSubject(path: string, value: unknown, id: string): SubjectInfo {
  const [info, entry] = readEntry(path, value, id, SUBJECT_KEYS);
  const actions = readList(`${path}.actions`, entry.actions ?? DEFAULT_ACTIONS, readText);
  if (id === 'all' || actions.includes('manage')) {
    fail(path, '"all" and "manage" are wildcards. Choose another name.');
  }
  const fields = readList(`${path}.fields`, entry.fields, readPath);
  const { writeImpliesRead } = entry;
  if (writeImpliesRead != null && typeof writeImpliesRead !== 'boolean') {
    expected(`${path}.writeImpliesRead`, 'true or false', writeImpliesRead);
  }

  /** A table by action or by field, if the subject has it. */
  function optional(key: string, read: (at: string, part: unknown, name: string) => unknown): Bag {
    return entry[key] == null ? {} : { [key]: readTable(`${path}.${key}`, entry[key], read) };
  }
  return {
    ...info,
    actions,
    fields,
    ...(writeImpliesRead === false && { writeImpliesRead }),
    ...optional('actionLabels', (at, label, action) => {
      readName(at, 'action', actions, action);
      return readText(at, label);
    }),
    ...optional('fieldLabels', (at, label, field) => {
      readFieldName(at, fields, field);
      return readText(at, label);
    }),
    ...optional('transitions', (at, condition, action) => {
      readName(at, 'action', actions, action);
      return copyJson(at, condition);
    }),
  };
}
