import { isFromCasl } from '@rolecall/core/internal';
import type { Session } from '@rolecall/react/internal';
import { type ReactNode, useMemo } from 'react';
import type { Policy } from 'rolecall';
import { sessionLabel } from '../../labels.ts';
import type { ScopeLabels } from '../../persona.ts';
import { CASL_CAVEAT, type Section } from '../../share/casl-differences.ts';
import { differences } from '../../share/differences.ts';
import { Empty, Scroller } from '../../ui/controls.tsx';
import { Icon } from '../../ui/icon.tsx';

interface DifferencesTabProps {
  policy: Policy;
  real: Session;
  override: Session | undefined;
  scopeLabels: ScopeLabels | undefined;
}

// A persona may bring hundreds of rules.
const MAX_RULES = 200;

export function DifferencesTab(props: DifferencesTabProps): ReactNode {
  const { policy, real, override, scopeLabels } = props;
  const sections = useMemo(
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
  const isCasl = isFromCasl(policy);
  if (sections.every(({ lines }) => lines.length === 0)) {
    const same = isCasl
      ? 'has the same rules as the real user'
      : 'can do just what the real user can';
    return <Empty title="No difference">This profile {same}.</Empty>;
  }
  return (
    <div className="view">
      <p className="toolbar note">
        {sessionLabel(policy, override, scopeLabels)} compared with the real user (
        {sessionLabel(policy, real, scopeLabels)}), across the whole policy. {isCasl && CASL_CAVEAT}
      </p>
      <Scroller label="Differences from the real user">
        <div className="differences">
          {sections.map((section) => (
            <Lines key={section.title} {...section} />
          ))}
        </div>
      </Scroller>
    </div>
  );
}

function Lines({ title, kind, lines }: Section): ReactNode {
  const shown = kind === 'rules' ? lines.slice(0, MAX_RULES) : lines;
  return (
    <div className="stack">
      <h3>
        {title} <span className="tag">{lines.length || 'nothing'}</span>
      </h3>
      <ul aria-label={title}>
        {shown.map((line, index) => (
          <li key={index}>
            {kind !== 'rules' && (
              <span className={kind === 'gained' ? 'badge yes' : 'badge no'}>
                <Icon name={kind === 'gained' ? 'check' : 'cross'} />
              </span>
            )}
            {kind === 'rules' ? <code>{line}</code> : line}
          </li>
        ))}
      </ul>
      {shown.length < lines.length && (
        <p className="note">And {lines.length - shown.length} more.</p>
      )}
    </div>
  );
}
