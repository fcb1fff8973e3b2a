import { modelOf } from '@rolecall/core/internal';
import type { Policy } from 'rolecall';
import { everything, NO_RULES, type Standing, stack, standingOf } from '../analyse/holders.ts';
import { topicsOf } from '../analyse/wildcards.ts';
import type { Change } from './change.ts';
import { changesBetween } from './changes.ts';
import { ceiling, type Part, partsOf } from './parts.ts';
import { type Edit, editsOf, transitionChanges } from './transition-changes.ts';

/** Every change between two whole policies, each with the part of the policy that it is about. */
export function diffPolicies(before: Policy, after: Policy): Change[] {
  const byKey = (parts: Part[]): Map<string, Part> => new Map(parts.map((own) => [own.key, own]));
  const [from, to] = [byKey(partsOf(before, after)), byKey(partsOf(after, before))];
  const hasOtherTransitions = (subject: string): boolean =>
    transitionEdits(before, after, subject).length > 0;
  // A transition, and an action that is new or gone, are reported once and not for every limit.
  const isDueToLimit = (change: Change): boolean =>
    (change.only !== 'transition' || !hasOtherTransitions(change.subject)) &&
    [before, after].every((policy) => topicsOf(policy, change).length > 0);

  const changes = [...new Set([...to.keys(), ...from.keys()])].flatMap((key) => {
    const [old, now] = [from.get(key), to.get(key)];
    const { holder, isLimit } = (now ?? old)!;
    const own = changesBetween(
      old?.standing ?? standingOf(before, NO_RULES),
      now?.standing ?? standingOf(after, NO_RULES),
    );
    return (isLimit ? own.filter(isDueToLimit) : own).map((change) => ({ holder, ...change }));
  });
  return [
    ...changes,
    ...unreportedTransitions(before, after, changes),
    ...membershipChanges(before, after),
  ];
}

/**
 * A transition that no part feels may be felt by a profile that has several parts, or its own grants.
 * None feels it more than one with only its action, or with every action but that.
 */
function unreportedTransitions(before: Policy, after: Policy, reported: Change[]): Change[] {
  const holder = ceiling('Users with grants of their own');
  const isReported = ({ subject, action, effect }: Change): boolean =>
    reported.some(
      (own) =>
        own.only && own.subject === subject && own.action === action && own.effect === effect,
    );
  const changes = new Map<string, Change>();
  for (const subject of Object.keys(after.subjects)) {
    const edits = transitionEdits(before, after, subject);
    for (const { action } of edits.map(({ transition }) => transition)) {
      for (const keeps of [(own: string) => own === action, (own: string) => own !== action]) {
        const found = transitionChanges(granted(before, keeps), granted(after, keeps), subject);
        for (const change of found.filter((own) => !isReported(own))) {
          changes.set(change.description, { holder, ...change });
        }
      }
    }
  }
  return [...changes.values()];
}

function transitionEdits(before: Policy, after: Policy, subject: string): Edit[] {
  return editsOf(standingOf(before, NO_RULES), standingOf(after, NO_RULES), subject);
}

/** A user who is granted some actions, on every record that no restriction denies. */
function granted(policy: Policy, keeps: (action: string) => boolean): Standing {
  const model = modelOf(policy);
  const all = everything(model);
  return standingOf(
    policy,
    stack(model.restrictions, (subject) =>
      all(subject).map((rule) => ({ ...rule, actions: rule.actions.filter(keeps) })),
    ),
  );
}

/** A list of groups is refused under one policy, and has the access of them all under the other. */
function membershipChanges(before: Policy, after: Policy): Change[] {
  const [was, is] = [before, after].map((policy) => modelOf(policy).membership === 'many');
  if (was === is) return [];
  const phrase = (isMany?: boolean): string => (isMany ? 'several groups' : 'one group');
  return [
    {
      holder: ceiling('Users with several groups'),
      subject: 'all',
      action: 'manage',
      effect: is ? 'gained' : 'lost',
      before: phrase(was),
      after: phrase(is),
      description: is
        ? 'Can now hold several groups, and have the access of each.'
        : 'Can no longer hold several groups: a profile with a list of them is refused.',
    },
  ];
}
