import { type Policy, parsePolicy, user } from 'rolecall';
import { describe, expect, test } from 'vitest';
import { diff, matrix, whoCan } from '../index.ts';

const on = (...action: string[]) => ({ allow: [{ action, subject: 'Invoice' }] });

function invoices(subject: object, restrictions: object[] = []) {
  return parsePolicy({
    subjects: { Invoice: { label: 'invoices', actions: ['read', 'update', 'pay'], ...subject } },
    groups: {
      reader: on('read'),
      clerk: on('update'),
      payer: on('pay'),
      lead: on('update', 'pay'),
    },
    permissions: { paying: { label: 'Paying', ...on('pay') } },
    restrictions,
  });
}

const paying = (pay: object, restrictions?: object[]) =>
  invoices({ transitions: { pay } }, restrictions);
const [plain, paid] = [invoices({}), paying({ status: 'paid' })];
const summary = (before: Policy, after: Policy) =>
  diff({ policy: before }, { policy: after }).map(
    ({ holder, effect }) => `${holder?.name} ${effect}`,
  );

describe('diff', () => {
  test('a new transition opens a write to those with its action, and closes it to the others', () => {
    expect(summary(plain, paid)).toEqual(['clerk lost', 'payer gained', 'paying gained']);
    expect(diff({ policy: plain, group: 'payer' }, { policy: paid, group: 'payer' })).toEqual([
      {
        subject: 'Invoice',
        action: 'pay',
        effect: 'gained',
        only: 'transition',
        before: 'needs “update”',
        after: 'needs “pay”',
        description:
          'May now save invoices so that status is “paid”. That now needs “pay”, in place of “update”.',
      },
    ]);
  });

  test('one that is removed does the reverse', () => {
    expect(summary(paid, plain)).toEqual(['clerk gained', 'payer lost', 'paying lost']);
  });

  test('one that is changed frees the old state and guards the new', () => {
    const settled = paying({ status: 'settled' });
    const changes = diff({ policy: paid, group: 'clerk' }, { policy: settled, group: 'clerk' });
    expect(changes.map(({ description }) => description.split('. ')[0])).toEqual([
      'May now save invoices so that status is “paid”',
      'May no longer save invoices so that status is “settled”',
    ]);
  });

  test('one that is spelt anew is no change', () => {
    expect(summary(paid, paying({ status: { $in: ['paid'] } }))).toEqual([]);
  });

  test('it gets past a restriction on the new state', () => {
    const final = [{ action: 'update', subject: 'Invoice', when: { status: 'paid' } }];
    const [before, after] = [invoices({}, final), paying({ status: 'paid' }, final)];
    expect(diff({ policy: before, group: 'lead' }, { policy: after, group: 'lead' })).toMatchObject(
      [{ effect: 'gained' }],
    );
  });

  test('one that no group feels still widens for a user who is granted only its action', () => {
    const only = (subject: object) =>
      parsePolicy({
        ...invoices(subject).definition,
        groups: { lead: on('update', 'pay') },
        permissions: {},
      });
    expect(summary(only({}), only({ transitions: { pay: { status: 'paid' } } }))).toEqual([
      'custom gained',
      'custom lost',
    ]);
  });

  test('one that reads the profile differs between two users', () => {
    const policy = paying({ payerId: user('id') });
    const [first, second] = ['a', 'b'].map((id) => ({ policy, profile: { id, group: 'clerk' } }));
    expect(diff(first!, second!).map(({ effect }) => effect)).toEqual(['gained', 'lost']);
  });

  test('a lost grant of a part of its field lets it stand in for update again', () => {
    const noting = { allow: [{ action: 'update', subject: 'Invoice', fields: ['payment.note'] }] };
    const { definition } = paying({ payment: { $ne: null } });
    const policy = parsePolicy({ ...definition, permissions: { noting } });
    const [from, to] = [['noting'], []].map((permissions) => ({
      id: 'u',
      group: 'payer',
      permissions,
    }));
    const write = { before: { payment: null }, after: { payment: { by: 'u' } } };
    const saves = (profile: unknown) =>
      policy.abilityFor(profile).checkWrite('Invoice', write).allowed;
    expect([saves(from), saves(to)]).toEqual([false, true]);
    expect(diff({ policy, profile: from }, { policy, profile: to })).toContainEqual(
      expect.objectContaining({ action: 'pay', effect: 'gained', only: 'transition' }),
    );
  });

  test.each([
    {
      name: 'a write that made two transitions',
      allow: [{ action: 'send' }],
      write: { before: { status: 'open' }, after: { status: ['sent', 'paid'] } },
    },
    {
      name: 'a write that was refused in its old state',
      allow: [
        { action: ['pay', 'send'] },
        { action: 'update', when: { $or: [{ status: 'paid' }, { total: 1 }] } },
      ],
      write: { before: { status: 'open', total: 1 }, after: { status: 'paid', total: 2 } },
    },
  ])('removing one frees $name', ({ allow, write }) => {
    const profile = { id: 'u', group: 'staff' };
    const send = { status: 'sent' };
    const sides = [{ send, pay: { status: 'paid' } }, { send }].map((transitions) => ({
      profile,
      policy: parsePolicy({
        subjects: { Invoice: { actions: ['update', 'pay', 'send'], transitions } },
        groups: { staff: { allow: allow.map((rule) => ({ ...rule, subject: 'Invoice' })) } },
      }),
    }));
    const answers = sides.map(
      ({ policy }) => policy.abilityFor(profile).checkWrite('Invoice', write).allowed,
    );
    expect(answers).toEqual([false, true]);
    expect(diff(sides[0]!, sides[1]!).map(({ effect }) => effect)).toContain('gained');
  });

  test('writeImpliesRead changes what grants and denials mean, a profile’s own too', () => {
    const lines = diff({ policy: invoices({ writeImpliesRead: false }) }, { policy: plain }).map(
      ({ holder, effect, action }) => `${holder?.label}: ${effect} ${action}`,
    );
    expect(lines).toEqual([
      'clerk: gained read',
      'lead: gained read',
      'Users with their own grant to write: gained read',
      'Users with their own denial of reading: lost update',
      'Users with their own denial of reading: lost pay',
    ]);
  });
});

test('the matrix names the state on its action, and what an update cannot do without it', () => {
  const rows = matrix(paid).filter(
    ({ group, action }) => /clerk|lead/.test(group) && action !== 'read',
  );
  expect(rows.map((row) => ({ ...row, subject: undefined }))).toEqual([
    {
      group: 'clerk',
      action: 'update',
      access: 'partial',
      detail: 'Saving so that status is “paid” needs “pay”.',
      availableWith: ['Paying'],
    },
    {
      group: 'clerk',
      action: 'pay',
      access: 'none',
      transition: 'status is “paid”',
      availableWith: ['Paying'],
    },
    { group: 'lead', action: 'update', access: 'full' },
    { group: 'lead', action: 'pay', access: 'full', transition: 'status is “paid”' },
  ]);
  expect(whoCan(paid, { action: 'update', subject: 'Invoice' })[0]?.detail).toContain(
    'needs “pay”',
  );
});
