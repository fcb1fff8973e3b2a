import { definePolicy } from 'rolecall';

import { totalaba } from 'rolecall/totalaba';
import { describe, expect, test } from 'vitest';
import { createFormAccess } from './form-access.ts';

const on = (action, more = {}) => ({ action, subject: 'Invoice', ...more });
const policy = definePolicy({
  subjects: {
    Invoice: {
      actions: ['read', 'create', 'update', 'pay', 'ship'],
      transitions: {
        pay: { status: 'paid' },
        ship: { 'parcel.state': 'sent', carrier: { $in: ['post', 'van'] } },
      },
    },
  },
  groups: {
    cashier: { allow: [on('read'), on('pay', { when: { total: { $lte: 500 } } })] },
    clerk: { allow: [on(['create', 'update'])] },
    typist: { extends: 'clerk', deny: [on(['create', 'update'], { fields: ['status'] })] },
    manager: { allow: [on('manage')] },
    shipper: { allow: [on(['read', 'ship'])] },
  },
  restrictions: [on('update', { when: { status: 'paid' }, reason: 'Paid invoices are final.' })],
});

const open = {
  title: 'Rent',
  status: 'open',
  total: 90,
  parcel: { state: 'packed', kg: 2 },
  carrier: null,
};
const formOf = (group, ...options) =>
  createFormAccess(policy.abilityFor({ id: 'me', group }), 'Invoice', ...options);
const offered = (form) =>
  ['open', 'paid', 'void'].filter((status) => form.choice('status', status).allowed);
const outcomeOf = (form, values) => [form.check(values).allowed, form.patch(values)];

describe('one who may pay, and not update', () => {
  const form = formOf('cashier', { record: open });

  test('is offered the status alone, and only "paid"', () => {
    expect([form.decision.allowed, form.field('status').state, form.field('title').state]).toEqual([
      true,
      'editable',
      'readOnly',
    ]);
    expect(offered(form)).toEqual(['paid']);
  });

  test('saves that, and is refused another status', () => {
    expect(outcomeOf(form, { ...open, title: '', status: 'paid' })).toEqual([
      true,
      { status: 'paid' },
    ]);
    expect(outcomeOf(form, { status: 'void' })).toEqual([false, { status: 'void' }]);
  });

  test.each([
    ['is paid already', { ...open, status: 'paid' }, 'readOnly'],
    ['is over their limit', { ...open, total: 900 }, 'readOnly'],
    ['has not loaded', undefined, 'hidden'],
  ])('is offered nothing on an invoice that %s', (_what, record, state) => {
    const other = formOf('cashier', { record });
    expect([other.decision.allowed, other.field('status').state, offered(other)]).toEqual([
      false,
      state,
      [],
    ]);
  });

  test('cannot create a paid one', () => {
    expect([formOf('cashier').decision.allowed, formOf('cashier').field('status').state]).toEqual([
      false,
      'readOnly',
    ]);
  });
});

test.each([
  ['clerk', ['open', 'void']],
  ['typist', []],
  ['manager', ['open', 'paid', 'void']],
])('a %s is offered %j, and `check` agrees', (group, statuses) => {
  for (const form of [formOf(group, { record: open }), formOf(group)]) {
    expect(offered(form)).toEqual(statuses);
    expect(outcomeOf(form, { status: 'paid' })).toEqual([group === 'manager', { status: 'paid' }]);
  }
});

test('paying does not make the other edits of the same save final', () => {
  const form = formOf('manager', { record: open });
  const values = { status: 'paid', total: 95 };
  expect(form.choice('total', 95, values).allowed).toBe(true);
  expect(outcomeOf(form, values)).toEqual([true, values]);
});

test('a transition over several fields, one of them nested, can be filled in in any order', () => {
  const form = formOf('shipper', { record: open });
  expect(['parcel.state', 'carrier', 'parcel.kg'].map((name) => form.field(name).state)).toEqual([
    'editable',
    'editable',
    'readOnly',
  ]);
  expect(['sent', 'lost'].map((state) => form.choice('parcel.state', state).allowed)).toEqual([
    true,
    false,
  ]);
  expect(['van', 'owl'].map((carrier) => form.choice('carrier', carrier).allowed)).toEqual([
    true,
    false,
  ]);
  expect(form.check({ 'parcel.state': 'sent' }).allowed).toBe(false);
  expect(outcomeOf(form, { parcel: { state: 'sent', kg: 9 }, carrier: 'van' })).toEqual([
    true,
    { parcel: { state: 'sent', kg: 2 }, carrier: 'van' },
  ]);
});

test.each([
  ['an existing', [{ record: { status: 'ready' } }]],
  ['a new', []],
])(
  'a Therapist completes %s session only with the setting, which the refusal names',
  (_what, options) => {
    const formWith = (settings) =>
      createFormAccess(
        totalaba.abilityFor({ id: 'me', group: 'therapist', settings }),
        'Session',
        ...options,
      );
    const completed = { status: 'completed' };
    const refusal = { allowed: false, reason: expect.stringContaining('Allow Session Sign-Offs') };
    expect(formWith({}).choice('status', 'completed')).toMatchObject(refusal);
    expect(formWith({}).check(completed)).toMatchObject(refusal);
    expect(formWith({}).patch(completed)).toEqual(completed);
    expect(outcomeOf(formWith({ allowSessionSignOffs: true }), completed)).toEqual([
      true,
      completed,
    ]);
  },
);

test.each(['', null])('a status of %j on a new session is no attempt to complete it', (status) => {
  const form = createFormAccess(totalaba.abilityFor({ id: 'me', group: 'therapist' }), 'Session');
  expect(outcomeOf(form, { status, minutes: 30 })).toStrictEqual([true, { minutes: 30 }]);
});
