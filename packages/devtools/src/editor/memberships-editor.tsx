import { membershipsOf, words } from '@rolecall/core/internal';
import type { ReactNode } from 'react';
import type { GroupInPlaces, Policy } from 'rolecall';
import { counted, groupLabel, placeLabel } from '../labels.ts';
import type { AnyProfile, ScopeLabels } from '../persona.ts';
import { IconButton, Ticks } from '../ui/controls.tsx';
import { withGroupTicked, withMemberships, withPlaces } from './membership-edits.ts';
import { groupOptions, holds } from './profile-edits.ts';
import { ScopeEditor } from './scope-editor.tsx';

interface MembershipsEditorProps {
  policy: Policy;
  profile: AnyProfile;
  scopeLabels: ScopeLabels | undefined;
  onChange: (profile: AnyProfile) => void;
}

// A back end may send a membership for each of 10,000 projects.
const MAX_SHOWN = 20;

/** For a policy with several groups to a user: which are held, and where. */
export function MembershipsEditor(props: MembershipsEditorProps): ReactNode {
  const { policy, profile, scopeLabels, onChange } = props;
  const memberships = membershipsOf(profile);
  const scopes = Object.keys(policy.definition.scopes ?? {});
  const shown = scopes.length > 0 ? memberships.slice(0, MAX_SHOWN) : [];

  function replace(index: number, ...next: GroupInPlaces[]): void {
    onChange(withMemberships(policy, profile, memberships.toSpliced(index, 1, ...next)));
  }

  return (
    <div className="stack">
      <Ticks
        legend="Groups"
        options={groupOptions(policy)}
        isOn={(group) => holds(profile, group)}
        onToggle={(group, on) => onChange(withGroupTicked(policy, profile, group, on))}
      />
      {shown.map((held, index) => {
        const label = groupLabel(policy, held.group);
        const isRepeated = memberships.some(
          (other) => other !== held && other.group === held.group,
        );
        return (
          <fieldset key={`${index} ${held.group}`} className="card membership">
            <legend>
              <strong>{label}</strong>{' '}
              {held.in ? `in ${placeLabel(held.in, scopeLabels)}` : 'everywhere'}
            </legend>
            {isRepeated && (
              <IconButton
                icon="cross"
                label={`Remove this ${label}`}
                onClick={() => replace(index)}
              />
            )}
            {scopes.map((scope) => (
              <ScopeEditor
                key={scope}
                scope={scope}
                label={`Only in certain ${words(scope)}`}
                whenEmpty={`None chosen: ${label} gives nothing.`}
                ids={held.in?.[scope]}
                labels={scopeLabels?.[scope]}
                onChange={(ids) => replace(index, withPlaces(held, scope, ids))}
              />
            ))}
          </fieldset>
        );
      })}
      {shown.length === MAX_SHOWN && memberships.length > MAX_SHOWN && (
        <p className="note">
          And {counted(memberships.length - MAX_SHOWN, 'more membership')}, under “Profile as JSON”.
        </p>
      )}
    </div>
  );
}
