import { actionLabel, fieldLabel, membershipsOf, words } from '@rolecall/core/internal';
import type { Session } from '@rolecall/react/internal';
import type { Decision, GroupInPlaces, Policy } from 'rolecall';
import type { AnyProfile, ScopeLabels } from './persona.ts';

/** A question without its record. */
export interface Topic {
  readonly action: string;
  readonly subject: string;
  readonly field?: string | undefined;
}

export function subjectLabel(policy: Policy, subject: string): string {
  return policy.subjects[subject]?.label ?? subject;
}

export function groupLabel(policy: Policy, group: string): string {
  return policy.groups[group]?.label ?? group;
}

const STATUS_LABELS = { loading: 'Loading', signedOut: 'Signed out', invalid: 'Invalid profile' };

/** A profile's groups, and where each is held: "Member, Approver in 2 teams". */
export function groupsLabel(
  policy: Policy,
  profile: AnyProfile,
  scopeLabels?: ScopeLabels,
): string {
  const memberships = membershipsOf(profile);
  const labels = [...new Set(memberships.map(({ group }) => group))].map((group) => {
    const places = memberships.filter((held) => held.group === group).map((held) => held.in);
    const label = groupLabel(policy, group);
    if (places.includes(undefined)) return label;
    if (places.length > 2) return `${label} in ${counted(places.length, 'place')}`;
    return `${label} in ${places.map((place) => placeLabel(place, scopeLabels)).join(' or ')}`;
  });
  return labels.join(', ') || 'No group';
}

/** Where one membership is held: "Apollo", "2 projects and 3 teams". */
export function placeLabel(place: GroupInPlaces['in'] = {}, scopeLabels: ScopeLabels = {}): string {
  const parts = Object.entries(place).map(([scope, ids = []]) => {
    const [only] = ids;
    if (ids.length === 1)
      return new Map(Object.entries(scopeLabels[scope] ?? {})).get(only!) ?? only;
    return `${ids.length > 0 ? ids.length.toLocaleString('en-US') : 'no'} ${words(scope)}`;
  });
  return parts.join(' and ');
}

/** A session's groups, or why it has none. */
export function sessionLabel(policy: Policy, session: Session, scopeLabels?: ScopeLabels): string {
  const { status, ability } = session;
  if (status !== 'ready') return STATUS_LABELS[status];
  return groupsLabel(policy, ability.profile!, scopeLabels);
}

/** Where the subject goes in an action that ends with a phrase: "view Appointments on calendar". */
const BEFORE_PHRASE = / (?=(?:on|in|to|for|from|as|with|at|by) )|$/;

/** A question in words: "Update Invoices › due date". */
export function topicLabel(policy: Policy, { action, subject, field }: Topic): string {
  const info = policy.subjects[subject];
  const deed = actionLabel(info, action)
    .replace(/^./u, (first) => first.toUpperCase())
    .replace(BEFORE_PHRASE, (space) => ` ${subjectLabel(policy, subject)}${space}`);
  if (field === undefined) return deed;
  // People know `assignedToId` as the one that it is assigned to.
  return `${deed} › ${fieldLabel(info, field).replace(/(?<=.) id$/, '')}`;
}

/** The deciding layer in words. */
export function sourceLabel(policy: Policy, { allowed, source, code, params }: Decision): string {
  const { kind, name } = source;
  switch (kind) {
    case 'group': {
      // Among several groups, the one that is held says more than the one that it extends.
      const held = (policy.membership === 'many' && params?.group) || name;
      const inherited = held === name ? '' : `, from ${groupLabel(policy, name)}`;
      return `Group: ${groupLabel(policy, held)}${inherited}`;
    }
    case 'writable':
      return `Writable: ${subjectLabel(policy, name)}`;
    case 'permission':
      return `Permission: ${policy.permissions[name]?.label ?? name}`;
    case 'setting':
      return `${allowed ? 'Setting' : 'Limit'}: ${policy.settings[name]?.label ?? name}`;
    case 'custom':
      return { allow: 'Custom grant', deny: 'Custom limit' }[name] ?? `Scope: ${words(name)}`;
    case 'restriction':
      return 'Restriction';
    case 'none':
      return code === 'notHeldHere' ? 'Not held here' : 'No grant';
  }
}

/** A number with its noun: "1 gate", "5,000 gates". */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;
}

/** Whether every word of a search is somewhere in the texts. */
export function matchesSearch(search: string, texts: readonly (string | undefined)[]): boolean {
  const all = texts.join(' ').toLowerCase();
  return search
    .toLowerCase()
    .split(/\s+/)
    .every((word) => all.includes(word));
}
