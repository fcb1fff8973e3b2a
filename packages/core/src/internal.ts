// What the other packages need from the core. It is not an entry of the published package.
// Gates and tools must work on every kind of policy: only review may use `modelOf` and `PolicyAbility`.

export { BaseAbility, type Draft } from './ability/base.ts';
export {
  type CaslEvidence,
  caslGapOf,
  caslRuleOf,
  isFromCasl,
  type SubjectType,
  subjectName,
} from './ability/casl-evidence.ts';
export {
  allowsPart,
  decideAlike,
  declaredFieldsOf,
  explainDraft,
  explainPart,
  namedBeneath,
  refusal,
  transitionsIn,
  transitionsOf,
  watchUpdates,
} from './ability/internals.ts';
export { abilityOfNobody } from './ability/nobody.ts';
export { isWellFormed } from './ability/options.ts';
export { PolicyAbility } from './ability/policy-ability.ts';
export { reportOnce } from './ability/report.ts';
export { bindClauses } from './conditions/bind.ts';
export { compileClauses } from './conditions/match.ts';
export { OPERATORS, type Operands, type OperatorName } from './conditions/operators.ts';
export { bearsOn } from './decide/action-check.ts';
export { type Place, reachOfPlaces, scopeLayer } from './decide/layers.ts';
export { declaredGroups } from './declared-groups.ts';
export { modelOf } from './define-policy.ts';
export { mayBeDevelopment } from './environment.ts';
export { coversField, isBeneath, lineageOf, lookOf, withoutIndexes } from './fields.ts';
export { membershipsOf } from './memberships.ts';
export type { Alternatives, Clause, Model, Rule, WrittenLayer as Layer } from './model.ts';
export { append, deepFreeze, isObject, isPlain, isSameJson, toList, unique } from './objects.ts';
export { readConditions } from './read/condition.ts';
export {
  copyJson,
  expected,
  fail,
  readInput,
  readList,
  readObject,
  readPath,
  readTable,
  readText,
} from './read/input.ts';
export { readId } from './read/memberships.ts';
export { findExactly, findLoosely, readName } from './read/names.ts';
export { readRules, withImplied } from './read/rules.ts';
export { DEFAULT_ACTIONS, readEntry } from './read/subjects.ts';
export { findField } from './read/targets.ts';
export type { Finding } from './reasons/finding.ts';
export { actionLabel, fieldLabel, paramsOf, words } from './reasons/words.ts';
export { isSame, pairRows } from './records/changes.ts';
export type { Outline } from './records/outline.ts';
export { dataOf } from './records/plain.ts';
export { fieldOf, itemsOf, readPath as valueAt, readRecord } from './records/read.ts';
export type { Labelled } from './types/definition.ts';
export type { TypesOf } from './types/inference.ts';
export type { NameSource } from './types/names.ts';
export { isUserValue } from './user.ts';
export { instantOf } from './values/instants.ts';
export { comparedWith, idOf } from './values/values.ts';
