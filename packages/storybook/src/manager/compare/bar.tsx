import type { ReactNode } from 'react';
import { useStorybookApi } from 'storybook/manager-api';
import type { Comparison } from '../../compare/comparison.ts';
import { summarize } from '../../compare/standing.ts';
import { PANEL_ID } from '../../constants.ts';
import { encodeName } from '../../link-text.ts';
import type { Viewer } from '../../setup.ts';
import {
  type CompareOption,
  compare,
  flipCompareOption,
  isCompareOptionOn,
} from '../../updates.ts';
import { comparableViewers } from '../../view.ts';
import { Button, Select, ToggleButton } from '../controls.tsx';
import { styled } from '../theming.ts';
import type { Addon } from '../use-addon.ts';

const Bar = styled.div({
  display: 'flex',
  flexWrap: 'wrap',
  justifyContent: 'space-between',
  gap: '4px 12px',
  padding: '8px 12px 0',
  '> div': { display: 'flex', flexWrap: 'wrap', alignItems: 'center', gap: 4 },
  h2: { margin: '0 6px 0 0', fontSize: 13, fontWeight: 700 },
  output: { marginLeft: 4, fontSize: 12 },
});

const OPTIONS: Record<CompareOption, { label: string; tooltip: string }> = {
  fold: { label: 'Fold', tooltip: 'One pane for groups that get the same gates and the same text' },
  outlines: { label: 'Outlines', tooltip: 'Outline what is hidden, locked or extra' },
};

/** Who is compared, against whom, and what came of it. */
export function CompareBar(props: Addon & { comparison: Comparison | undefined }): ReactNode {
  const { compared, comparison, globals, isPinned, update } = props;
  return (
    <Bar>
      <div>
        <h2>Compare</h2>
        <Choices {...props} />
      </div>
      <div>
        <Select
          ariaLabel="Baseline"
          tooltip="The group that the others are held against"
          disabled={isPinned('rolecallBaseline')}
          options={compared.map(({ label }, value) => ({
            value,
            title: `Against ${label}`,
            description: comparison?.misses[value] && 'Does not get this screen',
          }))}
          defaultOptions={[comparison?.baseline ?? -1]}
          onSelect={(index) =>
            update({ rolecallBaseline: encodeName(compared[Number(index)]?.name ?? '') })
          }
        >
          Baseline
        </Select>
        {(['fold', 'outlines'] as const).map((option) => (
          <ToggleButton
            key={option}
            variant="ghost"
            padding="small"
            ariaLabel={false}
            tooltip={OPTIONS[option].tooltip}
            disabled={isPinned('rolecallCompareOptions')}
            pressed={isCompareOptionOn(globals, option)}
            onClick={() => update(flipCompareOption(globals, option))}
          >
            {OPTIONS[option].label}
          </ToggleButton>
        ))}
        <Summary comparison={comparison} />
      </div>
    </Bar>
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
    <output>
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
