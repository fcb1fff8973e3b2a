import {
  lazy,
  type ReactNode,
  Suspense,
  useCallback,
  useEffect,
  useRef,
  useState,
  useSyncExternalStore,
} from 'react';
import type { Controller } from '../controller.ts';
import { focusedElement } from '../page/shadow-roots.ts';
import { isShortcut } from '../page/shortcut.ts';
import { Icon } from '../ui/icon.tsx';
import { Boundary } from './boundary.tsx';
import { OverrideBadge } from './override-badge.tsx';
import { useLayout } from './use-layout.ts';
import { useLog } from './use-log.ts';

const Panel = lazy(async () => ({ default: (await import('./panel.tsx')).Panel }));

interface ShellProps {
  controller: Controller;
  shadow: ShadowRoot;
}

/** The launcher, the shortcut, and all that must last while the panel is closed. */
export function Shell({ controller, shadow }: ShellProps): ReactNode {
  const state = useSyncExternalStore(controller.subscribe, controller.getState);
  const { store, props, problem, real, override } = state;
  const { shortcut = 'Alt+Shift+P', position = 'bottom-right', defaultOpen = false } = props;
  const [layout, changeLayout] = useLayout(controller.persist);
  const systemTheme = useSystemTheme();
  const theme = layout.theme ?? (props.theme === 'system' ? undefined : props.theme) ?? systemTheme;
  const log = useLog(controller);
  const isOpen = layout.open ?? defaultOpen;

  // The panel takes the focus only when someone asks for it, and gives it back when it closes.
  const [focusRequests, setFocusRequests] = useState(0);
  const launcher = useRef<HTMLButtonElement>(null);
  const cameFrom = useRef<Element | null>(null);
  const open = useCallback(() => {
    cameFrom.current = focusedElement();
    changeLayout({ open: true });
    setFocusRequests((count) => count + 1);
  }, [changeLayout]);
  const close = useCallback(() => {
    cameFrom.current ??= shadow.host;
    controller.update({ problem: undefined });
    changeLayout({ open: false });
    setFocusRequests(0);
  }, [changeLayout, controller, shadow]);
  useEffect(() => {
    if (isOpen || !cameFrom.current) return;
    (cameFrom.current as HTMLElement).focus({ preventScroll: true });
    if (document.activeElement === document.body) launcher.current?.focus();
    cameFrom.current = null;
  }, [isOpen]);

  useEffect(() => {
    if (problem) changeLayout({ open: true });
  }, [problem, changeLayout]);

  useEffect(() => {
    function onKey(event: KeyboardEvent): boolean {
      if (!shortcut || !isShortcut(shortcut, event)) return false;
      // From the app it leads into an open panel, which Tab cannot do from inside a focus trap.
      if (!event.repeat) (isOpen && shadow.activeElement ? close : open)();
      return true;
    }
    controller.keyHandlers.add(onKey);
    return () => void controller.keyHandlers.delete(onKey);
  }, [controller, shadow, shortcut, isOpen, open, close]);

  const closed = (
    <section
      className={`launcher ${position}`}
      aria-label="Permission devtools launcher"
      data-override={override ? '' : undefined}
    >
      <button
        ref={launcher}
        type="button"
        className="opener"
        aria-label="Open permission devtools"
        aria-keyshortcuts={shortcut || undefined}
        title={`Permission devtools${shortcut ? ` (${shortcut})` : ''}`}
        onClick={open}
      >
        <Icon name="logo" />
      </button>
      {override && (
        <OverrideBadge
          {...{ store, override }}
          scopeLabels={props.scopeLabels}
          focusAfter={launcher}
        />
      )}
    </section>
  );
  // Closing brings the launcher back, and with it the reset.
  const failure = (message: string): ReactNode => (
    <div className="failure" role="alert">
      <strong>The permission devtools stopped.</strong>
      <p className="problem">{message}</p>
      <button type="button" className="button" onClick={close}>
        Close
      </button>
    </div>
  );
  return (
    <div className="theme" data-theme={theme}>
      {isOpen ? (
        <Boundary fallback={failure}>
          <Suspense fallback={closed}>
            <Panel
              {...{ controller, shadow, store, props, problem, real, override }}
              {...{ layout, changeLayout, theme, log, focusRequests }}
              onClose={close}
            />
          </Suspense>
        </Boundary>
      ) : (
        closed
      )}
    </div>
  );
}

const darkQuery = (): MediaQueryList => matchMedia('(prefers-color-scheme: dark)');

function watchTheme(onChange: () => void): () => void {
  const query = darkQuery();
  query.addEventListener('change', onChange);
  return () => query.removeEventListener('change', onChange);
}

function useSystemTheme(): 'light' | 'dark' {
  return useSyncExternalStore(watchTheme, () => (darkQuery().matches ? 'dark' : 'light'));
}
