import { Can as CaslCan } from '@casl/react';
import { render } from '@testing-library/react';
import {
  Can,
  useAbility,
  useCan,
  useDecision,
  usePermissionStatus,
  useProfile,
} from 'rolecall/react';
import { describe, expect, test, vi } from 'vitest';
import {
  As,
  admin,
  hookAs,
  insurance,
  privatePay,
  show,
  therapist,
} from '../test-support/render.tsx';

const contract = { action: 'update', subject: 'Contract', fallback: 'no', pending: 'wait' };

describe('Can', () => {
  test.each([
    [admin, {}, 'yes'],
    [therapist, {}, 'no'],
    [undefined, {}, 'wait'],
    [null, {}, 'no'],
    [admin, { record: privatePay, field: 'rate' }, 'yes'],
    [admin, { record: insurance }, 'no'],
    [admin, { record: null }, 'no'],
    [admin, { record: undefined }, 'wait'],
    [admin, { record: undefined, pending: undefined }, 'no'],
    [null, { record: undefined }, 'no'],
    [admin, { not: true }, 'no'],
    [therapist, { not: true }, 'yes'],
    [undefined, { not: true }, 'wait'],
    [undefined, { pending: undefined }, ''],
  ])('as %j with %j shows %j, in no DOM of its own', (profile, props, html) => {
    expect(
      show(
        profile,
        <Can {...contract} {...props}>
          yes
        </Can>,
      ).container.innerHTML,
    ).toBe(html);
  });

  test('a render function is given the decision, allowed or not, but not while loading', () => {
    const view = show(
      undefined,
      <Can action="update" subject="Contract">
        {({ allowed, reason }) => `${allowed}: ${reason}`}
      </Can>,
    );
    expect(view.text()).toBe('');
    view.become(admin);
    expect(view.text()).toBe('true: You may update Contracts.');
    view.become({ ...admin, group: 'bcba' });
    expect(view.text()).toBe('false: The BCBA group cannot update Contracts.');
  });

  test('a fallback takes the place of the render function, and may be one itself', () => {
    expect(show(therapist, <Can {...contract}>{() => 'yes'}</Can>).text()).toBe('no');
    expect(
      show(
        admin,
        <Can {...contract} record={insurance} fallback={({ source }) => source.kind}>
          yes
        </Can>,
      ).text(),
    ).toBe('restriction');
  });

  test('follows its props', () => {
    const view = render(
      <As profile={admin}>
        <Can {...contract} record={privatePay}>
          yes
        </Can>
      </As>,
    );
    view.rerender(
      <As profile={admin}>
        <Can {...contract} record={insurance}>
          yes
        </Can>
      </As>,
    );
    expect(view.container.textContent).toBe('no');
  });

  test('@casl/react’s own Can works beneath the provider', () => {
    const view = show(
      undefined,
      <CaslCan I="update" a="Contract">
        yes
      </CaslCan>,
    );
    const texts = [admin, { ...admin, group: 'bcba' }, admin, therapist].map((profile) => {
      view.become(profile);
      return view.text();
    });
    expect(texts).toEqual(['yes', '', 'yes', '']);
  });
});

describe('hooks', () => {
  const useAll = () => [
    usePermissionStatus(),
    useCan('read', 'Student'),
    useDecision('read', 'Student').reason,
    useProfile()?.group,
    useAbility().can('read', 'Student'),
  ];

  test.each([
    [undefined, ['loading', false, 'Your access is still loading.', undefined, false]],
    [null, ['signedOut', false, 'You are not signed in.', undefined, false]],
    ['{"id":1,"group":"BCBA"}', ['ready', true, 'You may read Students.', 'bcba', true]],
  ])('as %j', (profile, expected) => {
    expect(hookAs(profile, useAll)).toEqual(expected);
  });

  test('a record that is still loading is not allowed', () => {
    expect(hookAs(admin, () => useCan('read', 'Student', { record: undefined }))).toBe(false);
  });

  test('with no provider, the error names the fix', () => {
    vi.spyOn(console, 'error').mockImplementation(() => {});
    expect(() => render(<Can action="read" subject="Student" />)).toThrow(
      /Put <PermissionProvider/,
    );
  });
});
