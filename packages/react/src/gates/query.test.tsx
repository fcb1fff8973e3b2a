import { renderHook } from '@testing-library/react';
import {
  Can,
  Control,
  useAbility,
  useCan,
  useControl,
  useDecision,
  useMenu,
  useProfile,
} from 'rolecall/react';
import { expect, test, vi } from 'vitest';
import { As, admin, hookAs, privatePay, show, therapist } from '../test-support/render.tsx';

const read = { action: 'read', subject: 'Student' };
const edit = { action: 'update', subject: 'Contract' };

test.each([
  [therapist, read, true],
  [therapist, [read, edit], false],
  [admin, [read, edit], true],
  [therapist, { anyOf: [edit, read] }, true],
  [therapist, [read, { anyOf: [edit, [read, edit]] }], false],
  [admin, [read, { ...edit, record: undefined }], false],
  [admin, [], true],
  [null, [], false],
  [admin, { anyOf: [] }, false],
  [admin, undefined, false],
  [admin, null, false],
  [admin, [read, false], false],
])('as %j, every gate answers %j with %s', (profile, can, allowed) => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  const { container } = show(
    profile,
    <>
      <Can can={can}>yes</Can>
      <Control can={can}>
        <button type="button" aria-label="Go" />
      </Control>
    </>,
  );
  expect({
    can: container.textContent === 'yes',
    control: !container.querySelector('button').ariaDisabled,
    hooks: hookAs(profile, () => [useCan(can), useDecision(can).allowed, useControl(can).allowed]),
  }).toEqual({ can: allowed, control: allowed, hooks: [allowed, allowed, allowed] });
});

test('the reason is that of the question which stands in the way', () => {
  expect(hookAs(therapist, () => useControl([read, edit]).reason)).toMatch(/update Contracts/);
  expect(hookAs(therapist, () => useDecision({ anyOf: [edit, read] }).reason)).toMatch(
    /read Students/,
  );
});

test('given both forms, neither is ignored', () => {
  expect(
    show(
      therapist,
      <>
        <Can {...edit} can={read}>
          a
        </Can>
        <Can {...read} can={edit}>
          b
        </Can>
      </>,
    ).text(),
  ).toBe('');
});

test.each([
  [admin, undefined, 'wait'],
  [admin, privatePay, 'yes'],
  [therapist, undefined, 'no'],
])('a requirement waits for a record that could meet it (%#)', (profile, record, text) => {
  expect(
    show(
      profile,
      <Can can={[read, { ...edit, record }]} pending="wait" fallback="no">
        yes
      </Can>,
    ).text(),
  ).toBe(text);
});

test('what a hook returns keeps its identity, though the profile and questions are written inline', () => {
  const menu = [{ can: read }, { children: [{ can: read }, { can: edit }] }];
  const { result, rerender } = renderHook(
    () => [
      useAbility(),
      useProfile(),
      useDecision([read]),
      useDecision('update', 'Contract', {}),
      useControl([edit]),
      useControl([read]),
      useMenu(menu),
    ],
    { wrapper: ({ children }) => <As profile={{ ...therapist }}>{children}</As> },
  );
  const first = result.current;
  rerender();
  expect(result.current.filter((value, index) => value !== first[index])).toEqual([]);
});
