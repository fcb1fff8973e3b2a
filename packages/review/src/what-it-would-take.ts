import { findExactly, findField, withoutIndexes, words } from '@rolecall/core/internal';
import type { Decision, ParsedProfile, Policy, PolicyTypes, Question } from 'rolecall';
import { diff } from './diff.ts';
import { type Edited, grantedEverything, liftLimits } from './lift-limits.ts';
import { deed, listOf, quote, sentence } from './wording/text.ts';

/** One change to a profile that allows what was asked. */
export interface Suggestion<T extends PolicyTypes = PolicyTypes> {
  /** What gives the access. `custom` is a change to the user's own scopes, denials or grants. */
  readonly kind: 'setting' | 'permission' | 'writable' | 'group' | 'custom';
  /** The change as a sentence, such as "Turn on “Allow Session Sign-Offs”." */
  readonly description: string;
  /** The complete profile, with the change made. */
  readonly profile: ParsedProfile<T>;
}

/** What stands between a user and an action. */
export interface Advice<T extends PolicyTypes = PolicyTypes> {
  /** The answer as things are. */
  readonly decision: Decision;
  /** Present when a restriction rules it out, whatever the user is given: its reason. */
  readonly restriction?: string;
  /** Alternatives, those that give the least else first. Empty if allowed, or if nothing would do. */
  readonly suggestions: readonly Suggestion<T>[];
}

interface Candidate extends Edited {
  readonly kind: Suggestion['kind'];
}

/**
 * The smallest changes to a profile that would allow a question. Each is tried before it is offered.
 * @throws ProfileError if the profile is wrong.
 */
export function whatItWouldTake<T extends PolicyTypes>(
  policy: Policy<T>,
  profile: unknown,
  question: Question<NoInfer<T>>,
): Advice<T>;
export function whatItWouldTake(policy: Policy, input: unknown, question: Question): Advice {
  const { action, subject, ...options } = question;
  const ability = policy.abilityFor(input);
  const profile = ability.profile as ParsedProfile;
  const decision = ability.explain(action, subject, options);
  const declared = policy.subjects[subject]?.actions.includes(action);
  if (decision.allowed || !declared) return { decision, suggestions: [] };

  const best = policy.abilityFor(grantedEverything(profile)).explain(action, subject, options);
  if (!best.allowed) {
    const restricted = best.source.kind === 'restriction';
    return { decision, ...(restricted && { restriction: best.reason }), suggestions: [] };
  }

  const works = (edited: Edited): boolean =>
    policy.abilityFor(edited.profile).allows(action, subject, options);
  const lifted = liftLimits(policy, profile, question);
  let found: Candidate[] = [{ kind: 'custom', profile: lifted.profile, steps: [] }];
  if (!works(lifted)) {
    const switches = switchesFor(policy, lifted.profile, subject).filter(works);
    const moves = movesFor(policy, lifted.profile).filter(works);
    // A grant of one's own is the last resort for those who have none: it leaves the standard groups.
    const tailored = profile.group === 'custom' || switches.length + moves.length === 0;
    const grants = tailored ? [grantFor(policy, lifted.profile, question)].filter(works) : [];
    found = [switches, grants, moves].flatMap((list) => leastFirst(policy, lifted.profile, list));
  }
  return {
    decision,
    suggestions: found.map(({ kind, steps, profile: changed }) => ({
      kind,
      description: sentence(listOf([...lifted.steps, ...steps], 'and')),
      profile: policy.parseProfile(changed),
    })),
  };
}

/** Orders candidates by how much they change. */
function leastFirst(policy: Policy, from: ParsedProfile, list: Candidate[]): Candidate[] {
  if (list.length < 2) return list;
  // Scopes are the same on both sides, and may be long.
  const side = (profile: ParsedProfile): Parameters<typeof diff>[0] => ({
    policy,
    profile: { ...profile, custom: profile.custom && { ...profile.custom, scopes: {} } },
  });
  return list
    .map((candidate) => ({ candidate, size: diff(side(from), side(candidate.profile)).length }))
    .sort((a, b) => a.size - b.size)
    .map(({ candidate }) => candidate);
}

function grantableIn(policy: Policy, groups: readonly (string | undefined)[]): string[] {
  return groups.flatMap((group) => policy.groups[group ?? '']?.writable ?? []);
}

/** Each setting, permission and writable subject that could be turned on. */
function switchesFor(policy: Policy, profile: ParsedProfile, subject: string): Candidate[] {
  const { settings, permissions, writable, group, custom } = profile;
  const candidates: Candidate[] = [
    ...Object.entries(policy.settings).map(([id, { label }]) => ({
      kind: 'setting' as const,
      steps: [`turn on ${quote(label)}`],
      profile: { ...profile, settings: { ...settings, [id]: true } },
    })),
    ...Object.entries(policy.permissions).map(([id, { label }]) => ({
      kind: 'permission' as const,
      steps: [`give the permission ${quote(label)}`],
      profile: { ...profile, permissions: [...permissions, id] },
    })),
  ];
  if (grantableIn(policy, [group, custom?.basedOn]).includes(subject)) {
    candidates.push({
      kind: 'writable',
      steps: [`give write access to ${policy.subjects[subject]?.label}`],
      profile: { ...profile, writable: [...writable, subject] },
    });
  }
  return candidates;
}

/** Each other group. A user in `custom` stays there, with their own rules, and gets another base. */
function movesFor(policy: Policy, profile: ParsedProfile): Candidate[] {
  const isCustom = profile.group === 'custom';
  return Object.entries(policy.groups)
    .filter(([id]) => !(isCustom && id === 'custom'))
    .map(([id, { label }]) => {
      const group = isCustom ? 'custom' : id;
      const grantable = grantableIn(policy, [group, id]);
      const { basedOn: _, ...limits } = profile.custom ?? {};
      const custom = isCustom ? { ...limits, basedOn: id } : profile.custom && limits;
      const writable = profile.writable.filter((subject) => grantable.includes(subject));
      return {
        kind: 'group',
        steps: [
          `${isCustom ? 'base the user’s access on' : 'move the user to'} the ${label} group`,
        ],
        profile: { ...profile, group, writable, ...(custom && { custom }) },
      };
    });
}

/** A grant of just this action, in the group `custom`. */
function grantFor(policy: Policy, profile: ParsedProfile, question: Question): Candidate {
  const { action, subject } = question;
  const info = policy.subjects[subject];
  const path = question.field === undefined ? '' : withoutIndexes(question.field);
  const field = isNameable(path) ? findField(info?.fields ?? [], path, findExactly) : undefined;
  const grant = { action, subject, ...(field && { fields: [field] }) };
  const allow = [...(profile.custom?.allow ?? []), grant];
  const object = `${field ? `the ${words(field)} of ` : ''}${info?.label}`;
  const allowing = `let them ${deed(action, object)}`;
  if (profile.group === 'custom') {
    const step = `add a grant to ${allowing}`;
    return {
      kind: 'custom',
      steps: [step],
      profile: { ...profile, custom: { ...profile.custom, allow } },
    };
  }
  const [to, from] = [policy.groups.custom?.label, policy.groups[profile.group]?.label];
  const custom = { ...profile.custom, basedOn: profile.group, allow };
  return {
    kind: 'custom',
    steps: [`move the user to the ${to} group (based on ${from})`, allowing],
    profile: { ...profile, group: 'custom', custom },
  };
}

/** Whether a rule could name the path. A question may ask about any text. */
function isNameable(path: string): boolean {
  return /^[\w-]+(\.[\w-]+){0,9}$/.test(path) && !path.split('.').some((step) => step in {});
}
