import type { Ability } from 'rolecall';
import { type CalendarAccess, createCalendarAccess } from 'rolecall/react';
import { calendarRules, type RecordType, type TotalAba } from 'rolecall/totalaba';
import { descriptions, isRecordType } from '../records/descriptions.ts';
import { textOf } from '../records/format.ts';
import type { Field, Row, TableName } from '../records/types.ts';
import { toCsv } from './csv.ts';
import { findIn, type Tables, type Whole } from './tables.ts';

/** The answer to a request, or why it was refused. */
export type Result<Value> = { ok: true; value: Value } | { ok: false; reason: string };

export function refuse(reason: string): Result<never> {
  return { ok: false, reason };
}

/** One answer for a record that is missing and one that is hidden, so that ids cannot be probed. */
export const NOT_FOUND = 'This record does not exist, or you do not have access to it.';

interface QueryResult {
  readonly table: RecordType;
  readonly columns: readonly Field[];
  readonly rows: readonly Row[];
  /** How many of the saved columns the user may not read. */
  readonly withheld: number;
}

/** What a server would send: each answer is decided on whole records, and then redacted. */
export interface Reads {
  readonly list: <T extends TableName>(table: T) => readonly Row<T>[];
  readonly get: <T extends TableName>(
    table: T,
    id: string | null | undefined,
  ) => Row<T> | undefined;
  /** The staff members to whom an appointment can be assigned. */
  readonly assignees: () => readonly Row<'StaffMember'>[];
  /** The appointments that belong on this user's calendar. */
  readonly calendar: () => readonly Row<'Appointment'>[];
  /** Those of them that are assigned to this user. */
  readonly mySchedule: () => readonly Row<'Appointment'>[];
  readonly run: (table: 'PublicList' | 'Report', id: string) => Result<QueryResult>;
  readonly exportCsv: (reportId: string) => Result<string>;
}

export function createReads(ability: Ability<TotalAba>, tables: Tables): Reads {
  // Made on demand, so that a screen with no calendar asks nothing about one.
  const calendar = (): CalendarAccess => createCalendarAccess(ability, calendarRules);
  const sent = new Map<TableName, Map<string, Row>>();

  function readable(table: TableName): Map<string, Row> {
    let rows = sent.get(table);
    if (!rows) {
      const records = ability.filter<TableName, Whole>('read', table, tables[table]);
      // The id is a record's address, so it is sent whichever fields are readable.
      rows = new Map(
        records.map((record) => [record.id, { ...ability.redact(table, record), id: record.id }]),
      );
      sent.set(table, rows);
    }
    return rows;
  }

  const list = <T extends TableName>(table: T): Row<T>[] =>
    [...readable(table).values()] as Row<T>[];
  const get: Reads['get'] = <T extends TableName>(table: T, id: string | null | undefined) =>
    readable(table).get(id ?? '') as Row<T> | undefined;

  const send = <T extends TableName>(table: T, records: readonly { id?: string }[]): Row<T>[] =>
    records.flatMap(({ id }) => get(table, id) ?? []);
  const isMine = ({ assignedToId }: Whole<'Appointment'>): boolean =>
    assignedToId === ability.profile?.id;

  function query(
    table: 'PublicList' | 'Report',
    id: string,
    action: 'read' | 'run' | 'export',
  ): Result<QueryResult> {
    const record = findIn(tables, table, id);
    if (!record || !get(table, id)) return refuse(NOT_FOUND);
    const decision = ability.explain(action, table, { record });
    if (!decision.allowed) return refuse(decision.reason);
    const source = record.recordType;
    if (!isRecordType(source)) return refuse('Choose a record type for this first.');
    const reading = ability.explain('read', source);
    if (!reading.allowed) return refuse(reading.reason);
    const chosen = descriptions[source].fields.filter(({ field }) =>
      record.columns?.includes(field),
    );
    const columns = chosen.filter(({ field }) =>
      ability.allows<TableName>('read', source, { field }),
    );
    if (columns.length === 0) return refuse('You do not have access to any of these columns.');
    const withheld = chosen.length - columns.length;
    return { ok: true, value: { table: source, columns, rows: list(source), withheld } };
  }

  return {
    list,
    get,
    assignees: () => send('StaffMember', calendar().assignees(tables.StaffMember)),
    calendar: () => send('Appointment', calendar().visible(tables.Appointment)),
    mySchedule: () => send('Appointment', calendar().visible(tables.Appointment.filter(isMine))),
    run: (table, id) => query(table, id, table === 'Report' ? 'run' : 'read'),
    exportCsv(id) {
      const result = query('Report', id, 'export');
      if (!result.ok) return result;
      const { columns, rows } = result.value;
      const cells = rows.map((row) => columns.map((column) => textOf({ get }, column, row)));
      return { ok: true, value: toCsv([columns.map(({ label }) => label), ...cells]) };
    },
  };
}
