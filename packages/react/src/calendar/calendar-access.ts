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
import { findDenial } from '../gates/requirement.ts';

/** Which parts of a policy govern a calendar. */
export interface CalendarRules<T extends PolicyTypes = PolicyTypes> {
  /** What opens the calendar. Default: it is open. */
  readonly calendar?: Question<T>;
  /** What opens the views of other people's schedules. Default: they are closed. */
  readonly scheduleViews?: Question<T>;
  /** The subject of the events, and the top-level fields that a drag changes. */
  readonly event: {
    [S in SubjectName<T>]: {
      readonly subject: S;
      /** What puts a readable event on the calendar. Default: `read`. */
      readonly viewAction?: ActionName<T, S>;
      readonly startField: FieldName<T, S>;
      readonly endField: FieldName<T, S>;
      /** Holds the `id` of the assignee. */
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
  readonly assignee?: { readonly id?: unknown } | undefined;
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
  /** For react-big-calendar's `draggableAccessor`. */
  readonly canMove: (event: object) => boolean;
  /** For react-big-calendar's `resizableAccessor`. */
  readonly canResize: (event: object) => boolean;
  /** Whether the event can be given to somebody else. */
  readonly canReassign: (event: object) => boolean;
  /** Decides a move, resize or reassignment, on the event both before and after it. */
  readonly checkDrop: (event: object, change: CalendarChange) => Decision;
  /** Decides a new event, from its values and the slot that was selected. */
  readonly checkCreate: (values: object, slot?: CalendarChange) => Decision;
}

// Leads from a copy that `assignees` made to the whole record, on which a drop is decided afresh.
const originals = new WeakMap<object, object>();

/** `useCalendarAccess` as a plain function, for a server or a route loader. */
export function createCalendarAccess<T extends PolicyTypes>(
  ability: Ability<T>,
  rules: CalendarRules<NoInfer<T>>,
): CalendarAccess;
export function createCalendarAccess(ability: Ability, rules: CalendarRules): CalendarAccess {
  const { subject, viewAction = 'read', startField, endField, assigneeField } = rules.event;
  const { assignee: assigning } = rules;
  const declared = declaredFieldsOf(ability, subject);
  const canUseCalendar = !!ability.profile && !findDenial(ability, rules.calendar);
  const canUpdate = (record: object, field: string | undefined): boolean =>
    field !== undefined && ability.allows('update', subject, { record, field });
  const canMove = (event: object): boolean =>
    canUpdate(event, startField) && canUpdate(event, endField);

  function check(
    before: Record<string, unknown> | undefined,
    values: object,
    change: CalendarChange,
  ): Decision {
    const { start, end, assignee } = change;
    const after = dataOf(values, declared);
    if (start !== undefined) after[startField] = start;
    if (end !== undefined) after[endField] = end;
    if (assignee && assigneeField) after[assigneeField] = assignee.id;
    const write = ability.checkWrite(subject, before ? { before, after } : { after });
    if (!write.allowed || !assigning || !assigneeField) return write;
    if (isSame(before?.[assigneeField] ?? null, after[assigneeField] ?? null)) return write;
    if (!assignee) return refusal(ability, 'recordNotLoaded', assigning, true);
    const assign = ability.explain(assigning.action, assigning.subject, {
      record: originals.get(assignee) ?? assignee,
    });
    return assign.allowed ? write : assign;
  }

  return {
    canUseCalendar,
    canUseScheduleViews:
      canUseCalendar && !!rules.scheduleViews && !findDenial(ability, rules.scheduleViews),
    isAssignable:
      !!ability.profile &&
      (!assigning?.setting || ability.profile.settings[assigning.setting] === true),
    canCreate: ability.allows('create', subject),
    visible: (events) =>
      canUseCalendar
        ? ability.filter(viewAction, subject, ability.filter('read', subject, events))
        : [],
    assignees: <Person extends object>(people: readonly Person[]) => {
      if (!assigning) return (ability.profile ? [...people] : []) as Redacted<Person>[];
      return ability.filter(assigning.action, assigning.subject, people).flatMap((person) => {
        const copy = ability.redact(assigning.subject, person);
        if (copy) originals.set(copy, person);
        return copy ?? [];
      }) as Redacted<Person>[];
    },
    canMove,
    // Calendars draw a handle at each end, so both ends must be writable.
    canResize: canMove,
    canReassign: (event) =>
      canUpdate(event, assigneeField) &&
      (!assigning || ability.allows(assigning.action, assigning.subject)),
    checkDrop: (event, change) => check(dataOf(event, declared), event, change),
    checkCreate: (values, slot = {}) => check(undefined, values, slot),
  };
}
