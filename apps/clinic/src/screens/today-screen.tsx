import { Anchor } from '@mantine/core';
import dayjs from 'dayjs';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { Can, useCalendarAccess, useListAccess, useMenu, useProfile } from 'rolecall/react';
import { calendarRules } from 'rolecall/totalaba';
import { useApi } from '../data/data-provider.tsx';
import { Card, Page } from '../layout/page.tsx';
import { care, READY } from '../records/care.ts';
import { pathOf } from '../records/descriptions.ts';
import type { Row } from '../records/types.ts';
import { DataTable } from '../tables/data-table.tsx';
import { SignOffButton } from './session-actions.tsx';

export function TodayScreen(): ReactNode {
  const api = useApi();
  const name = api.get('StaffMember', useProfile()?.id)?.name;
  return (
    <Page
      title={name ? `Welcome, ${name.split(' ')[0]}` : 'Welcome'}
      summary={api.now().format('dddd, MMMM D, YYYY')}
    >
      <Figures />
      <Can action="read" subject="Calendar">
        <Agenda />
      </Can>
      <Can action="read" subject="Session">
        <ReviewQueue />
      </Can>
    </Page>
  );
}

const FIGURES = [
  { label: 'Active students', can: { action: 'read', subject: 'Student' } },
  { label: 'Appointments this week', can: { action: 'read', subject: 'Appointment' } },
  { label: 'Sessions to review', can: { action: 'read', subject: 'Session' } },
  { label: 'Sessions approved', can: { action: 'read', subject: 'SessionApproval' } },
] as const;

function Figures(): ReactNode {
  const api = useApi();
  const counted = {
    Student: api.list('Student').filter(({ status }) => status === 'Active'),
    Appointment: api
      .list('Appointment')
      .filter(({ start }) => start && api.now().isSame(start, 'week')),
    Session: api.list('Session').filter(({ status }) => status === READY),
    SessionApproval: api.list('SessionApproval'),
  };
  return (
    <div className="clinic-figures">
      {useMenu(FIGURES).map(({ label, can: { subject } }) => (
        <Link key={subject} to={pathOf(subject)} className="clinic-card">
          {label} <strong>{counted[subject].length}</strong>
        </Link>
      ))}
    </div>
  );
}

function Agenda(): ReactNode {
  const api = useApi();
  const { isAssignable, canUseScheduleViews } = useCalendarAccess(calendarRules);
  // Someone who runs the schedule, and is never on it, is shown everyone's day.
  const showsAll = canUseScheduleViews && !isAssignable;
  const rows = (showsAll ? api.calendar() : api.mySchedule())
    .filter(({ start }) => start && api.now().isSame(start, 'day'))
    .sort((a, b) => dayjs(a.start).diff(b.start));
  const columns = useListAccess('Appointment', rows).columns(
    care.Appointment.fields.filter(
      ({ field, detailOnly }) => !detailOnly && (showsAll || field !== 'assignedToId'),
    ),
  );
  const title = showsAll ? 'Today’s appointments' : 'Your appointments today';
  return (
    <Card
      title={title}
      action={
        <Anchor component={Link} to={showsAll ? '/schedule-views' : '/calendar'} size="sm">
          Open calendar
        </Anchor>
      }
    >
      <DataTable
        table="Appointment"
        label={title}
        rows={rows}
        columns={columns}
        compact
        empty="Nothing is booked for today."
      />
    </Card>
  );
}

function ReviewQueue(): ReactNode {
  const ready = useApi()
    .list('Session')
    .filter(({ status }) => status === READY);
  const list = useListAccess('Session', ready);
  const columns = list.columns(
    care.Session.fields.filter(({ field, detailOnly }) => !detailOnly && field !== 'status'),
  );
  const signsSome = list.rows.some((row) => row.can('signOff'));
  const signOff = (row: Row<'Session'>): ReactNode => (
    <SignOffButton session={row} size="compact-sm" />
  );
  return (
    <Card title={READY}>
      <DataTable
        table="Session"
        label={READY}
        rows={ready}
        columns={columns}
        compact
        actions={signsSome ? signOff : undefined}
        empty="No session is waiting."
      />
    </Card>
  );
}
