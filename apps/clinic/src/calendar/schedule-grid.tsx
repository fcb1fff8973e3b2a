import 'react-big-calendar/lib/css/react-big-calendar.css';
import 'react-big-calendar/lib/addons/dragAndDrop/styles.css';
import './calendar.css';
import { IconLock } from '@tabler/icons-react';
import dayjs, { type Dayjs } from 'dayjs';
import type { KeyboardEvent, ReactNode } from 'react';
import {
  Calendar,
  dayjsLocalizer,
  type Formats,
  type HeaderProps,
  type SlotInfo,
} from 'react-big-calendar';
import dragAndDrop, { type EventInteractionArgs } from 'react-big-calendar/lib/addons/dragAndDrop';
import { useCalendarAccess } from 'rolecall/react';
import { calendarRules } from 'rolecall/totalaba';
import { useApi } from '../data/data-provider.tsx';
import { useNotify } from '../layout/notices.tsx';
import type { Row } from '../records/types.ts';
import type { Opened } from './appointment-dialog.tsx';

export type Span = 'day' | 'week';
type Appointment = Row<'Appointment'>;
type Staff = Row<'StaffMember'>;

// The addon is CommonJS, and bundlers differ on where its default export ends up.
const withDragAndDrop = (dragAndDrop as { default?: typeof dragAndDrop }).default ?? dragAndDrop;
const DragCalendar = withDragAndDrop<Appointment, Staff>(Calendar);
const EDGES = ['start', 'end'] as const;
const localizer = dayjsLocalizer(dayjs);
// The library's own header claims a table role with no table around it.
const components = { event: EventContent, header: ({ label }: HeaderProps) => label };
const formats: Formats = {
  dayFormat: 'ddd D',
  timeGutterFormat: 'h A',
  // Short enough for a narrow column. The gutter says whether it is morning.
  eventTimeRangeFormat: ({ start, end }) =>
    `${dayjs(start).format('h:mm')} – ${dayjs(end).format('h:mm')}`,
};

interface ScheduleGridProps {
  appointments: readonly Appointment[];
  /** Gives each a column. */
  staff: readonly Staff[] | undefined;
  date: Dayjs;
  span: Span;
  onOpen: (opened: Opened) => void;
}

export function ScheduleGrid({
  appointments,
  staff,
  date,
  span,
  onOpen,
}: ScheduleGridProps): ReactNode {
  const api = useApi();
  const notify = useNotify();
  const calendar = useCalendarAccess(calendarRules);
  const events = appointments.filter(({ start, end }) => start && end);
  const [firstHour, lastHour] = hoursOf(events.filter(({ start }) => date.isSame(start, span)));

  function classesOf(event: Appointment): string {
    const color = api.get('AppointmentType', event.appointmentTypeId)?.color ?? 'gray';
    const locked = EDGES.filter((edge) => !calendar.canResizeEdge(event, edge));
    return [`clinic-event-${color}`, ...locked.map((edge) => `clinic-locked-${edge}`)].join(' ');
  }

  function drop({ event, start, end, resourceId }: EventInteractionArgs<Appointment>): void {
    const result = api.moveAppointment(event.id, {
      start: dayjs(start).toISOString(),
      end: dayjs(end).toISOString(),
      assigneeId: staff ? String(resourceId) : undefined,
    });
    if (result.ok) notify('Appointment rescheduled.');
    else notify(result.reason, 'refused');
  }

  function select({ start, end, resourceId }: SlotInfo): void {
    onOpen({
      preset: {
        start: start.toISOString(),
        end: end.toISOString(),
        assignedToId: resourceId ?? undefined,
      },
    });
  }

  function openByKey({ id }: Appointment, event: unknown): void {
    const keyboard = event as KeyboardEvent;
    if (keyboard.key !== 'Enter' && keyboard.key !== ' ') return;
    keyboard.preventDefault();
    onOpen({ id });
  }

  return (
    <div className="clinic-calendar" data-span={span}>
      <DragCalendar
        localizer={localizer}
        components={components}
        formats={formats}
        toolbar={false}
        views={['day', 'week']}
        view={span}
        date={date.toDate()}
        onView={ignore}
        onNavigate={ignore}
        drilldownView={null}
        getNow={() => api.now().toDate()}
        min={date.hour(firstHour).startOf('hour').toDate()}
        max={date.hour(lastHour).endOf('hour').toDate()}
        showMultiDayTimes
        dayLayoutAlgorithm="no-overlap"
        events={events}
        startAccessor={({ start }) => dayjs(start).toDate()}
        endAccessor={({ end }) => dayjs(end).toDate()}
        tooltipAccessor={null}
        eventPropGetter={(event) => ({ className: classesOf(event) })}
        resources={staff && [...staff]}
        resourceAccessor="assignedToId"
        resourceTitleAccessor={({ name }) => name ?? 'Staff member'}
        selectable={calendar.canCreate && 'ignoreEvents'}
        // The library gives handles only to an event that it may also pick up.
        draggableAccessor={calendar.canResize}
        resizableAccessor={calendar.canResize}
        onEventDrop={drop}
        onEventResize={drop}
        onSelectSlot={select}
        onSelectEvent={({ id }) => onOpen({ id })}
        onKeyPressEvent={openByKey}
      />
    </div>
  );
}

function ignore(): void {}

/** Office hours, widened to take in every appointment. */
function hoursOf(events: readonly Appointment[]): [first: number, last: number] {
  if (events.some(({ start, end }) => !dayjs(start).isSame(end, 'day'))) return [0, 23];
  return [
    Math.min(8, ...events.map(({ start }) => dayjs(start).hour())),
    Math.max(17, ...events.map(({ end }) => dayjs(end).subtract(1, 'minute').hour())),
  ];
}

function EventContent({ event }: { event: Appointment }): ReactNode {
  const student = useApi().get('Student', event.studentId)?.name;
  const { canMove } = useCalendarAccess(calendarRules);
  return (
    <>
      <strong>
        {!canMove(event) && <IconLock size={12} title="Locked" />}
        {student ?? event.title ?? 'Appointment'}
      </strong>{' '}
      {student && event.title}
    </>
  );
}
