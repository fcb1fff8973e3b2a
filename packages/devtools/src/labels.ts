import { words } from '@rolecall/core/internal';
import type { Session } from '@rolecall/react/internal';
import type { DecisionSource, Policy } from 'rolecall';

/** A question without its record. */
export interface Topic {
  readonly action: string;
  readonly subject: string;
  readonly field?: string | undefined;
}

/** An id as the start of a sentence: `signOff` is "Sign off". */
function sentenceCase(id: string): string {
  return words(id).replace(/^./u, (first) => first.toUpperCase());
}

export function subjectLabel(policy: Policy, subject: string): string {
  return policy.subjects[subject]?.label ?? subject;
}

export function groupLabel(policy: Policy, group: string): string {
  return policy.groups[group]?.label ?? group;
}

const STATUS_LABELS = { loading: 'Loading', signedOut: 'Signed out', invalid: 'Invalid profile' };

/** A session's group, or why it has none. */
export function sessionLabel(policy: Policy, { status, ability }: Session): string {
  return status === 'ready'
    ? groupLabel(policy, ability.profile?.group ?? '')
    : STATUS_LABELS[status];
}

/** A question in words: "Update Invoices › total". */
export function topicLabel(policy: Policy, { action, subject, field }: Topic): string {
  const deed = `${sentenceCase(action)} ${subjectLabel(policy, subject)}`;
  return field === undefined ? deed : `${deed} › ${field}`;
}

/** The deciding layer in words. */
export function sourceLabel(policy: Policy, { kind, name }: DecisionSource): string {
  switch (kind) {
    case 'group':
      return `Group: ${groupLabel(policy, name)}`;
    case 'writable':
      return `Writable: ${subjectLabel(policy, name)}`;
    case 'permission':
      return `Permission: ${policy.permissions[name]?.label ?? name}`;
    case 'setting':
      return `Setting: ${policy.settings[name]?.label ?? name}`;
    case 'custom':
      return { allow: 'Custom grant', deny: 'Custom limit' }[name] ?? `Scope: ${words(name)}`;
    case 'restriction':
      return 'Restriction';
    case 'none':
      return 'No grant';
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
