import {
  type Clause,
  compileClauses,
  coversField,
  isObject,
  isUserValue,
  modelOf,
  type Rule,
  toList,
  withoutIndexes,
} from '@rolecall/core/internal';
import type { Policy, PolicyTypes, Question } from 'rolecall';
import { accessOf } from './analyse/access.ts';
import { needsUser } from './analyse/facts.ts';
import { rulesOfGroup } from './analyse/holders.ts';
import { isEverything, type Ruling } from './analyse/reach.ts';
import { summarize } from './summary.ts';
import { describeAccess } from './wording/conditions.ts';
import { sentence } from './wording/text.ts';

/** A group whose members may do what was asked. */
export interface AllowedGroup<T extends PolicyTypes = PolicyTypes> {
  readonly group: T['group'];
  readonly label: string;
  /** Present where that holds only for some records, fields or members: a sentence on which. */
  readonly detail?: string;
}

/** The groups that may, with no permission, setting or other grant, in the policy's order. */
export function whoCan<T extends PolicyTypes>(
  policy: Policy<T>,
  question: Question<NoInfer<T>>,
): AllowedGroup<T>[];
export function whoCan(policy: Policy, question: Question): AllowedGroup[] {
  const model = modelOf(policy);
  const { action, subject, field, record } = question;
  if ('record' in question && !isObject(record)) return [];
  const path = field === undefined ? undefined : withoutIndexes(field);
  const applies = ({ actions, fields, denies }: Rule): boolean =>
    actions.includes(action) &&
    (!fields || (path === undefined ? !denies : coversField(fields, denies, path)));

  return Object.entries(model.groups).flatMap(([group, { label }]): AllowedGroup[] => {
    const all = rulesOfGroup(model, group)(subject);
    if (!record && path === undefined) {
      const { access, detail } = summarize(all, action, model.subjects[subject]?.fields ?? []);
      return access === 'none' ? [] : [{ group, label, ...(detail && { detail }) }];
    }
    const rules = all.filter(applies);
    const access = accessOf(record ? rules.flatMap((rule) => forRecord(rule, record)) : rules);
    if ((record ? access.records : access.section).length === 0) return [];
    if (isEverything(access.records)) return [{ group, label }];
    return [{ group, label, detail: sentence(describeAccess(access)) }];
  });
}

/** What is left of a rule once the record is known: the tests that depend on who asks. */
function forRecord({ denies, when = [] }: Rule, record: object): Ruling[] {
  const open: Clause[] = [];
  for (const clause of when) {
    const answer = needsUser(clause) ? forAnyUser(clause, record) : test(clause, record);
    if (answer === 'depends') open.push(clause);
    else if (!(answer ?? denies)) return [];
  }
  return [{ denies, when: open }];
}

function test(clause: Clause, record: object): boolean | undefined {
  return compileClauses([clause])(record);
}

/** The outcome of a test with `user()` values, where the record alone settles it. */
function forAnyUser(clause: Clause, record: object): false | undefined | 'depends' {
  const { path, operator, operand } = clause;
  const isEmpty = test({ path, operator: '$in', operand: [null] }, record);
  if (
    isEmpty === undefined &&
    test({ path, operator: '$size', operand: 0 }, record) === undefined
  ) {
    return undefined;
  }
  // No value of a profile is `null`, so a record that belongs to nobody is nobody's own.
  const onlyId = toList<unknown>(operand).every((one) => isUserValue(one) && one.$user === 'id');
  const isList = test({ path, operator: '$all', operand: [null] }, record);
  return isEmpty && !isList && onlyId && operator === '$eq' ? false : 'depends';
}
