import type { ReactNode } from 'react';
import { matrix } from 'rolecall/review';
import { totalaba } from 'rolecall/totalaba';
import { inWords, isWithinReach, Legend, NoteNumber, Notes, notesOn, Pill } from './access.tsx';

/** Every group against every subject, worked out from the policy. */
export function MatrixPage(): ReactNode {
  const rows = matrix(totalaba).filter(isWithinReach);
  const subjects = Object.keys(totalaba.subjects);
  const notes = notesOn(subjects.flatMap((each) => rows.filter(({ subject }) => subject === each)));
  const groups = Object.entries(totalaba.groups);

  function cell(subject: string, group: string): ReactNode {
    const own = rows.filter((row) => row.subject === subject && row.group === group);
    if (own.length === 0) return <small>None</small>;
    return (
      <ul className="pills">
        {own.map((row) => (
          <Pill key={row.action} access={row.access}>
            {inWords(row.action)}
            <NoteNumber row={row} notes={notes} />
          </Pill>
        ))}
      </ul>
    );
  }

  return (
    <main className="policy" style={{ maxWidth: 1400 }}>
      <h1>Who can do what</h1>
      <p>An action that is not shown is denied. A Custom user has only what their profile adds.</p>
      <Legend />
      <table className="matrix">
        <thead>
          <tr>
            <th scope="col">Subject</th>
            {groups.map(([group, { label }]) => (
              <th key={group} scope="col">
                {label}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {Object.entries(totalaba.subjects).map(([subject, { label }]) => (
            <tr key={subject}>
              <th scope="row">{label}</th>
              {groups.map(([group]) => (
                <td key={group}>{cell(subject, group)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <Notes notes={notes} />
    </main>
  );
}
