import { type ReactNode, useState } from 'react';
import type { CustomAccess, Policy, Profile } from 'rolecall';
import { subjectLabel } from '../labels.ts';
import type { Persona, ScopeLabels } from '../persona.ts';
import { Choice, Fold, Toggle } from '../ui/controls.tsx';
import { Icon } from '../ui/icon.tsx';
import { CustomEditor } from './custom-editor.tsx';
import { JsonEditor } from './json-editor.tsx';
import { PersonaPicker, type SavedPersonas } from './persona-picker.tsx';
import { grantable, STAND_IN, tidy, toggled, withGroup } from './profile-edits.ts';

export interface ProfileEditorProps {
  policy: Policy;
  /** With ids for names, as `policy.parseProfile` gives it. `null` selects no group. */
  profile: Profile | null;
  /** The id to take when a group is picked and there is no profile. */
  userId?: string | undefined;
  personas?: readonly Persona[] | undefined;
  /** Lets people keep personas of their own. */
  saved?: SavedPersonas | undefined;
  scopeLabels?: ScopeLabels | undefined;
  /** Given a valid profile, as plain JSON. */
  onChange: (profile: Profile) => void;
}

/** Edits a profile of any policy. It needs no provider. */
export function ProfileEditor(props: ProfileEditorProps): ReactNode {
  const { policy, profile, personas = [], saved, scopeLabels, onChange } = props;
  // Arrow keys pass through every group, which must not throw a half-built Custom user away.
  const [earlier, setEarlier] = useState<{ id: string; custom: CustomAccess | undefined }>();

  function changeGroup(group: string): void {
    if (!profile) return onChange({ id: props.userId ?? STAND_IN, group });
    const { id, custom } = profile;
    const isBuilt = Object.keys(tidy(profile).custom ?? {}).some((part) => part !== 'basedOn');
    if (profile.group === 'custom') setEarlier(isBuilt ? { id, custom } : undefined);
    onChange(withGroup(policy, profile, group, earlier?.id === id ? earlier.custom : undefined));
  }

  const description = profile && policy.groups[profile.group]?.description;
  return (
    <div className="editor">
      <PersonaPicker {...{ policy, profile, personas, saved, onChange }} />
      <div className="stack">
        <Choice
          legend="Group"
          look="chips"
          options={Object.entries(policy.groups).map(([value, group]) => ({ value, ...group }))}
          value={profile?.group}
          onChange={changeGroup}
        />
        {description && <p className="note">{description}</p>}
      </div>
      {profile && (profile.group === 'custom' || tidy(profile).custom) && (
        <CustomEditor {...{ policy, profile, scopeLabels, onChange }} />
      )}
      {profile && <Grants {...{ policy, profile, onChange }} />}
      <div>
        <JsonEditor {...{ policy, profile, onChange }} />
        <Restrictions policy={policy} />
      </div>
    </div>
  );
}

interface GrantsProps extends Pick<ProfileEditorProps, 'policy' | 'onChange'> {
  profile: Profile;
}

function Grants({ policy, profile, onChange }: GrantsProps): ReactNode {
  const change = (parts: Partial<Profile>): void => onChange(tidy({ ...profile, ...parts }));
  const { writable, permissions, settings } = profile;
  return (
    <>
      <Toggles
        legend="Writable types"
        entries={grantable(policy, profile).map((id) => [id, { label: subjectLabel(policy, id) }])}
        isOn={(id) => !!writable?.includes(id)}
        onToggle={(id, on) => change({ writable: toggled(writable, id, on) })}
      />
      <Toggles
        legend="Settings"
        entries={Object.entries(policy.settings)}
        isOn={(id) => settings?.[id] === true}
        onToggle={(id, on) => change({ settings: { ...settings, [id]: on } })}
      />
      <Toggles
        legend="Permissions"
        entries={Object.entries(policy.permissions)}
        isOn={(id) => !!permissions?.includes(id)}
        onToggle={(id, on) => change({ permissions: toggled(permissions, id, on) })}
      />
    </>
  );
}

interface TogglesProps {
  legend: string;
  entries: [id: string, { label: string; description?: string }][];
  isOn: (id: string) => boolean;
  onToggle: (id: string, on: boolean) => void;
}

function Toggles({ legend, entries, isOn, onToggle }: TogglesProps): ReactNode {
  if (entries.length === 0) return null;
  return (
    <fieldset>
      <legend>{legend}</legend>
      <div className={entries.length > 5 ? 'columns' : 'toggles'}>
        {entries.map(([id, { label, description }]) => (
          <Toggle
            key={id}
            {...{ label, description }}
            checked={isOn(id)}
            onChange={(on) => onToggle(id, on)}
          />
        ))}
      </div>
    </fieldset>
  );
}

function Restrictions({ policy }: { policy: Policy }): ReactNode {
  const restrictions = policy.definition.restrictions ?? [];
  if (restrictions.length === 0) return null;
  return (
    <Fold title="Restrictions" note={restrictions.length}>
      <p className="note">These hold for everyone, and cannot be switched off.</p>
      <ul className="restrictions">
        {restrictions.map(({ action, subject, reason }, index) => (
          <li key={index}>
            <Icon name="lock" />
            {reason ?? `Nobody can ${[action].flat().join(', ')} ${[subject].flat().join(', ')}.`}
          </li>
        ))}
      </ul>
    </Fold>
  );
}
