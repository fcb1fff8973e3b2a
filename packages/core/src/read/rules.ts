import { mayBeDevelopment } from '../environment.ts';
import { withoutIndexes } from '../fields.ts';
import type { Alternatives, Rule, Table, WrittenLayer } from '../model.ts';
import { append, unique } from '../objects.ts';
import type { DecisionSource } from '../types/decision.ts';
import type { RuleDefinition } from '../types/definition.ts';
import type { SubjectInfo } from '../types/policy.ts';
import { readConditions } from './condition.ts';
import { copyJson, fail, readList, readOptionalText, unknownName } from './input.ts';
import { type Find, findExactly, readKeys } from './names.ts';
import { findField, readTargets } from './targets.ts';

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
    return { ...one, rank: rankOf(one.clean) };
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

function readRule(
  path: string,
  value: unknown,
  context: RuleContext,
  { denies, source, onUnknown = fail }: RuleList,
): { rules: Rule[]; clean: RuleDefinition } {
  const { subjects, find } = context;
  const input = readKeys(path, value, RULE_KEYS, find);
  const reason = readOptionalText(`${path}.reason`, input.reason);
  const otherwise = readOptionalText(`${path}.otherwise`, input.otherwise);
  const alternatives = readConditions(path, input, denies);
  context.count += alternatives.length;
  const { targets, written, wildcards } = readTargets(path, input, { subjects, find, onUnknown });
  if (mayBeDevelopment && process.env.NODE_ENV !== 'production') {
    const covered = targets.map(({ subject }) => subject);
    warnOfUndeclaredPaths(path, alternatives, covered, subjects, wildcards.includes('all'));
  }

  const rules = targets.flatMap(({ subject, actions, fields }) =>
    alternatives.map(
      (clauses): Rule => ({
        subject,
        actions: withImplied(actions, subjects[subject]!, denies),
        denies,
        source: { name: subject, ...source },
        fields,
        when: clauses.length > 0 ? clauses : undefined,
        reason,
        otherwise,
        wildcards,
      }),
    ),
  );
  const conditions = { when: input.when ?? undefined, unless: input.unless ?? undefined };
  const clean = copyJson(path, { ...written, ...conditions, reason, otherwise }) as RuleDefinition;
  return { rules, clean };
}

/** Text by which rules are sorted: those with no condition first, and then by content. */
function rankOf({ when, unless, reason, otherwise }: RuleDefinition): string {
  return JSON.stringify([!!(when ?? unless), reason, otherwise, when, unless]);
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
