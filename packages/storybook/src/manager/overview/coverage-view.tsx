import { counted, topicLabel } from '@rolecall/devtools/internal';
import {
  coverageMarkdown,
  coverageOf,
  coverageSections,
  coverageSummary,
} from '@rolecall/review/internal';
import type { ReactNode } from 'react';
import { Button } from '../controls.tsx';
import { Table } from '../table.tsx';
import { styled, tones } from '../theming.ts';
import type { Run } from './run.ts';

const Page = styled.section(({ theme }) => ({
  flex: 1,
  overflow: 'auto',
  padding: '0 max(14px, 50% - 520px) 32px',
  '> header': {
    display: 'flex',
    alignItems: 'center',
    justifyContent: 'space-between',
    gap: 12,
    marginTop: 20,
  },
  '> header p': { color: 'inherit', fontSize: 15 },
  h3: { margin: '28px 0 0', fontSize: 14, fontWeight: 700 },
  'p, summary': { margin: '4px 0 8px', color: theme.textMutedColor },
  'p[role=note]': { color: tones(theme).mixed, fontWeight: 700 },
  summary: { marginTop: 8, cursor: 'pointer' },
  table: { tableLayout: 'fixed' },
  ul: { columns: '240px', margin: 0, paddingLeft: 18, lineHeight: 1.7 },
}));

/** What a run says of the policy as a whole. */
export function CoverageView({ run }: { run: Run }): ReactNode {
  const { outline, status, setup } = run;
  if (status === 'running' || !outline) {
    const why =
      status === 'running'
        ? 'Coverage comes when the run ends.'
        : 'No story that ran uses this policy.';
    return (
      <Page aria-label="Coverage">
        <h3>{why}</h3>
      </Page>
    );
  }
  const screens = run.stories.flatMap(({ id, title, name }) => {
    const sightings = run.rows.get(id)?.sightings;
    return sightings ? [[`${title}/${name}`, sightings] as const] : [];
  });
  const coverage = coverageOf(outline, screens);
  const caveats = caveatsOf(run);

  return (
    <Page aria-label="Coverage" tabIndex={0}>
      <header>
        <p>{coverageSummary(coverage)}</p>
        <Button ariaLabel={false} onClick={() => download(coverageMarkdown(coverage, caveats))}>
          Export as Markdown
        </Button>
      </header>
      {caveats.map((caveat) => (
        <p key={caveat} role="note">
          {caveat}
        </p>
      ))}
      {coverageSections(coverage).map(
        ({ title, advice, columns, findings, expected, whyExpected }) => (
          <div key={title}>
            <h3>
              {title}: {findings.length || 'nothing to fix'}
            </h3>
            {findings.length > 0 && (
              <>
                <p>{advice}</p>
                <Table aria-label={title}>
                  <thead>
                    <tr>
                      {['Question', ...columns].map((column) => (
                        <th key={column} scope="col">
                          {column}
                        </th>
                      ))}
                    </tr>
                  </thead>
                  <tbody>
                    {findings.map(({ item, cells }, index) => (
                      <tr key={index}>
                        <th scope="row">{topicLabel(setup.policy, item)}</th>
                        {cells.map((cell, column) => (
                          <td key={column}>{cell}</td>
                        ))}
                      </tr>
                    ))}
                  </tbody>
                </Table>
              </>
            )}
            {expected.length > 0 && (
              <details>
                <summary>
                  {whyExpected}: {counted(expected.length, 'question')}
                </summary>
                <ul>
                  {expected.map((item, index) => (
                    <li key={index}>{topicLabel(setup.policy, item)}</li>
                  ))}
                </ul>
              </details>
            )}
          </div>
        ),
      )}
    </Page>
  );
}

/** What the run did not see, and may therefore be taken for a gap. */
function caveatsOf({ stories, rows, leftOut }: Run): string[] {
  const failed = [...rows.values()].filter(({ hasFailed }) => hasFailed);
  const missed = leftOut + stories.length - rows.size;
  return [
    missed > 0 && `Incomplete: ${missed} of ${leftOut + stories.length} stories did not run.`,
    failed.length > 0 &&
      `Incomplete: these stories failed for some or all users: ${failed.map(({ story }) => `${story.title}/${story.name}`).join(', ')}.`,
  ].filter((caveat) => caveat !== false);
}

function download(markdown: string): void {
  const href = `data:text/markdown;charset=utf-8,${encodeURIComponent(markdown)}`;
  Object.assign(document.createElement('a'), { href, download: 'gate-coverage.md' }).click();
}
