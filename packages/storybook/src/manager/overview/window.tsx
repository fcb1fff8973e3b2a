import { type ReactNode, useEffect, useRef } from 'react';
import { createPortal } from 'react-dom';
import { styled } from '../theming.ts';

const Backdrop = styled.div(({ theme }) => ({
  position: 'fixed',
  inset: 0,
  zIndex: 100,
  display: 'grid',
  gridTemplate: '100% / 100%',
  padding: 'min(3vw, 28px)',
  background: 'rgba(10, 14, 20, 0.5)',
  '> div': {
    display: 'flex',
    flexDirection: 'column',
    overflow: 'hidden',
    border: `1px solid ${theme.appBorderColor}`,
    borderRadius: 10,
    background: theme.background.content,
    color: theme.color.defaultText,
    colorScheme: theme.base,
    fontSize: 13,
  },
}));

interface WindowProps {
  label: string;
  onClose: () => void;
  children: ReactNode;
}

/**
 * A modal window over all of Storybook. A native one would make the overview's own frames inert, and
 * no play function could type in them.
 */
export function Window({ label, onClose, children }: WindowProps): ReactNode {
  const dialog = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const opener = document.activeElement as HTMLElement | null;
    const storybook = document.getElementById('root');
    storybook?.toggleAttribute('inert', true);
    dialog.current?.querySelector<HTMLElement>('[data-autofocus]')?.focus();
    return () => {
      storybook?.toggleAttribute('inert', false);
      opener?.focus();
    };
  }, []);

  return createPortal(
    // React sends a portal's events to the toolbar, which would take the arrow keys and Tab for its own.
    <Backdrop
      onKeyDown={(event) => {
        event.stopPropagation();
        if (event.key === 'Escape') onClose();
      }}
    >
      {/* oxlint-disable-next-line jsx-a11y/prefer-tag-over-role -- See above. */}
      <div ref={dialog} role="dialog" aria-modal aria-label={label}>
        {children}
      </div>
    </Backdrop>,
    document.body,
  );
}
