import type { Extra, GroupRules, Layer, Model, Table } from '../model.ts';
import type { EntryInfo, GroupInfo, SubjectInfo } from '../types/policy.ts';
import { type Bag, deepFreeze, table, unique } from '../values.ts';
import {
  fail,
  readList,
  readObject,
  readOptionalText,
  readPath,
  readTable,
  readText,
  unknownName,
} from './input.ts';
import { findExactly, idsOf, type Known } from './names.ts';
import { findField, type RuleContext, readRules } from './rules.ts';

const POLICY_KEYS = ['subjects', 'groups', 'permissions', 'settings', 'scopes', 'restrictions'];
export const DEFAULT_ACTIONS = ['read', 'create', 'update', 'delete'];

/** Checks a definition, and resolves its rules to layers. */
export function readPolicy(value: Bag): Model {
  const input = readObject('', value, POLICY_KEYS);
  if (!input.subjects || !input.groups) fail('', 'expected subjects and groups.');
  const subjects = readTable('subjects', input.subjects, readSubject);
  const context: RuleContext = { subjects, find: findExactly, count: 0 };
  const extras: Extra[] = [];

  function readExtras(kind: 'permission' | 'setting'): Table<EntryInfo> {
    return readTable(`${kind}s`, input[`${kind}s`], (path, entry, name) => {
      const [info, { allow }] = readEntry(path, entry, name, ['allow']);
      const source = { kind, name };
      const { layer } = readRules(`${path}.allow`, allow, context, { denies: false, source });
      extras.push({ source, label: info.label, allow: layer });
      return info;
    });
  }

  const model: Model = {
    subjects,
    ...readGroups(input.groups, context),
    permissions: readExtras('permission'),
    settings: readExtras('setting'),
    extras,
    scopes: readTable('scopes', input.scopes, (path, scope) =>
      readTable(path, scope, (at, field, subject) => {
        const { fields } = subjects[readId(at, 'subject', subjects, subject)]!;
        return (
          findField(fields, readPath(at, field), findExactly) ??
          fail(at, unknownName('field', field, fields))
        );
      }),
    ),
    restrictions: readRules('restrictions', input.restrictions, context, {
      denies: true,
      source: { kind: 'restriction' },
    }).layer,
  };
  deepFreeze([subjects, model.groups, model.permissions, model.settings]);
  return model;
}

function readId(path: string, what: string, known: Known, name: unknown): string {
  return findExactly(known, name) ?? fail(path, unknownName(what, name, idsOf(known)));
}

function readEntry(path: string, value: unknown, id: string, keys: string[]): [EntryInfo, Bag] {
  const entry = readObject(path, value, ['label', 'description', ...keys]);
  const label = readOptionalText(`${path}.label`, entry.label) ?? id;
  const description = readOptionalText(`${path}.description`, entry.description);
  return [{ label, description }, entry];
}

function readSubject(path: string, value: unknown, id: string): SubjectInfo {
  const [info, entry] = readEntry(path, value, id, ['actions', 'fields']);
  const actions = readList(`${path}.actions`, entry.actions ?? DEFAULT_ACTIONS, readText);
  if (id === 'all' || actions.includes('manage')) fail(path, '"all" and "manage" are wildcards.');
  const fields = readList(`${path}.fields`, entry.fields, readPath);
  return { ...info, actions, fields };
}

function readGroups(value: unknown, context: RuleContext): Pick<Model, 'groups' | 'groupRules'> {
  const declared = readObject('groups', value);
  const entries = Object.assign(table<object>(), declared);
  entries.custom ??= { label: 'Custom' };
  const groupRules = table<GroupRules>();
  const infos = table<GroupInfo>();

  // Parents are read first. A group that is reached again before it is done extends itself.
  function readGroup(name: string): GroupInfo {
    const path = `groups.${name}`;
    if (infos[name]) return infos[name];
    if (groupRules[name]) fail(`${path}.extends`, 'extends itself.');
    const [info, entry] = readEntry(path, entries[name], name, [
      'extends',
      'allow',
      'deny',
      'writable',
    ]);
    const layer = (key: string): Layer =>
      readRules(`${path}.${key}`, entry[key], context, {
        denies: key === 'deny',
        source: { kind: 'group', name },
      }).layer;
    const parent =
      entry.extends == null
        ? undefined
        : readId(`${path}.extends`, 'group', entries, entry.extends);
    groupRules[name] = { parent, allow: layer('allow'), deny: layer('deny') };
    const own = readList(`${path}.writable`, entry.writable, (at, subject) =>
      readId(at, 'subject', context.subjects, subject),
    );
    return (infos[name] = {
      ...info,
      writable: unique([...(parent ? readGroup(parent).writable : []), ...own]),
    });
  }

  return {
    groups: readTable('groups', entries, (_path, _entry, name) => readGroup(name)),
    groupRules,
  };
}
