// What a rule is about: its `action`, `subject` and `fields`, matched against the policy.
import { isBeneath, withoutIndexes } from '../fields.ts';
import type { Table } from '../model.ts';
import { append, type Bag, unique } from '../objects.ts';
import type { RuleDefinition } from '../types/definition.ts';
import type { SubjectInfo } from '../types/policy.ts';
import { expected, fail, readList, readPath, readText, unknownName } from './input.ts';
import { type Find, idsOf } from './names.ts';

/** How the names in a rule are matched. */
interface Matching {
  readonly subjects: Table<SubjectInfo>;
  readonly find: Find;
  /** Told of a name that the policy lacks. If it returns, the name is left out. */
  readonly onUnknown: (path: string, problem: string) => undefined;
}

interface Targets {
  /** Each subject that is covered, with the ids that the rule's names mean there. */
  readonly targets: { subject: string; actions: string[]; fields: string[] | undefined }[];
  /** The same as it was written, with ids for names. */
  readonly written: Pick<RuleDefinition, 'action' | 'subject' | 'fields'>;
  readonly wildcards: string[];
}

export function readTargets(path: string, input: Bag, matching: Matching): Targets {
  const { subjects, find, onUnknown } = matching;
  const actionNames = readNames(`${path}.action`, input.action);
  const fieldNames =
    input.fields == null ? undefined : readNames(`${path}.fields`, input.fields, readField);
  const named = readNames(`${path}.subject`, input.subject).flatMap(
    (name) =>
      find(subjects, name) ??
      find(['all'], name) ??
      onUnknown(`${path}.subject`, unknownName('subject', name, idsOf(subjects))) ??
      [],
  );

  const actions = resolve(`${path}.action`, 'action', actionNames, named, matching);
  const fields = fieldNames && resolve(`${path}.fields`, 'field', fieldNames, named, matching);
  const actionIds = unique([...actions.values()].flat());
  return {
    targets: [...actions]
      .filter(([subject]) => !fields || fields.has(subject))
      .map(([subject, own]) => ({ subject, actions: own, fields: fields?.get(subject) })),
    written: {
      action: asWritten(input.action, actionIds),
      subject: asWritten(input.subject, named),
      fields: fields && unique([...fields.values()].flat()),
    },
    wildcards: [...actionIds, ...named].filter((id) => id === 'manage' || id === 'all'),
  };
}

/** For each subject that is `named`, the ids that some names of actions or of fields mean there. */
function resolve(
  path: string,
  kind: 'action' | 'field',
  names: readonly string[],
  named: readonly string[],
  { subjects, find, onUnknown }: Matching,
): Map<string, string[]> {
  const isOnAll = named.includes('all');
  const declaredBy = (subject: string): readonly string[] => subjects[subject]![`${kind}s`];
  const ids = new Map<string, string[]>();
  for (const name of names) {
    let lacking: string | undefined;
    let isDeclared = false;
    for (const subject of isOnAll ? idsOf(subjects) : unique(named)) {
      const declared = declaredBy(subject);
      const id =
        kind === 'field'
          ? findField(declared, name, find)
          : (find(declared, name) ?? find(['manage'], name));
      if (id) append(ids, subject, id);
      else lacking ??= subject;
      if (id && declared.length > 0) isDeclared = true;
    }
    // A name must fit each subject that is listed. Under `all`, some subject must declare it.
    if (lacking && !(isOnAll && isDeclared)) {
      onUnknown(path, unknownName(`${lacking} ${kind}`, name, declaredBy(lacking)));
    }
  }
  return ids;
}

/**
 * The field that a name means. A path may be the parent of a declared one, or lie beneath one
 * whose parts are not declared.
 */
export function findField(
  declared: readonly string[],
  name: string,
  find: Find,
): string | undefined {
  const hasParts = (field: string): boolean => declared.some((own) => isBeneath(own, field));
  const found = find(declared, name);
  if (found) return found;
  if (declared.length === 0 || hasParts(name)) return name;
  return declared.some((own) => isBeneath(name, own) && !hasParts(own)) ? name : undefined;
}

function readField(path: string, value: unknown): string {
  const field = readPath(path, value);
  return withoutIndexes(field) === field ? field : expected(path, 'no list position', value);
}

function readNames(path: string, value: unknown, read = readText): string[] {
  const names = Array.isArray(value) ? readList(path, value, read) : [read(path, value)];
  return names.length > 0 ? names : fail(path, 'expected at least one name.');
}

/** One name stays one name, and a list a list. */
function asWritten(written: unknown, ids: string[]): string | string[] {
  return Array.isArray(written) || ids.length !== 1 ? ids : ids[0]!;
}
