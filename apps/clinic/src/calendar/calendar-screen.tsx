import { ActionIcon, Button, Group, SegmentedControl, Title } from '@mantine/core';
import { IconChevronLeft, IconChevronRight, IconPlus } from '@tabler/icons-react';
import type { Dayjs } from 'dayjs';
import { type ReactNode, useState } from 'react';
import { Can, useCalendarAccess } from 'rolecall/react';
import { calendarRules } from 'rolecall/totalaba';
import { useApi } from '../data/data-provider.tsx';
import { Note } from '../layout/note.tsx';
import { Card, Page } from '../layout/page.tsx';
import { AppointmentDialog, type Opened } from './appointment-dialog.tsx';
import { ScheduleGrid, type Span } from './schedule-grid.tsx';

const SPANS = [
  { value: 'day', label: 'Day' },
  { value: 'week', label: 'Week' },
];

/** The user's own schedule, or a column for each staff member who can be scheduled. */
export function CalendarScreen({ schedule }: { schedule: 'mine' | 'staff' }): ReactNode {
  const api = useApi();
  const calendar = useCalendarAccess(calendarRules);
  const isMine = schedule === 'mine';
  const [date, setDate] = useState(() => (isMine ? api.now() : workdayFrom(api.now())));
  const [span, setSpan] = useState<Span>(isMine ? 'week' : 'day');
  const [opened, setOpened] = useState<Opened>();

  const appointments = isMine ? api.mySchedule() : api.calendar();
  const morning = date.hour(9).startOf('hour');
  const preset = { start: morning.toISOString(), end: morning.add(1, 'hour').toISOString() };

  return (
    <Page
      title={isMine ? 'My Schedule' : 'Schedule Views'}
      summary={
        isMine
          ? 'The appointments that are assigned to you.'
          : 'A column for each staff member who can be scheduled.'
      }
      actions={
        <Can action="create" subject="Appointment">
          <Button
            leftSection={<IconPlus size={16} aria-hidden />}
            onClick={() => setOpened({ preset })}
          >
            New appointment
          </Button>
        </Can>
      }
    >
      {isMine && !calendar.isAssignable && (
        <Note tone="info">
          {appointments.length === 0 && 'Your schedule is empty. '}
          Appointments cannot be assigned to you, because you do not have Allow Scheduling.
        </Note>
      )}
      {appointments.length > 0 && (
        <Can
          action="update"
          subject="Appointment"
          fallback={({ reason }) => <Note tone="locked">{reason}</Note>}
        />
      )}
      <Card>
        <div className="clinic-card-head clinic-calendar-bar">
          <Group gap="xs" wrap="nowrap">
            <Button variant="default" size="xs" onClick={() => setDate(api.now())}>
              Today
            </Button>
            <ActionIcon
              variant="default"
              size={30}
              aria-label={`Previous ${span}`}
              onClick={() => setDate(date.subtract(1, span))}
            >
              <IconChevronLeft size={16} aria-hidden />
            </ActionIcon>
            <ActionIcon
              variant="default"
              size={30}
              aria-label={`Next ${span}`}
              onClick={() => setDate(date.add(1, span))}
            >
              <IconChevronRight size={16} aria-hidden />
            </ActionIcon>
          </Group>
          <Title order={2} aria-live="polite">
            {rangeOf(date, span)}
          </Title>
          <SegmentedControl
            size="xs"
            aria-label="Span"
            data={SPANS}
            value={span}
            onChange={(value) => setSpan(value as Span)}
          />
        </div>
        <ScheduleGrid
          appointments={appointments}
          staff={isMine ? undefined : api.assignees()}
          date={date}
          span={span}
          onOpen={setOpened}
        />
      </Card>
      <AppointmentDialog opened={opened} onClose={() => setOpened(undefined)} />
    </Page>
  );
}

/** The practice is closed at weekends, when a single day would show nothing. */
function workdayFrom(date: Dayjs): Dayjs {
  return date.day() % 6 === 0 ? workdayFrom(date.add(1, 'day')) : date;
}

function rangeOf(date: Dayjs, span: Span): string {
  if (span === 'day') return date.format('dddd, MMM D, YYYY');
  return `${date.startOf('week').format('MMM D')} – ${date.endOf('week').format('MMM D, YYYY')}`;
}
