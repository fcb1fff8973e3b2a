import { mayBeDevelopment } from '../environment.ts';
import type { Extra, GroupRules, Model, Table, WrittenLayer } from '../model.ts';
import { type Bag, deepFreeze, table, unique } from '../objects.ts';
import type { DecisionSource } from '../types/decision.ts';
import type { EntryInfo, GroupInfo } from '../types/policy.ts';
import { readTransition } from './condition.ts';
import { fail, readList, readObject, readTable } from './input.ts';
import { findExactly, readName } from './names.ts';
import { type RuleContext, readRules, warnOfUndeclaredPaths } from './rules.ts';
import { readEntry, readFieldName, readSubject } from './subjects.ts';

const POLICY_KEYS = [
  'subjects',
  'groups',
  'membership',
  'permissions',
  'settings',
  'scopes',
  'restrictions',
];

/** Checks a definition, and resolves its rules to layers. */
export function readPolicy(value: Bag): Model {
  const input = readObject('', value, POLICY_KEYS);
  if (!input.subjects || !input.groups) fail('', 'expected subjects and groups.');
  const subjects = readTable('subjects', input.subjects, readSubject);
  const context: RuleContext = { subjects, find: findExactly, count: 0 };
  const extras: Extra[] = [];

  function readExtras(kind: 'permission' | 'setting', keys: readonly string[]): Table<EntryInfo> {
    return readTable(`${kind}s`, input[`${kind}s`], (path, given, name) => {
      const [info, entry] = readEntry(path, given, name, keys);
      const source = { kind, name };
      extras.push({ source, label: info.label, ...readLayers(path, entry, source, context) });
      return info;
    });
  }

  const model: Model = {
    membership: readName(
      'membership',
      'value',
      ['one', 'many'],
      input.membership ?? 'one',
    ) as 'one',
    subjects,
    ...readGroups(input.groups, context),
    permissions: readExtras('permission', ['allow']),
    settings: readExtras('setting', ['allow', 'deny']),
    extras,
    scopes: readTable('scopes', input.scopes, (path, scope) =>
      readTable(path, scope, (at, field, subject) => {
        const { fields } = subjects[readName(at, 'subject', subjects, subject)]!;
        return readFieldName(at, fields, field);
      }),
    ),
    restrictions: readRules('restrictions', input.restrictions, context, {
      denies: true,
      source: { kind: 'restriction' },
    }).layer,
    transitions: readTable('subjects', input.subjects, (path, entry, subject) =>
      readTable(`${path}.transitions`, readObject(path, entry).transitions, (at, condition) => {
        const alternatives = readTransition(at, condition);
        if (mayBeDevelopment && process.env.NODE_ENV !== 'production') {
          warnOfUndeclaredPaths(at, alternatives, [subject], subjects);
        }
        return alternatives;
      }),
    ),
  };
  deepFreeze([subjects, model.groups, model.permissions, model.settings]);
  return model;
}

/** The `allow` and `deny` of a group, a permission or a setting. */
function readLayers(
  path: string,
  entry: Bag,
  source: DecisionSource,
  context: RuleContext,
): { allow: WrittenLayer; deny: WrittenLayer } {
  return {
    allow: readRules(`${path}.allow`, entry.allow, context, { denies: false, source }).layer,
    deny: readRules(`${path}.deny`, entry.deny, context, { denies: true, source }).layer,
  };
}

function readGroups(value: unknown, context: RuleContext): Pick<Model, 'groups' | 'groupRules'> {
  const entries = Object.assign(table<object>(), readObject('groups', value));
  entries.custom ??= { label: 'Custom' };
  const groupRules = table<GroupRules>();
  const infos = table<GroupInfo>();

  // Parents are read first. A group that is reached again before it is done extends itself.
  function readGroup(name: string): GroupInfo {
    const path = `groups.${name}`;
    if (infos[name]) return infos[name];
    if (groupRules[name])
      fail(`${path}.extends`, 'the group extends itself, directly or through others.');
    const [info, entry] = readEntry(path, entries[name], name, [
      'extends',
      'allow',
      'deny',
      'writable',
    ]);
    const parent =
      entry.extends == null
        ? undefined
        : readName(`${path}.extends`, 'group', entries, entry.extends);
    groupRules[name] = { parent, ...readLayers(path, entry, { kind: 'group', name }, context) };
    const own = readList(`${path}.writable`, entry.writable, (at, subject) =>
      readName(at, 'subject', context.subjects, subject),
    );
    const inherited = parent ? readGroup(parent).writable : [];
    return (infos[name] = { ...info, writable: unique([...inherited, ...own]) });
  }

  return {
    groups: readTable('groups', entries, (_path, _entry, name) => readGroup(name)),
    groupRules,
  };
}
