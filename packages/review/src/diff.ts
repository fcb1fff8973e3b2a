import { findLoosely, modelOf, words } from '@rolecall/core/internal';
import { type Policy, ProfileError } from 'rolecall';
import {
  chainOf,
  everything,
  groupRules,
  NO_RULES,
  type RulesOn,
  rulesOfGroup,
  rulesOfProfile,
  scopeRules,
  stack,
  writableRules,
} from './analyse/holders.ts';
import { type Change, changesBetween, type Holder, type Standing } from './changes.ts';
import { WRITE_ACCESS } from './matrix.ts';

/** One side of a comparison: a user, any plain member of a group, or with neither the whole policy. */
export interface DiffSide {
  readonly policy: Policy;
  /** An object or JSON text. `null` is somebody who is signed out. */
  readonly profile?: unknown;
  /** The id or label of a group. */
  readonly group?: string;
}

/**
 * What was gained and lost from one user, group or policy to another. It never misses a widening:
 * where it cannot prove two conditions equal, it reports a change.
 * @throws ProfileError if a profile or a group is wrong.
 */
export function diff(before: DiffSide, after: DiffSide): Change[] {
  const [from, to] = [standingOf(before), standingOf(after)];
  if (from && to) return changesBetween(from, to);
  if (!from && !to) return diffPolicies(before.policy, after.policy);
  throw new TypeError('Give diff a profile or a group on both sides, or on neither.');
}

function standingOf(side: DiffSide): Standing | undefined {
  const { policy, profile, group } = side;
  if (!policy?.definition) throw new TypeError('Each side of a diff is { policy, profile }.');
  if (group === undefined) {
    if (!('profile' in side)) return undefined;
    return { policy, rulesOn: profile === null ? NO_RULES : rulesOfProfile(policy, profile) };
  }
  if (profile !== undefined) throw new TypeError('Give diff a profile or a group, not both.');
  const id = findLoosely(policy.groups, group);
  if (id !== undefined) return { policy, rulesOn: rulesOfGroup(modelOf(policy), id) };
  const valid = Object.keys(policy.groups).join(', ');
  throw new ProfileError(
    'group',
    `group: unknown group ${JSON.stringify(group)}. Valid: ${valid}.`,
  );
}

interface Part {
  readonly holder: Holder;
  readonly rulesOn: RulesOn;
}

/**
 * A profile has the sum of its parts' grants, less its scopes. So no profile can gain anything
 * unless one of these parts does.
 */
function diffPolicies(before: Policy, after: Policy): Change[] {
  // Rules of the group `custom` stand above whichever group a profile is based on.
  const layered = [before, after].some((policy) => {
    const model = modelOf(policy);
    return chainOf(model, 'custom').some((id) => model.groupRules[id]?.deny.size);
  });
  const [from, to] = [partsOf(before, after, layered), partsOf(after, before, layered)];
  return [...new Set([...to.keys(), ...from.keys()])].flatMap((key) => {
    const { holder } = (to.get(key) ?? from.get(key)) as Part;
    return changesBetween(
      { policy: before, rulesOn: from.get(key)?.rulesOn ?? NO_RULES },
      { policy: after, rulesOn: to.get(key)?.rulesOn ?? NO_RULES },
    ).map((change) => ({ holder, ...change }));
  });
}

function partsOf(policy: Policy, other: Policy, layered: boolean): Map<string, Part> {
  const model = modelOf(policy);
  const parts = new Map<string, Part>();
  function add(kind: Holder['kind'], name: string, label: string, rulesOn: RulesOn): void {
    parts.set(`${kind} ${name}`, { holder: { kind, name, label }, rulesOn });
  }
  const custom = model.groups.custom?.label;
  for (const [name, { label }] of Object.entries(model.groups)) {
    add('group', name, label, rulesOfGroup(model, name));
    const writable = stack(model.restrictions, writableRules(policy, name));
    add('writable', name, `${label}, given ${WRITE_ACCESS.toLowerCase()}`, writable);
    if (layered && name !== 'custom') {
      const rulesOn = stack(rulesOfGroup(model, 'custom'), groupRules(model, name));
      add('custom', name, `${custom}, based on ${label}`, rulesOn);
    }
  }
  for (const { source, label, allow } of model.extras) {
    add(source.kind as Holder['kind'], source.name, label, stack(model.restrictions, allow));
  }
  const ceiling = stack(model.restrictions, everything(model));
  add('ceiling', 'custom', `The most that ${custom} can be granted`, ceiling);

  for (const [name, limited] of Object.entries(model.scopes)) {
    // A profile names a scope in any spelling, and is refused if there is none of that name.
    const twin = findLoosely(Object.keys(modelOf(other).scopes), name);
    const isShared = (subject: string, action: string): boolean =>
      twin === undefined ? subject in limited : !!other.subjects[subject]?.actions.includes(action);
    const open: RulesOn = (subject) =>
      everything(model)(subject).map((rule) => ({
        ...rule,
        actions: rule.actions.filter((action) => isShared(subject, action)),
      }));
    const holder = {
      kind: 'scope',
      name,
      label: `Users limited to certain ${words(name)}`,
    } as const;
    const key = twin !== undefined && twin < name ? twin : name;
    parts.set(`scope ${key}`, { holder, rulesOn: stack(scopeRules(policy, name), open) });
  }
  return parts;
}
