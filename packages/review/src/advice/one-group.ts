// Changes of group for a user who has exactly one.
import { isFromCasl } from '@rolecall/core/internal';
import type { Policy, Question } from 'rolecall';
import type { AnyProfile, Candidate } from './edits.ts';
import { ownGrantFor } from './own-grant.ts';
import { grantableIn } from './switches.ts';

/** Each other group. A user in `custom` stays there, with their own rules, and gets another base. */
export function movesFor(policy: Policy, profile: AnyProfile): Candidate[] {
  const isCustom = profile.group === 'custom' && !isFromCasl(policy);
  const { basedOn: _, ...own } = profile.custom ?? {};
  return Object.entries(policy.groups)
    .filter(([id]) => id !== profile.group)
    .map(([id, { label }]) => {
      const group = isCustom ? 'custom' : id;
      const grantable = grantableIn(policy, [group, id]);
      const writable = profile.writable.filter((subject) => grantable.includes(subject));
      const custom = isCustom ? { ...own, basedOn: id } : profile.custom && own;
      const verb = isCustom ? 'base the user’s access on' : 'move the user to';
      return {
        kind: 'group',
        steps: [`${verb} the ${label} group`],
        profile: { ...profile, group, writable, ...(custom && { custom }) },
      };
    });
}

/** A grant of just this action, in the group `custom`. */
export function grantInCustom(policy: Policy, profile: AnyProfile, question: Question): Candidate {
  const { grant, phrase } = ownGrantFor(policy, question);
  const custom = { ...profile.custom, allow: [...(profile.custom?.allow ?? []), grant] };
  if (profile.group === 'custom') {
    return { kind: 'custom', steps: [`add a grant to ${phrase}`], profile: { ...profile, custom } };
  }
  const basedOn = profile.group as string;
  const [to, from] = [policy.groups.custom!.label, policy.groups[basedOn]!.label];
  return {
    kind: 'custom',
    steps: [`move the user to the ${to} group (based on ${from})`, phrase],
    profile: { ...profile, group: 'custom', custom: { ...custom, basedOn } },
  };
}
