import type { ReactNode } from 'react';
import { EmptyTabContent } from 'storybook/internal/components';
import { styled } from 'storybook/theming/emotion';
import type { GateAnswer } from '../answers.ts';
import { summarize } from '../comparison.ts';
import { useComparison } from './current-comparison.ts';

const Table = styled.table(({ theme }) => ({
  width: '100%',
  borderCollapse: 'collapse',
  fontSize: 13,
  'th, td': {
    padding: '7px 14px',
    borderBottom: `1px solid ${theme.appBorderColor}`,
    textAlign: 'left',
    verticalAlign: 'top',
  },
  'thead th': { position: 'sticky', top: 0, background: theme.background.app, fontWeight: 700 },
  'tbody th': { fontWeight: 400 },
  '[data-answer]': { fontWeight: 700 },
  '[data-answer=yes]': { color: theme.base === 'dark' ? '#7ddba0' : '#17703a' },
  '[data-answer=some]': { color: theme.base === 'dark' ? '#f0c36a' : '#855600' },
  '[data-answer=no]': { color: theme.base === 'dark' ? '#ff9d94' : '#b3261e' },
  small: { display: 'block', maxWidth: 440, color: theme.textMutedColor, fontSize: 11 },
}));

/** The gates on which the compared panes disagree. Alike panes share a column. */
export function Differences(): ReactNode {
  const comparison = useComparison();
  if (!comparison) return <EmptyTabContent title="Waiting for every pane…" />;
  const { labels, sets, differences } = comparison;
  if (differences.length === 0) return <EmptyTabContent title={summarize(comparison)} />;
  return (
    <Table aria-label="Gates that differ" tabIndex={0}>
      <thead>
        <tr>
          <th scope="col">{summarize(comparison)}</th>
          {sets.map((set) => (
            <th key={set[0]} scope="col">
              {set.map((index) => labels[index]).join(', ')}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {differences.map(({ key, label, answers }) => (
          <tr key={key}>
            <th scope="row">{label}</th>
            {sets.map((set, column) => (
              <Cell key={set[0]} gate={answers[column]} />
            ))}
          </tr>
        ))}
      </tbody>
    </Table>
  );
}

function Cell({ gate }: { gate: GateAnswer | undefined }): ReactNode {
  if (!gate) {
    return (
      <td>
        <small>Not on screen</small>
      </td>
    );
  }
  return (
    <td>
      <span data-answer={gate.answer}>{inWords(gate)}</span>
      {gate.denial && <small>{gate.denial}</small>}
    </td>
  );
}

function inWords({ answer, allowedRecords, recordCount }: GateAnswer): string {
  if (answer === 'no') return '✕ Denied';
  if (answer === 'yes') return recordCount > 1 ? `✓ All ${recordCount} records` : '✓ Allowed';
  return recordCount > 0
    ? `◐ ${allowedRecords.length} of ${recordCount} records`
    : '◐ Some records';
}
