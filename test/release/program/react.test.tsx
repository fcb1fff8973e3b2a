import { fireEvent, render, renderHook, screen } from '@testing-library/react';
import type { ReactNode } from 'react';
import {
  type CalendarRules,
  Can,
  Control,
  controlProps,
  createCalendarAccess,
  FormField,
  filterMenu,
  findDenial,
  findMenuItem,
  type MenuItem,
  PermissionProvider,
  RouteGuard,
  useAbility,
  useCalendarAccess,
  useCan,
  useControl,
  useDecision,
  useFormAccess,
  useListAccess,
  useMenu,
  usePermissionStatus,
  useProfile,
} from 'rolecall/react';
import { expect, test, vi } from 'vitest';
import { clerk, mine, paid, policy, type Shop, theirs } from './policy.ts';

function asClerk({ children }: { children: ReactNode }) {
  return (
    <PermissionProvider policy={policy} profile={clerk}>
      {children}
    </PermissionProvider>
  );
}

const resultOf = <Result,>(hook: () => Result) =>
  renderHook(hook, { wrapper: asClerk }).result.current;

function Status() {
  return `${usePermissionStatus()} `;
}

test.each([
  {
    profile: clerk,
    text: 'ready yes, Prices are set., not, page, denied Only your own.',
    errors: 0,
  },
  { profile: undefined, text: 'loading wait, , , wait, ', errors: 0 },
  { profile: null, text: 'signedOut no, closed, not, sign in, denied', errors: 0 },
  {
    profile: { id: 'u1', group: 'intern' },
    text: 'invalid no, closed, not, refused, denied',
    errors: 1,
  },
])('gates show "$text"', ({ profile, text, errors }) => {
  const onError = vi.fn<(error: Error) => void>();
  const isClerk = profile === clerk;
  const { container } = render(
    <PermissionProvider policy={policy} profile={profile} onError={onError}>
      <Status />
      <Can action="read" subject="Order" fallback="no" pending="wait">
        {({ allowed }) => allowed && 'yes'}
      </Can>
      {', '}
      <Can
        action="update"
        subject="Order"
        record={mine}
        field="total"
        fallback={({ reason }) => (isClerk ? reason : 'closed')}
      />
      {', '}
      <Can not action="delete" subject="Order">
        not
      </Can>
      {', '}
      <RouteGuard
        can={{ action: 'read', subject: 'Order' }}
        pending="wait"
        denied="refused"
        signedOut="sign in"
      >
        page
      </RouteGuard>
      {', '}
      <RouteGuard
        can={[{ action: 'update', subject: 'Order', record: theirs }]}
        denied={({ reason }) => (isClerk ? `denied ${reason}` : 'denied')}
      />
    </PermissionProvider>,
  );
  expect(container.textContent).toBe(text);
  expect(onError).toHaveBeenCalledTimes(errors);
});

test('hooks answer', () => {
  expect(resultOf(() => useCan('update', 'Order', { record: mine, field: 'status' }))).toBe(true);
  expect(resultOf(() => useDecision('update', 'Order', { record: paid }))).toMatchObject({
    allowed: false,
    reason: 'Paid is final.',
  });
  expect(resultOf(useAbility).allows('delete', 'Order')).toBe(false);
  expect(resultOf(useProfile)).toMatchObject({ id: 'u1', group: 'clerk', permissions: [] });
});

test('controls lock', () => {
  const onClick = vi.fn();
  const button = (name: string) => (
    <button type="button" onClick={() => onClick(name)}>
      {name}
    </button>
  );
  render(
    <>
      <Control action="update" subject="Order" record={mine}>
        {button('Edit')}
      </Control>
      <Control action="update" subject="Order" record={mine} field="total">
        {button('Price')}
      </Control>
    </>,
    { wrapper: asClerk },
  );
  fireEvent.click(screen.getByText('Edit'));
  fireEvent.click(screen.getByText('Price'));
  expect(onClick.mock.calls).toEqual([['Edit']]);
  expect(screen.getByText('Price').getAttribute('aria-disabled')).toBe('true');

  const locked = {
    'aria-disabled': true,
    'aria-description': 'Paid is final.',
    'data-disabled': true,
    title: 'Paid is final.',
  };
  expect(resultOf(() => useControl('update', 'Order', { record: paid }))).toMatchObject({
    allowed: false,
    reason: 'Paid is final.',
    props: locked,
  });
  expect(controlProps({ allowed: false, reason: 'Paid is final.' })).toMatchObject(locked);
  expect(controlProps({ allowed: true, reason: '' })).toEqual({});
});

test('a form knows its fields', () => {
  const form = resultOf(() => useFormAccess('Order', { record: mine }));
  expect(form.decision.allowed).toBe(true);
  expect(form.field('total')).toMatchObject({ state: 'readOnly', reason: 'Prices are set.' });
  expect(form.choice('ownerId', 'u2', { status: 'sent' }).allowed).toBe(false);
  expect(form.check({ status: 'sent' }).allowed).toBe(true);
  expect(form.patch({ status: 'sent', total: 1 })).toEqual({ status: 'sent' });

  function Fields() {
    const access = useFormAccess('Order', { record: mine });
    return (['status', 'total', 'address.street'] as const).map((name) => (
      <FormField key={name} form={access} name={name} fallback="hidden">
        {({ state, readOnly, reason, props }) => (
          <label>
            {`${state} ${readOnly} ${reason ?? ''}, `}
            <input {...props} />
          </label>
        )}
      </FormField>
    ));
  }
  const { container } = render(<Fields />, { wrapper: asClerk });
  expect(container.textContent).toBe('editable false , readOnly true Prices are set., hidden');
  expect(Array.from(container.querySelectorAll('input'), (input) => input.readOnly)).toEqual([
    false,
    true,
  ]);
});

test('a list knows its rows and columns', () => {
  const list = resultOf(() => useListAccess('Order', [mine, paid]));
  expect(
    list.rows.map((row) => [row.values.id, row.values.address, row.can('update', 'status')]),
  ).toEqual([
    ['o1', { city: 'Oslo' }, true],
    ['o3', { city: 'Oslo' }, false],
  ]);
  expect(list.rows[0]?.explain('update', 'total').reason).toBe('Prices are set.');
  expect(list.columns(['id', 'address.street', { field: 'total' }, { title: 'Actions' }])).toEqual([
    'id',
    { field: 'total' },
    { title: 'Actions' },
  ]);
});

test('a menu is filtered', () => {
  interface Link extends MenuItem<Shop> {
    label: string;
    children?: Link[];
  }
  const menu: Link[] = [
    { label: 'Home' },
    {
      label: 'Work',
      children: [
        {
          label: 'Orders',
          can: {
            anyOf: [
              { action: 'read', subject: 'Note' },
              { action: 'read', subject: 'Order' },
            ],
          },
        },
        { label: 'Notes', can: { action: 'read', subject: 'Note' } },
      ],
    },
  ];
  const ability = policy.abilityFor(clerk);
  const shown = [{ label: 'Home' }, { label: 'Work', children: [{ label: 'Orders' }] }];
  expect(resultOf(() => useMenu(menu))).toMatchObject(shown);
  expect(filterMenu(ability, menu)).toMatchObject(shown);
  expect(
    findDenial(ability, findMenuItem(menu, ({ label }) => label === 'Notes')?.can)?.allowed,
  ).toBe(false);
  expect(findDenial(ability, undefined)).toBeUndefined();
});

test('a calendar knows its events', () => {
  const rules: CalendarRules<Shop> = {
    calendar: { action: 'read', subject: 'Order' },
    scheduleViews: { action: 'read', subject: 'Note' },
    event: {
      subject: 'Order',
      viewAction: 'read',
      startField: 'start',
      endField: 'end',
      assigneeField: 'ownerId',
    },
    assignee: { action: 'assign', subject: 'Person', setting: 'planning' },
  };
  expect(resultOf(() => useCalendarAccess(rules))).toMatchObject({
    canUseCalendar: true,
    canUseScheduleViews: false,
    isAssignable: false,
  });

  const calendar = createCalendarAccess(
    policy.abilityFor({ ...clerk, settings: { planning: true } }),
    rules,
  );
  const me = { id: 'u1', active: true };
  const slot = {
    start: '2026-03-05T09:00:00Z',
    end: new Date('2026-03-05T10:00:00Z'),
    assignee: me,
  };
  expect(calendar).toMatchObject({ isAssignable: true, canCreate: true });
  expect(calendar.visible([mine, theirs])).toHaveLength(2);
  expect(calendar.assignees([me, { id: 'u2', active: false }])).toEqual([me]);
  expect([calendar.canMove(mine), calendar.canResize(mine), calendar.canReassign(theirs)]).toEqual([
    true,
    true,
    false,
  ]);
  expect(calendar.checkDrop(mine, slot).allowed).toBe(true);
  expect(calendar.checkDrop(paid, slot).reason).toBe('Paid is final.');
  expect(calendar.checkCreate({ status: 'open' }, slot).allowed).toBe(true);
});
