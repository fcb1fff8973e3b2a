import { actionLabel } from '@rolecall/core/internal';
import type { Session } from '@rolecall/react/internal';
import { Fragment, type ReactNode, useMemo, useState } from 'react';
import type { Policy, SubjectInfo } from 'rolecall';
import type { MatrixRow } from 'rolecall/review';
import { matchesSearch } from '../../labels.ts';
import type { AnyPersona } from '../../persona.ts';
import { Empty, Scroller, Search, Toggle } from '../../ui/controls.tsx';
import { Icon } from '../../ui/icon.tsx';
import { columnsOf, rowsOfProfile } from './matrix-columns.ts';

interface MatrixTabProps {
  policy: Policy;
  session: Session;
  personas: readonly AnyPersona[] | undefined;
}

/** Subjects down, and the current profile and each group across. */
export function MatrixTab(props: MatrixTabProps): ReactNode {
  if (Object.keys(props.policy.subjects).length > 0) return <Matrix {...props} />;
  return (
    <Empty title="No subjects to ask about">
      List your subjects and their actions in <code>fromCasl</code>, and each group is asked about
      each.
    </Empty>
  );
}

function Matrix({ policy, session, personas }: MatrixTabProps): ReactNode {
  const [search, setSearch] = useState('');
  const [detailed, setDetailed] = useState(false);
  const { profile } = session.ability;
  const { columns, note } = useMemo(() => columnsOf(policy, personas), [policy, personas]);
  const current = useMemo(() => (profile ? rowsOfProfile(policy, profile) : []), [policy, profile]);
  const subjects = Object.entries(policy.subjects).filter(([id, info]) =>
    matchesSearch(search, [id, info.label, ...info.actions.map((own) => actionLabel(info, own))]),
  );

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
      {note && <p className="toolbar note">{note}</p>}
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
                {columns.map(({ label }, index) => (
                  <th key={index} scope="col">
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
                  {columns.map(({ rows }, index) => (
                    <Cell key={index} {...{ rows, subject, info }} />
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
      {own.map(({ action, access, detail, transition, availableWith }) => {
        const { look, icon } = LOOKS[access];
        const extent = access === 'none' ? `With ${availableWith?.join(' or ')}.` : detail;
        const note = [extent, transition && `Afterwards, ${transition}.`].filter(Boolean).join(' ');
        return (
          <Fragment key={action}>
            <span className={`badge ${look}`} title={note || undefined}>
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
