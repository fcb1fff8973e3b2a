import { isBeneath } from '@rolecall/core/internal';
import type { Ability, Policy } from 'rolecall';

/** A question without its record. */
export interface Topic {
  readonly action: string;
  readonly subject: string;
  readonly field?: string;
}

/** Who gets which answer. A user whose answer depends on the record is in both lists. */
export interface Access {
  readonly allowedFor: readonly string[];
  readonly deniedFor: readonly string[];
}

/** What a policy has to say to some users, as JSON: Storybook works it out in another frame. */
export interface Outline {
  readonly users: readonly string[];
  readonly subjects: Readonly<
    Record<string, { readonly actions: readonly string[]; readonly fields: readonly string[] }>
  >;
  /** Each action of each subject, then each field that is answered otherwise than its subject. */
  readonly topics: readonly (Topic & Access)[];
}

/** Made by asking, so it holds for a policy whose rules cannot be read too. */
export function outlineOf(policy: Policy, profiles: Readonly<Record<string, unknown>>): Outline {
  const users = Object.entries(profiles).map(([name, profile]) => ({
    name,
    ability: policy.abilityFor(profile),
  }));
  const subjects = Object.entries(policy.subjects);
  const topics = subjects.flatMap(([subject, { actions, fields }]) =>
    actions.flatMap((action) => {
      const whole = accessTo({ action, subject }, users);
      const limited = fields
        .map((field) => ({
          action,
          subject,
          field,
          ...accessTo({ action, subject, field }, users),
        }))
        .filter((part) => !isSameAccess(part, whole));
      // `address.city` needs no line of its own where it only follows `address`.
      const outermost = limited.filter(
        (part) =>
          !limited.some((outer) => isBeneath(part.field, outer.field) && isSameAccess(part, outer)),
      );
      return [{ action, subject, ...whole }, ...outermost];
    }),
  );
  return {
    users: users.map(({ name }) => name),
    subjects: Object.fromEntries(
      subjects.map(([subject, { actions, fields }]) => [subject, { actions, fields }]),
    ),
    topics,
  };
}

function accessTo(
  { action, subject, field }: Topic,
  users: readonly { name: string; ability: Ability }[],
): Access {
  const allowedFor: string[] = [];
  const deniedFor: string[] = [];
  for (const { name, ability } of users) {
    const { allowed, conditional } = ability.explain(action, subject, { field });
    if (allowed) allowedFor.push(name);
    if (!allowed || conditional) deniedFor.push(name);
  }
  return { allowedFor, deniedFor };
}

function isSameAccess(a: Access, b: Access): boolean {
  return (
    JSON.stringify([a.allowedFor, a.deniedFor]) === JSON.stringify([b.allowedFor, b.deniedFor])
  );
}
