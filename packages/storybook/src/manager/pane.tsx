import { type ReactNode, useLayoutEffect, useRef, useState } from 'react';
import { Button } from 'storybook/internal/components';
import { styled } from 'storybook/theming/emotion';
import { Icon } from './icons.tsx';

interface PaneProps {
  label: string;
  /** How the pane's gates compare. `undefined` until every pane has answered. */
  note: string | undefined;
  /** Panes whose gates answer alike share a tint. */
  tint: number | undefined;
  /** The least width at which the story is laid out. */
  width: number;
  onOpen: (() => void) | undefined;
  children: ReactNode;
}

const HUES = [152, 268, 32, 200, 338, 88];

const Frame = styled.section(({ theme }) => ({
  display: 'flex',
  flexDirection: 'column',
  minWidth: 0,
  overflow: 'hidden',
  border: `1px solid ${theme.appBorderColor}`,
  borderRadius: 8,
  background: theme.background.content,
  boxShadow: '0 1px 3px rgba(0, 0, 0, 0.06)',
  '> header': {
    display: 'flex',
    alignItems: 'center',
    gap: 8,
    minHeight: 34,
    padding: '0 3px 0 12px',
    borderBottom: `1px solid ${theme.appBorderColor}`,
  },
  h3: { margin: 0, fontSize: 13, fontWeight: 700, whiteSpace: 'nowrap' },
}));

const Note = styled.span<{ hue: number | undefined }>(({ theme, hue }) => {
  const isDark = theme.base === 'dark';
  return {
    overflow: 'hidden',
    padding: '2px 8px',
    borderRadius: 10,
    fontSize: 11,
    textOverflow: 'ellipsis',
    whiteSpace: 'nowrap',
    ...(hue === undefined
      ? { color: theme.textMutedColor }
      : {
          background: `hsl(${hue} 60% ${isDark ? 20 : 92}%)`,
          color: `hsl(${hue} 70% ${isDark ? 85 : 22}%)`,
        }),
  };
});

const Stage = styled.div(({ theme }) => ({
  position: 'relative',
  flex: 1,
  overflow: 'clip',
  background: theme.background.preview,
}));

/** One labelled pane of the compare view. */
export function Pane({ label, note, tint, width, onOpen, children }: PaneProps): ReactNode {
  const stage = useRef<HTMLDivElement>(null);
  const [room, setRoom] = useState(0);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => setRoom(entry?.contentRect.width ?? 0));
    if (stage.current) observer.observe(stage.current);
    return () => observer.disconnect();
  }, []);
  const scale = room > 0 && room < width ? room / width : 1;
  const size = `${100 / scale}%`;

  return (
    <Frame aria-label={label}>
      <header>
        <h3>{label}</h3>
        {note && (
          <Note hue={tint === undefined ? undefined : HUES[tint % HUES.length]} title={note}>
            {note}
          </Note>
        )}
        {onOpen && (
          <Button
            variant="ghost"
            padding="small"
            ariaLabel={`View as ${label} alone`}
            style={{ marginLeft: 'auto', flex: 'none' }}
            onClick={onOpen}
          >
            <Icon name="open" />
          </Button>
        )}
      </header>
      <Stage ref={stage}>
        <div
          style={{
            position: 'absolute',
            width: size,
            height: size,
            transform: `scale(${scale})`,
            transformOrigin: '0 0',
          }}
        >
          {children}
        </div>
      </Stage>
    </Frame>
  );
}
