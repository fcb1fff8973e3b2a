import { type PermissionStore, type Session, sessionOf } from '@rolecall/react/internal';
import { type ReactNode, type RefObject, useEffect, useState } from 'react';
import { gateRows } from '../gates/rows.ts';
import { sessionLabel } from '../labels.ts';
import type { AnyDevtoolsProps } from '../props.ts';
import { linkTo } from '../share/link.ts';
import { sharedAs } from '../share/override.ts';
import { writeReport } from '../share/report.ts';
import { IconButton } from '../ui/controls.tsx';
import { Icon } from '../ui/icon.tsx';
import { OverrideBadge } from './override-badge.tsx';
import type { Layout } from './use-layout.ts';

interface HeaderProps extends Pick<AnyDevtoolsProps, 'personas' | 'scopeLabels'> {
  store: PermissionStore;
  real: Session;
  override: Session | undefined;
  theme: 'light' | 'dark';
  side: 'bottom' | 'right';
  /** Whether links work on this page. */
  persist: boolean;
  section: RefObject<HTMLElement | null>;
  changeLayout: (change: Layout) => void;
  onProblem: (problem: string) => void;
  onClose: () => void;
}

type Shared = 'link' | 'report';

export function Header(props: HeaderProps): ReactNode {
  const { store, real, override, theme, side, section, changeLayout, onProblem } = props;
  const { personas, scopeLabels } = props;
  const [copied, setCopied] = useState<{ what: Shared }>();
  const [byHand, setByHand] = useState<string>();
  useEffect(() => {
    const timer = setTimeout(() => setCopied(undefined), 2000);
    return () => clearTimeout(timer);
  }, [copied]);

  function textOf(what: Shared): string {
    const state = store.getState();
    if (what === 'report')
      return writeReport(store.policy, state, gateRows(store), location.href, personas);
    return linkTo(location.href, sharedAs(store.policy, sessionOf(state), personas));
  }

  async function copy(what: Shared): Promise<void> {
    let text: string | undefined;
    try {
      text = textOf(what);
      await navigator.clipboard.writeText(text);
      setByHand(undefined);
      setCopied({ what });
    } catch (error) {
      // A page that is served over plain HTTP has no clipboard.
      if (text) setByHand(text);
      else onProblem(`${(error as Error).message} Use “Copy report” instead.`);
    }
  }

  const id = sessionOf({ real, override }).ability.profile?.id;
  const otherSide = side === 'bottom' ? 'right' : 'bottom';
  const otherTheme = theme === 'dark' ? 'light' : 'dark';
  return (
    <>
      <div className="header">
        <h2 className="brand">
          <Icon name="logo" />
          Rolecall
        </h2>
        <div className="line status">
          {override ? (
            <OverrideBadge {...{ store, override, scopeLabels }} focusAfter={section} />
          ) : (
            <span className="who">
              Real user: <strong>{sessionLabel(store.policy, real, scopeLabels)}</strong>
            </span>
          )}
          {id !== undefined && (
            <code className="tag" title="The user’s id">
              {id}
            </code>
          )}
        </div>
        <div className="line actions">
          {(props.persist ? (['link', 'report'] as const) : (['report'] as const)).map((what) => (
            <button
              key={what}
              type="button"
              className="button plain"
              onClick={() => void copy(what)}
            >
              <Icon name={copied?.what === what ? 'check' : what} />
              <span className="words">Copy {what}</span>
            </button>
          ))}
          <output className={copied ? 'toast' : 'unseen'}>
            {copied && `${copied.what === 'link' ? 'Link' : 'Report'} copied`}
          </output>
          <IconButton
            icon={theme === 'dark' ? 'sun' : 'moon'}
            label={`Use the ${otherTheme} theme`}
            onClick={() => changeLayout({ theme: otherTheme })}
          />
          <IconButton
            icon={side === 'bottom' ? 'dockRight' : 'dockBottom'}
            label={`Dock to the ${otherSide}`}
            onClick={() => changeLayout({ dock: otherSide })}
          />
          <IconButton icon="cross" label="Close permission devtools" onClick={props.onClose} />
        </div>
      </div>
      {byHand && (
        <div className="banner">
          <label className="stack">
            The browser did not allow copying. Copy this instead:
            <textarea key={byHand} ref={selectAll} readOnly rows={2} value={byHand} />
          </label>
          <IconButton
            icon="cross"
            label="Dismiss"
            onClick={() => {
              section.current?.focus();
              setByHand(undefined);
            }}
          />
        </div>
      )}
    </>
  );
}

function selectAll(field: HTMLTextAreaElement | null): void {
  field?.focus();
  field?.select();
}
