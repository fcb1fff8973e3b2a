import type { ReactNode } from 'react';
import { useListAccess } from 'rolecall/react';
import type { StaffMember } from 'rolecall/totalaba';

const COLUMNS = [
  { field: 'name', title: 'Name' },
  { field: 'email', title: 'Email' },
  { field: 'payRate', title: 'Pay rate' },
] as const;

export function StaffTable({ staff }: { staff: StaffMember[] }): ReactNode {
  const list = useListAccess('StaffMember', staff);
  const columns = list.columns(COLUMNS);
  return (
    <table>
      <thead>
        <tr>
          {columns.map(({ field, title }) => (
            <th key={field}>{title}</th>
          ))}
          <th>Access</th>
        </tr>
      </thead>
      <tbody>
        {list.rows.map((row) => (
          <tr key={row.values.id}>
            {columns.map(({ field }) => (
              <td key={field}>{row.values[field]}</td>
            ))}
            <td>{row.can('update') ? <button type="button">Edit</button> : 'Read-only'}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
