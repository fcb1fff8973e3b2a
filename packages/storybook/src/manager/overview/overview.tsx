import { counted, matchesSearch } from '@rolecall/devtools/internal';
import { type ReactNode, useState } from 'react';
import { useStorybookApi, useStorybookState } from 'storybook/manager-api';
import type { Story } from '../../overview/rows.ts';
import { comparableViewers } from '../../view.ts';
import { Button } from '../controls.tsx';
import { Icon } from '../icons.tsx';
import { createShared, useShared } from '../shared.ts';
import { styled } from '../theming.ts';
import type { Addon } from '../use-addon.ts';
import { CoverageView } from './coverage-view.tsx';
import { currentRun, type Run, startRun } from './run.ts';
import { StoryTable } from './story-table.tsx';
import { Window } from './window.tsx';

const Bar = styled.div(({ theme }) => ({
  display: 'flex',
  flexWrap: 'wrap',
  alignItems: 'center',
  gap: '6px 12px',
  padding: '8px 14px',
  borderBottom: `1px solid ${theme.appBorderColor}`,
  h2: { margin: 0, fontSize: 15, fontWeight: 700 },
  label: { display: 'flex', alignItems: 'center', gap: 4 },
  progress: { width: 160, accentColor: theme.color.secondary },
  'input[type=checkbox]': { accentColor: theme.color.secondary },
  'input[type=search]': {
    width: 220,
    padding: '5px 8px',
    border: `1px solid ${theme.input.border}`,
    borderRadius: 4,
    background: theme.input.background,
    color: 'inherit',
    font: 'inherit',
  },
}));

const Tab = styled.button(({ theme }) => ({
  margin: '-8px 0',
  padding: '12px 6px 9px',
  border: 0,
  borderBottom: '3px solid transparent',
  background: 'none',
  color: theme.textMutedColor,
  font: 'inherit',
  fontWeight: 700,
  cursor: 'pointer',
  '&[aria-pressed=true]': { borderColor: theme.color.secondary, color: 'inherit' },
}));

const Intro = styled.p({ maxWidth: 520, margin: '80px auto', fontSize: 14, lineHeight: 1.6 });

/** What the user has chosen in the window. It is kept while the window is closed. */
interface Choices {
  readonly tab: 'Stories' | 'Coverage';
  readonly search: string;
  readonly onlyDiffering: boolean;
  readonly withPersonas: boolean;
}

/** The toolbar's button, and the window that it opens. */
export function OverviewButton(addon: Addon): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const run = useShared(currentRun);
  return (
    <>
      <Button
        variant="ghost"
        padding="small"
        ariaLabel={false}
        aria-haspopup="dialog"
        tooltip="Every story against every group, and what the stories leave untested"
        onClick={() => setOpen(true)}
      >
        <Icon name="overview" />
        Overview{run?.status === 'running' && ` (${run.rows.size}/${run.stories.length})`}
      </Button>
      {isOpen && (
        <Window label="Overview" onClose={() => setOpen(false)}>
          <Overview addon={addon} run={run} onClose={() => setOpen(false)} />
        </Window>
      )}
    </>
  );
}

const chosen = createShared<Choices>({
  tab: 'Stories',
  search: '',
  onlyDiffering: false,
  withPersonas: true,
});

function Overview(props: { addon: Addon; run: Run | undefined; onClose: () => void }): ReactNode {
  const { addon, run, onClose } = props;
  const { setup } = addon;
  const api = useStorybookApi();
  const choices = useShared(chosen);
  const { tab, search, onlyDiffering, withPersonas } = choices;
  const choose = (parts: Partial<Choices>): void => chosen.set({ ...choices, ...parts });
  const isFound = ({ title, name }: Story): boolean => matchesSearch(search, [title, name]);

  const all = useStories();
  const stories = all.filter(isFound);
  const viewers = withPersonas ? comparableViewers(setup) : setup.groups;
  const isRunning = run?.status === 'running';
  const start = (): void =>
    void startRun(api, { setup, viewers, stories, leftOut: all.length - stories.length });

  return (
    <>
      <Bar>
        <h2>Overview</h2>
        {(['Stories', 'Coverage'] as const).map((name) => (
          <Tab
            key={name}
            type="button"
            aria-pressed={tab === name}
            onClick={() => choose({ tab: name })}
          >
            {name}
          </Tab>
        ))}
        <Progress run={run} />
        <Button variant="ghost" padding="small" ariaLabel="Close the overview" onClick={onClose}>
          <Icon name="close" />
        </Button>
      </Bar>
      <Bar>
        <Button
          ariaLabel={false}
          data-autofocus
          disabled={!isRunning && stories.length === 0}
          onClick={isRunning ? run.cancel : start}
        >
          {isRunning ? 'Cancel' : `Run ${storyCount(stories.length)}`}
        </Button>
        <input
          type="search"
          aria-label="Find stories"
          placeholder="Find stories"
          value={search}
          onChange={({ target }) => choose({ search: target.value })}
        />
        {setup.personas.length > 0 && (
          <Check checked={withPersonas} onChange={(on) => choose({ withPersonas: on })}>
            Run personas too
          </Check>
        )}
        {run && tab === 'Stories' && (
          <Check checked={onlyDiffering} onChange={(on) => choose({ onlyDiffering: on })}>
            Only stories that differ or fail
          </Check>
        )}
      </Bar>
      {!run && (
        <Intro>
          A run shows each story to {counted(viewers.length, 'user')}, out of sight, and plays it.{' '}
          <strong>Stories</strong> then says which screens differ, and for whom.{' '}
          <strong>Coverage</strong> says what the policy decides that no story asks about. You can
          close this window while it runs.
        </Intro>
      )}
      {run && tab === 'Stories' && <StoryTable {...{ run, isFound, onlyDiffering, onClose }} />}
      {run && tab === 'Coverage' && <CoverageView run={run} />}
    </>
  );
}

function storyCount(count: number): string {
  return `${count} ${count === 1 ? 'story' : 'stories'}`;
}

function Check(props: {
  checked: boolean;
  onChange: (on: boolean) => void;
  children: string;
}): ReactNode {
  return (
    <label>
      <input
        type="checkbox"
        checked={props.checked}
        onChange={({ target }) => props.onChange(target.checked)}
      />
      {props.children}
    </label>
  );
}

function Progress({ run }: { run: Run | undefined }): ReactNode {
  const rows = [...(run?.rows.values() ?? [])];
  const total = run?.stories.length ?? 0;
  const failed = rows.filter(({ hasFailed }) => hasFailed).length;
  const differing = rows.filter(({ differs }) => differs).length;
  const found = `${differing} ${differing === 1 ? 'differs' : 'differ'}${failed > 0 ? `, ${failed} failed` : ''}`;
  // The bar says how far a run is. Were the count announced, a screen reader would never be still.
  const texts = {
    running: 'Running…',
    cancelled: `Cancelled after ${rows.length} of ${storyCount(total)}: ${found}`,
    done: `${storyCount(total)}: ${found}`,
  };
  return (
    <>
      <output style={{ marginLeft: 'auto' }}>{run && texts[run.status]}</output>
      {run?.status === 'running' && (
        <label>
          <progress aria-label="Stories done" value={rows.length} max={total} />
          {rows.length} of {total}
        </label>
      )}
    </>
  );
}

/** This Storybook's stories, in the sidebar's order, without the tests that some of them carry. */
function useStories(): Story[] {
  const { index = {} } = useStorybookState();
  return Object.values(index).flatMap((entry) =>
    entry.type === 'story' && entry.subtype !== 'test'
      ? [
          {
            id: entry.id,
            title: entry.title,
            name: entry.name,
            hasPlay: entry.tags.includes('play-fn'),
          },
        ]
      : [],
  );
}
