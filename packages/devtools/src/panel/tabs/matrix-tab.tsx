import { actionLabel } from '@rolecall/core/internal';
import type { Session } from '@rolecall/react/internal';
import { Fragment, type ReactNode, useMemo, useState } from 'react';
import type { Policy, SubjectInfo } from 'rolecall';
import { type MatrixRow, matrix } from 'rolecall/review';
import { matchesSearch } from '../../labels.ts';
import { Empty, Scroller, Search, Toggle } from '../../ui/controls.tsx';
import { Icon } from '../../ui/icon.tsx';

/** Subjects down, and the current profile and each group across. */
export function MatrixTab({ policy, session }: { policy: Policy; session: Session }): ReactNode {
  const [search, setSearch] = useState('');
  const [detailed, setDetailed] = useState(false);
  const { profile } = session.ability;
  const groups = useMemo(() => {
    const rows = matrix(policy);
    return Object.entries(policy.groups)
      .map(([id, { label }]) => ({ id, label, rows: rows.filter(({ group }) => group === id) }))
      .filter(({ id, rows }) => id !== 'custom' || rows.some(({ access }) => access !== 'none'));
  }, [policy]);
  const current = useMemo(
    () => (profile ? matrix(policy, { profiles: { current: profile } }) : []),
    [policy, profile],
  );
  const subjects = Object.entries(policy.subjects).filter(([id, info]) =>
    matchesSearch(search, [id, info.label, ...info.actions.map((own) => actionLabel(info, own))]),
  );

  if (Object.keys(policy.subjects).length === 0) {
    return (
      <Empty title="No subjects to ask about">
        List your subjects and their actions in <code>fromCasl</code>, and each group is asked about
        each.
      </Empty>
    );
  }
  return (
    <div className="view">
      <div className="toolbar">
        <Search label="Search the matrix" value={search} onChange={setSearch} />
        <Toggle label="Show conditions" checked={detailed} onChange={setDetailed} />
        <span className="line end">
          <span className="badge yes">every record</span>
          <span className="badge some">
            <Icon name="partial" />
            some records or fields
          </span>
          <span className="badge extra">
            <Icon name="plus" />
            can be granted
          </span>
        </span>
      </div>
      <Scroller label="Access matrix">
        {subjects.length === 0 ? (
          <Empty title="Nothing matches">Change the search.</Empty>
        ) : (
          <table className={detailed ? 'matrix detailed' : 'matrix'}>
            <thead>
              <tr>
                <th scope="col">Subject</th>
                <th scope="col" className="current">
                  This profile
                </th>
                {groups.map(({ id, label }) => (
                  <th key={id} scope="col">
                    {label}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {subjects.map(([subject, info]) => (
                <tr key={subject}>
                  <th scope="row">{info.label}</th>
                  <Cell className="current" rows={current} {...{ subject, info }} />
                  {groups.map(({ id, rows }) => (
                    <Cell key={id} {...{ rows, subject, info }} />
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        )}
      </Scroller>
    </div>
  );
}

interface CellProps {
  rows: readonly MatrixRow[];
  subject: string;
  info: SubjectInfo;
  className?: string;
}

const LOOKS = {
  full: { look: 'yes', icon: undefined },
  partial: { look: 'some', icon: 'partial' },
  none: { look: 'extra', icon: 'plus' },
} as const;

function Cell({ rows, subject, info, className }: CellProps): ReactNode {
  const own = rows.filter(
    (row) => row.subject === subject && (row.access !== 'none' || row.availableWith),
  );
  return (
    <td className={className}>
      {own.length === 0 && <span className="note">none</span>}
      {own.map(({ action, access, detail, availableWith }) => {
        const { look, icon } = LOOKS[access];
        const note = access === 'none' ? `With ${availableWith?.join(' or ')}.` : detail;
        return (
          <Fragment key={action}>
            <span className={`badge ${look}`} title={note}>
              {icon && <Icon name={icon} />}
              {actionLabel(info, action)}
            </span>{' '}
            {note && <span className="condition note">{note} </span>}
          </Fragment>
        );
      })}
    </td>
  );
}
