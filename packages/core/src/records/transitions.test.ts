import * as fc from 'fast-check';
import { parsePolicy, user } from 'rolecall';
import { describe, expect, test } from 'vitest';

const FINAL = 'Paid invoices are final.';
const on = (action, rule = {}) => ({ action, subject: 'Invoice', ...rule });

function abilityWith(allow, { pay = { status: 'paid' }, restrictions, profile, ...rest } = {}) {
  return parsePolicy({
    subjects: {
      Invoice: {
        actions: ['read', 'create', 'update', 'pay', 'archive'],
        transitions: { pay, archive: { 'filing.archived': true } },
      },
    },
    groups: { staff: { allow } },
    scopes: { teams: { Invoice: 'team' } },
    restrictions: restrictions ?? [on('update', { when: { status: 'paid' }, reason: FINAL })],
    ...rest,
  }).abilityFor({ id: 'u1', group: 'staff', ...profile });
}

const open = { status: 'open', total: 5, team: 'a', filing: { archived: false, shelf: 1 } };
const write = (ability, changes, before = open) =>
  ability.checkWrite('Invoice', { before, after: { ...before, ...changes } });

const editor = abilityWith([on(['create', 'update'])]);
const payer = abilityWith([on('pay')]);
const both = abilityWith([on(['create', 'update', 'pay'])]);
const everyone = [editor, payer, both];

describe('an update', () => {
  test.each([
    ['pays', { status: 'paid' }, [false, true, true]],
    ['pays, and changes more', { status: 'paid', total: 6 }, [false, false, true]],
    ['pays, and respells the rest', { status: 'paid', total: '5.00' }, [false, true, true]],
    ['sets another status', { status: 'void' }, [true, false, true]],
    ['sets no status', { status: null }, [true, false, true]],
    ['leaves the status alone', { total: 6 }, [true, false, true]],
    ['changes nothing', {}, [true, false, true]],
    ['pays, with a key that is a path', { status: 'paid', 'status.0': 'x' }, [false, false, false]],
    ['pays and archives', { status: 'paid', filing: { archived: 1 } }, [false, false, false]],
  ])('that %s', (_, changes, allowed) => {
    expect(everyone.map((ability) => write(ability, changes).allowed)).toEqual(allowed);
  });

  test('is refused in the action’s name, and allowed in it', () => {
    expect(write(editor, { status: 'paid' }).reason).toBe('The staff group cannot pay Invoice.');
    expect(write(payer, { status: 'paid' }).reason).toBe('You may pay Invoice.');
  });

  test.each([{ total: 6 }, { status: 'open' }, { status: ['paid'] }])(
    'of a paid invoice stays restricted: %j',
    (changes) => {
      expect(write(both, changes, { ...open, status: 'paid' }).reason).toBe(FINAL);
    },
  );

  test('asks the action of the record as it stood', () => {
    const small = abilityWith([on('update'), on('pay', { when: { total: { $lte: 10 } } })]);
    expect(write(small, { status: 'paid', total: 5 }, { ...open, total: 50 }).allowed).toBe(false);
    const ofOpen = abilityWith([on('pay', { when: { status: 'open' } })]);
    expect(write(ofOpen, { status: 'paid' }).allowed).toBe(true);
    expect(write(ofOpen, { status: 'paid' }, { ...open, status: 'void' }).allowed).toBe(false);
  });

  test('judges the rest in both states', () => {
    const small = abilityWith([on('pay'), on('update', { when: { total: { $lte: 10 } } })]);
    expect(write(small, { status: 'paid', total: 10 }).allowed).toBe(true);
    expect(write(small, { status: 'paid', total: 11 }).allowed).toBe(false);
  });

  test('needs no update of the field, and needs the action on it', () => {
    const locked = (action) => ({ restrictions: [on(action, { fields: ['status'] })] });
    const allow = [on(['update', 'pay'])];
    const changes = { status: 'paid', total: 6 };
    expect(write(abilityWith(allow, locked('update')), changes).allowed).toBe(true);
    expect(write(abilityWith(allow, locked('pay')), changes).allowed).toBe(false);
  });

  test.each([
    [{ archived: true, shelf: 1 }, [false, true]],
    [{ archived: 'true', shelf: 1 }, [false, true]],
    [{ archived: true, shelf: 2 }, [false, false]],
    [{ archived: true }, [false, false]],
    [{ archived: 0, shelf: 2 }, [true, false]],
    [{ archived: 'yes', shelf: 1 }, [false, false]],
  ])('of a nested field, to %j', (filing, allowed) => {
    const abilities = [editor, abilityWith([on('archive')])];
    expect(abilities.map((ability) => write(ability, { filing }).allowed)).toEqual(allowed);
  });

  test('judges the rest with a nested field as it was', () => {
    const restrictions = [on('update', { when: { 'filing.archived': true } })];
    const ability = abilityWith([on(['update', 'archive'])], { restrictions });
    expect(write(ability, { filing: { archived: true, shelf: 2 } }).allowed).toBe(true);
  });
});

describe('a value that cannot be judged', () => {
  const free = (...actions) => abilityWith([on(actions)], { restrictions: [] });

  test.each([[{ $ne: 'open' }], [true], [Number.NaN]])(
    'needs the action and update: %j',
    (status) => {
      const abilities = [free('update'), free('pay'), free('update', 'pay')];
      expect(abilities.map((ability) => write(ability, { status }).allowed)).toEqual([
        false,
        false,
        true,
      ]);
    },
  );

  test('is no transition where it is absent or unchanged', () => {
    expect(write(free('update'), { status: undefined }).allowed).toBe(true);
    expect(write(free('update'), { total: 6 }, { status: { code: 1 } }).allowed).toBe(true);
  });

  test('in the old record does not hide a transition', () => {
    expect(write(free('update'), { status: 'paid' }, {}).allowed).toBe(false);
  });

  test('in the profile makes every change of the field need both', () => {
    const options = { pay: { paidBy: user('email') }, restrictions: [] };
    const answers = [['update'], ['pay'], ['update', 'pay']].map(
      (actions) => write(abilityWith([on(actions)], options), { paidBy: 'a' }).allowed,
    );
    expect(answers).toEqual([false, false, true]);
  });
});

describe('a create', () => {
  test.each([
    [{ status: 'open' }, [true, false, true]],
    [{ total: 5 }, [true, false, true]],
    [{ status: 'paid' }, [false, false, true]],
    [{ status: {} }, [false, false, true]],
  ])('of %j', (after, allowed) => {
    expect(everyone.map((own) => own.checkWrite('Invoice', { after }).allowed)).toEqual(allowed);
  });

  test('is allowed in its own name, and unlocks no field that the condition holds without', () => {
    expect(both.checkWrite('Invoice', { after: { status: 'paid' } }).params.action).toBe('create');
    const restrictions = [on('create', { fields: ['total'] })];
    const pay = { $or: [{ status: 'paid' }, { total: 0 }] };
    const ability = abilityWith([on(['create', 'pay'])], { pay, restrictions });
    const after = { status: 'paid', total: 999 };
    expect(ability.checkWrite('Invoice', { after }).allowed).toBe(false);
  });

  test('asks the action of the record as it is given', () => {
    const small = abilityWith([on('create'), on('pay', { when: { total: { $lte: 10 } } })]);
    const create = (total) => small.checkWrite('Invoice', { after: { status: 'paid', total } });
    expect([create(10).allowed, create(11).allowed]).toEqual([true, false]);
  });
});

describe('a condition of several fields', () => {
  const pay = { status: 'paid', paidOn: { $ne: null } };
  const unpaid = { ...open, paidOn: null };
  const [mayEdit, mayPay] = ['update', 'pay'].map((action) =>
    abilityWith([on(action)], { pay, restrictions: [] }),
  );

  test('is met in one write, or in the last of two', () => {
    const halfway = { ...unpaid, status: 'paid' };
    const paidOn = '2026-03-04';
    const answersOf = (ability) => [
      write(ability, { status: 'paid', paidOn }, unpaid).allowed,
      write(ability, { status: 'paid' }, unpaid).allowed,
      write(ability, { paidOn }, halfway).allowed,
      write(ability, { paidOn: '2026-03-05' }, { ...halfway, paidOn }).allowed,
    ];
    expect(answersOf(mayEdit)).toEqual([false, true, false, true]);
    expect(answersOf(mayPay)).toEqual([true, false, true, false]);
  });

  test.each([
    [{ status: 'paid', total: { $gt: 0 } }],
    [{ $or: [{ status: 'paid' }, { total: 0 }] }],
  ])('does not unlock a field that it holds without: %j', (condition) => {
    const ability = abilityWith([on('pay')], { pay: condition });
    expect(write(ability, { status: 'paid' }).allowed).toBe(true);
    expect(write(ability, { status: 'paid', total: 999 }).allowed).toBe(false);
  });

  test('does not unlock the locked parts of a field', () => {
    const ability = abilityWith([on(['update', 'pay'])], {
      pay: { payments: { $size: 1 } },
      restrictions: [on('update', { fields: ['payments.fee'] })],
    });
    const add = (payment) => write(ability, { payments: [payment] }, { payments: [] }).allowed;
    expect([add({ sum: 5 }), add({ sum: 5, fee: 0 })]).toEqual([true, false]);
  });
});

describe('no transition carries a record out of the user’s reach', () => {
  const pay = { team: { $in: ['b', 'z'] } };
  const teams = ['a', 'b'];
  // This holds of the new record too, and must not be taken for the only objection to it.
  const restrictions = [on('pay', { when: pay })];

  test.each([
    [
      'outOfScope',
      { profile: { group: 'custom', custom: { basedOn: 'staff', scopes: { teams } } } },
    ],
    [
      'notHeldHere',
      { membership: 'many', profile: { group: [{ group: 'staff', in: { teams } }] } },
    ],
  ])('%s', (code, options) => {
    const ability = abilityWith([on('pay')], { pay, restrictions, ...options });
    expect(write(ability, { team: 'b' }).allowed).toBe(true);
    expect(write(ability, { team: 'z' })).toMatchObject({ allowed: false, code });
  });
});

test('whoever may not pay never makes an invoice paid, and a payer changes nothing else', async () => {
  const status = fc.constantFrom('open', 'paid', 'void', null, undefined, ['paid'], {}, 1);
  const invoice = fc.record({ status, total: fc.constantFrom(1, 2) });
  const unrestricted = abilityWith([on('update')], { restrictions: [] });
  const isPaid = (record) => [record.status].flat().includes('paid');
  const holds = fc.property(invoice, invoice, (before, after) => {
    const pays = !isPaid(before) && isPaid(after);
    if (pays) expect(write(unrestricted, after, before).allowed).toBe(false);
    expect(write(payer, after, before).allowed).toBe(pays && before.total === after.total);
  });
  await fc.assert(holds, { seed: 11, numRuns: 500 });
});
