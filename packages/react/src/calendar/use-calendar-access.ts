'use client';

import { useMemo } from 'react';
import type { Question } from 'rolecall';
import { selectAbility, useGate } from '../gates/use-gate.ts';
import type { Registered } from '../register.ts';
import {
  type CalendarRules,
  createCalendarAccess,
  type FullCalendarAccess,
} from './calendar-access.ts';

/** What a calendar may show and do. The result stays the same until the profile or `rules` changes. */
export function useCalendarAccess(rules: CalendarRules<Registered>): FullCalendarAccess;
export function useCalendarAccess(typed: object): FullCalendarAccess {
  const rules = typed as CalendarRules;
  const ability = useGate(selectAbility, () => ({
    kind: 'calendar',
    questions: questionsOf(rules),
  }));
  return useMemo(() => createCalendarAccess(ability, rules), [ability, rules]);
}

function questionsOf({ calendar, scheduleViews, event, assignee }: CalendarRules): Question[] {
  const { subject, viewAction = 'read' } = event;
  return [
    calendar,
    scheduleViews,
    assignee,
    ...[viewAction, 'create', 'update'].map((action) => ({ action, subject })),
  ]
    .filter((question) => question !== undefined)
    .map(({ action, subject }) => ({ action, subject }));
}
