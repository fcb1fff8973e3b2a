import { CloseButton } from '@mantine/core';
import { IconAlertCircle, IconCircleCheck } from '@tabler/icons-react';
import { createContext, type ReactNode, useCallback, useContext, useEffect, useState } from 'react';
import { useAbility } from 'rolecall/react';

type Tone = 'done' | 'refused';
type Notify = (text: string, tone?: Tone) => void;

const NotifyContext = createContext<Notify>(() => {});

const SHOWN_FOR_MS = 8000;

/** Shows the outcome of the last action, and only to the user who took it. */
export function Notices({ children }: { children: ReactNode }): ReactNode {
  const owner = useAbility();
  const [notice, setNotice] = useState<{ text: string; tone: Tone; owner: object }>();
  const notify = useCallback<Notify>(
    (text, tone = 'done') => setNotice({ text, tone, owner }),
    [owner],
  );

  // A refusal stays until it is dismissed, since it has a reason to read.
  useEffect(() => {
    if (notice?.tone !== 'done') return;
    const timer = setTimeout(() => setNotice(undefined), SHOWN_FOR_MS);
    return () => clearTimeout(timer);
  }, [notice]);

  const Icon = notice?.tone === 'done' ? IconCircleCheck : IconAlertCircle;
  return (
    <NotifyContext value={notify}>
      {children}
      <output className="clinic-notices">
        {notice?.owner === owner && (
          <span className="clinic-notice" data-tone={notice.tone}>
            <Icon size={20} aria-hidden />
            {notice.text}
            <CloseButton
              size="sm"
              variant="transparent"
              c="white"
              aria-label="Dismiss"
              onClick={() => setNotice(undefined)}
            />
          </span>
        )}
      </output>
    </NotifyContext>
  );
}

export function useNotify(): Notify {
  return useContext(NotifyContext);
}
