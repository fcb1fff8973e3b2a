import { type ReactNode, useMemo, useState } from 'react';
import type { Policy } from 'rolecall';
import type { AnyProfile } from '../persona.ts';
import { Fold } from '../ui/controls.tsx';
import { tidy } from './profile-edits.ts';
import { NOT_JSON, survivesJson, toJsonText } from './profile-json.ts';
import { readProfile } from './read-profile.ts';

interface JsonEditorProps {
  policy: Policy;
  profile: AnyProfile | null;
  onChange: (profile: AnyProfile) => void;
}

/** Shows the profile as JSON, and takes one that is pasted over it. */
export function JsonEditor({ policy, profile, onChange }: JsonEditorProps): ReactNode {
  const current = useMemo(() => (profile ? toJsonText(tidy(profile), 2) : ''), [profile]);
  const [draft, setDraft] = useState<string>();
  const [problem, setProblem] = useState('');

  function apply(): void {
    try {
      const { profile: read, ignored } = readProfile(policy, draft ?? current);
      setProblem(ignored.length > 0 ? `Applied without ${ignored.join(', ')}.` : '');
      setDraft(undefined);
      onChange(read);
    } catch (error) {
      setProblem(`Not applied: ${(error as Error).message}`);
    }
  }

  function discard(): void {
    setDraft(undefined);
    setProblem('');
  }

  return (
    <Fold title="Profile as JSON">
      <textarea
        aria-label="Profile JSON"
        aria-invalid={draft !== undefined && problem !== ''}
        placeholder="Paste a profile, as your back end sends it"
        rows={8}
        spellCheck={false}
        value={draft ?? current}
        onChange={(event) => setDraft(event.target.value)}
      />
      {!survivesJson(profile) && <p className="note">{NOT_JSON} It is shown as text.</p>}
      {problem && (
        <p className="problem" role="alert">
          {problem}
        </p>
      )}
      <div className="line">
        <button type="button" className="button primary" onClick={apply}>
          Apply
        </button>
        <button type="button" className="button" onClick={discard}>
          Discard changes
        </button>
      </div>
    </Fold>
  );
}
