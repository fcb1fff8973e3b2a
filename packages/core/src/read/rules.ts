import { hasMode } from '../environment.ts';
import { isBeneath, withoutIndexes } from '../fields.ts';
import type { Alternatives, Rule, Table, WrittenLayer } from '../model.ts';
import { append, unique } from '../objects.ts';
import type { DecisionSource } from '../types/decision.ts';
import type { RuleDefinition } from '../types/definition.ts';
import type { SubjectInfo } from '../types/policy.ts';
import { readConditions } from './condition.ts';
import {
  copyJson,
  expected,
  fail,
  readList,
  readOptionalText,
  readPath,
  readText,
  unknownName,
} from './input.ts';
import { type Find, findExactly, idsOf, readKeys } from './names.ts';

const MAX_RULES = 10_000;
const RULE_KEYS = ['action', 'subject', 'fields', 'when', 'unless', 'reason', 'otherwise'];

/** What reading the rules of one policy or profile needs. */
export interface RuleContext {
  readonly subjects: Table<SubjectInfo>;
  readonly find: Find;
  /** How many rules have been read so far, counting each alternative. */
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
): { layer: WrittenLayer; clean: RuleDefinition[] } {
  const read = readList(path, value, (at, item) => {
    const one = readRule(at, item, context, list);
    if (context.count > MAX_RULES) fail(path, 'over the limit of 10,000 rules.');
    return one;
  }).filter(({ rules }) => rules.length > 0);
  const clean = read.map((one) => one.clean);

  // Sorted by content, so that not even the reason that is shown depends on the order written.
  const layer = new Map<string, Rule[]>();
  for (const { rules } of read.sort((a, b) => (a.rank < b.rank ? -1 : 1))) {
    for (const rule of rules) append(layer, rule.subject, rule);
  }
  return { layer, clean };
}

/** Adds what actions imply: writing grants read, and denying read denies everything. */
export function withImplied(
  actions: readonly string[],
  { actions: declared, writeImpliesRead = true }: SubjectInfo,
  denies: boolean,
): string[] {
  const hides = writeImpliesRead && denies && actions.includes('read');
  if (hides || actions.includes('manage')) return [...declared];
  const writes = actions.includes('create') || actions.includes('update');
  const shows = writeImpliesRead && !denies && writes;
  return declared.filter((action) => actions.includes(action) || (shows && action === 'read'));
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

function readRule(
  path: string,
  value: unknown,
  context: RuleContext,
  { denies, source, onUnknown = fail }: RuleList,
): { rules: Rule[]; clean: RuleDefinition; rank: string } {
  const { subjects, find } = context;
  const input = readKeys(path, value, RULE_KEYS, find);
  const reason = readOptionalText(`${path}.reason`, input.reason);
  const otherwise = readOptionalText(`${path}.otherwise`, input.otherwise);
  const alternatives = readConditions(path, input, denies);
  context.count += alternatives.length;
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
  const isOnAll = named.includes('all');
  const covered = isOnAll ? idsOf(subjects) : unique(named);

  /** For each subject, the ids that some names mean there. */
  function resolve(
    key: 'action' | 'fields',
    names: readonly string[],
    findIn: (declared: readonly string[], name: string) => string | undefined,
  ): Map<string, string[]> {
    const declaredBy = (subject: string): readonly string[] =>
      key === 'action' ? subjects[subject]!.actions : subjects[subject]!.fields;
    const ids = new Map<string, string[]>();
    for (const name of names) {
      let lacking: string | undefined;
      let isDeclared = false;
      for (const subject of covered) {
        const id = findIn(declaredBy(subject), name);
        if (id) append(ids, subject, id);
        else lacking ??= subject;
        if (id && declaredBy(subject).length > 0) isDeclared = true;
      }
      // A name must fit each subject that is listed. Under `all`, some subject must declare it.
      if (lacking && !(isOnAll && isDeclared)) {
        const what = `${lacking} ${key === 'action' ? 'action' : 'field'}`;
        onUnknown(`${path}.${key}`, unknownName(what, name, declaredBy(lacking)));
      }
    }
    return ids;
  }

  const actions = resolve(
    'action',
    actionNames,
    (own, name) => find(own, name) ?? find(['manage'], name),
  );
  const fields =
    fieldNames && resolve('fields', fieldNames, (own, name) => findField(own, name, find));
  const allIds = (ids: Map<string, string[]>): string[] => unique([...ids.values()].flat());
  const wildcards = [...allIds(actions), ...named].filter((id) => id === 'manage' || id === 'all');

  const rules = covered.flatMap((subject): Rule[] => {
    const own = withImplied(actions.get(subject) ?? [], subjects[subject]!, denies);
    if (own.length === 0 || (fields && !fields.has(subject))) return [];
    return alternatives.map((clauses) => ({
      subject,
      actions: own,
      denies,
      source: { name: subject, ...source },
      fields: fields?.get(subject),
      when: clauses.length > 0 ? clauses : undefined,
      reason,
      otherwise,
      wildcards,
    }));
  });
  if (hasMode && process.env.NODE_ENV !== 'production') {
    warnOfUndeclaredPaths(path, alternatives, covered, subjects, isOnAll);
  }

  const asWritten = (written: unknown, ids: string[]): string | string[] =>
    Array.isArray(written) || ids.length !== 1 ? ids : ids[0]!;
  const clean = copyJson(path, {
    action: asWritten(input.action, allIds(actions)),
    subject: asWritten(input.subject, named),
    fields: fields && allIds(fields),
    when: input.when ?? undefined,
    unless: input.unless ?? undefined,
    reason,
    otherwise,
  }) as RuleDefinition;
  const isConditional = !!(clean.when ?? clean.unless);
  const rank = JSON.stringify([isConditional, reason, otherwise, clean.when, clean.unless]);
  return { rules, clean, rank };
}

/** A misspelt path is always missing, so its grant never applies and its denial always does. */
export function warnOfUndeclaredPaths(
  at: string,
  alternatives: Alternatives,
  covered: readonly string[],
  subjects: Table<SubjectInfo>,
  anyWillDo = false,
): void {
  for (const path of unique(alternatives.flat().map((clause) => clause.path))) {
    const lacking = covered.filter(
      (subject) => !findField(subjects[subject]!.fields, withoutIndexes(path), findExactly),
    );
    if (lacking.length > 0 && !(anyWillDo && lacking.length < covered.length)) {
      const problem = unknownName(`${lacking[0]} field`, path, subjects[lacking[0]!]!.fields);
      console.warn(`Rolecall: ${at} tests an ${problem}`);
    }
  }
}
