import type { Session } from '@rolecall/react/internal';
import { type ReactNode, useState } from 'react';
import type { Policy } from 'rolecall';
import type { SavedPersonas } from '../editor/persona-picker.tsx';
import { ProfileEditor } from '../editor/profile-editor.tsx';
import { STAND_IN } from '../editor/profile-edits.ts';
import type { AnyProfile } from '../persona.ts';
import type { AnyDevtoolsProps } from '../props.ts';
import type { AnyOverride } from '../share/override.ts';
import { Choice } from '../ui/controls.tsx';

interface SwitcherProps {
  policy: Policy;
  real: Session;
  /** The session that gates answer for. */
  session: Session;
  props: AnyDevtoolsProps;
  saved: SavedPersonas | undefined;
  onChange: (override: AnyOverride) => void;
}

const STATES = [
  { value: 'ready', label: 'Signed in' },
  { value: 'loading', label: 'Loading' },
  { value: 'signedOut', label: 'Signed out' },
] as const;

/** The profile editor, and the two states that have no profile. */
export function Switcher(switcherProps: SwitcherProps): ReactNode {
  const { policy, real, session, props, saved, onChange } = switcherProps;
  // The profile that a preview of "loading" or "signed out" interrupted.
  const [paused, setPaused] = useState<{ real: Session; profile: AnyProfile }>();
  const { profile } = session.ability;
  const resumed = (paused?.real === real ? paused.profile : undefined) ?? real.ability.profile;

  function changeState(state: (typeof STATES)[number]['value']): void {
    if (profile) setPaused({ real, profile });
    const group = Object.keys(policy.groups)[0] as string;
    onChange(state === 'ready' ? (resumed ?? { id: STAND_IN, group }) : state);
  }

  return (
    <div className="switcher">
      <div className="stack state">
        <Choice
          legend="State"
          look="segments"
          options={STATES}
          value={session.status === 'invalid' ? undefined : session.status}
          onChange={changeState}
        />
        {session.error && (
          <p className="problem">The real profile is invalid. {session.error.message}</p>
        )}
      </div>
      <ProfileEditor
        {...{ policy, profile, saved, onChange }}
        userId={resumed?.id}
        personas={props.personas}
        scopeLabels={props.scopeLabels}
      />
    </div>
  );
}
