import { definePolicy } from 'rolecall';
import { createCalendarAccess, useCalendarAccess } from 'rolecall/react';
import { calendarRules } from 'rolecall/totalaba';
import { expect, test } from 'vitest';
import { admin, customUser, hookAs, therapist } from '../test-support/render.tsx';

const calendarOf = (profile) => hookAs(profile, () => useCalendarAccess(calendarRules));
const mine = Object.freeze({
  id: 'a1',
  assignedToId: 'me',
  studentId: 's1',
  start: '2026-03-02T09:00:00Z',
  end: '2026-03-02T10:00:00Z',
});
const theirs = { ...mine, id: 'a2', assignedToId: 'bo', studentId: 's2' };
const me = { id: 'me', name: 'Me', allowScheduling: true, payRate: 1 };
const bo = { id: 'bo', name: 'Bo', allowScheduling: true, payRate: 2 };
const cy = { id: 'cy', name: 'Cy', allowScheduling: false };
const later = { start: new Date('2026-03-02T11:00:00Z'), end: new Date('2026-03-02T12:00:00Z') };
const basicUser = { id: 'me', group: 'basicUser' };
const denying = (rule) =>
  customUser('bcba', { deny: [{ action: 'update', subject: 'Appointment', ...rule }] });

test.each([
  [admin, true, true, ['a1', 'a2']],
  [therapist, true, false, ['a1']],
  [basicUser, true, false, ['a1']],
  [customUser('bcba', { scopes: { students: ['s2'] } }), true, true, ['a2']],
  [customUser('bcba', { deny: [{ action: 'read', subject: 'Calendar' }] }), false, false, []],
  [undefined, false, false, []],
])('what %j sees', (profile, canUseCalendar, canUseScheduleViews, ids) => {
  const calendar = calendarOf(profile);
  expect(calendar).toMatchObject({ canUseCalendar, canUseScheduleViews });
  expect(calendar.visible([mine, theirs]).map(({ id }) => id)).toEqual(ids);
});

test('assignees are decided on whole records, then redacted', () => {
  expect(calendarOf(therapist).assignees([me, bo, cy])).toEqual([
    { id: 'me', name: 'Me' },
    { id: 'bo', name: 'Bo' },
  ]);
});

test('a user is assignable by their setting', () => {
  expect(
    [therapist, { ...therapist, settings: { allowScheduling: true } }].map(
      (profile) => calendarOf(profile).isAssignable,
    ),
  ).toEqual([false, true]);
});

test.each([
  [therapist, [true, true, true], [true, true, true]],
  [basicUser, [false, false, false], [false, false, false]],
  [denying({ when: { studentId: 's1' } }), [false, false, false], [false, false, false]],
  [denying({ fields: ['assignedToId'] }), [true, true, false], [true, true, false]],
  [denying({ fields: ['start'] }), [false, true, true], [false, true, true]],
  [denying({ when: { assignedToId: 'bo' } }), [true, true, true], [true, true, false]],
  [
    denying({ when: { end: { $gt: '2026-03-02T10:30:00Z' } } }),
    [true, true, true],
    [false, false, true],
  ],
])('handles and drops for %j', (profile, handles, drops) => {
  const { canMove, canResize, canReassign, checkDrop } = calendarOf(profile);
  expect([canMove(mine), canResize(mine), canReassign(mine)]).toEqual(handles);
  const changes = [
    { ...later, assignee: me },
    { start: new Date(mine.start), end: later.end },
    { assignee: bo },
  ];
  expect(changes.map((change) => checkDrop(mine, change).allowed)).toEqual(drops);
});

test('nothing can be dropped on, or created for, someone who is not schedulable', () => {
  const { checkDrop, checkCreate } = calendarOf(admin);
  const refusal = {
    allowed: false,
    reason: 'Appointments can only be assigned to staff members who have Allow Scheduling.',
  };
  expect(checkDrop(mine, { assignee: cy })).toMatchObject(refusal);
  expect(checkCreate({}, { ...later, assignee: cy })).toMatchObject(refusal);
  expect(checkCreate({}, { ...later, assignee: bo }).allowed).toBe(true);
  expect(checkCreate({ assignedToId: 'cy' }).allowed).toBe(false);
});

test('a column from `assignees` can be dropped on, though its deciding field is hidden', () => {
  const calendar = calendarOf({ id: 'me', group: 'bcba' });
  const [, column] = calendar.assignees([me, bo]);
  expect(calendar.checkDrop(mine, { assignee: column }).allowed).toBe(true);
  expect(calendar.checkDrop(mine, { assignee: { id: 'cy', name: 'Cy' } }).allowed).toBe(false);
});

test.each([
  ['start', [false, true], [false, true]],
  ['end', [true, false], [true, false]],
])('with the %s locked, the other edge alone can be dragged', (field, handles, drops) => {
  const { canResize, canResizeEdge, checkDrop } = calendarOf(denying({ fields: [field] }));
  const stretched = [
    { start: new Date('2026-03-02T08:00:00Z'), end: new Date(mine.end) },
    { start: new Date(mine.start), end: later.end },
  ];
  expect(canResize(mine)).toBe(true);
  expect(['start', 'end'].map((edge) => canResizeEdge(mine, edge))).toEqual(handles);
  expect(stretched.map((change) => checkDrop(mine, change).allowed)).toEqual(drops);
});

test('its lists stay the same until their records change, in place or not', () => {
  const { visible, assignees } = calendarOf(therapist);
  const events = [{ ...mine }, theirs];
  const people = [{ ...me }, bo];
  expect(visible(events)).toBe(visible(events));
  expect(assignees(people)).toBe(assignees(people));

  events[0].assignedToId = 'bo';
  people[0].name = 'Mo';
  expect(visible(events)).toEqual([]);
  expect(assignees(people).map(({ name }) => name)).toEqual(['Mo', 'Bo']);
});

test('a drop is decided on nested fields, and on people with an `_id`', () => {
  const fields = { startField: 'time.from', endField: 'time.to', assigneeField: 'staff.lead' };
  const deny = (field) => ({
    allow: [{ action: 'update', subject: 'Shift' }],
    deny: [{ action: 'update', subject: 'Shift', fields: [field] }],
  });
  const policy = definePolicy({
    subjects: { Shift: {} },
    groups: { closer: deny('time.from'), lead: deny('staff.lead') },
  });
  const shift = { time: { from: '2026-03-02 09:00:00+00', to: mine.end }, staff: { lead: 7 } };
  const drops = [
    { start: new Date(mine.start), end: later.end, assignee: { _id: '7' } },
    later,
    { assignee: { _id: 8 } },
  ];
  const answersFor = (group) => {
    const ability = policy.abilityFor({ id: 7, group });
    const calendar = createCalendarAccess(ability, { event: { subject: 'Shift', ...fields } });
    return drops.map((drop) => calendar.checkDrop(shift, drop).allowed);
  };
  expect(['closer', 'lead'].map(answersFor)).toEqual([
    [true, false, true],
    [true, true, false],
  ]);
});
