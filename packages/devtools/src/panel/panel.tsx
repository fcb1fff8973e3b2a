import { sessionOf } from '@rolecall/react/internal';
import { type ReactNode, useEffect, useLayoutEffect, useRef, useState } from 'react';
import type { Controller, ControllerState } from '../controller.ts';
import { isSameProfile } from '../editor/profile-edits.ts';
import { type AnyOverride, sessionFor } from '../share/override.ts';
import { adoptStyles } from '../styles/adopt.ts';
import { editor } from '../styles/editor.ts';
import { gates } from '../styles/gates.ts';
import { panel } from '../styles/panel.ts';
import { IconButton } from '../ui/controls.tsx';
import { Icon } from '../ui/icon.tsx';
import { Header } from './header.tsx';
import { Resizer, useDock } from './resizer.tsx';
import { Switcher } from './switcher.tsx';
import { DifferencesTab } from './tabs/differences-tab.tsx';
import { GatesTab } from './tabs/gates-tab.tsx';
import { LogTab } from './tabs/log-tab.tsx';
import { MatrixTab } from './tabs/matrix-tab.tsx';
import { Tabs } from './tabs/tabs.tsx';
import type { Layout } from './use-layout.ts';
import type { Log } from './use-log.ts';
import { useSavedPersonas } from './use-saved-personas.ts';

interface PanelProps extends ControllerState {
  controller: Controller;
  shadow: ShadowRoot;
  layout: Layout;
  changeLayout: (change: Layout) => void;
  theme: 'light' | 'dark';
  log: Log;
  /** The panel takes the focus each time this rises. */
  focusRequests: number;
  onClose: () => void;
}

export function Panel(panelProps: PanelProps): ReactNode {
  const { controller, shadow, store, props, problem, real, override } = panelProps;
  const { layout, changeLayout, theme, log, focusRequests, onClose } = panelProps;
  const { policy } = store;
  const session = sessionOf({ real, override });
  const dock = useDock(layout);
  const report = (text: string | undefined): void => controller.update({ problem: text });
  const saved = useSavedPersonas(controller.persist, report);

  useLayoutEffect(() => adoptStyles(shadow, editor + gates + panel), [shadow]);
  const [overlay, setOverlay] = useState<Element | null>(null);
  const section = useRef<HTMLElement>(null);
  useEffect(() => {
    if (focusRequests > 0) section.current?.focus();
  }, [focusRequests]);

  function apply(next: AnyOverride): void {
    const { profile } = real.ability;
    const isReal =
      typeof next === 'string' ? next === real.status : profile && isSameProfile(profile, next);
    const chosen = isReal ? undefined : sessionFor(policy, next);
    // An app's own `abilityFor` may throw for a profile that reads well.
    if (chosen?.error) report(`That profile was not applied. ${chosen.error.message}`);
    else store.setState({ override: chosen });
  }

  const switcher = <Switcher {...{ policy, real, session, props, saved }} onChange={apply} />;
  const tab = layout.tab ?? 'profile';
  const current = tab === 'profile' && dock.isWide ? 'gates' : tab;
  const tabs = [
    { id: 'profile', label: 'Profile', content: switcher },
    {
      id: 'gates',
      label: 'Gates',
      // Its search and its x-ray last while another tab is in front.
      keep: true,
      content: (
        <GatesTab
          {...{ controller, store, overlay }}
          isShown={current === 'gates'}
          onApply={(profile) => {
            // The button goes away with the denial, and would take the focus with it.
            section.current?.focus();
            apply(profile);
          }}
        />
      ),
    },
    {
      id: 'matrix',
      label: 'Matrix',
      content: <MatrixTab {...{ policy, session }} personas={props.personas} />,
    },
    {
      id: 'differences',
      label: 'Differences',
      content: <DifferencesTab {...{ policy, real, override }} scopeLabels={props.scopeLabels} />,
    },
    { id: 'log', label: 'Log', count: log.entries.length, content: <LogTab log={log} /> },
  ] as const;

  return (
    // oxlint-disable-next-line jsx-a11y/no-noninteractive-element-interactions -- Escape closes it from any control inside.
    <section
      ref={section}
      className={`panel ${dock.side}`}
      style={{ [dock.dimension]: dock.size }}
      aria-label="Permission devtools"
      tabIndex={-1}
      onKeyDown={(event) => {
        const { key, target, nativeEvent } = event;
        if (key !== 'Escape' || nativeEvent.isComposing) return;
        if ((target as Element).matches('[type=search]:not(:placeholder-shown)')) return;
        // A native dialog around the panel would close too.
        event.preventDefault();
        onClose();
      }}
    >
      <div ref={setOverlay} className="overlay" aria-hidden="true" />
      <Resizer dock={dock} onResize={(size) => changeLayout({ [dock.dimension]: size })} />
      <Header
        {...{ store, real, override, theme, changeLayout, onClose }}
        personas={props.personas}
        scopeLabels={props.scopeLabels}
        side={dock.side}
        persist={controller.persist}
        section={section}
        onProblem={report}
      />
      {problem && (
        <div className="banner no">
          <Icon name="warning" />
          <p role="alert">{problem}</p>
          <IconButton
            icon="cross"
            label="Dismiss"
            onClick={() => {
              section.current?.focus();
              report(undefined);
            }}
          />
        </div>
      )}
      <div className="body">
        {dock.isWide && <div className="side">{switcher}</div>}
        <Tabs
          tabs={tabs.filter(({ id }) => id !== 'profile' || !dock.isWide)}
          current={current}
          onChange={(id) => changeLayout({ tab: id })}
        />
      </div>
    </section>
  );
}
