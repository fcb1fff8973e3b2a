import { GateList, type GateRow, ProfileEditor, Surface } from '@rolecall/devtools/internal';
import { type ReactNode, useEffect, useState } from 'react';
import { EmptyTabContent } from 'storybook/internal/components';
import { useStorybookApi, useStorybookState } from 'storybook/manager-api';
import { EVENTS, type GlobalsUpdate } from '../constants.ts';
import { edit, viewProfile } from '../updates.ts';
import { Differences } from './compare/differences.tsx';
import { styled, useTheme } from './theming.ts';
import { type Addon, useAddon } from './use-addon.ts';

const Columns = styled.div(({ theme }) => ({
  height: '100%',
  containerType: 'inline-size',
  '> div': { display: 'grid', gridTemplate: '100% / minmax(0, 1fr) 360px', height: '100%' },
  section: { minHeight: 0 },
  'section + section': { border: `solid ${theme.appBorderColor}`, borderWidth: '0 0 0 1px' },
  '@container (max-width: 700px)': {
    '> div': { gridTemplate: 'minmax(0, 1fr) minmax(0, 1fr) / 100%' },
    'section + section': { borderWidth: '1px 0 0' },
  },
}));

/** The story's gates and the profile editor or, while comparing, the gates that differ. */
export function Panel(): ReactNode {
  const addon = useAddon();
  const isPrepared = useStorybookApi().getCurrentStoryData()?.prepared;
  if (!addon) {
    if (!isPrepared) return null;
    return (
      <EmptyTabContent
        title="Rolecall has no policy here"
        description="Set parameters.rolecall.policy in your preview file. If it is set, the canvas says what is wrong."
      />
    );
  }
  return addon.compared.length > 0 ? <Differences /> : <Inspector {...addon} />;
}

function Inspector({ setup, view, isPinned, update }: Addon): ReactNode {
  const api = useStorybookApi();
  const rows = useGateRows();
  const [problem, setProblem] = useState('');
  const isLocked = isPinned('rolecallSettings') || isPinned('rolecallPermissions');

  function apply(change: () => GlobalsUpdate): void {
    try {
      update(change());
      setProblem('');
    } catch (error) {
      setProblem((error as Error).message);
    }
  }

  return (
    <Columns>
      <div>
        <Column label="Gates">
          {view.problem || !rows ? (
            <p className="note" style={{ padding: 12 }}>
              {view.problem ?? 'Waiting for the story…'}
            </p>
          ) : (
            <GateList
              policy={setup.policy}
              rows={rows}
              onApply={isLocked ? undefined : (next) => apply(() => viewProfile(setup, view, next))}
              onPoint={(row) => api.emit(EVENTS.point, row?.key)}
              onReveal={(row) => api.emit(EVENTS.point, row.key, true)}
            />
          )}
        </Column>
        <Column label="Profile">
          {problem && (
            <p className="problem" role="alert">
              {problem}
            </p>
          )}
          {/* oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- Locked, it scrolls and holds nothing to focus. */}
          <div className="scroller" tabIndex={isLocked ? 0 : undefined}>
            {isLocked && (
              <p className="note" style={{ padding: '12px 12px 0' }}>
                This story pins its profile, so it cannot be edited.
              </p>
            )}
            <fieldset disabled={isLocked}>
              <ProfileEditor
                policy={setup.policy}
                profile={view.profile ?? null}
                scopeLabels={setup.scopeLabels}
                onChange={(next) => apply(() => edit(setup, view, next))}
              />
            </fieldset>
          </div>
        </Column>
      </div>
    </Columns>
  );
}

function Column({ label, children }: { label: string; children: ReactNode }): ReactNode {
  const theme = useTheme().base === 'dark' ? 'dark' : 'light';
  return (
    <section aria-label={label} ref={shieldFromShortcuts}>
      <Surface theme={theme} style={{ height: '100%' }}>
        {children}
      </Surface>
    </section>
  );
}

/** Storybook cannot see a field in a shadow root, but it leaves the keys of such a host alone. */
function shieldFromShortcuts(section: HTMLElement | null): void {
  section?.firstElementChild?.setAttribute('contenteditable', 'false');
}

function useGateRows(): readonly GateRow[] | undefined {
  const api = useStorybookApi();
  const { storyId } = useStorybookState();
  const [report, setReport] = useState<{ storyId: string; rows: GateRow[] }>();
  useEffect(() => {
    const ask = (): void => api.emit(EVENTS.ask);
    const receive = (id: string, rows: string): void =>
      setReport({ storyId: id, rows: JSON.parse(rows) });
    api.on(EVENTS.changed, ask);
    api.on(EVENTS.rows, receive);
    ask();
    return () => {
      api.off(EVENTS.changed, ask);
      api.off(EVENTS.rows, receive);
    };
  }, [api]);
  return report && report.storyId === storyId ? report.rows : undefined;
}
