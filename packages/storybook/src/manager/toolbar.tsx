import type { ReactNode } from 'react';
import { Separator } from 'storybook/internal/components';
import { BLANK_GLOBALS } from '../constants.ts';
import { describeProfile, labelOf } from '../describe.ts';
import { decodeSwitches } from '../link-text.ts';
import { ABSENCE_LABELS } from '../setup.ts';
import { choose, flip, isOn, SWITCH_GLOBALS, type SwitchKind } from '../updates.ts';
import { Button, Select, ToggleButton } from './controls.tsx';
import { Icon } from './icons.tsx';
import { OverviewButton } from './overview/overview.tsx';
import { type Addon, useAddon } from './use-addon.ts';

export function Toolbar(): ReactNode {
  const addon = useAddon();
  if (!addon) return null;
  return (
    <>
      <Separator force />
      {addon.view.pinned ? (
        <PinnedNote {...addon} />
      ) : (
        <>
          <GroupMenu {...addon} />
          <PersonaMenu {...addon} />
          <SwitchMenu {...addon} kind="settings" label="Settings" />
          <SwitchMenu {...addon} kind="permissions" label="Permissions" />
          {addon.isStory && <CompareToggle {...addon} />}
        </>
      )}
      <OverviewButton {...addon} />
    </>
  );
}

function PinnedNote({ setup, view }: Addon): ReactNode {
  const who = view.profile ? ` (${describeProfile(setup, view.profile)})` : '';
  return (
    <Button
      variant="ghost"
      padding="small"
      readOnly
      ariaLabel={false}
      tooltip={`This story sets its own profile${who}. Your choice comes back in the next one.`}
    >
      <Icon name="pin" />
      Pinned: {labelOf(setup, view)}
    </Button>
  );
}

function GroupMenu({ setup, view, compared, isPinned, update }: Addon): ReactNode {
  const isGroup = compared.length === 0 && view.viewer?.kind === 'group';
  const isEdited = compared.length === 0 && view.profile && !view.viewer;
  return (
    <Select
      ariaLabel="Group"
      icon={<Icon name="group" />}
      disabled={compared.length > 0 && isPinned('rolecallCompare')}
      options={setup.groups.map(({ name, label }, value) => ({
        value,
        title: label,
        description: setup.policy.groups[name]?.description,
      }))}
      defaultOptions={isGroup ? [setup.groups.indexOf(view.viewer)] : []}
      onSelect={(index) => {
        const group = setup.groups[Number(index)];
        if (group) update(choose(group));
      }}
    >
      {isEdited ? `${labelOf(setup, view)} (edited)` : 'Group'}
    </Select>
  );
}

const ABSENCE_NOTES = {
  loading: 'The profile has not arrived yet.',
  signedOut: 'Nobody is signed in.',
  invalid: 'The profile could not be read, so everything is denied.',
};

function PersonaMenu({ setup, view, compared, isPinned, update }: Addon): ReactNode {
  const choices = [
    ...setup.personas.map((persona) => ({
      title: persona.label,
      description: describeProfile(setup, persona.profile),
      globals: choose(persona),
      isChosen: view.viewer === persona,
    })),
    ...(['loading', 'signedOut', 'invalid'] as const).map((status) => ({
      title: ABSENCE_LABELS[status],
      description: ABSENCE_NOTES[status],
      globals: { ...BLANK_GLOBALS, rolecallStatus: status },
      isChosen: view.absence === status,
    })),
  ];
  const chosen = compared.length > 0 ? -1 : choices.findIndex(({ isChosen }) => isChosen);
  return (
    <Select
      ariaLabel="Persona"
      icon={<Icon name="persona" />}
      disabled={compared.length > 0 && isPinned('rolecallCompare')}
      options={choices.map(({ title, description }, value) => ({ value, title, description }))}
      defaultOptions={[chosen]}
      onSelect={(index) => update(choices[Number(index)]?.globals ?? {})}
    >
      Persona
    </Select>
  );
}

function SwitchMenu(props: Addon & { kind: SwitchKind; label: string }): ReactNode {
  const { setup, view, compared, globals, isPinned, update, kind, label } = props;
  const entries = Object.entries(setup.policy[kind]);
  if (entries.length === 0) return null;

  const bases =
    compared.length > 0 ? compared.map(({ profile }) => profile) : view.base ? [view.base] : [];
  const switches = decodeSwitches(globals[SWITCH_GLOBALS[kind]]);
  const isOnForAll = (name: string): boolean =>
    bases.length > 0 && (switches.get(name) ?? bases.every((base) => isOn(base, kind, name)));
  const set = (name: unknown, on: boolean): void =>
    update(flip(kind, [String(name), on], bases, globals));
  const pinned = isPinned(SWITCH_GLOBALS[kind]);
  return (
    <Select
      multiSelect
      ariaLabel={pinned ? `${label}, pinned by this story` : label}
      icon={<Icon name={pinned ? 'pin' : kind} />}
      disabled={pinned || bases.length === 0}
      options={entries.map(([value, entry]) => ({
        value,
        title: entry.label,
        description: entry.description,
      }))}
      defaultOptions={entries.map(([name]) => name).filter(isOnForAll)}
      onSelect={(name) => set(name, true)}
      onDeselect={(name) => set(name, false)}
    >
      {label}
    </Select>
  );
}

function CompareToggle({ compared, isPinned, update }: Addon): ReactNode {
  const pinned = isPinned('rolecallCompare');
  return (
    <ToggleButton
      variant="ghost"
      padding="small"
      ariaLabel={false}
      tooltip={pinned ? 'Pinned by this story' : 'See this story as every group, side by side'}
      disabled={pinned}
      pressed={compared.length > 0}
      onClick={() => update({ rolecallCompare: compared.length > 0 ? '' : 'all' })}
    >
      <Icon name={pinned ? 'pin' : 'compare'} />
      Compare
    </ToggleButton>
  );
}
