import { isFromCasl } from '@rolecall/core/internal';
import { type ReactNode, useState } from 'react';
import type { CustomAccess, Policy } from 'rolecall';
import type { AnyPersona, AnyProfile, ScopeLabels } from '../persona.ts';
import { Choice, Fold } from '../ui/controls.tsx';
import { Icon } from '../ui/icon.tsx';
import { CustomEditor } from './custom-editor.tsx';
import { GrantsEditor } from './grants-editor.tsx';
import { JsonEditor } from './json-editor.tsx';
import { MembershipsEditor } from './memberships-editor.tsx';
import { PersonaPicker, type SavedPersonas } from './persona-picker.tsx';
import { groupOptions, holds, STAND_IN, tidy, withGroup } from './profile-edits.ts';

export interface ProfileEditorProps {
  policy: Policy;
  /** With ids for names, as `policy.parseProfile` gives it. `null` selects no group. */
  profile: AnyProfile | null;
  /** The id to take when a group is picked and there is no profile. */
  userId?: string | undefined;
  personas?: readonly AnyPersona[] | undefined;
  /** Lets people keep personas of their own. */
  saved?: SavedPersonas | undefined;
  scopeLabels?: ScopeLabels | undefined;
  /** Given a valid profile, as plain JSON. */
  onChange: (profile: AnyProfile) => void;
}

/** Edits a profile of any policy. It needs no provider, and asks no ability. */
export function ProfileEditor(props: ProfileEditorProps): ReactNode {
  const { policy, profile, userId = STAND_IN, personas = [], saved, scopeLabels, onChange } = props;
  return (
    <div className="editor">
      <PersonaPicker {...{ policy, profile, personas, saved, onChange }} />
      {policy.membership === 'many' ? (
        <MembershipsEditor
          {...{ policy, scopeLabels, onChange }}
          profile={profile ?? { id: userId, group: [] }}
        />
      ) : (
        <GroupPicker {...{ policy, profile, userId, onChange }} />
      )}
      {profile && (holds(profile, 'custom') || tidy(profile).custom) && (
        <CustomEditor {...{ policy, profile, scopeLabels, onChange }} />
      )}
      {profile && <GrantsEditor {...{ policy, profile, onChange }} />}
      {isFromCasl(policy) && (
        <p className="note">
          Your own CASL ability answers, so its rules cannot be edited here.
          {profile &&
            tidy(profile).attributes &&
            ' Another group keeps this user’s attributes, and any rules in them. A persona replaces them.'}
        </p>
      )}
      <div>
        <JsonEditor {...{ policy, profile, onChange }} />
        <Restrictions policy={policy} />
      </div>
    </div>
  );
}

interface GroupPickerProps extends Pick<ProfileEditorProps, 'policy' | 'profile' | 'onChange'> {
  userId: string;
}

/** For a policy with one group to a user. */
function GroupPicker({ policy, profile, userId, onChange }: GroupPickerProps): ReactNode {
  // Arrow keys pass through every group, which must not throw a half-built Custom user away.
  const [earlier, setEarlier] = useState<{ id: string; custom: CustomAccess | undefined }>();

  function changeGroup(group: string): void {
    if (!profile) return onChange({ id: userId, group });
    const { id, custom } = profile;
    const isBuilt = Object.keys(tidy(profile).custom ?? {}).some((part) => part !== 'basedOn');
    if (profile.group === 'custom') setEarlier(isBuilt ? { id, custom } : undefined);
    onChange(withGroup(policy, profile, group, earlier?.id === id ? earlier.custom : undefined));
  }

  const options = groupOptions(policy);
  const current = options.find(({ value }) => value === profile?.group);
  if (options.length === 0) return null;
  return (
    <div className="stack">
      <Choice
        legend="Group"
        look="chips"
        options={options}
        value={current?.value}
        onChange={changeGroup}
      />
      {current?.description && <p className="note">{current.description}</p>}
    </div>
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
