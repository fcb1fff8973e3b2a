import type { ReactNode } from 'react';
import { Can, useCan } from 'rolecall/react';
import { eachGroup, gateSnapshot, renderAs, renderHookAs } from 'rolecall/testing';
import { expect, test, vi } from 'vitest';
import { mine, policy } from './policy.ts';

const gate = (
  <Can action="delete" subject="Order" record={mine} fallback="no" pending="wait">
    yes
  </Can>
);
const wrapper = ({ children }: { children: ReactNode }) => <>({children})</>;

test('renderAs', () => {
  const onError = vi.fn<(error: Error) => void>();
  const { container, setProfile } = renderAs(policy, 'org:lead', gate, { wrapper, onError });
  expect(container.textContent).toBe('(yes)');
  setProfile(undefined);
  expect(container.textContent).toBe('(wait)');
  setProfile({ id: '', group: 'org:lead' });
  expect(container.textContent).toBe('(no)');
  expect(onError).toHaveBeenCalledOnce();
});

test('renderHookAs', () => {
  const { result, setProfile } = renderHookAs(
    policy,
    null,
    (action: 'create') => useCan(action, 'Note'),
    { initialProps: 'create' as const },
  );
  expect(result.current).toBe(false);
  setProfile({ group: 'clerk', writable: ['Note'] });
  expect(result.current).toBe(true);
});

test('eachGroup', () => {
  expect(eachGroup(policy).map(({ label }) => label)).toEqual(['Clerk', 'Lead', 'Custom']);
  expect(eachGroup(policy, { clerk: 1, 'org:lead': 2, custom: 3 })[1]).toMatchObject({
    group: 'org:lead',
    profile: { id: 'test-user', group: 'org:lead' },
    expected: 2,
  });
});

test('gateSnapshot', async () => {
  const seen: string[] = [];
  const text = await gateSnapshot(policy, gate, {
    profiles: { Ann: 'clerk', Bo: { group: 'org:lead' } },
    wrapper,
    ready: (view, name) => seen.push(`${name} ${view.container.textContent}`),
    nameRecord: (record, subject) => `${subject} ${String(record.status)}`,
  });
  expect(text.trim()).toBe('Rendered as Ann, Bo\n\ndelete Order[Order open]: Bo');
  expect(seen).toEqual(['Ann (no)', 'Bo (yes)']);
});
