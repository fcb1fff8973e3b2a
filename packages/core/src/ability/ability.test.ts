import { Ability, ForbiddenError, subject } from '@casl/ability';
import { permittedFieldsOf, rulesToAST, rulesToFields } from '@casl/ability/extra';
import { extendPolicy } from 'rolecall';
import { describe, expect, test, vi } from 'vitest';
import { docAbility, invoices } from '../test-support/policies.ts';

const clerk = invoices.abilityFor({ id: 'u1', group: 'clerk' });
const manager = invoices.abilityFor({ id: 'u2', group: 'manager' });
const mine = { id: 'i1', ownerId: 'u1', status: 'open' };
const theirs = { id: 'i2', ownerId: 'u9', status: 'open' };
const paid = { id: 'i3', ownerId: 'u1', status: 'paid' };

describe('layers', () => {
  const layered = extendPolicy(invoices, {
    groups: {
      trainee: {
        extends: 'manager',
        allow: [{ action: 'manage', subject: 'Note' }],
        deny: [
          { action: 'read', subject: 'Note' },
          { action: 'approve', subject: 'Invoice' },
        ],
      },
      graduate: { extends: 'trainee', allow: [{ action: 'read', subject: 'Note' }] },
    },
  });
  const deny = [{ action: 'read', subject: 'Note' }];
  const allow = [{ action: 'manage', subject: 'all' }];

  test.each([
    [{ group: 'trainee' }, 'read Invoice', true, 'group manager'],
    [{ group: 'trainee' }, 'delete Note', false, 'group trainee'],
    [{ group: 'graduate' }, 'read Note', true, 'group graduate'],
    [{ group: 'graduate' }, 'update Note', false, 'group trainee'],
    [{ group: 'trainee', writable: ['Note'] }, 'update Note', true, 'writable Note'],
    [
      { group: 'trainee', permissions: ['approver'] },
      'approve Invoice',
      true,
      'permission approver',
    ],
    [{ group: 'trainee', settings: { takesNotes: true } }, 'read Note', true, 'setting takesNotes'],
    [{ group: 'clerk', settings: { takesNotes: false } }, 'read Note', false, 'none '],
    [{ group: 'custom' }, 'read Invoice', false, 'none '],
    [
      { group: 'custom', custom: { basedOn: 'trainee', allow } },
      'delete Note',
      true,
      'custom allow',
    ],
    [
      { group: 'custom', settings: { takesNotes: true }, custom: { allow, deny } },
      'create Note',
      false,
      'custom deny',
    ],
    [
      { group: 'custom', custom: { allow, scopes: { invoices: ['i1'] } } },
      'create Invoice',
      false,
      'custom invoices',
    ],
  ])('%j: %s is %s by %s', (profile, question, allowed, source) => {
    const decision = layered.abilityFor({ id: 'u', ...profile }).explain(...question.split(' '));
    expect([decision.allowed, `${decision.source.kind} ${decision.source.name}`]).toEqual([
      allowed,
      source,
    ]);
  });

  test('a restriction is the one named, even where nothing granted', () => {
    const scoped = invoices.abilityFor({
      id: 'u',
      group: 'custom',
      custom: { scopes: { invoices: [] } },
    });
    for (const ability of [manager, scoped]) {
      expect(ability.explain('update', 'Invoice', { record: paid })).toMatchObject({
        allowed: false,
        reason: 'Paid invoices are final.',
        source: { kind: 'restriction', name: 'Invoice' },
      });
    }
  });

  test('writing grants reading the same records and fields', () => {
    const ability = docAbility({
      allow: [{ action: 'update', fields: ['a'], when: { open: true } }],
    });
    expect(ability.redact('Doc', { a: 1, b: 2, open: true })).toEqual({ a: 1 });
    expect(ability.redact('Doc', { a: 1, open: false })).toBeNull();
  });

  test('denying read denies every action', () => {
    const ability = docAbility({
      allow: [{ action: 'manage' }],
      deny: [{ when: { secret: true } }],
    });
    expect(ability.filter('share', 'Doc', [{ secret: true }, { secret: false }])).toEqual([
      { secret: false },
    ]);
  });
});

describe('questions', () => {
  test('with no record, the question is "for some record?"', () => {
    expect(clerk.explain('update', 'Invoice')).toMatchObject({ allowed: true, conditional: true });
    expect(clerk.explain('read', 'Invoice')).toMatchObject({ allowed: true, conditional: false });
    expect(clerk.explain('approve', 'Invoice')).toMatchObject({
      allowed: false,
      conditional: false,
    });
    expect(clerk.allows('read', 'Invoice', {})).toBe(true);
  });

  test.each([[undefined], [null], ['i1'], [[mine]]])('the record %j is not allowed', (record) => {
    expect(manager.allows('read', 'Invoice', { record })).toBe(false);
    expect(manager.explain('read', 'Invoice', { record })).toMatchObject({
      allowed: false,
      reason: 'The record has not loaded.',
    });
    expect(manager.permittedFields('read', 'Invoice', { record })).toEqual([]);
    expect(manager.filter('read', 'Invoice', [record])).toEqual([]);
    expect(manager.redact('Invoice', record)).toBeNull();
  });

  test.each([
    [
      ['delete', 'Invoice'],
      /unknown Invoice action "delete"\. Valid: read, create, update, approve/,
    ],
    [['read', 'Invoce'], /unknown subject "Invoce"\. Valid: Invoice, Note/],
    [['manage', 'Invoce'], /unknown subject/],
    [['fly', 'all'], /unknown all action "fly"/],
    [['read', 'constructor'], /unknown subject/],
    [['toString', 'Invoice'], /unknown Invoice action/],
    [['update', 'Invoice', paid], /options must be/],
    [['read', 'Invoice', 'total'], /options must be/],
    [['read', 'Invoice', { field: 3 }], /options must be/],
  ])('%j is denied to a wildcard too, with one development error', (question, message) => {
    const error = vi.spyOn(console, 'error').mockImplementation(() => {});
    const custom = { allow: [{ action: 'manage', subject: 'all' }] };
    const ability = invoices.abilityFor({ id: 'u', group: 'custom', custom });
    expect([ability.allows(...question), ability.explain(...question).allowed]).toEqual([
      false,
      false,
    ]);
    expect(error.mock.calls).toEqual([[expect.stringMatching(message)]]);
  });

  test.each([
    [['approve', 'Invoice'], 'You need “Approver” to approve Invoices.'],
    [['create', 'Invoice'], 'The Billing Clerk group cannot create Invoices.'],
    [['update', 'Invoice', { record: theirs }], 'You can only update some Invoices.'],
    [
      ['update', 'Invoice', { record: { status: 'open' } }],
      'This record’s owner id (ownerId) is missing or not valid. You can only update some Invoices.',
    ],
    [
      ['update', 'Invoice', { record: {} }],
      'This record’s status is missing or not valid. Paid invoices are final.',
    ],
    [['read', 'Invoice', { field: 'dueDate' }], 'You may read the due date of Invoices.'],
  ])('the reason for %j', (question, reason) => {
    expect(clerk.explain(...question).reason).toBe(reason);
  });

  test('assert throws CASL’s error with the reason, and without the record', () => {
    expect(clerk.assert('update', 'Invoice', { record: mine })).toBeUndefined();
    const attempt = () => clerk.assert('update', 'Invoice', { record: paid, field: 'total' });
    expect(attempt).toThrow(ForbiddenError);
    expect(attempt).toThrow(
      expect.objectContaining({
        message: 'Paid invoices are final.',
        action: 'update',
        subject: 'Invoice',
        field: 'total',
      }),
    );
  });
});

describe('records', () => {
  test('a frozen record is answered as two subjects, and stays untagged', () => {
    const record = { ...mine };
    for (const own of [record, Object.freeze({ ...mine })]) {
      expect([
        clerk.allows('read', 'Invoice', { record: own }),
        clerk.allows('read', 'Note', { record: own }),
      ]).toEqual([true, false]);
    }
    expect(Reflect.ownKeys(record)).toEqual(['id', 'ownerId', 'status']);
  });

  test('a record that changes in place gets a new answer', () => {
    const record = { ...mine };
    expect(clerk.allows('update', 'Invoice', { record })).toBe(true);
    record.status = 'paid';
    expect(clerk.allows('update', 'Invoice', { record })).toBe(false);
  });

  test('a class instance works, getters included', () => {
    class Invoice {
      ownerId = 'u1';
      get status() {
        return 'open';
      }
    }
    expect(clerk.allows('update', 'Invoice', { record: new Invoice() })).toBe(true);
    expect(clerk.can('update', new Invoice())).toBe(true);
    expect(clerk.redact('Invoice', new Invoice())).toEqual({ ownerId: 'u1', status: 'open' });
  });
});

describe('as a CASL ability', () => {
  test('it is one, and cannot be changed', () => {
    expect(clerk).toBeInstanceOf(Ability);
    expect(() => clerk.update([])).toThrow(/immutable/);
    expect(() => clerk.rules.push({ action: 'manage', subject: 'all' })).toThrow(TypeError);
    expect(() => clerk.profile.permissions.push('approver')).toThrow(TypeError);
  });

  test('`can` takes a tagged record, and denies any other', () => {
    const error = vi.spyOn(console, 'error').mockImplementation(() => {});
    const tagged = subject('Invoice', { ...mine });
    expect([clerk.can('update', tagged), clerk.cannot('update', tagged)]).toEqual([true, false]);
    const others = [
      mine,
      { ...tagged },
      { __caslSubjectType__: 'Invoice' },
      Object.create(null),
      undefined,
      null,
    ];
    expect(others.map((record) => clerk.can('read', record))).toEqual([
      false,
      false,
      false,
      false,
      false,
      false,
    ]);
    expect(error).toHaveBeenCalledWith(
      expect.stringContaining('allows(action, subject, { record })'),
    );
  });

  test('`can` denies a tagged list', () => {
    expect(clerk.can('update', subject('Invoice', [paid]))).toBe(false);
  });

  test('CASL’s tools work on it, and fail closed', () => {
    const fieldsFrom = (rule) => rule.fields ?? ['total'];
    expect(
      permittedFieldsOf(manager, 'update', subject('Invoice', { ...mine }), { fieldsFrom }),
    ).toEqual(['total']);
    expect(
      permittedFieldsOf(manager, 'update', subject('Invoice', { id: 'i' }), { fieldsFrom }),
    ).toEqual([]);
    expect({ ...rulesToFields(clerk, 'update', 'Invoice') }).toEqual({ ownerId: 'u1' });
    expect(rulesToAST(clerk, 'update', 'Invoice')).toMatchObject({
      operator: 'and',
      value: [
        { field: 'ownerId', value: 'u1' },
        { operator: 'not', value: [{ field: 'status', value: 'paid' }] },
      ],
    });
    expect(clerk.actionsFor('Invoice').sort()).toEqual(['read', 'update']);
    expect(() =>
      ForbiddenError.from(manager).throwUnlessCan('update', subject('Invoice', {})),
    ).toThrow('Paid invoices are final.');
  });
});
