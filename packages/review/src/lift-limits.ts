import { modelOf, toList, words } from '@rolecall/core/internal';
import type { CustomAccess, CustomRule, ParsedProfile, Policy, Question } from 'rolecall';
import { rulesOfProfile } from './analyse/holders.ts';
import { describeClauses } from './wording/conditions.ts';
import { describeFields } from './wording/fields.ts';
import { listOf, quote } from './wording/text.ts';

/** A profile after some edits, and a phrase for each. */
export interface Edited {
  readonly profile: ParsedProfile;
  readonly steps: readonly string[];
}

/** The same user, granted everything, under these limits alone. */
export function grantedEverything(profile: ParsedProfile, limits?: CustomAccess): object {
  const { id, attributes } = profile;
  const allow = [{ action: 'manage', subject: 'all' }];
  return { id, attributes, group: 'custom', custom: { ...limits, allow } };
}

/** Loosens the profile's scopes and denials no further than the question needs. No grant beats them. */
export function liftLimits(policy: Policy, profile: ParsedProfile, question: Question): Edited {
  if (!profile.custom) return { profile, steps: [] };
  const { action, subject, ...options } = question;
  const blocks = (limits: CustomAccess): boolean =>
    !policy.abilityFor(grantedEverything(profile, limits)).allows(action, subject, options);
  const steps: string[] = [];

  const scopes = Object.entries(profile.custom.scopes ?? {}).flatMap(([name, ids = []]) => {
    if (!blocks({ scopes: { [name]: ids } })) return [[name, ids] as const];
    const id = idAt(question.record, modelOf(policy).scopes[name]?.[subject] ?? '');
    if (id !== undefined && ids.length < MAX_SCOPE_IDS && !blocks({ scopes: { [name]: [id] } })) {
      steps.push(`add ${quote(id)} to the user’s ${words(name)}`);
      return [[name, [...ids, id]] as const];
    }
    steps.push(`lift the limit to certain ${words(name)}`);
    return [];
  });

  const deny = (profile.custom.deny ?? []).flatMap((rule) => {
    const named = toList(rule.subject);
    if (!named.includes(subject) && !named.includes('all')) return [rule];
    if (!blocks({ deny: [rule] })) return [rule];
    const { lifted, kept } = split(rule, subject, (part) => blocks({ deny: [part] }));
    steps.push(`lift the rule that the user cannot ${describeRule(policy, profile, lifted)}`);
    return kept;
  });

  const custom = { ...profile.custom, scopes: Object.fromEntries(scopes), deny };
  return { profile: { ...profile, custom }, steps: [...new Set(steps)] };
}

const MAX_SCOPE_IDS = 100_000;

function idAt(record: unknown, path: string): string | undefined {
  const value = path
    .split('.')
    .reduce((part, step) => (part as Record<string, unknown> | undefined)?.[step], record);
  const [first] = toList(value);
  return (typeof first === 'string' && first.trim()) || Number.isSafeInteger(first)
    ? String(first)
    : undefined;
}

/** Parts a denial into the subject, actions and fields that are in the way, and all the others. */
function split(
  rule: CustomRule,
  subject: string,
  blocks: (part: CustomRule) => boolean,
): { lifted: CustomRule; kept: CustomRule[] } {
  // Under `all`, an action or a field need not fit each subject, so it cannot be taken apart.
  if (toList(rule.subject).includes('all')) return { lifted: rule, kept: [] };
  let lifted = rule;
  const kept: CustomRule[] = [];
  for (const key of ['subject', 'action', 'fields'] as const) {
    const names = toList(rule[key] ?? []);
    const current = lifted;
    const inTheWay = names.filter((name) =>
      key === 'subject' ? name === subject : blocks({ ...current, [key]: [name] }),
    );
    if (inTheWay.length === names.length) continue;
    kept.push({ ...lifted, [key]: names.filter((name) => !inTheWay.includes(name)) });
    lifted = { ...lifted, [key]: inTheWay };
  }
  return { lifted, kept };
}

function describeRule(policy: Policy, profile: ParsedProfile, rule: CustomRule): string {
  const subjects = toList(rule.subject).map((id) => policy.subjects[id]?.label ?? 'anything');
  const fields = rule.fields ? `the ${describeFields(rule.fields)} of ` : '';
  const rulesOn = rulesOfProfile(policy, grantedEverything(profile, { deny: [rule] }));
  const when = Object.keys(policy.subjects)
    .flatMap(rulesOn)
    .find(({ denies, source }) => denies && source.kind === 'custom')?.when;
  const where = when ? ` where ${describeClauses(when)}` : '';
  return `${listOf(toList(rule.action), 'or', words)} ${fields}${listOf(subjects, 'or')}${where}`;
}
