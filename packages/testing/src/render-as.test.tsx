import { fireEvent, screen } from '@testing-library/react';
import { createContext, type ReactNode, useContext, useState } from 'react';
import { Can, useCan, usePermissionStatus, useProfile } from 'rolecall/react';
import { describe, expect, test, vi } from 'vitest';
import { eachGroup, renderAs, renderHookAs } from './index.ts';
import { policy } from './test-support/invoices.ts';

const approve = (
  <Can action="approve" subject="Invoice" fallback="denied" pending="loading">
    allowed
  </Can>
);

describe('renderAs', () => {
  test.each([
    ['a group', 'manager', 'denied'],
    ['a profile with no id', { group: 'clerk', permissions: ['approver'] }, 'allowed'],
    ['nobody', null, 'denied'],
    ['a profile that is loading', undefined, 'loading'],
  ] as const)('renders as %s', (_, user, text) => {
    expect(renderAs(policy, user, approve).container.textContent).toBe(text);
  });

  test.each([false, true])('changes the profile and keeps state (StrictMode: %s)', (strict) => {
    function Counter() {
      const [count, setCount] = useState(0);
      return (
        <button type="button" onClick={() => setCount(count + 1)}>
          {count} {approve}
        </button>
      );
    }
    const view = renderAs(policy, 'clerk', <Counter />, { reactStrictMode: strict });
    fireEvent.click(screen.getByRole('button'));
    view.setProfile({ group: 'clerk', permissions: ['approver'] });
    expect(view.container.textContent).toBe('1 allowed');
    view.setProfile({ id: 'another', group: 'manager' });
    expect(view.container.textContent).toBe('1 denied');
  });

  test('keeps the changed profile on rerender', () => {
    const view = renderAs(policy, undefined, null);
    view.setProfile({ group: 'clerk', permissions: ['approver'] });
    view.rerender(approve);
    expect(view.container.textContent).toBe('allowed');
  });

  test('puts the wrapper inside the provider', () => {
    const Group = createContext('');
    function Wrapper({ children }: { children: ReactNode }) {
      return <Group.Provider value={useProfile()?.group ?? ''}>{children}</Group.Provider>;
    }
    const Shown = () => useContext(Group);
    const view = renderAs(policy, 'clerk', <Shown />, { wrapper: Wrapper });
    expect(view.container.textContent).toBe('clerk');
  });

  test('keeps two renders apart', () => {
    const first = renderAs(policy, 'clerk', approve);
    const second = renderAs(policy, 'clerk', approve);
    first.setProfile({ group: 'clerk', permissions: ['approver'] });
    expect([first.container.textContent, second.container.textContent]).toEqual([
      'allowed',
      'denied',
    ]);
  });

  test('throws on a misspelt group, which would pass any test of what is hidden', () => {
    const message = 'group: unknown group "clrek". Valid: clerk, manager, custom.';
    expect(() => renderAs(policy, 'clrek' as 'clerk', approve)).toThrow(message);
    expect(() => renderAs(policy, 'clerk', approve).setProfile('clrek' as 'clerk')).toThrow(
      message,
    );
  });

  test('renders an invalid profile when there is an onError', () => {
    const onError = vi.fn();
    const { container } = renderAs(policy, 'clrek' as 'clerk', approve, { onError });
    expect(container.textContent).toBe('denied');
    expect(onError).toHaveBeenCalledOnce();
  });

  test('names the fix when the policy is left out', () => {
    expect(() => renderAs('clerk' as never, approve as never, null)).toThrow('must be a policy');
  });
});

test('renderHookAs follows the profile', () => {
  const { result, setProfile } = renderHookAs(policy, undefined, usePermissionStatus);
  expect(result.current).toBe('loading');
  setProfile('clerk');
  expect(result.current).toBe('ready');
  setProfile(null);
  expect(result.current).toBe('signedOut');
});

describe('eachGroup', () => {
  test.each(eachGroup(policy, { clerk: false, manager: true }))(
    '$label updates another’s invoice: $expected',
    ({ profile, expected }) => {
      const record = { ownerId: 'another' };
      const view = renderHookAs(policy, profile, () => useCan('update', 'Invoice', { record }));
      expect(view.result.current).toBe(expected);
    },
  );

  test('lists the groups in the policy’s order', () => {
    expect(eachGroup(policy)).toEqual([
      { group: 'clerk', label: 'Clerk', profile: { id: 'test-user', group: 'clerk' } },
      { group: 'manager', label: 'Manager', profile: { id: 'test-user', group: 'manager' } },
    ]);
  });

  test('refuses a table that lacks a group or names an unknown one', () => {
    expect(() => eachGroup(policy, { clerk: 1 } as never)).toThrow('expected of: manager.');
    expect(() => eachGroup(policy, { boss: 1 } as never)).toThrow('has no group boss');
  });
});
