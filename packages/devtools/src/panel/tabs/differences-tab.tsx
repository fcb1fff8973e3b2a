import type { Session } from '@rolecall/react/internal';
import { type ReactNode, useMemo } from 'react';
import type { Policy } from 'rolecall';
import { sessionLabel } from '../../labels.ts';
import type { ScopeLabels } from '../../persona.ts';
import { differences } from '../../share/differences.ts';
import { Empty, Scroller } from '../../ui/controls.tsx';
import { Icon } from '../../ui/icon.tsx';

interface DifferencesTabProps {
  policy: Policy;
  real: Session;
  override: Session | undefined;
  scopeLabels: ScopeLabels | undefined;
}

const EFFECTS = [
  { effect: 'gained', title: 'Gained', look: 'yes', icon: 'check' },
  { effect: 'lost', title: 'Lost', look: 'no', icon: 'cross' },
] as const;

export function DifferencesTab(props: DifferencesTabProps): ReactNode {
  const { policy, real, override, scopeLabels } = props;
  const changes = useMemo(
    () => (override ? differences(policy, real, override) : []),
    [policy, real, override],
  );
  if (!override) {
    return (
      <Empty title="This is the real user">
        Change the profile to see what is gained and lost, across the whole policy.
      </Empty>
    );
  }
  if (changes.length === 0) {
    return <Empty title="No difference">This profile can do just what the real user can.</Empty>;
  }
  return (
    <div className="view">
      <p className="toolbar note">
        {sessionLabel(policy, override, scopeLabels)} compared with the real user (
        {sessionLabel(policy, real, scopeLabels)}), across the whole policy.
      </p>
      <Scroller label="Differences from the real user">
        <div className="differences">
          {EFFECTS.map(({ effect, title, look, icon }) => {
            const own = changes.filter((change) => change.effect === effect);
            return (
              <div key={effect} className="stack">
                <h3>
                  {title} <span className="tag">{own.length || 'nothing'}</span>
                </h3>
                <ul aria-label={title}>
                  {own.map(({ description }, index) => (
                    <li key={index}>
                      <span className={`badge ${look}`}>
                        <Icon name={icon} />
                      </span>
                      {description}
                    </li>
                  ))}
                </ul>
              </div>
            );
          })}
        </div>
      </Scroller>
    </div>
  );
}
