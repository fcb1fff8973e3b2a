import { type KeyboardEvent, type MouseEvent, memo, type ReactNode } from 'react';
import { buildArgsParam } from 'storybook/internal/router';
import { type API, useStorybookApi } from 'storybook/manager-api';
import { BLANK_GLOBALS, type GlobalsUpdate } from '../../constants.ts';
import { encodeName } from '../../link-text.ts';
import type { Cell, Row, Story } from '../../overview/rows.ts';
import type { Setup, Viewer } from '../../setup.ts';
import { compare } from '../../updates.ts';
import { StandingBadge } from '../standing-badge.tsx';
import { storyHrefs } from '../story-hrefs.ts';
import { Table } from '../table.tsx';
import { styled, tones } from '../theming.ts';
import type { Run } from './run.ts';

const Scroller = styled.div(({ theme }) => ({
  flex: 1,
  overflow: 'auto',
  scrollPaddingTop: 60,
  'table :is(th, td)': { padding: '5px 6px', verticalAlign: 'middle' },
  'table th:first-of-type': { minWidth: 200, paddingLeft: 14 },
  'table thead th': { verticalAlign: 'bottom' },
  'table :is(th + th, td[colspan])': { paddingLeft: 15 },
  'td[colspan]': { color: theme.textMutedColor, fontSize: 11 },
  '[data-failed=true] td[colspan]': { color: tones(theme).bad },
  'tbody tr:hover': { background: theme.background.hoverable },
  a: {
    color: 'inherit',
    textDecoration: 'none',
    ':hover, :hover span': { textDecoration: 'underline' },
  },
  'td a': { display: 'block', width: 'fit-content', padding: '2px 0' },
  'td small': { paddingLeft: 9 },
  '> p': { margin: 14, color: theme.textMutedColor },
}));

interface StoryTableProps {
  run: Run;
  isFound: (story: Story) => boolean;
  onlyDiffering: boolean;
  onClose: () => void;
}

/** Stories against groups. Each cell leads to its comparison. */
export function StoryTable({ run, isFound, onlyDiffering, onClose }: StoryTableProps): ReactNode {
  const api = useStorybookApi();
  const { setup, viewers } = run;
  const rows = run.stories
    .filter(isFound)
    .flatMap(({ id }) => run.rows.get(id) ?? [])
    .filter(({ differs, hasFailed }) => !onlyDiffering || differs || hasFailed);

  // A real link, so that it can be copied or opened in a tab. A plain click keeps the results.
  function follow(event: MouseEvent): void {
    const { story, globals } = (event.target as Element).closest('a')?.dataset ?? {};
    if (!story || !globals || event.metaKey || event.ctrlKey || event.shiftKey) return;
    event.preventDefault();
    onClose();
    api.updateGlobals({ ...BLANK_GLOBALS, ...JSON.parse(globals) });
    api.selectStory(story);
  }

  return (
    <Scroller>
      <Table aria-label="Stories against groups" onClick={follow} onKeyDown={moveFocus}>
        <thead>
          <tr>
            <th scope="col">Story</th>
            {viewers.map(({ name, label }) => (
              <th key={name} scope="col">
                {label}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <StoryRow key={row.story.id} isFirst={index === 0} {...{ api, row, setup, viewers }} />
          ))}
        </tbody>
      </Table>
      {rows.length === 0 && (
        <p>{run.status === 'running' ? 'Nothing yet.' : 'No story to show.'}</p>
      )}
    </Scroller>
  );
}

const STEPS: Record<string, [down: number, across: number] | undefined> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  PageUp: [-15, 0],
  PageDown: [15, 0],
  Home: [-Infinity, 0],
  End: [Infinity, 0],
};

/** The table is one stop for Tab, since it may hold a thousand links. Arrow keys move inside it. */
function moveFocus(event: KeyboardEvent<HTMLTableElement>): void {
  const step = STEPS[event.key];
  const cell = (event.target as Element).closest<HTMLTableCellElement>('th, td');
  if (!step || !cell) return;
  event.preventDefault();
  const within = <Item,>(items: Item[], index: number): Item | undefined =>
    items[Math.max(0, Math.min(index, items.length - 1))];
  const rows = [...event.currentTarget.querySelectorAll('tbody tr')];
  const row = within(rows, rows.indexOf(cell.parentElement!) + step[0]);
  const from =
    step[0] === 0
      ? [...row!.querySelectorAll('a')].indexOf(event.target as HTMLAnchorElement)
      : cell.cellIndex;
  within([...(row?.querySelectorAll('a') ?? [])], from + step[1])?.focus();
}

interface StoryRowProps {
  api: API;
  row: Row;
  setup: Setup;
  viewers: readonly Viewer[];
  isFirst: boolean;
}

const StoryRow = memo(function StoryRow(props: StoryRowProps): ReactNode {
  const { api, row, setup, viewers, isFirst } = props;
  const { story, cells, note } = row;
  const baseline = viewers[cells.findIndex((cell) => cell?.kind === 'baseline')];
  const everyone = note ? {} : compare(setup, viewers);

  function linkTo(globals: GlobalsUpdate): Record<string, string> {
    const queryParams = { globals: buildArgsParam({}, globals) };
    const options = { inheritArgs: false, inheritGlobals: false, queryParams };
    return {
      href: storyHrefs(api, story.id, options).managerHref,
      'data-story': story.id,
      'data-globals': JSON.stringify(globals),
    };
  }
  const against = (viewer: Viewer): GlobalsUpdate =>
    !baseline || viewer === baseline
      ? everyone
      : { ...compare(setup, [baseline, viewer]), rolecallBaseline: encodeName(baseline.name) };

  return (
    <tr data-failed={row.hasFailed}>
      <th scope="row">
        <a {...linkTo(everyone)} {...(!isFirst && { tabIndex: -1 })}>
          <small>{story.title.replaceAll('/', ' › ')}</small> {story.name}
        </a>
      </th>
      {note ? (
        <td colSpan={viewers.length}>{note}</td>
      ) : (
        viewers.map((viewer, index) => (
          <td key={viewer.name}>
            {cells[index] ? (
              <CellLink cell={cells[index]} link={linkTo(against(viewer))} />
            ) : (
              <small>Not run</small>
            )}
          </td>
        ))
      )}
    </tr>
  );
});

function CellLink({ cell, link }: { cell: Cell; link: Record<string, string> }): ReactNode {
  return (
    <>
      <a {...link} tabIndex={-1} title={cell.detail}>
        <StandingBadge kind={cell.kind}>{cell.text}</StandingBadge>
      </a>
      {cell.kind === 'failed' && <small>{cell.detail}</small>}
      {cell.playFailure && <small title={cell.playFailure}>Play failed</small>}
    </>
  );
}
