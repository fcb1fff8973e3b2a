// What tools need to know of a policy from `fromCasl`, without importing it.
import { isObject } from '../objects.ts';
import type { Ability } from '../types/ability.ts';
import type { QuestionOptions } from '../types/names.ts';

/** The rules behind a decision, as the team wrote them. */
export interface CaslEvidence {
  readonly rule?: object | undefined;
  readonly gap?: { readonly missing: string; readonly denial: object } | undefined;
}

/** A CASL rule as JSON: `action`, `subject` and, if it has them, `conditions`, `fields`, `inverted` and `reason`. */
export type CaslRuleJson = Readonly<Record<string, unknown>>;

type Asked = { readonly action: string; readonly subject: string } & QuestionOptions;

interface Witness {
  caslEvidence?(action: string, subject: string, options: QuestionOptions): CaslEvidence;
}

/** A subject as CASL takes it: a name or a class. */
export type SubjectType = string | { readonly name: string; readonly modelName?: string };

/** The name by which CASL knows a class. Anything else is given back as it is. */
export function subjectName(type: unknown): string {
  if (typeof type !== 'function') return type as string;
  return (type as { modelName?: string }).modelName || type.name;
}

/** Whether a policy, or what its `toJSON` gave, is from `fromCasl`. Its definition then has no rules. */
export function isFromCasl(policy: unknown): boolean {
  const definition = isObject(policy) ? (policy.definition ?? policy) : undefined;
  return isObject(definition) && definition.fromCasl === true;
}

/** The CASL rule that decided. `undefined` where none did, or the policy is a written one. */
export function caslRuleOf(ability: Ability, question: Asked): CaslRuleJson | undefined {
  const { rule } = evidenceOf(ability, question);
  return rule && asJson(rule);
}

/** Where CASL allowed a record only because it lacks a value: its path, and the denial that tests it. */
export function caslGapOf(
  ability: Ability,
  question: Asked,
): { missing: string; denial: CaslRuleJson } | undefined {
  const { gap } = evidenceOf(ability, question);
  return gap && { missing: gap.missing, denial: asJson(gap.denial) };
}

function evidenceOf(ability: Ability, question: Asked): CaslEvidence {
  const options = {
    field: question.field,
    ...('record' in question && { record: question.record }),
  };
  return (ability as Witness).caslEvidence?.(question.action, question.subject, options) ?? {};
}

/** What JSON would drop is kept as text, since a rule without its subject or condition reads as wider. */
function asJson(rule: object): CaslRuleJson {
  const text = JSON.stringify(rule, function (this: unknown, key, value: unknown) {
    if (value instanceof RegExp || typeof value === 'bigint') return String(value);
    if (value === undefined && this !== rule) return 'undefined';
    if (typeof value !== 'function') return value;
    const isSubject = key === 'subject' || Array.isArray(this);
    return isSubject ? subjectName(value) : String(value);
  });
  return JSON.parse(text);
}
