import { counted } from '@rolecall/devtools/internal';
import { type ReactNode, useEffect } from 'react';
import { EmptyTabContent } from 'storybook/internal/components';
import { type GateAnswer, overall } from '../../compare/answers.ts';
import { type Comparison, type Difference, disagree } from '../../compare/comparison.ts';
import { missLines, summarize } from '../../compare/standing.ts';
import { useShared } from '../shared.ts';
import { Table } from '../table.tsx';
import { styled, tones } from '../theming.ts';
import { currentComparison, pointed, revealed } from './state.ts';

const Report = styled.div(({ theme }) => {
  const { good, mixed, bad } = tones(theme);
  return {
    fontSize: 13,
    '> p, summary': {
      margin: 0,
      padding: '8px 14px',
      borderBottom: `1px solid ${theme.appBorderColor}`,
    },
    '> p > strong': { color: bad },
    summary: { color: theme.textMutedColor, cursor: 'pointer' },
    table: { tableLayout: 'fixed' },
    code: { fontFamily: theme.typography.fonts.mono, overflowWrap: 'anywhere' },
    'tbody tr:is(:hover, :focus-within)': { background: theme.background.hoverable },
    'tbody button': { all: 'unset', cursor: 'pointer', ':hover': { textDecoration: 'underline' } },
    '[data-differs=true]': { fontWeight: 700 },
    '[data-answer=yes]': { color: good },
    '[data-answer=some]': { color: mixed },
    '[data-answer=no]': { color: bad },
  };
});

/** Who does not get the screen, then the gates that disagree, then the lesser differences. */
export function Differences(): ReactNode {
  const comparison = useShared(currentComparison);
  useEffect(() => () => pointed.set([]), []);
  if (!comparison) return <EmptyTabContent title="Waiting for every pane…" />;
  const { differences, lesser } = comparison;
  const lines = missLines(comparison);
  if (differences.length + lesser.length + lines.length === 0) {
    return <EmptyTabContent title={summarize(comparison)} />;
  }
  return (
    <Report>
      {lines.map(({ text, reason }) => (
        <p key={text}>
          <strong>{text}</strong> {reason}
        </p>
      ))}
      {differences.length > 0 && (
        <Rows
          label="Gates that differ"
          heading={summarize(comparison)}
          rows={differences}
          comparison={comparison}
        />
      )}
      {lesser.length > 0 && (
        <details>
          <summary>
            {counted(lesser.length, 'gate')} on some screens or records only, with no disagreement
          </summary>
          <Rows
            label="Gates on some screens only"
            heading="Gate"
            rows={lesser}
            comparison={comparison}
          />
        </details>
      )}
    </Report>
  );
}

interface RowsProps {
  label: string;
  heading: string;
  rows: readonly Difference[];
  comparison: Comparison;
}

/** Alike panes share a column, and the baseline's comes first. */
function Rows({ label, heading, rows, comparison }: RowsProps): ReactNode {
  const { panes, sets, baseline } = comparison;
  return (
    <Table aria-label={label} onMouseLeave={() => pointed.set([])}>
      <thead>
        <tr>
          <th scope="col">{heading}</th>
          {sets.map((set) => (
            <th key={set[0]} scope="col">
              {set.map((index) => panes[index]?.label).join(', ')}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ keys, label, answers }) => (
          <tr key={keys[0]} onMouseEnter={() => pointed.set(keys)}>
            <th scope="row">
              <button
                type="button"
                title="Scroll every pane to it"
                onClick={() => revealed.set(keys)}
                onFocus={() => pointed.set(keys)}
                onBlur={() => pointed.set([])}
              >
                {label}
              </button>
              {keys.length > 1 && <small>and {counted(keys.length - 1, 'field')} with it</small>}
            </th>
            {sets.map(([first = 0]) => (
              <Cell key={first} gate={answers[first]} usual={answers[baseline]} />
            ))}
          </tr>
        ))}
      </tbody>
    </Table>
  );
}

function Cell({ gate, usual }: Record<'gate' | 'usual', GateAnswer | undefined>): ReactNode {
  if (!gate) {
    return (
      <td>
        <small>Not on screen</small>
      </td>
    );
  }
  const verdicts = Object.values(gate.verdicts);
  const verdict = gate.isConditional ? 'some' : overall(verdicts);
  const allowed = verdicts.filter((each) => each === 'yes').length;
  const isMany = verdicts.length > 1;
  const words = {
    no: '✕ Denied',
    yes: isMany ? `✓ All ${verdicts.length} records` : '✓ Allowed',
    some: isMany ? `◐ ${allowed} of ${verdicts.length} records` : '◐ Some records',
  };
  return (
    <td>
      <span data-answer={verdict} data-differs={disagree(gate, usual)}>
        {words[verdict]}
      </span>
      {gate.denial && <small>{gate.denial}</small>}
      {gate.rules.map((rule) => (
        <small key={rule}>
          <code>{rule}</code>
        </small>
      ))}
    </td>
  );
}
