import { isBeneath, words } from '@rolecall/core/internal';
import { type ReactNode, useState } from 'react';
import type { CustomAccess, CustomRule, Policy } from 'rolecall';
import { subjectLabel } from '../labels.ts';
import type { AnyProfile, ScopeLabels } from '../persona.ts';
import { Choice, IconButton } from '../ui/controls.tsx';
import {
  fieldLimit,
  holds,
  limitOf,
  limitsOn,
  withCustom,
  withFieldLimit,
  withScope,
} from './profile-edits.ts';
import { ScopeEditor } from './scope-editor.tsx';

interface CustomEditorProps {
  policy: Policy;
  profile: AnyProfile;
  scopeLabels: ScopeLabels | undefined;
  onChange: (profile: AnyProfile) => void;
}

interface PartProps {
  policy: Policy;
  custom: CustomAccess;
  onChange: (change: CustomAccess) => void;
}

const LIMIT_LABELS = { none: 'No limit', readOnly: 'Read-only', hidden: 'Hidden' };

/** Edits a profile's `custom`: its base group, scopes and field limits. */
export function CustomEditor(props: CustomEditorProps): ReactNode {
  const { policy, profile, scopeLabels } = props;
  const { custom = {} } = profile;
  const onChange = (change: CustomAccess): void =>
    props.onChange(withCustom(policy, profile, change));
  return (
    <div className="card">
      {holds(profile, 'custom') && (
        <label className="stack">
          <span className="heading">Based on</span>
          <select
            value={custom.basedOn ?? ''}
            onChange={(event) => onChange({ basedOn: event.target.value || undefined })}
          >
            <option value="">Nothing</option>
            {Object.entries(policy.groups)
              .filter(([id]) => id !== 'custom')
              .map(([id, { label }]) => (
                <option key={id} value={id}>
                  {label}
                </option>
              ))}
          </select>
        </label>
      )}
      {Object.keys(policy.definition.scopes ?? {}).map((scope) => (
        <ScopeEditor
          key={scope}
          scope={scope}
          label={`Limit to certain ${words(scope)}`}
          whenEmpty={`None chosen: this user reaches no ${words(scope)}.`}
          ids={custom.scopes?.[scope]}
          labels={scopeLabels?.[scope]}
          onChange={(ids) => onChange({ scopes: withScope(custom.scopes, scope, ids) })}
        />
      ))}
      <FieldLimits {...{ policy, custom, onChange }} />
      <Rules {...{ policy, custom, onChange }} />
    </div>
  );
}

function FieldLimits({ policy, custom: { deny = [] }, onChange }: PartProps): ReactNode {
  const [subject, setSubject] = useState('');
  const subjects = Object.entries(policy.subjects).filter(([, { fields }]) => fields.length > 0);
  if (subjects.length === 0) return null;
  const fields = policy.subjects[subject]?.fields ?? [];
  const parentsOf = (field: string): string[] => fields.filter((other) => isBeneath(field, other));
  // Hiding a field hides all that is beneath it, which leaves nothing to choose there.
  const isOpen = (field: string): boolean =>
    parentsOf(field).every((parent) => fieldLimit(deny, subject, parent) !== 'hidden');
  const shortName = (field: string): string => field.slice(parentsOf(field)[0]?.length ?? 0);
  return (
    <div className="stack">
      <label className="stack">
        <span className="heading">Limit the fields of</span>
        <select value={subject} onChange={(event) => setSubject(event.target.value)}>
          <option value="">Choose a type…</option>
          {subjects.map(([id, { label }]) => (
            <option key={id} value={id}>
              {label}
            </option>
          ))}
        </select>
      </label>
      {fields.filter(isOpen).map((field) => (
        <div key={field} className="field-limit">
          <code aria-hidden="true">{shortName(field)}</code>
          <Choice
            legend={field}
            look="segments"
            options={limitsOn(policy, subject).map((value) => ({
              value,
              label: LIMIT_LABELS[value],
            }))}
            value={fieldLimit(deny, subject, field)}
            onChange={(limit) =>
              onChange({ deny: withFieldLimit(policy, deny, { subject, field, limit }) })
            }
          />
        </div>
      ))}
    </div>
  );
}

/** Every custom rule, so that one that came as JSON can be seen and removed too. */
function Rules({ policy, custom, onChange }: PartProps): ReactNode {
  const items = (['allow', 'deny'] as const).flatMap((list) =>
    (custom[list] ?? []).map((rule) => ({ list, rule, label: ruleLabel(policy, list, rule) })),
  );
  if (items.length === 0) return null;
  return (
    <ul className="rules" aria-label="Custom rules">
      {items.map(({ list, rule, label }, index) => (
        <li key={index}>
          <span>{label}</span>
          <IconButton
            icon="cross"
            label={`Remove ${label}`}
            onClick={() => onChange({ [list]: custom[list]?.filter((other) => other !== rule) })}
          />
        </li>
      ))}
    </ul>
  );
}

function ruleLabel(policy: Policy, list: 'allow' | 'deny', rule: CustomRule): string {
  const limit = list === 'deny' ? limitOf(rule) : 'none';
  const effect =
    limit === 'none'
      ? `${list === 'allow' ? 'May' : 'May not'} ${[rule.action].flat().join(', ')}`
      : LIMIT_LABELS[limit];
  const subjects = [rule.subject].flat().map((subject) => subjectLabel(policy, subject));
  const fields = rule.fields ? ` › ${rule.fields.join(', ')}` : '';
  return `${effect}: ${rule.when || rule.unless ? 'some ' : ''}${subjects.join(', ')}${fields}`;
}
