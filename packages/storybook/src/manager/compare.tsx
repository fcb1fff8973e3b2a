import { type ReactNode, useCallback, useEffect, useMemo, useState } from 'react';
import { Button, Select, ToggleButton } from 'storybook/internal/components';
import { FORCE_REMOUNT } from 'storybook/internal/core-events';
import { useChannel, useStorybookApi } from 'storybook/manager-api';
import { styled } from 'storybook/theming/emotion';
import { type Comparison, compareGates, noteOn, summarize } from '../comparison.ts';
import { PANEL_ID } from '../constants.ts';
import type { Viewer } from '../setup.ts';
import { choose, compare } from '../updates.ts';
import { comparableViewers } from '../view.ts';
import { publishComparison } from './current-comparison.ts';
import { Pane } from './pane.tsx';
import { PaneFrame } from './pane-frame.tsx';
import type { Addon } from './use-addon.ts';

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

const Bar = styled.div({
  display: 'flex',
  flexWrap: 'wrap',
  alignItems: 'center',
  gap: 4,
  padding: '8px 12px 0',
  h2: { margin: '0 6px 0 0', fontSize: 13, fontWeight: 700 },
});

const Grid = styled.div({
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
  const { setup, compared, storyId, isPinned, update } = props;
  const [reports, setReports] = useState<ReadonlyMap<string, string>>(new Map());
  const onGates = useCallback(
    (name: string, gates: string) => setReports((old) => new Map(old).set(name, gates)),
    [],
  );

  // As text, so that the comparison is made again only when an answer changes.
  const answered = JSON.stringify(compared.map(({ name, label }) => [label, reports.get(name)]));
  const comparison = useMemo(() => {
    const panes = JSON.parse(answered) as [string, string | null][];
    if (panes.some(([, gates]) => gates === null)) return undefined;
    return compareGates(panes.map(([label, gates]) => ({ label, gates: JSON.parse(`${gates}`) })));
  }, [answered]);
  useEffect(() => {
    publishComparison(comparison);
    return () => publishComparison(undefined);
  }, [comparison]);

  // Four panes are two by two, and no row has more than three.
  const columns = compared.length === 4 ? 2 : Math.min(compared.length, 3);
  const least = `max(min(100%, 280px), 100% / ${columns + 1})`;
  return (
    <Sheet aria-label="Compare">
      <Bar>
        <h2>Compare</h2>
        <Choices {...props} />
        <Summary comparison={comparison} />
      </Bar>
      <Grid style={{ gridTemplateColumns: `repeat(auto-fit, minmax(${least}, 1fr))` }}>
        {compared.map((viewer, index) => (
          <Pane
            key={viewer.name}
            label={viewer.label}
            {...noteOn(comparison, index)}
            width={setup.compareWidth}
            onOpen={isPinned('rolecallCompare') ? undefined : () => update(choose(viewer))}
          >
            <PaneFrame storyId={storyId} viewer={viewer} onGates={onGates} />
          </Pane>
        ))}
      </Grid>
    </Sheet>
  );
}

function Choices({ setup, compared, isPinned, update }: Addon): ReactNode {
  if (isPinned('rolecallCompare')) return null;
  const viewers = comparableViewers(setup);
  const personas = viewers.filter(({ kind }) => kind === 'persona');
  function set(viewer: Viewer | undefined, on: boolean): void {
    const next = viewers.filter((each) => (each === viewer ? on : compared.includes(each)));
    update(compare(setup, next));
  }
  return (
    <>
      {setup.groups.map((group) => (
        <ToggleButton
          key={group.name}
          variant="ghost"
          padding="small"
          ariaLabel={false}
          pressed={compared.includes(group)}
          onClick={() => set(group, !compared.includes(group))}
        >
          {group.label}
        </ToggleButton>
      ))}
      {personas.length > 0 && (
        <Select
          multiSelect
          ariaLabel="Personas to compare"
          options={personas.map(({ label }, value) => ({ value, title: label }))}
          defaultOptions={compared.map((viewer) => personas.indexOf(viewer))}
          onSelect={(index) => set(personas[Number(index)], true)}
          onDeselect={(index) => set(personas[Number(index)], false)}
        >
          + Personas
        </Select>
      )}
    </>
  );
}

function Summary({ comparison }: { comparison: Comparison | undefined }): ReactNode {
  const api = useStorybookApi();
  function showPanel(): void {
    api.setSelectedPanel(PANEL_ID);
    api.togglePanel(true);
  }
  const text = comparison ? summarize(comparison) : 'Waiting for every pane…';
  return (
    <output style={{ marginLeft: 'auto', fontSize: 12 }}>
      {comparison?.differences.length ? (
        <Button ariaLabel={false} tooltip="List them in the panel" onClick={showPanel}>
          {text}
        </Button>
      ) : (
        text
      )}
    </output>
  );
}
