import { actionLabel, readConditions, toList, unique, words } from '@rolecall/core/internal';
import type { CustomRule, Policy, Question } from 'rolecall';
import { describeAlternatives } from '../wording/facts.ts';
import { describeFields } from '../wording/fields.ts';
import { listOf, quote } from '../wording/text.ts';
import { type AnyProfile, allows, type Candidate, type Edited, idsToReach } from './edits.ts';

const MAX_SCOPE_IDS = 100_000;

type Limits = Partial<Pick<AnyProfile, 'custom' | 'settings'>>;

/** Whether some limits alone would deny the question. */
type Blocks = (limits: Limits) => boolean;

/** The same user, granted everything, under these limits alone. */
export function grantedEverything({ id, attributes }: AnyProfile, limits: Limits = {}): object {
  const allow = [{ action: 'manage', subject: 'all' }];
  return { id, attributes, group: 'custom', ...limits, custom: { ...limits.custom, allow } };
}

/** Loosens the profile's limits no further than the question needs. No grant beats them. */
export function liftLimits(policy: Policy, profile: AnyProfile, question: Question): Candidate {
  const blocks: Blocks = (limits) => !allows(policy, grantedEverything(profile, limits), question);
  const settings = liftSettings(policy, profile, blocks);
  const scopes = liftScopes(policy, settings.profile, question, blocks);
  const denials = liftDenials(policy, scopes.profile, question, blocks);
  const ownSteps = [...scopes.steps, ...denials.steps];
  return {
    kind: ownSteps.length > 0 ? 'custom' : 'setting',
    profile: denials.profile,
    steps: unique([...settings.steps, ...ownSteps]),
  };
}

function liftSettings(policy: Policy, profile: AnyProfile, blocks: Blocks): Edited {
  const ids = Object.keys(profile.settings).filter(
    (id) => profile.settings[id] && blocks({ settings: { [id]: true } }),
  );
  const settings = { ...profile.settings, ...Object.fromEntries(ids.map((id) => [id, false])) };
  const steps = ids.map((id) => `turn off ${quote(policy.settings[id]!.label)}`);
  return { profile: { ...profile, settings }, steps };
}

function liftScopes(
  policy: Policy,
  profile: AnyProfile,
  question: Question,
  blocks: Blocks,
): Edited {
  if (!profile.custom) return { profile, steps: [] };
  const scopes = { ...profile.custom.scopes };
  const steps: string[] = [];
  for (const [name, ids = []] of Object.entries(scopes)) {
    const blocksWith = (list: readonly string[]): boolean =>
      blocks({ custom: { scopes: { [name]: list } } });
    if (!blocksWith(ids)) continue;
    const added = idsToReach(policy, name, question)
      .find((needed) => !blocksWith(needed))
      ?.filter((id) => !ids.includes(id));
    if (added && ids.length + added.length <= MAX_SCOPE_IDS) {
      scopes[name] = [...ids, ...added];
      steps.push(`add ${listOf(added, 'and', quote)} to the user’s ${words(name)}`);
    } else {
      delete scopes[name];
      steps.push(`lift the limit to certain ${words(name)}`);
    }
  }
  return { profile: { ...profile, custom: { ...profile.custom, scopes } }, steps };
}

function liftDenials(
  policy: Policy,
  profile: AnyProfile,
  question: Question,
  blocks: Blocks,
): Edited {
  if (!profile.custom) return { profile, steps: [] };
  const { subject } = question;
  const isInTheWay = (rule: CustomRule): boolean =>
    (subject === 'all' ||
      toList(rule.subject).some((name) => name === subject || name === 'all')) &&
    blocks({ custom: { deny: [rule] } });
  const steps: string[] = [];
  const deny = (profile.custom.deny ?? []).flatMap((rule) => {
    if (!isInTheWay(rule)) return [rule];
    const { lifted, kept } = split(rule, isInTheWay);
    steps.push(`lift the rule that the user cannot ${describeRule(policy, lifted)}`);
    return kept;
  });
  return { profile: { ...profile, custom: { ...profile.custom, deny } }, steps };
}

/** Parts a denial into the subjects, actions and fields that are in the way, and all the others. */
function split(
  rule: CustomRule,
  isInTheWay: (part: CustomRule) => boolean,
): { lifted: CustomRule; kept: CustomRule[] } {
  // Under `all`, an action or a field need not fit each subject, so it cannot be taken apart.
  if (toList(rule.subject).includes('all')) return { lifted: rule, kept: [] };
  let lifted = rule;
  const kept: CustomRule[] = [];
  for (const key of ['subject', 'action', 'fields'] as const) {
    const names = toList(rule[key] ?? []);
    const whole = lifted;
    const inTheWay = names.filter((name) => isInTheWay({ ...whole, [key]: [name] }));
    if (inTheWay.length === names.length) continue;
    kept.push({ ...whole, [key]: names.filter((name) => !inTheWay.includes(name)) });
    lifted = { ...whole, [key]: inTheWay };
  }
  return { lifted, kept };
}

function describeRule(policy: Policy, rule: CustomRule): string {
  const infos = toList(rule.subject).map((id) => policy.subjects[id]);
  const [labels] = infos;
  const actions = listOf(toList(rule.action), 'or', (action) => actionLabel(labels, action));
  const fields = rule.fields ? `the ${describeFields(labels, rule.fields)} of ` : '';
  const subjects = listOf(infos, 'or', (info) => info?.label ?? 'anything');
  const condition = (word: string, when: CustomRule['when']): string =>
    when
      ? ` ${word} ${describeAlternatives(labels, readConditions('', { when }, word === 'where'))}`
      : '';
  return `${actions} ${fields}${subjects}${condition('where', rule.when)}${condition('unless', rule.unless)}`;
}
