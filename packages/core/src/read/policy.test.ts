import { extendPolicy, PolicyError, parsePolicy } from 'rolecall';
import { describe, expect, test } from 'vitest';
import { invoices } from '../test-support/policies.ts';

const subjects = {
  Doc: { fields: ['id', 'address', 'address.city', 'tags'], actions: ['read', 'share'] },
  Tag: {},
};
const restricting = (rule) => ({ restrictions: [{ action: 'read', subject: 'Doc', ...rule }] });

describe('a bad definition', () => {
  test.each([
    [{ subjects: undefined }, '', /expected subjects and groups/],
    [{ restriction: [] }, '', /unknown key "restriction"/],
    [{ subjects: { all: {} } }, 'subjects.all', /wildcards/],
    [{ subjects: { Doc: { actions: ['manage'] } } }, 'subjects.Doc', /wildcards/],
    [{ subjects: { Doc: { label: 3 } } }, 'subjects.Doc.label', /expected text/],
    [{ groups: { a: { denny: [] } } }, 'groups.a', /unknown key "denny"/],
    [{ groups: { a: { extends: 'b' } } }, 'groups.a.extends', /unknown group "b"/],
    [
      { groups: { a: { extends: 'b' }, b: { extends: 'a' } } },
      'groups.a.extends',
      /extends itself/,
    ],
    [{ groups: { a: { writable: ['doc'] } } }, 'groups.a.writable[0]', /Valid: Doc, Tag/],
    [{ permissions: { p: { deny: [] } } }, 'permissions.p', /unknown key "deny"/],
    [{ scopes: { s: { Docs: 'id' } } }, 'scopes.s.Docs', /unknown subject/],
    [{ scopes: { s: { Doc: 'key' } } }, 'scopes.s.Doc', /unknown field "key"/],
    [restricting({ subject: [] }), 'restrictions[0].subject', /at least one/],
    [
      restricting({ action: 'share', subject: ['Doc', 'Tag'] }),
      'restrictions[0].action',
      /unknown Tag action "share"/,
    ],
    [restricting({ action: 'fly', subject: 'all' }), 'restrictions[0].action', /action "fly"/],
    [
      restricting({ fields: ['address.cty'] }),
      'restrictions[0].fields',
      /unknown Doc field "address.cty"/,
    ],
    [restricting({ subject: 'all', fields: ['tgas'] }), 'restrictions[0].fields', /field "tgas"/],
    [restricting({ fields: ['tags.*'] }), 'restrictions[0].fields[0]', /field name/],
    [restricting({ fields: ['tags.0'] }), 'restrictions[0].fields[0]', /list position/],
    [
      { restrictions: Array(10_001).fill({ action: 'read', subject: 'Doc' }) },
      'restrictions',
      /10,000 rules/,
    ],
  ])('%#', (parts, path, message) => {
    const read = () => parsePolicy({ subjects, groups: {}, ...parts });
    expect(read).toThrow(PolicyError);
    expect(read).toThrow(
      expect.objectContaining({ path, message: expect.stringMatching(message) }),
    );
  });
});

describe('a policy', () => {
  test('describes itself, with defaults and inheritance filled in', () => {
    expect(invoices.subjects.Note).toEqual({
      label: 'Notes',
      actions: ['read', 'create', 'update', 'delete'],
      fields: ['id', 'invoiceId', 'text'],
    });
    expect({ ...invoices.groups }).toEqual({
      clerk: { label: 'Billing Clerk', writable: ['Note'] },
      manager: { label: 'Manager', writable: ['Note'] },
      custom: { label: 'Custom', writable: [] },
    });
  });

  test('survives JSON', () => {
    const clerk = parsePolicy(`\uFEFF${JSON.stringify(invoices)}`).abilityFor({
      id: 'u1',
      group: 'clerk',
    });
    const records = [
      { ownerId: 'u1', status: 'open' },
      { ownerId: 'u2', status: 'open' },
      { ownerId: 'u1', status: 'paid' },
    ];
    expect(clerk.filter('update', 'Invoice', records)).toEqual([records[0]]);
  });

  test('is not changed through its definition', () => {
    const definition = { subjects, groups: { a: { allow: [{ action: 'read', subject: 'Tag' }] } } };
    const policy = parsePolicy(definition);
    definition.groups.a.allow[0].subject = 'Doc';
    expect(policy.abilityFor({ id: 1, group: 'a' }).allows('read', 'Doc')).toBe(false);
    expect(() => policy.subjects.Doc.actions.push('delete')).toThrow(TypeError);
  });

  test('wildcards reach what is declared', () => {
    const allow = [
      { action: 'share', subject: 'all' },
      { action: 'manage', subject: 'Tag' },
    ];
    const ability = parsePolicy({ subjects, groups: { a: { allow } } }).abilityFor({
      id: 1,
      group: 'a',
    });
    expect(ability.rules).toEqual([
      { action: ['share'], subject: 'Doc' },
      { action: ['read', 'create', 'update', 'delete'], subject: 'Tag' },
    ]);
  });

  test('may have a long line of groups', () => {
    const groups = { g0: { allow: [{ action: 'read', subject: 'Doc' }] } };
    for (let index = 1; index < 20_000; index++) groups[`g${index}`] = { extends: `g${index - 1}` };
    expect(
      parsePolicy({ subjects, groups })
        .abilityFor({ id: 1, group: 'g19999' })
        .allows('read', 'Doc'),
    ).toBe(true);
  });
});

describe('extendPolicy', () => {
  const derived = extendPolicy(invoices, {
    subjects: { Note: { actions: ['pin'], fields: ['colour'] } },
    groups: { clerk: { label: 'Clerk', allow: [{ action: 'pin', subject: 'Note' }] } },
    restrictions: [{ action: 'update', subject: 'Invoice', when: { status: 'void' } }],
  });

  test('appends to lists and replaces text', () => {
    expect(derived.subjects.Note).toEqual({
      label: 'Notes',
      actions: ['read', 'create', 'update', 'delete', 'pin'],
      fields: ['id', 'invoiceId', 'text', 'colour'],
    });
    expect(derived.groups.clerk.label).toBe('Clerk');
    const manager = derived.abilityFor({ id: 'u', group: 'manager' });
    expect(manager.allows('pin', 'Note')).toBe(true);
    expect(
      manager.filter('update', 'Invoice', [
        { status: 'paid' },
        { status: 'void' },
        { status: 'open' },
      ]),
    ).toEqual([{ status: 'open' }]);
  });

  test('leaves the base alone, and cannot drop its restrictions', () => {
    expect(invoices.groups.clerk.label).toBe('Billing Clerk');
    for (const restrictions of [[], null]) {
      expect(extendPolicy(invoices, { restrictions }).definition.restrictions).toHaveLength(1);
    }
  });
});
