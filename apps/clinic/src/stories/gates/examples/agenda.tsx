import type { ReactNode } from 'react';
import { useCalendarAccess } from 'rolecall/react';
import { type Appointment, calendarRules } from 'rolecall/totalaba';

export function Agenda({ appointments }: { appointments: Appointment[] }): ReactNode {
  const calendar = useCalendarAccess(calendarRules);
  return (
    <>
      <h2>{calendar.canUseScheduleViews ? 'Everyone’s schedule' : 'My schedule'}</h2>
      <ul>
        {calendar.visible(appointments).map((appointment) => (
          <li key={appointment.id}>
            {appointment.title}{' '}
            {calendar.canMove(appointment) && <button type="button">Move</button>}
          </li>
        ))}
      </ul>
    </>
  );
}
