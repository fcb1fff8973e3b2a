import { extendPolicy, ProfileError } from 'rolecall';
import { describe, expect, test, vi } from 'vitest';
import { invoices } from '../test-support/policies.ts';

const policy = extendPolicy(invoices, { permissions: { runReports: { label: 'Run Reports' } } });
const parse = (parts) => policy.parseProfile({ id: '7', group: 'clerk', ...parts });

describe('keys in any spelling', () => {
  test('a profile from another language’s back end', () => {
    const profile = policy.parseProfile({
      Id: 7,
      GROUP: 'Custom',
      Permissions: ['approver'],
      Custom: { based_on: 'clerk', Deny: [{ Action: 'read', Subject: 'Note' }] },
    });
    expect(profile).toMatchObject({
      id: '7',
      group: 'custom',
      permissions: ['approver'],
      custom: { basedOn: 'clerk', deny: [{ action: 'read', subject: 'Note' }] },
    });
  });

  test('the exact key wins, and `_id` is not `id`', () => {
    expect(parse({ ID: 8, Group: 'manager', _id: 9 })).toMatchObject({ id: '7', group: 'clerk' });
    expect(() => policy.parseProfile({ _id: 9, group: 'clerk' })).toThrow(/^id: /);
  });

  test.each([
    [{ id: 1, Group: 'clerk', GROUP: 'manager' }],
    [{ id: 1, group: 'clerk', custom: { deny: [], Deny: [] } }],
  ])('%j is refused', (input) => {
    expect(() => policy.parseProfile(input)).toThrow(/given twice/);
  });
});

test.each([
  ['approver runReports', ['approver', 'runReports']],
  ['approver,Run Reports', ['approver', 'runReports']],
  [' Approver ; runReports;', ['approver', 'runReports']],
  ['Run Reports', ['runReports']],
  ['beta:teleport approver', ['approver']],
  ['openid runReports', ['runReports']],
  ['former approver', []],
  ['-approver !runReports', []],
  [['-approver'], []],
  ['Not Approver', []],
  ['', []],
])('the permissions %j', (permissions, expected) => {
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  expect(parse({ permissions }).permissions).toEqual(expected);
});

describe('a limit at the top of a profile', () => {
  test.each([
    [{ scopes: { invoices: ['i1'] } }, /^scopes: .*custom\.scopes/],
    [{ Scope: { Invoice: [] } }, /^Scope: .*custom\.scopes/],
    [{ deny: [{ action: 'read', subject: 'Note' }] }, /^deny: .*custom\.deny/],
    [{ deny: { action: 'read', subject: ['all'] } }, /custom\.deny/],
    [{ scopes: '{"invoices":["i1"]}' }, /custom\.scopes/],
    [{ scopes: [{ type: 'invoices', ids: [1] }] }, /custom\.scopes/],
    [{ deny: '[{"action":"read","subject":"Note"}]' }, /custom\.deny/],
    [{ restrictions: ['read:Note'] }, /custom\.deny/],
    [{ DENY: ['Invoices'] }, /custom\.deny/],
    [{ deny: { Note: ['read'] } }, /custom\.deny/],
  ])('%j is refused', (parts, message) => {
    expect(() => parse(parts)).toThrow(ProfileError);
    expect(() => parse(parts)).toThrow(message);
  });

  test.each([
    [{ scopes: ['openid', 'invoices'] }],
    [{ scope: 'openid invoices:read' }],
    [{ scopes: { google: ['email'] } }],
    [{ scope: { all: true } }],
    [{ scopes: null, deny: [] }],
    [{ deny: ['10.0.0.0/8'] }],
  ])('%j is somebody else’s, and passes', (parts) => {
    expect(parse(parts).id).toBe('7');
  });
});

describe('scopes', () => {
  const objectId = { toJSON: () => '65f0c0ffee65f0c0ffee65f0' };
  const ability = policy.abilityFor({
    id: 2n ** 64n,
    group: 'clerk',
    writable: ['Note'],
    attributes: { limit: 10n ** 20n },
    custom: { scopes: { invoices: [7n, objectId, 'i1'] } },
  });

  test('a bigint or an ObjectId is an id', () => {
    expect(ability.profile).toMatchObject({
      id: '18446744073709551616',
      attributes: { limit: '100000000000000000000' },
      custom: { scopes: { invoices: ['7', '65f0c0ffee65f0c0ffee65f0', 'i1'] } },
    });
    const records = [{ id: 7 }, { id: 7n }, { id: objectId }, { id: '007' }, { id: 8n }];
    expect(ability.filter('read', 'Invoice', records)).toEqual(records.slice(0, 3));
  });

  test.each([
    [['i1', 7], true, true],
    [['i1', 'i2'], true, false],
    [['i1', {}], true, false],
    [['i2'], false, false],
    [[], false, false],
  ])('a record of %j: read %s, change %s', (invoiceId, reads, changes) => {
    const record = { invoiceId };
    expect(
      ['read', 'create', 'update'].map((deed) => ability.allows(deed, 'Note', { record })),
    ).toEqual([reads, changes, changes]);
  });
});

test('a subject that is scoped by `_id` is scoped by its own id', () => {
  const ability = extendPolicy(policy, {
    subjects: { Page: {} },
    scopes: { pages: { Page: '_id' } },
    groups: { clerk: { allow: [{ action: 'manage', subject: 'Page' }] } },
  }).abilityFor({ id: 1, group: 'clerk', custom: { scopes: { pages: ['p1'] } } });
  expect(ability.filter('read', 'Page', [{ _id: 'p1' }, { _id: null }])).toEqual([{ _id: 'p1' }]);
  expect(ability.allows('create', 'Page')).toBe(false);
});
