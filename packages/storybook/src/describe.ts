import { groupsLabel } from '@rolecall/devtools/internal';
import type { ParsedProfile } from 'rolecall';
import { ABSENCE_LABELS, type Setup } from './setup.ts';
import type { View } from './view.ts';

/** A profile in a line: its group, then all that it has beyond the group or less than it. */
export function describeProfile({ policy, scopeLabels }: Setup, profile: ParsedProfile): string {
  const { settings, permissions, writable, custom } = profile;
  const count = (amount: number | undefined, noun: string): string | false =>
    !!amount && `${amount} ${noun}${amount === 1 ? '' : 's'}`;
  return [
    groupsLabel(policy, profile, scopeLabels),
    custom?.basedOn && `based on ${policy.groups[custom.basedOn]?.label}`,
    ...Object.entries(custom?.scopes ?? {}).map(([scope, ids]) => `${scope}: ${ids?.length}`),
    count(custom?.allow?.length, 'grant'),
    count(custom?.deny?.length, 'limit'),
    count(writable.length, 'writable type'),
    ...Object.keys(settings).map((name) => settings[name] && policy.settings[name]?.label),
    ...permissions.map((name) => policy.permissions[name]?.label),
  ]
    .filter(Boolean)
    .join(' · ');
}

/** Who is looking, in a word or two. */
export function labelOf(
  { policy, scopeLabels }: Setup,
  { viewer, absence, profile }: View,
): string {
  if (absence) return ABSENCE_LABELS[absence];
  return viewer?.label ?? (profile ? groupsLabel(policy, profile, scopeLabels) : 'Nobody');
}
