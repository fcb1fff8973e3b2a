// What the other packages need from the core. It is not an entry of the published package.

// For gates and tools. These work on every kind of policy and ability.
export { BaseAbility, type Draft } from './ability/base.ts';
export {
  declaredFieldsOf,
  explainDraft,
  namedFieldsOf,
  refusal,
  transitionsIn,
  transitionsOf,
} from './ability/internals.ts';
export { type Absence, abilityOfNobody } from './ability/nobody.ts';
// For review, which reads the rules of a policy that is written as data.
export { PolicyAbility } from './ability/policy-ability.ts';
export { bindClauses } from './conditions/bind.ts';
export { compileClauses } from './conditions/match.ts';
export { OPERATORS, type Operands, type OperatorName } from './conditions/operators.ts';
export { bearsOn } from './decide/action-check.ts';
export { type Place, reachOfPlaces, scopeLayer } from './decide/layers.ts';
export { declaredGroups } from './declared-groups.ts';
export { modelOf } from './define-policy.ts';
export { hasMode } from './environment.ts';
export { coversField, isBeneath, lookOf, withoutIndexes } from './fields.ts';
export { membershipsOf } from './memberships.ts';
export type { Alternatives, Clause, Model, Rule, WrittenLayer as Layer } from './model.ts';
export { append, isObject, isPlain, isSameJson, toList, unique } from './objects.ts';
export { readConditions } from './read/condition.ts';
export { findExactly, findLoosely } from './read/names.ts';
export { findField, readRules, withImplied } from './read/rules.ts';
export { actionLabel, fieldLabel, words } from './reasons/words.ts';
export { isSame, pairRows } from './records/changes.ts';
export { dataOf } from './records/plain.ts';
export { readPath as valueAt } from './records/read.ts';
export { isUserValue } from './user.ts';
export { instantOf } from './values/instants.ts';
export { comparedWith, idOf } from './values/values.ts';
