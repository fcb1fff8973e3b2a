import { declaredGroups } from '@rolecall/core/internal';
import type { ReactNode } from 'react';
import type { Policy } from 'rolecall';
import { type MatrixRow, matrix } from 'rolecall/review';
import { actionInWords, requirePolicy } from './labels.ts';
import { Block, isWithinReach, Legend, Notes, notesOn, Pills } from './parts.tsx';

/** The props of `AccessMatrix`. */
export interface AccessMatrixProps {
  policy: Policy;
  /** Profiles by name. The columns are then theirs, and not the groups'. */
  profiles?: Readonly<Record<string, unknown>> | undefined;
}

/**
 * A docs block: every group against every subject, worked out from the policy. It needs no provider.
 *
 * @example
 * <AccessMatrix policy={policy} />
 */
export function AccessMatrix({ policy, profiles }: AccessMatrixProps): ReactNode {
  requirePolicy('AccessMatrix', policy);
  const rows = matrix(policy, { profiles }).filter(isWithinReach);
  const subjects = Object.entries(policy.subjects);
  const columns = profiles
    ? Object.keys(profiles).map((name) => ({ name, label: name }))
    : declaredGroups(policy).map(({ group, label }) => ({ name: group, label }));
  const rowsAt = (subject: string, column: string): MatrixRow[] =>
    rows.filter((row) => row.subject === subject && (row.profile ?? row.group) === column);
  const notes = notesOn(
    subjects.flatMap(([name]) => rows.filter(({ subject }) => subject === name)),
  );

  return (
    <Block title="Who can do what">
      <p>An action that is not shown is denied.</p>
      <Legend rows={rows} />
      <table>
        <thead>
          <tr>
            <th scope="col">Subject</th>
            {columns.map(({ name, label }) => (
              <th key={name} scope="col">
                {label}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {subjects.map(([subject, { label }]) => (
            <tr key={subject}>
              <th scope="row">{label}</th>
              {columns.map(({ name }) => (
                <td key={name}>
                  {rowsAt(subject, name).length === 0 ? (
                    <small>None</small>
                  ) : (
                    <Pills
                      rows={rowsAt(subject, name)}
                      notes={notes}
                      nameOf={(row) => actionInWords(policy, row)}
                    />
                  )}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <Notes notes={notes} />
    </Block>
  );
}
