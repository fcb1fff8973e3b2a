import { dataOf, declaredFieldsOf, isSame, refusal } from '@rolecall/core/internal';
import type {
  Ability,
  ActionName,
  Decision,
  FieldName,
  PolicyTypes,
  Question,
  Redacted,
  SubjectName,
} from 'rolecall';
import { valueAt, withValue } from '../forms/form-values.ts';
import { findDenial } from '../gates/requirement.ts';
import { createKeeper, hasSameItems } from '../identity/keep.ts';

/** Which parts of a policy govern a calendar. */
export interface CalendarRules<T extends PolicyTypes = PolicyTypes> {
  /** What opens the calendar. Default: it is open. */
  readonly calendar?: Question<T>;
  /** What opens the views of other people's schedules. Default: they are closed. */
  readonly scheduleViews?: Question<T>;
  /** The subject of the events, and the fields that a drag changes. */
  readonly event: {
    [S in SubjectName<T>]: {
      readonly subject: S;
      /** What puts a readable event on the calendar. Default: `read`. */
      readonly viewAction?: ActionName<T, S>;
      readonly startField: FieldName<T, S>;
      readonly endField: FieldName<T, S>;
      /** Holds the `id` or `_id` of the assignee. */
      readonly assigneeField?: FieldName<T, S>;
    };
  }[SubjectName<T>];
  /** What makes a person assignable, and the setting that says so of the user. Default: anyone is. */
  readonly assignee?: Question<T> & { readonly setting?: T['setting'] };
}

/** Where an event was dropped, or a slot selected. Leave out what does not change. */
export interface CalendarChange {
  readonly start?: Date | string | undefined;
  readonly end?: Date | string | undefined;
  /** The person whose column it is: an item of `assignees`, or their whole record. */
  readonly assignee?: { readonly id?: unknown; readonly _id?: unknown } | undefined;
}

/** What a calendar may show and do. Its functions can be passed on by themselves. */
export interface CalendarAccess {
  readonly canUseCalendar: boolean;
  readonly canUseScheduleViews: boolean;
  /** Whether events can be assigned to the user. If not, their own schedule will be empty. */
  readonly isAssignable: boolean;
  /** Whether some event can be created. For react-big-calendar's `selectable`. */
  readonly canCreate: boolean;
  /** The events that belong on this user's calendar. */
  readonly visible: <Event extends object>(events: readonly Event[]) => Event[];
  /** The people who can be assigned: decided on their whole records, then redacted. */
  readonly assignees: <Person extends object>(people: readonly Person[]) => Redacted<Person>[];
  /** Whether the event can be moved whole, which changes both of its edges. */
  readonly canMove: (event: object) => boolean;
  /** Whether either edge can be dragged. react-big-calendar needs this as both of its accessors. */
  readonly canResize: (event: object) => boolean;
  /** Whether the event can be given to somebody else. */
  readonly canReassign: (event: object) => boolean;
  /** Decides a move, resize or reassignment, on the event both before and after it. */
  readonly checkDrop: (event: object, change: CalendarChange) => Decision;
  /** Decides a new event, from its values and the slot that was selected. */
  readonly checkCreate: (values: object, slot?: CalendarChange) => Decision;
}

/** What `useCalendarAccess` and `createCalendarAccess` give. */
export interface FullCalendarAccess extends CalendarAccess {
  /** Whether one edge can be dragged, for a calendar that can draw a handle at one end alone. */
  readonly canResizeEdge: (event: object, edge: 'start' | 'end') => boolean;
}

type EventData = Record<string, unknown>;

// Leads from a copy that `assignees` made to the whole record, on which a drop is decided afresh.
const originals = new WeakMap<object, object>();

function idOfPerson(person: object): unknown {
  const { id, _id } = (originals.get(person) ?? person) as EventData;
  return id === undefined ? _id : id;
}

/** `useCalendarAccess` as a plain function, for a server or a route loader. */
export function createCalendarAccess<T extends PolicyTypes>(
  ability: Ability<T>,
  rules: CalendarRules<NoInfer<T>>,
): FullCalendarAccess;
export function createCalendarAccess(ability: Ability, rules: CalendarRules): FullCalendarAccess {
  const { subject, viewAction = 'read', startField, endField, assigneeField } = rules.event;
  const { assignee: assigning, scheduleViews } = rules;
  const { profile } = ability;
  const canUseCalendar = profile !== null && !findDenial(ability, rules.calendar);
  const keepEvents = createKeeper<readonly object[]>(hasSameItems);
  const keepPeople = createKeeper<readonly object[]>(hasSameItems);
  const keepCopy = createKeeper<object>(isSame);

  function visible<Event extends object>(events: readonly Event[]): Event[] {
    const readable = canUseCalendar ? ability.filter('read', subject, events) : [];
    return keepEvents(events, ability.filter(viewAction, subject, readable));
  }

  function assignees(people: readonly object[]): object[] {
    if (!assigning) return profile ? [...people] : [];
    return ability.filter(assigning.action, assigning.subject, people).flatMap((person) => {
      const redacted = ability.redact(assigning.subject, person);
      if (!redacted) return [];
      const copy = keepCopy(person, redacted);
      originals.set(copy, person);
      return [copy];
    });
  }

  const canUpdate = (record: object, field: string): boolean =>
    ability.allows('update', subject, { record, field });

  function canReassign(event: object): boolean {
    if (assigneeField === undefined || !canUpdate(event, assigneeField)) return false;
    return !assigning || ability.allows(assigning.action, assigning.subject);
  }

  const dataOfEvent = (event: object): EventData =>
    dataOf(event, declaredFieldsOf(ability, subject));

  function withChange(event: object, { start, end, assignee }: CalendarChange): EventData {
    let changed = dataOfEvent(event);
    const set = (field: string, value: unknown): void => {
      changed = withValue(changed, field.split('.'), value) as EventData;
    };
    if (start !== undefined) set(startField, start);
    if (end !== undefined) set(endField, end);
    if (assignee && assigneeField) set(assigneeField, idOfPerson(assignee));
    return changed;
  }

  /** Decides the write and then, if it gives the event to somebody else, whether they can have it. */
  function check(
    write: { before?: EventData; after: EventData },
    assignee: object | undefined,
  ): Decision {
    const decision = ability.checkWrite(subject, write);
    if (!decision.allowed || !assigning || !assigneeField) return decision;
    const from = valueAt(write.before, assigneeField.split('.')) ?? null;
    const to = valueAt(write.after, assigneeField.split('.')) ?? null;
    if (isSame(from, to)) return decision;
    if (!assignee) return refusal(ability, 'recordNotLoaded', assigning, true);
    const record = originals.get(assignee) ?? assignee;
    const assignment = ability.explain(assigning.action, assigning.subject, { record });
    return assignment.allowed ? decision : assignment;
  }

  return {
    canUseCalendar,
    canUseScheduleViews:
      canUseCalendar && Boolean(scheduleViews) && !findDenial(ability, scheduleViews),
    isAssignable:
      profile !== null && (!assigning?.setting || profile.settings[assigning.setting] === true),
    canCreate: ability.allows('create', subject),
    visible,
    assignees: <Person extends object>(people: readonly Person[]) =>
      keepPeople(people, assignees(people)) as Redacted<Person>[],
    canMove: (event) => canUpdate(event, startField) && canUpdate(event, endField),
    canResize: (event) => canUpdate(event, startField) || canUpdate(event, endField),
    canResizeEdge: (event, edge) => canUpdate(event, edge === 'start' ? startField : endField),
    canReassign,
    checkDrop: (event, change) =>
      check({ before: dataOfEvent(event), after: withChange(event, change) }, change.assignee),
    checkCreate: (values, slot = {}) => check({ after: withChange(values, slot) }, slot.assignee),
  };
}
