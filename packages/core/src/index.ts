export { definePolicy, parsePolicy } from './define-policy.ts';
export { PolicyError, ProfileError } from './errors.ts';
export { extendPolicy } from './extend-policy.ts';
export type { Ability, Decision, DecisionSource, Redacted, Write } from './types/ability.ts';
export type {
  Condition,
  GrantDefinition,
  GroupDefinition,
  Operators,
  PolicyDefinition,
  RuleDefinition,
  SubjectDefinition,
  UserValue,
} from './types/definition.ts';
export type {
  ActionName,
  FieldName,
  PolicyTypes,
  Question,
  QuestionOptions,
  RecordOf,
  SubjectName,
} from './types/names.ts';
export type { EntryInfo, GroupInfo, Policy, SubjectInfo } from './types/policy.ts';
export type { CustomAccess, CustomRule, ParsedProfile, Profile } from './types/profile.ts';
export { user } from './user.ts';
