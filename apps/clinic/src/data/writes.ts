import type { Dayjs } from 'dayjs';
import type { Ability } from 'rolecall';
import { createCalendarAccess } from 'rolecall/react';
import { calendarRules, type TotalAba } from 'rolecall/totalaba';
import { COMPLETED, READY } from '../records/care.ts';
import { descriptions } from '../records/descriptions.ts';
import type { Field, TableName, Values } from '../records/types.ts';
import { findProblem } from '../records/validate.ts';
import { fromPaths, isBlank, merge, valueAt } from '../records/values.ts';
import { billingMessage } from './billing.ts';
import type { Database } from './database.ts';
import { NOT_FOUND, type Result, refuse } from './reads.ts';
import { type Edits, findIn, type Tables, type Whole } from './tables.ts';

const NOT_READY = 'Only a session that is ready for review can be signed off.';

/** Where an appointment was dropped. Without `assigneeId` it stays with the same person. */
interface Move {
  readonly start: string;
  readonly end: string;
  readonly assigneeId?: string | undefined;
}

/** What a server would accept. Each gives the id of the record, and trusts no gate in the UI. */
export interface Writes {
  readonly create: (table: TableName, values: object) => Result<string>;
  readonly update: (table: TableName, id: string, patch: object) => Result<string>;
  readonly moveAppointment: (id: string, move: Move) => Result<string>;
  readonly signOff: (sessionId: string) => Result<string>;
}

export function createWrites(
  ability: Ability<TotalAba>,
  database: Database,
  now: () => Dayjs,
): Writes {
  function findReadable<T extends TableName>(
    tables: Tables,
    table: T,
    id: unknown,
  ): Whole<T> | undefined {
    const record = findIn(tables, table, id);
    return ability.allows<TableName>('read', table, { record }) ? record : undefined;
  }

  /** What is wrong with the record that a field points to. */
  function findLinkProblem(tables: Tables, field: Field, after: Values): string | undefined {
    const value = valueAt(after, field.field);
    if (!('to' in field) || isBlank(value)) return undefined;
    const id = field.kind === 'embedded' ? (value as Values).id : value;
    const target = findReadable(tables, field.to, id);
    if (!target) return `${field.label} is not one of the choices.`;
    if (!('assigns' in field)) return undefined;
    const assigning = ability.explain('assign', 'StaffMember', { record: target });
    return assigning.allowed ? undefined : assigning.reason;
  }

  /** What signing off adds to a session that is fit for it. */
  function signatureOn(tables: Tables, values: Values): Values {
    const session = values as Values & Whole<'Session'>;
    const procedure = findIn(tables, 'ProcedureCode', session.procedureCodeId)!;
    return {
      signedOffById: ability.profile?.id,
      billingMessage: billingMessage(session, procedure, now()),
    };
  }

  function write(
    tables: Tables,
    table: TableName,
    before: Whole | undefined,
    patch: object,
  ): Result<string> {
    const fields = descriptions[table].fields.filter(({ system }) => !system);
    const after = merge(before ?? {}, accept(tables, fields, patch));
    const decision = ability.checkWrite(table, before ? { before, after } : { after });
    if (!decision.allowed) return refuse(decision.reason);

    // A field that the user cannot fill in is not required of them.
    const action = before ? 'update' : 'create';
    const theirs = fields.filter(({ field }) =>
      ability.allows(action, table, { record: after, field }),
    );
    const changed = theirs.filter(({ field }) => valueAt(after, field) !== valueAt(before, field));
    const problem = [
      ...theirs.map((field) => findProblem(field, after)),
      ...changed.map((field) => findLinkProblem(tables, field, after)),
      table === 'SessionApproval' ? findApprovalProblem(tables, after) : undefined,
      table === 'Session' ? findSessionProblem(tables, before, after) : undefined,
    ].find(Boolean);
    if (problem) return refuse(problem);

    const blank = fromPaths(descriptions[table].fields.map(({ field }) => [field, null]));
    const id = before?.id ?? nextId(tables, table);
    const isSignOff = after.status === COMPLETED && valueAt(before, 'status') === READY;
    const record = { ...merge(blank, after), ...(isSignOff && signatureOn(tables, after)), id };
    database.save({ [table]: [record], ...copiesOf(tables, table, record) });
    return { ok: true, value: id };
  }

  return {
    create: (table, values) => write(database.refresh(), table, undefined, values),

    update(table, id, patch) {
      const tables = database.refresh();
      const before = findReadable(tables, table, id);
      return before ? write(tables, table, before, patch) : refuse(NOT_FOUND);
    },

    moveAppointment(id, { start, end, assigneeId }) {
      const tables = database.refresh();
      const before = findReadable(tables, 'Appointment', id);
      if (!before) return refuse(NOT_FOUND);
      // Whether someone can be assigned is decided on a field that most users cannot read.
      const assignee = findIn(tables, 'StaffMember', assigneeId);
      const decision = createCalendarAccess(ability, calendarRules).checkDrop(before, {
        start,
        end,
        assignee,
      });
      if (!decision.allowed) return refuse(decision.reason);
      return write(tables, 'Appointment', before, { start, end, assignedToId: assigneeId });
    },

    signOff(id) {
      const tables = database.refresh();
      const before = findReadable(tables, 'Session', id);
      if (!before) return refuse(NOT_FOUND);
      if (before.status === COMPLETED) return refuse(NOT_READY);
      return write(tables, 'Session', before, { status: COMPLETED });
    },
  };
}

/** The known fields of a request. An embedded record is looked up, as its copy decides access. */
function accept(tables: Tables, fields: readonly Field[], patch: object): Values {
  return fromPaths(
    fields.flatMap((field): [string, unknown][] => {
      const value = valueAt(patch, field.field);
      if (value === undefined) return [];
      if (field.kind !== 'embedded') return [[field.field, value]];
      const source = findIn(tables, field.to, valueAt(patch, `${field.field}.id`));
      return [[field.field, source ? copyOf(source, field.copies) : null]];
    }),
  );
}

function copyOf(record: object, fields: readonly string[]): Values {
  return fromPaths(fields.map((field) => [field, valueAt(record, field) ?? undefined]));
}

/** The contracts that hold a copy of a funding source, brought up to date with it. */
function copiesOf(tables: Tables, table: TableName, record: { id: string }): Edits {
  if (table !== 'FundingSource') return {};
  const holders = tables.Contract.filter(({ fundingSource }) => fundingSource?.id === record.id);
  return {
    Contract: holders.map((contract) => ({
      ...contract,
      fundingSource: copyOf(record, Object.keys(contract.fundingSource)),
    })),
  };
}

/** The workflow of a session, which holds for everyone. Who may complete one is the policy's affair. */
function findSessionProblem(
  tables: Tables,
  before: object | undefined,
  after: Values,
): string | undefined {
  const status = valueAt(before, 'status');
  if (status === COMPLETED) {
    return after.status === COMPLETED ? undefined : 'A completed session cannot be reopened.';
  }
  if (after.status !== COMPLETED) return undefined;
  if (status !== READY) return NOT_READY;
  return findIn(tables, 'ProcedureCode', after.procedureCodeId) && after.date && after.minutes
    ? undefined
    : 'A session needs a procedure, a date and its minutes before sign-off.';
}

/** An approval is scoped by its own student, so that must be the session's. */
function findApprovalProblem(tables: Tables, { sessionId, studentId }: Values): string | undefined {
  const session = findIn(tables, 'Session', sessionId);
  return session && session.studentId !== studentId
    ? 'Session belongs to another student.'
    : undefined;
}

/** Numbered from 1001, clear of the sample data. */
function nextId(tables: Tables, table: TableName): string {
  const highest = tables[table].reduce(
    (most, { id }) => Math.max(most, Number(/\d+$/.exec(id)?.[0] ?? 0)),
    1000,
  );
  return `${descriptions[table].noun.replaceAll(' ', '-')}-${highest + 1}`;
}
