import {
  copyJson,
  DEFAULT_ACTIONS,
  deepFreeze,
  fail,
  readEntry,
  readList,
  readName,
  readObject,
  readPath,
  readTable,
  readText,
} from '@rolecall/core/internal';
import type { EntryInfo, Policy, SubjectInfo } from 'rolecall';

const KEYS = ['groups', 'subjects', 'membership', 'permissions', 'settings', 'scopes'];

/** All of a policy that is data. */
export type Catalogue = Required<
  Pick<Policy, 'definition' | 'membership' | 'subjects' | 'groups' | 'permissions' | 'settings'>
>;

/** Checks the options of `fromCasl`, other than `abilityFor`. They hold names and labels, and no rules. */
export function readCatalogue(options: Record<string, unknown>): Catalogue {
  const input = readObject('', options, KEYS);
  if (!input.groups) fail('groups', 'list the groups that the tools should offer.');
  readTable('scopes', input.scopes, (path, scope) => readTable(path, scope, readPath));
  const membership = readName('membership', 'value', ['one', 'many'], input.membership ?? 'one');
  return deepFreeze({
    membership: membership as 'one' | 'many',
    subjects: readTable('subjects', input.subjects, readSubject),
    groups: readTable('groups', input.groups, (...entry) => ({
      ...readLabels(...entry),
      writable: [],
    })),
    permissions: readTable('permissions', input.permissions, readLabels),
    settings: readTable('settings', input.settings, readLabels),
    // `parsePolicy` refuses the mark, so nothing can take this for a policy that grants nothing.
    definition: copyJson('', { fromCasl: true, ...input, subjects: input.subjects ?? {} }) as never,
  });
}

function readLabels(path: string, value: unknown, id: string): EntryInfo {
  return readEntry(path, value, id, [])[0];
}

/** Unlike a written policy, this may list `manage` and `all`, as a team's own types often do. */
function readSubject(path: string, value: unknown, id: string): SubjectInfo {
  const labelKeys = ['actionLabels', 'fieldLabels'];
  const [info, entry] = readEntry(path, value, id, ['actions', 'fields', ...labelKeys]);
  const labels = labelKeys
    .filter((key) => entry[key] != null)
    .map((key) => [key, readTable(`${path}.${key}`, entry[key], readText)]);
  return {
    ...info,
    actions: readList(`${path}.actions`, entry.actions ?? DEFAULT_ACTIONS, readText),
    fields: readList(`${path}.fields`, entry.fields, readPath),
    ...Object.fromEntries(labels),
  };
}
