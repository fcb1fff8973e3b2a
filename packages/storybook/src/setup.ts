import { standInFor } from '@rolecall/casl/internal';
import { declaredGroups, isFromCasl, isObject, membershipsOf } from '@rolecall/core/internal';
import { type ParsedProfile, type Policy, parsePolicy } from 'rolecall';
import type { Absence, RolecallParameters } from './types.ts';

/** Somebody whom the toolbar offers: the user who stands for a group, or a persona. */
export interface Viewer {
  readonly kind: 'group' | 'persona';
  /** The id of the group, or the name of the persona. */
  readonly name: string;
  readonly label: string;
  readonly profile: ParsedProfile;
}

/** `parameters.rolecall`, checked. */
export interface Setup {
  readonly policy: Policy;
  readonly groups: readonly Viewer[];
  readonly personas: readonly Viewer[];
  readonly pin: ParsedProfile | Absence | undefined;
  readonly scopeLabels: RolecallParameters['scopeLabels'];
  readonly compareWidth: number;
}

export const ABSENCE_LABELS: Readonly<Record<Absence, string>> = {
  loading: 'Still loading',
  signedOut: 'Signed out',
  invalid: 'Invalid profile',
};

export function isAbsence(value: unknown): value is Absence {
  return typeof value === 'string' && Object.hasOwn(ABSENCE_LABELS, value);
}

const parsed = new WeakMap<object, Policy>();

/**
 * Storybook merges a story's policy into the preview's, key by key, but the copy's methods still
 * lead to the story's own. The manager gets plain JSON, which for a policy from CASL holds no rules.
 */
function readPolicy(given: Partial<Policy>): Policy {
  if (given.withRecords) return given.withRecords();
  const policy = parsed.get(given) ?? (isFromCasl(given) ? standInFor(given) : parsePolicy(given));
  parsed.set(given, policy);
  return policy;
}

function at<Value>(path: string, read: () => Value): Value {
  try {
    return read();
  } catch (cause) {
    throw new Error(`parameters.rolecall.${path}: ${(cause as Error).message}`, { cause });
  }
}

/**
 * `undefined` where the addon has no policy, or is disabled.
 * @throws if a parameter is wrong, with its path.
 */
export function readSetup(parameters: RolecallParameters | undefined): Setup | undefined {
  const { policy: given, user, groups, personas, profile, disable } = parameters ?? {};
  if (!given || disable) return undefined;
  const policy = at('policy', () => readPolicy(given));

  /** The user who stands for a group. One who may hold several can be given more, or places. */
  function standIn(group: string, more?: object): ParsedProfile {
    const own = groups?.[group];
    const held = (policy.membership === 'many' && own?.group) || group;
    const result = policy.parseProfile({ id: 'storybook', ...user, ...own, group: held, ...more });
    // A policy from CASL takes any name, and a misspelt one would be shown as a user with no access.
    const unknown = membershipsOf(result).find((each) => !Object.hasOwn(policy.groups, each.group));
    if (unknown) throw noSuch('group', unknown.group, Object.keys(policy.groups));
    return result;
  }

  function readPin(): Setup['pin'] {
    if (profile === undefined || isAbsence(profile)) return profile;
    if (!isObject(profile)) {
      throw new Error('expected a profile, "loading", "signedOut" or "invalid".');
    }
    const own = policy.parseProfile({ id: 'storybook', ...profile });
    const [first] = membershipsOf(own);
    return profile.id === undefined ? standIn(first?.group ?? '', profile) : own;
  }

  return {
    policy,
    groups: [
      ...new Set([
        ...declaredGroups(policy).map(({ group }) => group),
        ...Object.keys(groups ?? {}),
      ]),
    ].map((name) => ({
      kind: 'group',
      name,
      label: policy.groups[name]?.label ?? name,
      profile: at(`groups.${name}`, () => standIn(name)),
    })),
    personas: Object.entries(personas ?? {}).map(([name, persona]) => ({
      kind: 'persona',
      name,
      label: name,
      profile: at(`personas.${name}`, () => policy.parseProfile(persona)),
    })),
    pin: at('profile', readPin),
    scopeLabels: parameters?.scopeLabels,
    compareWidth: Number(parameters?.compareWidth) || 0,
  };
}

/** @throws if there is no such viewer, with the names that there are. */
export function findViewer(setup: Setup, kind: Viewer['kind'], name: string): Viewer {
  const viewers = kind === 'group' ? setup.groups : setup.personas;
  const viewer = viewers.find((each) => each.name === name);
  if (viewer) return viewer;
  throw noSuch(
    kind,
    name,
    viewers.map((each) => each.name),
  );
}

export function noSuch(what: string, name: string, known: readonly string[]): Error {
  return new Error(
    `There is no ${what} "${name}". The choices are: ${known.join(', ') || 'none'}.`,
  );
}
