import { type ReactNode, useLayoutEffect, useRef, useState } from 'react';
import type { Standing } from '../../compare/standing.ts';
import type { Viewport } from '../../compare/viewport.ts';
import { Button } from '../controls.tsx';
import { Icon } from '../icons.tsx';
import { StandingBadge } from '../standing-badge.tsx';
import { styled } from '../theming.ts';

interface PaneProps {
  label: string;
  /** The labels of the identical panes that are folded into this one. */
  others: readonly string[];
  /** Whether another pane stands for this one. It stays alive, to come back when it differs. */
  isFolded: boolean;
  /** `undefined` until every pane has answered. */
  standing: Standing | undefined;
  viewport: Viewport;
  /** The least width at which the story is laid out, where the viewport sets none. */
  leastWidth: number;
  onOpen: (() => void) | undefined;
  /** Given how many times smaller than life the story is drawn. */
  children: (zoom: number) => ReactNode;
}

const Frame = styled.section(({ theme }) => ({
  display: 'flex',
  flexDirection: 'column',
  minWidth: 0,
  containerType: 'inline-size',
  overflow: 'hidden',
  border: `1px solid ${theme.appBorderColor}`,
  borderRadius: 8,
  background: theme.background.content,
  boxShadow: '0 1px 3px rgba(0, 0, 0, 0.06)',
  // As large as a pane that shows, so that the story is laid out alike and stays identical.
  '&[data-folded=true]': {
    position: 'absolute',
    inset: 0,
    gridArea: '1 / 1 / 2 / 2',
    visibility: 'hidden',
  },
  '> header': {
    position: 'relative',
    display: 'flex',
    '@container (max-width: 260px)': { flexWrap: 'wrap', minHeight: 48 },
    alignItems: 'center',
    gap: '2px 8px',
    minHeight: 36,
    padding: '3px 34px 3px 12px',
    borderBottom: `1px solid ${theme.appBorderColor}`,
    button: { position: 'absolute', top: 3, right: 3 },
  },
  h3: { margin: 0, fontSize: 13, fontWeight: 700, lineHeight: '14px' },
}));

const Stage = styled.div(({ theme }) => ({
  position: 'relative',
  flex: 1,
  overflow: 'clip',
  background: theme.background.app,
  '> div': {
    position: 'absolute',
    transformOrigin: '0 0',
    background: theme.background.preview,
    outline: `1px solid ${theme.appBorderColor}`,
  },
}));

/** One labelled pane of the compare view. */
export function Pane(props: PaneProps): ReactNode {
  const { label, others, isFolded, standing, viewport, leastWidth, onOpen, children } = props;
  const stage = useRef<HTMLDivElement>(null);
  const [room, setRoom] = useState({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => entry && setRoom(entry.contentRect));
    if (stage.current) observer.observe(stage.current);
    return () => observer.disconnect();
  }, []);

  // A device keeps its shape, and is scaled to fit whole.
  const width = viewport.width ?? Math.max(Math.ceil(room.width), leastWidth);
  const fits = Math.min(1, Math.ceil(room.width) / width, room.height / (viewport.height ?? 1));
  const scale = fits > 0 ? fits : 1;
  const height = viewport.height ?? room.height / scale;
  const left = Math.max(0, (room.width - width * scale) / 2);

  return (
    <Frame aria-label={label} data-folded={isFolded}>
      <header>
        <h3>{[label, ...others].join(', ')}</h3>
        {standing && (
          <StandingBadge kind={standing.kind} title={standing.detail}>
            {standing.text}
          </StandingBadge>
        )}
        {onOpen && (
          <Button
            variant="ghost"
            padding="small"
            ariaLabel={`View as ${label} alone`}
            onClick={onOpen}
          >
            <Icon name="open" />
          </Button>
        )}
      </header>
      <Stage ref={stage}>
        <div style={{ left, width, height, transform: `scale(${scale})` }}>
          {children(1 / scale)}
        </div>
      </Stage>
    </Frame>
  );
}
