import { ProfileError, parsePolicy } from 'rolecall';
import { describe, expect, test, vi } from 'vitest';
import { invoices } from '../test-support/policies.ts';

const bare = {
  id: '17',
  group: 'clerk',
  writable: [],
  permissions: [],
  settings: {},
  attributes: {},
};
const parse = (parts) => invoices.parseProfile({ id: '17', group: 'clerk', ...parts });
const quiet = () => vi.spyOn(console, 'warn').mockImplementation(() => {});

describe('as back ends send it', () => {
  test.each(['Billing Clerk', 'BILLING_CLERK', ' billing-clerk ', 'Clerk', 'billingClerk'])(
    'the group %j',
    (group) => {
      expect(parse({ group })).toStrictEqual(bare);
    },
  );

  test.each([
    [true, true],
    ['true', true],
    ['Yes', true],
    [' Y ', true],
    [1, true],
    ['1', true],
    ['ON', true],
    [false, false],
    ['false', false],
    ['No', false],
    [0, false],
    ['0', false],
    ['', false],
    ['off', false],
  ])('the boolean %j', (value, on) => {
    const warn = quiet();
    expect(parse({ settings: { TAKES_NOTES: value } }).settings).toEqual({ takesNotes: on });
    expect(warn).not.toHaveBeenCalled();
  });

  test('JSON text with a byte-order mark, a numeric id, nulls and other keys', () => {
    const text =
      '\uFEFF{"id":17,"group":"clerk","writable":null,"permissions":null,\r\n"settings":{"takesNotes":null},"attributes":null,"custom":null,"email":"a@example.com"}\r\n';
    expect(invoices.parseProfile(text)).toStrictEqual(bare);
  });

  test('permissions as a list, one name or an object', () => {
    for (const permissions of [['APPROVER', 'approver'], 'Approver', { approver: 'yes' }]) {
      expect(parse({ permissions }).permissions).toEqual(['approver']);
    }
    expect(parse({ permissions: { approver: 'false' } }).permissions).toEqual([]);
  });

  test('custom access, by labels', () => {
    const profile = parse({
      group: 'CUSTOM',
      writable: ['notes'],
      custom: {
        basedOn: 'Billing Clerk',
        scopes: { Invoices: [1, ' i2 '] },
        allow: null,
        deny: [
          { action: 'READ', subject: ['Invoices'], fields: ['Due Date'], when: null, reason: null },
        ],
      },
    });
    expect(profile).toStrictEqual({
      ...bare,
      group: 'custom',
      writable: ['Note'],
      custom: {
        basedOn: 'clerk',
        scopes: { invoices: ['1', 'i2'] },
        allow: [],
        deny: [{ action: 'read', subject: ['Invoice'], fields: ['dueDate'] }],
      },
    });
    expect(invoices.parseProfile(JSON.stringify(profile))).toStrictEqual(profile);
    expect(
      invoices.abilityFor(profile).filter('read', 'Invoice', [{ id: 1 }, { id: '1' }, { id: 2 }]),
    ).toEqual([{ id: 1 }, { id: '1' }]);
  });

  test('the input is neither frozen nor kept', () => {
    const input = {
      id: 'u',
      group: 'custom',
      attributes: { a: {} },
      custom: {
        basedOn: 'clerk',
        scopes: { invoices: ['i1'] },
        deny: [{ action: 'read', subject: 'Invoice', when: { status: { $in: ['x'] } } }],
      },
    };
    const ability = invoices.abilityFor(input);
    input.custom.scopes.invoices.push('i2');
    input.custom.deny[0].when.status.$in.pop();
    input.attributes.a.b = 1;
    expect(
      ability.filter('read', 'Invoice', [
        { id: 'i2', status: 'y' },
        { id: 'i1', status: 'x' },
      ]),
    ).toEqual([]);
  });
});

describe('what would only grant is ignored, with a warning', () => {
  test.each([
    [{ permissions: ['teleport'] }, /permissions: unknown permission "teleport"\. Valid: approver/],
    [
      { permissions: [{ name: 'approver' }] },
      /expected the name of one permission, found an object/,
    ],
    [{ settings: { darkMode: true } }, /unknown setting "darkMode"/],
    [{ settings: { takesNotes: 'maybe' } }, /"maybe" is neither yes nor no/],
    [{ writable: ['Rocket'] }, /unknown subject "Rocket"/],
    [{ writable: ['Invoice'] }, /clerk cannot be granted Invoice/],
    [{ attributes: 'none' }, /attributes: expected an object/],
    [{ custom: { allow: [{ action: 'read', subject: 'Note' }] } }, /only in the group "custom"/],
    [
      {
        group: 'custom',
        custom: { basedOn: 'clerk', allow: [{ action: 'read', subject: 'Rocket' }] },
      },
      /unknown subject/,
    ],
    [
      {
        group: 'custom',
        custom: { basedOn: 'clerk', allow: [{ action: 'fly', subject: 'Note' }] },
      },
      /unknown Note action/,
    ],
    [
      {
        group: 'custom',
        custom: { basedOn: 'clerk', allow: [{ action: 'read', subject: 'Note', fields: ['txt'] }] },
      },
      /unknown Note field/,
    ],
  ])('%j', (parts, message) => {
    const warn = quiet();
    const ability = invoices.abilityFor({ id: '17', group: 'clerk', ...parts });
    expect(warn).toHaveBeenCalledWith(expect.stringMatching(message));
    expect([ability.actionsFor('Invoice').sort(), ability.actionsFor('Note')]).toEqual([
      ['read', 'update'],
      [],
    ]);
    expect(ability.allows('update', 'Invoice', { record: { ownerId: 'x', status: 'open' } })).toBe(
      false,
    );
  });

  test('a setting given as both on and off is off', () => {
    expect(parse({ settings: { 'Takes Notes': false, takesNotes: true } }).settings).toEqual({
      takesNotes: false,
    });
  });

  test('in production, a bad condition is named without the advice', () => {
    vi.stubEnv('NODE_ENV', 'production');
    const deny = [{ action: 'read', subject: 'all', when: { due: { $gte: '04/03/2026' } } }];
    expect(() => parse({ custom: { deny } })).toThrow(
      /^custom.deny\[0\].when.due.\$gte: "04\/03\/2026" is not supported here\.$/,
    );
  });

  test('nothing is printed in production', () => {
    const warn = quiet();
    vi.stubEnv('NODE_ENV', 'production');
    parse({ permissions: ['teleport'] });
    vi.unstubAllEnvs();
    expect(warn).not.toHaveBeenCalled();
  });
});

describe('what would limit must be right', () => {
  const denying = (rule) => ({
    custom: { deny: [{ action: 'read', subject: 'Invoice', ...rule }] },
  });
  test.each([
    [{ id: undefined }, 'id', /found undefined/],
    [{ id: ' ' }, 'id', /expected text/],
    [{ id: 2 ** 53 }, 'id', /whole number/],
    [{ group: 'boss' }, 'group', /unknown group "boss"\. Valid: clerk, manager, custom/],
    [
      { group: ['clerk', 'manager'] },
      'group',
      /one name \(for several, give the policy membership: 'many'\), found a list/,
    ],
    [{ group: 'constructor' }, 'group', /unknown group/],
    [{ group: '' }, 'group', /unknown group/],
    [{ custom: 'yes' }, 'custom', /plain object/],
    [{ custom: {}, Custom: { deny: [] } }, 'Custom', /"custom" is given twice/],
    [
      { custom: { scope: {} } },
      'custom',
      /unknown key "scope"\. Valid: basedOn, scopes, allow, deny/,
    ],
    [{ group: 'custom', custom: { basedOn: 'boss' } }, 'custom.basedOn', /unknown group/],
    [{ custom: { basedOn: 'manager' } }, 'group', /expected "custom" with basedOn/],
    [{ custom: { scopes: { bills: [] } } }, 'custom.scopes.bills', /Valid: invoices/],
    [{ custom: { scopes: { invoices: null } } }, 'custom.scopes.invoices', /\[\] for none/],
    [{ custom: { scopes: { invoices: 'i1,i2' } } }, 'custom.scopes.invoices', /expected a list/],
    [{ custom: { scopes: { invoices: ['i1', null] } } }, 'custom.scopes.invoices[1]', /found null/],
    [{ custom: { scopes: { invoices: [], Invoices: ['i1'] } } }, 'custom.scopes.Invoices', /twice/],
    [{ custom: { scopes: new Map([['invoices', []]]) } }, 'custom.scopes', /plain object/],
    [{ custom: { deny: {} } }, 'custom.deny', /expected a list/],
    [{ custom: { deny: [null] } }, 'custom.deny[0].action', /expected text/],
    [denying({ subject: 'Bill' }), 'custom.deny[0].subject', /Valid: Invoice, Note/],
    [denying({ action: 'view' }), 'custom.deny[0].action', /Valid: read, create/],
    [denying({ fields: ['totl'] }), 'custom.deny[0].fields', /unknown Invoice field "totl"/],
    [denying({ fields: [] }), 'custom.deny[0].fields', /at least one/],
    [denying({ conditions: { id: 1 } }), 'custom.deny[0]', /unknown key "conditions"/],
    [denying({ when: { $or: [] } }), 'custom.deny[0].when.$or', /not supported/],
  ])('%j', (parts, path, message) => {
    expect(() => parse(parts)).toThrow(ProfileError);
    expect(() => parse(parts)).toThrow(
      expect.objectContaining({
        name: 'ProfileError',
        path,
        message: expect.stringMatching(message),
      }),
    );
  });

  test.each([[null], [undefined], [[]], [7], ['{"id":'], ['"clerk"'], ['']])(
    'the whole input %j',
    (input) => {
      expect(() => invoices.abilityFor(input)).toThrow(ProfileError);
    },
  );

  test('limits hold in a standard group too', () => {
    const ability = invoices.abilityFor({
      id: 'u',
      group: 'manager',
      custom: { scopes: { invoices: ['i1'] } },
    });
    expect(ability.filter('read', 'Invoice', [{ id: 'i1' }, { id: 'i2' }, { id: null }])).toEqual([
      { id: 'i1' },
    ]);
  });

  test('a name that fits two groups means neither', () => {
    const policy = parsePolicy({ subjects: {}, groups: { 'org:admin': {}, 'org-admin': {} } });
    expect(policy.parseProfile({ id: 1, group: 'org:admin' }).group).toBe('org:admin');
    expect(() => policy.parseProfile({ id: 1, group: 'Org Admin' })).toThrow(ProfileError);
  });
});

describe('limits', () => {
  const scoped = (length) => ({
    custom: { scopes: { invoices: Array.from({ length }, (_, index) => `i${index}`) } },
  });
  const ruled = (length) => ({
    custom: {
      deny: Array.from({ length }, (_, total) => ({
        action: 'read',
        subject: 'Invoice',
        when: { total },
      })),
    },
  });

  test('100,000 ids and 10,000 rules work', () => {
    const records = [
      { id: 'i99999', total: 10_000 },
      { id: 'i100000', total: 9999 },
    ];
    for (const parts of [scoped(100_000), ruled(10_000)]) {
      expect(invoices.abilityFor({ ...bare, ...parts }).filter('read', 'Invoice', records)).toEqual(
        [records[0]],
      );
    }
  });

  test('one more is refused by name', () => {
    expect(() => parse(scoped(100_001))).toThrow(/limit of 100,000 ids/);
    expect(() => parse(ruled(10_001))).toThrow(/limit of 10,000 rules/);
    expect(() => invoices.parseProfile(' '.repeat(16 * 1024 * 1024 + 1))).toThrow(/limit of 16 MB/);
  });

  test('attributes that are circular or very deep are refused', () => {
    const attributes = {};
    attributes.self = attributes;
    expect(() => parse({ attributes })).toThrow(/attributes: not JSON data/);
    const depth = 100_000;
    const text = `{"id":1,"group":"clerk","attributes":{"a":${'['.repeat(depth)}${']'.repeat(depth)}}}`;
    expect(() => invoices.parseProfile(text)).toThrow(ProfileError);
  });
});
