// An app with its own copy of CASL needs these two to be the ones that Rolecall uses.
export { ForbiddenError, subject } from '@casl/ability';
export { definePolicy, parsePolicy } from './define-policy.ts';
export { PolicyError, ProfileError } from './errors.ts';
export { extendPolicy } from './extend-policy.ts';
export type { Ability, Redacted, Write } from './types/ability.ts';
export type {
  CodedDecision,
  Decision,
  DecisionSource,
  FormatReason,
  ReasonCode,
  ReasonParams,
} from './types/decision.ts';
export type {
  Condition,
  GrantDefinition,
  GroupDefinition,
  Operators,
  PolicyDefinition,
  RuleDefinition,
  SettingDefinition,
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
  TypesIn,
} from './types/names.ts';
export type { AbilityOptions, EntryInfo, GroupInfo, Policy, SubjectInfo } from './types/policy.ts';
export type {
  CustomAccess,
  CustomRule,
  GroupInPlaces,
  Membership,
  ParsedProfile,
  Profile,
} from './types/profile.ts';
export { user } from './user.ts';
