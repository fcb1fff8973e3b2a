// What each control of the toolbar and the panel does to the globals.
import { isSameJson } from '@rolecall/core/internal';
import type { ParsedProfile } from 'rolecall';
import { BLANK_GLOBALS, type Globals, type GlobalsUpdate } from './constants.ts';
import { decodeSwitches, encodeName, encodeSwitches } from './link-text.ts';
import { writeProfileLink } from './profile-link.ts';
import type { Setup, Viewer } from './setup.ts';
import type { View } from './view.ts';

export type SwitchKind = 'settings' | 'permissions';

export const SWITCH_GLOBALS = {
  settings: 'rolecallSettings',
  permissions: 'rolecallPermissions',
} as const;

const NOBODY = { rolecallGroup: '', rolecallPersona: '', rolecallStatus: '', rolecallProfile: '' };

/** The globals that name a viewer, and leave settings and permissions alone. */
export function viewAs({ kind, name }: Viewer): GlobalsUpdate {
  const global = kind === 'group' ? 'rolecallGroup' : 'rolecallPersona';
  return { ...NOBODY, rolecallCompare: '', [global]: encodeName(name) };
}

/** A persona is a whole person. A group keeps the switches, to try one setting on each group. */
export function choose(viewer: Viewer): GlobalsUpdate {
  return { ...(viewer.kind === 'persona' && BLANK_GLOBALS), ...viewAs(viewer) };
}

export function isOn(profile: ParsedProfile, kind: SwitchKind, name: string): boolean {
  return kind === 'settings' ? profile.settings[name] === true : profile.permissions.includes(name);
}

/** Turns a setting or permission on or off for the profiles in view. The link holds only changes. */
export function flip(
  kind: SwitchKind,
  [name, on]: readonly [string, boolean],
  bases: readonly ParsedProfile[],
  globals: Globals,
): GlobalsUpdate {
  const switches = decodeSwitches(globals[SWITCH_GLOBALS[kind]]).set(name, on);
  if (bases.every((base) => isOn(base, kind, name) === on)) switches.delete(name);
  return { [SWITCH_GLOBALS[kind]]: encodeSwitches(switches) };
}

export function compare(setup: Setup, viewers: readonly Viewer[]): GlobalsUpdate {
  const isAll =
    viewers.length === setup.groups.length && viewers.every(({ kind }) => kind === 'group');
  const names = viewers.map(({ name }) => [name, true] as const);
  return { rolecallCompare: isAll ? 'all' : encodeSwitches(names) };
}

export type CompareOption = 'fold' | 'outlines';

export function isCompareOptionOn(globals: Globals, option: CompareOption): boolean {
  return decodeSwitches(globals.rolecallCompareOptions).get(option) ?? true;
}

/** The link holds only the options that are off. */
export function flipCompareOption(globals: Globals, option: CompareOption): GlobalsUpdate {
  const switches = decodeSwitches(globals.rolecallCompareOptions);
  switches.set(option, !isCompareOptionOn(globals, option));
  return { rolecallCompareOptions: encodeSwitches([...switches].filter(([, on]) => !on)) };
}

/**
 * The globals for exactly this profile: in the toolbar's own terms if they can say it.
 * @throws if it is invalid, or too long for a link.
 */
export function viewProfile(setup: Setup, view: View, input: unknown): GlobalsUpdate {
  const profile = setup.policy.parseProfile(input);
  const viewer = [view.viewer, ...setup.groups, ...setup.personas].find(
    (each) => each && isSameBut(each.profile, profile, ['settings', 'permissions']),
  );
  if (!viewer) return { ...BLANK_GLOBALS, rolecallProfile: writeProfileLink(setup, profile) };
  const changes = (kind: SwitchKind): string =>
    encodeSwitches(
      Object.keys(setup.policy[kind])
        .map((name) => [name, isOn(profile, kind, name)] as const)
        .filter(([name, on]) => on !== isOn(viewer.profile, kind, name)),
    );
  return {
    ...viewAs(viewer),
    rolecallSettings: changes('settings'),
    rolecallPermissions: changes('permissions'),
  };
}

/** As `viewProfile`, but to pick another group and change nothing else is what the toolbar does. */
export function edit(setup: Setup, view: View, input: unknown): GlobalsUpdate {
  const profile = setup.policy.parseProfile(input);
  const group = setup.groups.find(({ name }) => name === profile.group);
  const before = view.profile;
  const isPick =
    before &&
    view.viewer?.kind === 'group' &&
    view.viewer !== group &&
    isSameBut(before, profile, ['group', 'writable', 'custom', 'settings']) &&
    Object.keys(setup.policy.settings).every(
      (name) => isOn(before, 'settings', name) === isOn(profile, 'settings', name),
    );
  return group && isPick && !profile.custom && profile.writable.length === 0
    ? viewAs(group)
    : viewProfile(setup, view, profile);
}

function isSameBut(a: ParsedProfile, b: ParsedProfile, parts: (keyof ParsedProfile)[]): boolean {
  const blank = Object.fromEntries(parts.map((part) => [part, null]));
  return isSameJson({ ...a, ...blank }, { ...b, ...blank });
}
