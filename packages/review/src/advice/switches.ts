import { membershipsOf } from '@rolecall/core/internal';
import type { Policy } from 'rolecall';
import { quote } from '../wording/text.ts';
import type { AnyProfile, Candidate } from './edits.ts';

/** The subjects that a member of one of these groups can be given write access to. */
export function grantableIn(policy: Policy, groups: readonly (string | undefined)[]): string[] {
  return groups.flatMap((group) => policy.groups[group ?? '']?.writable ?? []);
}

/** Each setting and permission that could be turned on, and write access to the subject. */
export function switchesFor(policy: Policy, profile: AnyProfile, subject: string): Candidate[] {
  const { settings, permissions, writable, custom } = profile;
  const candidates: Candidate[] = [];
  for (const [id, { label }] of Object.entries(policy.settings)) {
    candidates.push({
      kind: 'setting',
      steps: [`turn ${settings[id] ? 'off' : 'on'} ${quote(label)}`],
      profile: { ...profile, settings: { ...settings, [id]: !settings[id] } },
    });
  }
  for (const [id, { label }] of Object.entries(policy.permissions)) {
    candidates.push({
      kind: 'permission',
      steps: [`give the permission ${quote(label)}`],
      profile: { ...profile, permissions: [...permissions, id] },
    });
  }
  const groups = membershipsOf(profile).map(({ group }) => group);
  if (grantableIn(policy, [...groups, custom?.basedOn]).includes(subject)) {
    candidates.push({
      kind: 'writable',
      steps: [`give write access to ${policy.subjects[subject]!.label}`],
      profile: { ...profile, writable: [...writable, subject] },
    });
  }
  return candidates;
}
