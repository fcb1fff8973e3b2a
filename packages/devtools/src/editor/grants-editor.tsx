import type { ReactNode } from 'react';
import type { Policy } from 'rolecall';
import { subjectLabel } from '../labels.ts';
import type { AnyProfile } from '../persona.ts';
import { Toggle } from '../ui/controls.tsx';
import { grantable, tidy, toggled } from './profile-edits.ts';

interface GrantsEditorProps {
  policy: Policy;
  profile: AnyProfile;
  onChange: (profile: AnyProfile) => void;
}

/** What a profile can switch on beside its groups. A setting that denies is shown as a limit. */
export function GrantsEditor({ policy, profile, onChange }: GrantsEditorProps): ReactNode {
  const change = (parts: Partial<AnyProfile>): void => onChange(tidy({ ...profile, ...parts }));
  const { writable, permissions, settings } = profile;
  const isLimit = (id: string): boolean => !!policy.definition.settings?.[id]?.deny?.length;
  const asSetting = {
    isOn: (id: string) => settings?.[id] === true,
    onToggle: (id: string, on: boolean) => change({ settings: { ...settings, [id]: on } }),
  };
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
        entries={Object.entries(policy.settings).filter(([id]) => !isLimit(id))}
        {...asSetting}
      />
      <Toggles
        legend="Permissions"
        entries={Object.entries(policy.permissions)}
        isOn={(id) => !!permissions?.includes(id)}
        onToggle={(id, on) => change({ permissions: toggled(permissions, id, on) })}
      />
      <Toggles
        legend="Limits"
        note="These take access away, whatever else grants it."
        entries={Object.entries(policy.settings).filter(([id]) => isLimit(id))}
        {...asSetting}
      />
    </>
  );
}

interface TogglesProps {
  legend: string;
  note?: string;
  entries: [id: string, { label: string; description?: string }][];
  isOn: (id: string) => boolean;
  onToggle: (id: string, on: boolean) => void;
}

function Toggles({ legend, note, entries, isOn, onToggle }: TogglesProps): ReactNode {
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
      {note && <p className="note">{note}</p>}
    </fieldset>
  );
}
