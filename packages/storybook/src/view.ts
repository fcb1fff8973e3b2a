import type { ParsedProfile } from 'rolecall';
import type { Globals } from './constants.ts';
import { decodeName, decodeSwitches } from './link-text.ts';
import { readProfileLink } from './profile-link.ts';
import { ABSENCE_LABELS, findViewer, isAbsence, noSuch, type Setup, type Viewer } from './setup.ts';
import type { Absence } from './types.ts';

/** Whom a story is shown to. */
export interface View {
  /** Whether the story chose, so that the toolbar has no say. */
  readonly pinned: boolean;
  /** What gates answer for. */
  readonly profile?: ParsedProfile;
  /** `profile` before the toolbar's settings and permissions. */
  readonly base?: ParsedProfile;
  /** The group or persona that `base` is, unless it was edited or is a parameter. */
  readonly viewer?: Viewer;
  readonly absence?: Absence;
  /** Why the globals name nobody. The story is then shown to nobody, not to some other group. */
  readonly problem?: string;
}

const WHO = ['rolecallStatus', 'rolecallProfile', 'rolecallGroup', 'rolecallPersona'];

/** `globals` has the story's own laid over the toolbar's, as Storybook gives them. */
export function resolveView(setup: Setup, globals: Globals, storyGlobals: Globals = {}): View {
  const { pin } = setup;
  if (isAbsence(pin)) return { pinned: true, absence: pin };
  if (pin) return { pinned: true, base: pin, profile: withSwitches(setup, pin, storyGlobals) };
  // A story that says who is looking takes nothing from the toolbar, so it always looks the same.
  const pinned = WHO.some((name) => storyGlobals[name] !== undefined);
  const source = pinned ? storyGlobals : globals;
  try {
    const who = readWho(setup, source);
    return { pinned, ...who, ...(who.base && { profile: withSwitches(setup, who.base, source) }) };
  } catch (error) {
    return { pinned, problem: (error as Error).message };
  }
}

function readWho(setup: Setup, globals: Globals): Pick<View, 'absence' | 'base' | 'viewer'> {
  const status = decodeName(globals.rolecallStatus);
  if (isAbsence(status)) return { absence: status };
  if (status) throw noSuch('status', status, Object.keys(ABSENCE_LABELS));
  if (globals.rolecallProfile) return { base: readProfileLink(setup, globals.rolecallProfile) };
  const group = decodeName(globals.rolecallGroup);
  const persona = decodeName(globals.rolecallPersona);
  const viewer =
    persona && !group
      ? findViewer(setup, 'persona', persona)
      : findViewer(setup, 'group', group || (setup.groups[0]?.name ?? ''));
  return { viewer, base: viewer.profile };
}

function withSwitches({ policy }: Setup, base: ParsedProfile, globals: Globals): ParsedProfile {
  const known = (value: unknown, names: object): [string, boolean][] =>
    [...decodeSwitches(value)].filter(([name]) => Object.hasOwn(names, name));
  const settings = known(globals.rolecallSettings, policy.settings);
  const permissions = known(globals.rolecallPermissions, policy.permissions);
  if (settings.length + permissions.length === 0) return base;
  return policy.parseProfile({
    ...base,
    settings: { ...base.settings, ...Object.fromEntries(settings) },
    permissions: Object.fromEntries([...base.permissions.map((id) => [id, true]), ...permissions]),
  });
}

/** Who is side by side, in the toolbar's order. Nobody, when compare is off. */
export function comparedViewers(setup: Setup, globals: Globals): Viewer[] {
  if (globals.rolecallCompare === 'all') return [...setup.groups];
  const chosen = decodeSwitches(globals.rolecallCompare);
  return comparableViewers(setup).filter(({ name }) => chosen.get(name));
}

/** The groups, then the personas that do not bear a group's id. */
export function comparableViewers({ groups, personas }: Setup): Viewer[] {
  return [...groups, ...personas.filter(({ name }) => !groups.some((each) => each.name === name))];
}
