// What a developer is told. Production builds leave it all out.
import { isObject, type SubjectType, subjectName } from '@rolecall/core/internal';
import type { Policy } from 'rolecall';
import { gapAbove } from './gaps.ts';
import { decidingRule, type TeamAbility } from './team.ts';

const MAX_WARNINGS = 100;
const warnings = new WeakMap<Policy, Set<string>>();

function warnOnce(policy: Policy, message: string): void {
  const seen = warnings.get(policy) ?? new Set();
  if (seen.size >= MAX_WARNINGS || seen.has(message)) return;
  warnings.set(policy, seen.add(message));
  console.warn(message);
}

/** Looks at a question. Without a `type`, the record must tell its own. */
export type Watch = (
  action: string,
  type: SubjectType | undefined,
  record: unknown,
  field: string | undefined,
) => void;

/** Flags an "allowed" that came about only because the record lacks a field that a denial tests. */
export function watchForGaps(policy: Policy, own: TeamAbility): Watch {
  return (action, givenType, record, field) => {
    if (!isObject(record)) return;
    const type = givenType ?? own.detectSubjectType(record);
    const rules = own.rulesFor(action, type, field);
    if (!rules.some((rule) => rule.inverted)) return;
    const rule = decidingRule(rules, record);
    const gap = rule && !rule.inverted && gapAbove(rule, rules, record);
    if (!gap) return;
    warnOnce(
      policy,
      `Rolecall: CASL allowed "${action}" on a record of ${subjectName(type ?? 'all')} only because it has no "${gap.missing}", which a denial tests. Load that field, or set it to null where it has no value.`,
    );
  };
}

export function warnOfUnlistedGroup(policy: Policy, group: string): void {
  if (Object.hasOwn(policy.groups, group)) return;
  warnOnce(
    policy,
    `Rolecall: the group ${JSON.stringify(group)} went to your abilityFor as it is, but the tools do not offer it. Listed: ${Object.keys(policy.groups).join(', ')}.`,
  );
}

/** Once a minifier has renamed a class, a gate that asks by its name finds only the rules on `all`. */
export function warnOfUnnamedClasses(policy: Policy, { rules }: TeamAbility): void {
  if (!('document' in globalThis)) return;
  for (const type of rules.flatMap(({ subject }) => subject ?? [])) {
    if (typeof type === 'string' || type.modelName) continue;
    warnOnce(
      policy,
      `Rolecall: gates find the class ${type.name} by its name, which a minifier changes. Give it static modelName = '${type.name}'.`,
    );
  }
}
