import {
  bearsOn,
  type Clause,
  compileClauses,
  isFromCasl,
  isObject,
  isUserValue,
  OPERATORS,
  type Rule,
  toList,
} from '@rolecall/core/internal';
import type { Policy, PolicyTypes, Question } from 'rolecall';
import { accessOf } from './analyse/access.ts';
import { needsUser } from './analyse/facts.ts';
import { standingOfGroup } from './analyse/holders.ts';
import { isEverything, type Ruling } from './analyse/reach.ts';
import { askAboutGroup } from './casl/columns.ts';
import { assertGroupsHaveRules } from './casl/members.ts';
import type { AnyQuestion } from './question.ts';
import { type Summary, summarizeEach, summarizeQuestion } from './summary.ts';
import { describeAccess } from './wording/access.ts';

/** A group whose members may do what was asked. */
export interface AllowedGroup<T extends PolicyTypes = PolicyTypes> {
  readonly group: T['group'];
  readonly label: string;
  /** Present where that holds only for some records, fields or members: a sentence on which. */
  readonly detail?: string;
}

/**
 * The groups that may, with no permission, setting or other grant, in the policy's order.
 * @throws Error if the groups of a policy from `fromCasl` cannot be asked.
 */
export function whoCan<T extends PolicyTypes>(
  policy: Policy<T>,
  question: AnyQuestion<NoInfer<T>>,
): AllowedGroup<T>[];
export function whoCan(policy: Policy, question: Question): AllowedGroup[] {
  if ('record' in question && !isObject(question.record)) return [];
  const byAsking = isFromCasl(policy);
  if (byAsking) assertGroupsHaveRules(policy);
  const answerOf = byAsking ? askAboutGroup : readAnswer;
  return Object.entries(policy.groups).flatMap(([group, { label }]) => {
    const { access, detail } = answerOf(policy, group, question);
    return access === 'none' ? [] : [{ group, label, ...(detail && { detail }) }];
  });
}

/** What the rules of a group say to a question, for any member. */
function readAnswer(policy: Policy, group: string, question: Question): Summary {
  const standing = standingOfGroup(policy, group);
  const { field, record } = question;
  if (!record && field === undefined) return summarizeQuestion(standing, question);

  return summarizeEach(standing, question, (labels, { branches, declared }, action) => {
    const applies = (rule: Rule): boolean =>
      rule.actions.includes(action) &&
      (field === undefined ? !(rule.denies && rule.fields) : bearsOn(rule, field, declared));
    const access = accessOf(
      branches.map(({ rules }) => ({
        rules: rules.filter(applies).flatMap((rule) => (record ? forRecord(rule, record) : rule)),
      })),
    );
    if ((record ? access.records : access.section).length === 0) return undefined;
    return isEverything(access.records) ? [] : [describeAccess(labels, access)];
  });
}

/** What is left of a rule once the record is known: the tests that depend on who asks. */
function forRecord({ denies, when = [] }: Rule, record: object): Ruling[] {
  const open: Clause[] = [];
  for (const clause of when) {
    const outcome = needsUser(clause) ? forAnyUser(clause, record) : test(clause, record);
    if (outcome === 'depends') open.push(clause);
    // Unknown satisfies a denial, and never a grant.
    else if (!(outcome ?? denies)) return [];
  }
  return [{ denies, when: open }];
}

function test(clause: Clause, record: object): boolean | undefined {
  return compileClauses([clause])(record);
}

/** The outcome of a test with `user()` values, where the record alone settles it. */
function forAnyUser(clause: Clause, record: object): boolean | undefined | 'depends' {
  const { path, operator, operand, negated = false } = clause;
  const isNull = test({ path, operator: '$in', operand: [null] }, record);
  const isEmptyList = test({ path, operator: '$size', operand: 0 }, record);
  const isMissing = isNull === undefined && isEmptyList === undefined;
  if (isMissing) return undefined;

  // Every profile has an id and none is `null`, so a record that belongs to nobody is nobody's own.
  const { takes, wantsListed } = OPERATORS[operator];
  const isUserId = (value: unknown): boolean => isUserValue(value) && value.$user === 'id';
  const isList = test({ path, operator: '$all', operand: [null] }, record);
  const isNobodys = isNull && !isList && takes === 'value' && toList(operand).every(isUserId);
  return isNobodys ? wantsListed === negated : 'depends';
}
