/** Tells `useCalendarAccess` which parts of the TotalABA policy govern the calendar. */
export const calendarRules = {
  calendar: { action: 'read', subject: 'Calendar' },
  scheduleViews: { action: 'read', subject: 'ScheduleView' },
  event: {
    subject: 'Appointment',
    viewAction: 'viewOnCalendar',
    assigneeField: 'assignedToId',
    startField: 'start',
    endField: 'end',
  },
  assignee: { action: 'assign', subject: 'StaffMember', setting: 'allowScheduling' },
} as const;
