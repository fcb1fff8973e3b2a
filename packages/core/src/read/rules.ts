import { isBeneath, withoutIndexes } from '../fields.ts';
import type { Layer, Rule, Table } from '../model.ts';
import type { DecisionSource } from '../types/ability.ts';
import type { RuleDefinition } from '../types/definition.ts';
import type { SubjectInfo } from '../types/policy.ts';
import { unique } from '../values.ts';
import { readCondition } from './condition.ts';
import {
  expected,
  fail,
  readList,
  readObject,
  readOptionalText,
  readPath,
  readText,
  unknownName,
} from './input.ts';
import { idsOf, type Known } from './names.ts';

const MAX_RULES = 10_000;
const RULE_KEYS = ['action', 'subject', 'fields', 'when', 'reason', 'otherwise'];
const ALL = ['all'];
const MANAGE = ['manage'];

/** What reading the rules of one policy or profile needs. */
export interface RuleContext {
  readonly subjects: Table<SubjectInfo>;
  readonly find: (known: Known, name: unknown) => string | undefined;
  /** How many rules have been read so far. */
  count: number;
}

/** How one list of rules is read. */
export interface RuleList {
  readonly denies: boolean;
  /** A source with no name takes that of each rule's subject. */
  readonly source: Pick<DecisionSource, 'kind'> & Partial<DecisionSource>;
  /** What becomes of a name that the policy lacks. Default: it is a fault. */
  readonly onUnknown?: (path: string, problem: string) => undefined;
}

/** Reads a list of rules. `clean` holds them as written, with ids for names. */
export function readRules(
  path: string,
  value: unknown,
  context: RuleContext,
  list: RuleList,
): { layer: Layer; clean: RuleDefinition[] } {
  context.count += Array.isArray(value) ? value.length : 0;
  if (context.count > MAX_RULES) fail(path, 'over the limit of 10,000 rules.');
  const read = readList(path, value, (at, item) => readRule(at, item, context, list)).filter(
    ({ rules }) => rules.length > 0,
  );
  const clean = read.map((item) => item.clean);
  // Sorted by content, so that not even the reason that is shown depends on the order written.
  const sorted = read.sort((a, b) => (a.rank < b.rank ? -1 : 1));
  return { layer: layerOf(sorted.flatMap(({ rules }) => rules)), clean };
}

export function layerOf(rules: readonly Rule[]): Layer {
  const layer = new Map<string, Rule[]>();
  for (const rule of rules) {
    if (!layer.get(rule.subject)?.push(rule)) layer.set(rule.subject, [rule]);
  }
  return layer;
}

/** Adds what actions imply: writing grants read, and denying read denies everything. */
export function withImplied(
  actions: readonly string[],
  declared: readonly string[],
  denies: boolean,
): string[] {
  const everything = actions.includes('manage') || (denies && actions.includes('read'));
  const reads = !denies && (actions.includes('create') || actions.includes('update'));
  return declared.filter(
    (action) => everything || actions.includes(action) || (reads && action === 'read'),
  );
}

/**
 * The field that a name means. A path may be the parent of a declared one, or lie beneath one
 * whose parts are not declared.
 */
export function findField(
  declared: readonly string[],
  name: string,
  find: RuleContext['find'],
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

function readRule(
  path: string,
  value: unknown,
  { subjects, find }: RuleContext,
  { denies, source, onUnknown = fail }: RuleList,
): { rules: Rule[]; clean: RuleDefinition; rank: string } {
  const input = readObject(path, value, RULE_KEYS);
  const reason = readOptionalText(`${path}.reason`, input.reason);
  const otherwise = readOptionalText(`${path}.otherwise`, input.otherwise);
  const when = input.when == null ? undefined : readCondition(`${path}.when`, input.when, denies);
  const actionNames = readNames(`${path}.action`, input.action);
  const fieldNames =
    input.fields == null ? undefined : readNames(`${path}.fields`, input.fields, readField);
  const named = readNames(`${path}.subject`, input.subject).flatMap(
    (name) =>
      find(subjects, name) ??
      find(ALL, name) ??
      onUnknown(`${path}.subject`, unknownName('subject', name, idsOf(subjects))) ??
      [],
  );
  const everySubject = named.includes('all');
  const covered = everySubject ? idsOf(subjects) : unique(named);

  // A name must fit each subject that is listed, or under `all` be declared by some subject.
  function resolve(
    key: 'action' | 'fields',
    names: readonly string[],
    findIn: (declared: readonly string[], name: string) => string | undefined,
  ): string[][] {
    const declared = covered.map((id) => subjects[id]![key === 'action' ? 'actions' : key]);
    const found = declared.map((own) => names.map((name) => findIn(own, name)));
    names.forEach((name, column) => {
      const row = found.findIndex((ids) => !ids[column]);
      if (row >= 0 && !(everySubject && found.some((ids, at) => ids[column] && declared[at]![0]))) {
        const what = `${covered[row]} ${key === 'action' ? key : 'field'}`;
        onUnknown(`${path}.${key}`, unknownName(what, name, declared[row]!));
      }
    });
    return found.map((ids) => ids.filter((id) => id !== undefined));
  }

  const actions = resolve(
    'action',
    actionNames,
    (own, name) => find(own, name) ?? find(MANAGE, name),
  );
  const fields =
    fieldNames && resolve('fields', fieldNames, (own, name) => findField(own, name, find));
  const rules = covered
    .map((subject, row) => ({
      subject,
      actions: withImplied(actions[row]!, subjects[subject]!.actions, denies),
      denies,
      source: { name: subject, ...source },
      fields: fields?.[row],
      when,
      reason,
      otherwise,
    }))
    .filter((rule) => rule.actions.length > 0 && rule.fields?.length !== 0);

  const asWritten = (written: unknown, ids: string[]): string | string[] =>
    Array.isArray(written) || ids.length !== 1 ? ids : (ids[0] as string);
  const clean = {
    action: asWritten(input.action, unique(actions.flat())),
    subject: asWritten(input.subject, named),
    fields: fields && unique(fields.flat()),
    when: input.when ?? undefined,
    reason,
    otherwise,
  } as RuleDefinition;
  const rank = JSON.stringify([!!when, reason, otherwise, input.when]);
  return { rules, clean, rank };
}
