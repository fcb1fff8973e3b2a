import type { Extra, GroupRules, Model, Table } from '../model.ts';
import type { EntryInfo, GroupInfo, SubjectInfo } from '../types/policy.ts';
import { type Bag, deepFreeze } from '../values.ts';
import {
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
import { findExactly, idsOf, type Known } from './names.ts';
import { findField, type RuleContext, readRules } from './rules.ts';

const POLICY_KEYS = ['subjects', 'groups', 'permissions', 'settings', 'scopes', 'restrictions'];
export const DEFAULT_ACTIONS = ['read', 'create', 'update', 'delete'];

/** Checks a definition, and resolves its rules to layers. */
export function readPolicy(value: Bag): Model {
  const input = readObject('', value, POLICY_KEYS);
  for (const key of ['subjects', 'groups']) {
    if (input[key] == null) expected(key, 'an object', input[key]);
  }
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
        const fields = subjects[readId(at, 'subject', subjects, subject)]?.fields ?? [];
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
  const entries = readTable(
    'groups',
    { ...declared, custom: declared.custom ?? { label: 'Custom' } },
    (path, entry, id) => readEntry(path, entry, id, ['extends', 'allow', 'deny', 'writable']),
  );
  const groups: Record<string, EntryInfo & { writable: string[] }> = Object.create(null);
  const groupRules: Record<string, GroupRules> = Object.create(null);
  for (const [name, [info, entry]] of Object.entries(entries)) {
    const path = `groups.${name}`;
    const source = { kind: 'group', name } as const;
    groups[name] = {
      ...info,
      writable: readList(`${path}.writable`, entry.writable, (at, subject) =>
        readId(at, 'subject', context.subjects, subject),
      ),
    };
    groupRules[name] = {
      parent:
        entry.extends == null
          ? undefined
          : readId(`${path}.extends`, 'group', entries, entry.extends),
      allow: readRules(`${path}.allow`, entry.allow, context, { denies: false, source }).layer,
      deny: readRules(`${path}.deny`, entry.deny, context, { denies: true, source }).layer,
    };
  }
  inheritWritable(groups, groupRules);
  return { groups, groupRules };
}

/** Visits each group once, parents first, which also finds a circle of `extends`. */
function inheritWritable(groups: Record<string, GroupInfo>, rules: Table<GroupRules>): void {
  const done = new Set<string>();
  for (const start in groups) {
    const chain = new Set<string>();
    let id: string | undefined = start;
    for (; id !== undefined && !done.has(id); id = rules[id]?.parent) {
      if (chain.has(id)) fail(`groups.${id}.extends`, `a circle: ${[...chain, id].join(' > ')}.`);
      chain.add(id);
    }
    let writable = groups[id ?? '']?.writable ?? [];
    for (const child of [...chain].reverse()) {
      const group = groups[child] as GroupInfo;
      writable = [...new Set([...writable, ...group.writable])];
      groups[child] = { ...group, writable };
      done.add(child);
    }
  }
}
