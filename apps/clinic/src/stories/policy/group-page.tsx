import type { ReactNode } from 'react';
import { matrix } from 'rolecall/review';
import { type TotalAba, totalaba } from 'rolecall/totalaba';
import {
  inWords,
  isWithinReach,
  Legend,
  NoteNumber,
  Notes,
  notesOn,
  Pill,
  type Row,
} from './access.tsx';

const labelOf = ({ subject }: Row): string => totalaba.subjects[subject].label;

/** What a group can do, worked out from the policy. */
export function GroupPage({ group }: { group: TotalAba['group'] }): ReactNode {
  const { label, description } = totalaba.groups[group];
  const all = matrix(totalaba).filter((row) => row.group === group);
  const rows = all.filter(isWithinReach);
  const actions = [...new Set(rows.map(({ action }) => action))];
  const unseen = all.filter((row) => row.action === 'read' && !isWithinReach(row));
  const notes = notesOn(actions.flatMap((each) => rows.filter(({ action }) => action === each)));

  return (
    <main className="policy">
      <h1>{label}</h1>
      <p>{description}</p>
      <Legend />
      <table>
        <tbody>
          {actions.map((action) => (
            <tr key={action}>
              <th scope="row" style={{ width: 150 }}>
                Can {inWords(action)}
              </th>
              <td>
                <ul className="pills">
                  {rows
                    .filter((row) => row.action === action)
                    .map((row) => (
                      <Pill key={row.subject} access={row.access}>
                        {labelOf(row)}
                        <NoteNumber row={row} notes={notes} />
                      </Pill>
                    ))}
                </ul>
              </td>
            </tr>
          ))}
          {unseen.length > 0 && (
            <tr>
              <th scope="row">Does not see</th>
              <td>{unseen.map(labelOf).join(', ')}</td>
            </tr>
          )}
        </tbody>
      </table>
      <Notes notes={notes} />
      <h2>Restrictions, which hold for everyone</h2>
      <ul>
        {totalaba.definition.restrictions?.map(({ reason }) => (
          <li key={reason}>{reason}</li>
        ))}
      </ul>
    </main>
  );
}
