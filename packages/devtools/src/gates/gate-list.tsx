import { type ReactNode, useEffect, useRef, useState } from 'react';
import type { Policy } from 'rolecall';
import { counted, matchesSearch } from '../labels.ts';
import type { AnyProfile } from '../persona.ts';
import { Answer, Choice, Empty, Scroller, Search } from '../ui/controls.tsx';
import { Icon } from '../ui/icon.tsx';
import { decidedBy, type GateKind, type GateRow } from './rows.ts';

export interface GateListProps {
  /** For its labels. */
  policy: Policy;
  rows: readonly GateRow[];
  /** Given the profile of a remedy that is clicked. Without it, remedies are only named. */
  onApply?: ((profile: AnyProfile) => void) | undefined;
  /** Given the row under the pointer or the focus, and `undefined` when there is none. */
  onPoint?: ((row: GateRow | undefined) => void) | undefined;
  /** Given a row whose question is clicked, to scroll to its element. */
  onReveal?: ((row: GateRow) => void) | undefined;
  /** Shows every row, whatever the search and the filter say. */
  unfiltered?: boolean | undefined;
  /** More controls for the toolbar. */
  tools?: ReactNode;
  /** Shown between the toolbar and the list. */
  banner?: ReactNode;
}

const KIND_LABELS: Record<GateKind, string> = {
  can: '<Can>',
  not: '<Can not>',
  hook: 'hook',
  control: 'control',
  menu: 'menu',
  route: 'route',
  form: 'form',
  field: 'form field',
  list: 'list',
  calendar: 'calendar',
  ability: 'useAbility()',
  casl: 'CASL',
};

const PAGE = 60;
const FIRST_REMEDIES = 3;

/** Gate rows that can be searched and filtered. It needs no provider. */
export function GateList({ rows, unfiltered, tools, banner, ...props }: GateListProps): ReactNode {
  const [search, setSearch] = useState('');
  const [answer, setAnswer] = useState<'all' | 'allowed' | 'denied'>('all');
  const [limit, setLimit] = useState(PAGE);

  const found = rows.filter((row) =>
    matchesSearch(search, [
      row.label,
      row.action,
      row.subject,
      row.reason,
      row.field,
      row.rule,
      row.warning,
      decidedBy(props.policy, row),
      ...row.kinds.map((kind) => KIND_LABELS[kind]),
    ]),
  );
  const allowed = found.filter((row) => row.allowed);
  const denied = found.filter((row) => !row.allowed);
  const shown = unfiltered ? rows : { all: found, allowed, denied }[answer];

  return (
    <div className="view">
      <div className="toolbar">
        {!unfiltered && (
          <>
            <Search label="Search gates" value={search} onChange={setSearch} />
            <Choice
              legend="Answer"
              look="segments"
              options={[
                { value: 'all', label: `All ${found.length}` },
                { value: 'allowed', label: `Allowed ${allowed.length}` },
                { value: 'denied', label: `Denied ${denied.length}` },
              ]}
              value={answer}
              onChange={setAnswer}
            />
          </>
        )}
        {tools && <div className="line end">{tools}</div>}
      </div>
      {banner}
      {/* A new search starts at the top. */}
      <Scroller key={`${unfiltered} ${answer} ${search}`} label="Gate list">
        {rows.length === 0 && !unfiltered && (
          <Empty title="No gates here">
            Gates, hooks and form fields are listed as they mount.
          </Empty>
        )}
        {rows.length > 0 && shown.length === 0 && (
          <Empty title="No gate matches">Change the search or the filter.</Empty>
        )}
        <ul>
          {shown.slice(0, limit).map((row) => (
            <Gate key={row.key} row={row} {...props} />
          ))}
        </ul>
        {shown.length > limit && (
          <button type="button" className="button more" onClick={() => setLimit(limit + PAGE)}>
            Show more ({counted(shown.length - limit, 'row')} left)
          </button>
        )}
      </Scroller>
    </div>
  );
}

type GateProps = Omit<GateListProps, 'rows' | 'unfiltered' | 'tools' | 'banner'> & { row: GateRow };

function Gate({ policy, row, onApply, onPoint, onReveal }: GateProps): ReactNode {
  // A row that goes away under the pointer gets no event to say so.
  const leave = useRef<() => void>(undefined);
  useEffect(() => () => leave.current?.(), []);
  function point(on: boolean): void {
    leave.current = on ? () => onPoint?.(undefined) : undefined;
    onPoint?.(on ? row : undefined);
  }
  return (
    // oxlint-disable-next-line jsx-a11y/no-noninteractive-element-interactions -- Focus does what the pointer does.
    <li
      className="gate"
      onPointerOver={() => point(true)}
      onPointerLeave={() => point(false)}
      onFocus={() => point(true)}
      onBlur={() => point(false)}
    >
      <Answer allowed={row.allowed} />
      <div className="asked">
        {onReveal ? (
          <button
            type="button"
            className="topic"
            title="Scroll to it"
            onClick={() => onReveal(row)}
          >
            {row.label}
          </button>
        ) : (
          <span className="topic">{row.label}</span>
        )}
        {row.count > 1 && <span className="note">×{row.count.toLocaleString('en-US')}</span>}
        {row.kinds.map((kind) => (
          <span key={kind} className="tag">
            {KIND_LABELS[kind]}
          </span>
        ))}
        {(row.hasRecord || (row.conditional && row.allowed)) && (
          <span className="note">{row.hasRecord ? 'on a record' : 'for some records'}</span>
        )}
      </div>
      <span className="layer note">
        {row.source.kind === 'restriction' && <Icon name="lock" />}
        {decidedBy(policy, row)}
      </span>
      <p className="reason">{row.reason}</p>
      {row.rule && <code className="rule">{row.rule}</code>}
      {row.warning && (
        <p className="warning some">
          <Icon name="warning" />
          {row.warning}
        </p>
      )}
      {!row.allowed && <Remedies row={row} onApply={onApply} />}
    </li>
  );
}

function Remedies({ row, onApply }: Pick<GateProps, 'row' | 'onApply'>): ReactNode {
  const [all, setAll] = useState(false);
  const { remedies, source } = row;
  if (source.kind === 'restriction') {
    return (
      <p className="remedies note">No profile allows this: a restriction holds for everyone.</p>
    );
  }
  if (remedies.length === 0) return null;
  const hidden = remedies.length - FIRST_REMEDIES;
  return (
    <div className="remedies">
      <span className="note">To allow:</span>
      {remedies.slice(0, all ? undefined : FIRST_REMEDIES).map(({ description, profile }) =>
        onApply ? (
          <button
            key={description}
            type="button"
            className="remedy"
            onClick={() => onApply(profile)}
          >
            {description}
          </button>
        ) : (
          <span key={description} className="tag">
            {description}
          </span>
        ),
      )}
      {hidden > 0 && (
        <button type="button" className="remedy plain" onClick={() => setAll(!all)}>
          {all ? 'Fewer' : `${hidden} more`}
        </button>
      )}
    </div>
  );
}
