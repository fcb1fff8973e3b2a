import { type ReactNode, useState } from 'react';
import { FORCE_REMOUNT } from 'storybook/internal/core-events';
import { useChannel, useParameter, useStorybookApi } from 'storybook/manager-api';
import { standingOf } from '../../compare/standing.ts';
import { type ViewportParameter, viewportOf } from '../../compare/viewport.ts';
import { decodeName } from '../../link-text.ts';
import { choose, isCompareOptionOn } from '../../updates.ts';
import { styled } from '../theming.ts';
import type { Addon } from '../use-addon.ts';
import { CompareBar } from './bar.tsx';
import { Pane } from './pane.tsx';
import { PaneFrame } from './pane-frame.tsx';
import { usePanes } from './use-panes.ts';

type CompareProps = Addon & { storyId: string };

const Sheet = styled.section(({ theme }) => ({
  position: 'absolute',
  inset: 0,
  zIndex: 1,
  display: 'flex',
  flexDirection: 'column',
  background: theme.background.app,
  color: theme.color.defaultText,
}));

const Grid = styled.div({
  position: 'relative',
  display: 'grid',
  flex: 1,
  gap: 10,
  gridAutoRows: 'minmax(220px, 1fr)',
  overflow: 'auto',
  padding: '8px 12px 12px',
});

/** The current story as several groups or personas, side by side. */
export function Compare(props: CompareProps): ReactNode {
  const [remounts, setRemounts] = useState(0);
  useChannel({ [FORCE_REMOUNT]: () => setRemounts((count) => count + 1) });
  const isPrepared = useStorybookApi().getCurrentStoryData()?.prepared;
  // Until then, the parameters are still the last story's.
  if (!isPrepared) return <Sheet aria-label="Compare" aria-busy />;
  // Another story, or the reload button, starts every pane afresh.
  return <Panes key={`${props.storyId} ${remounts}`} {...props} />;
}

function Panes(props: CompareProps): ReactNode {
  const { setup, compared, globals, storyId, isPinned, update } = props;
  const viewport = viewportOf(globals.viewport, useParameter<ViewportParameter>('viewport'));
  const preferred = compared.findIndex(({ name }) => name === decodeName(globals.rolecallBaseline));
  const folds = isCompareOptionOn(globals, 'fold');
  const { comparison, leaders, onChange } = usePanes(compared, Math.max(preferred, 0), folds);
  const outlines = isCompareOptionOn(globals, 'outlines');

  // Phones go in one row. Otherwise four panes are two by two, and no row has more than three.
  const count = new Set(leaders).size;
  const isPhone = viewport.width !== undefined && viewport.width < 500;
  const columns = isPhone ? count : count === 4 ? 2 : Math.min(count, 3);
  const least = `max(min(100%, ${isPhone ? 170 : 280}px), 100% / ${columns + 1})`;
  return (
    <Sheet aria-label="Compare">
      <CompareBar {...props} comparison={comparison} />
      <Grid style={{ gridTemplateColumns: `repeat(auto-fit, minmax(${least}, 1fr))` }}>
        {compared.map((viewer, index) => {
          const isMarked = outlines && comparison && !comparison.misses[index];
          const baseline = isMarked ? comparison.panes[comparison.baseline]?.gates : undefined;
          return (
            <Pane
              key={viewer.name}
              label={viewer.label}
              others={compared
                .filter((_, other) => other !== index && leaders[other] === index)
                .map(({ label }) => label)}
              isFolded={leaders[index] !== index}
              standing={
                comparison && compared.length > 1 ? standingOf(comparison, index) : undefined
              }
              viewport={viewport}
              leastWidth={setup.compareWidth}
              onOpen={isPinned('rolecallCompare') ? undefined : () => update(choose(viewer))}
            >
              {(zoom) => <PaneFrame {...{ storyId, viewer, baseline, zoom, onChange }} />}
            </Pane>
          );
        })}
      </Grid>
    </Sheet>
  );
}
