// What the other packages need from the core. It is not an entry of the published package.
export { PolicyAbility } from './ability.ts';
export { denial, words } from './decide/decision.ts';
export { compileClauses } from './decide/match.ts';
export { dataOf, isSame } from './decide/records.ts';
export { declaredFieldsOf } from './declared-fields.ts';
export { declaredGroups } from './declared-groups.ts';
export { abilityOfNobody, modelOf } from './define-policy.ts';
export { explainDraft } from './explain-draft.ts';
export { coversField, isBeneath, withoutIndexes } from './fields.ts';
export type { Clause, Layer, Model, Rule } from './model.ts';
export { isUserValue } from './read/condition.ts';
export { findExactly, findLoosely } from './read/names.ts';
export { findField } from './read/rules.ts';
export { instantOf, isObject, isPlain, toList } from './values.ts';
