import * as fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { policy } from '../test-support/policy.ts';
import {
  fieldLimit,
  grantable,
  isSameProfile,
  limitsOn,
  tidy,
  toggled,
  withCustom,
  withFieldLimit,
  withGroup,
  withScope,
} from './profile-edits.ts';
import { readProfile } from './read-profile.ts';

const viewer = { id: 'u1', group: 'viewer', writable: ['Invoice'], permissions: ['taxes'] };

test('another group keeps the id and the permissions, and drops what it cannot be granted', () => {
  expect(withGroup(policy, viewer, 'editor')).toEqual({
    id: 'u1',
    group: 'editor',
    permissions: ['taxes'],
  });
});

test('the group custom starts from the last group, and leaving it drops its limits', () => {
  const custom = withGroup(policy, viewer, 'custom');
  expect(custom).toEqual({ ...viewer, group: 'custom', custom: { basedOn: 'viewer' } });
  const limited = withCustom(policy, custom, { scopes: { invoices: [] } });
  expect(limited.custom).toEqual({ basedOn: 'viewer', scopes: { invoices: [] } });
  expect(withGroup(policy, limited, 'viewer')).toEqual(viewer);
});

test('a field limit replaces that field’s alone, and leaves conditional rules be', () => {
  const conditional = { action: 'read', subject: 'Invoice', fields: ['total'], when: { id: 'a' } };
  const deny = [{ action: 'read', subject: 'Invoice', fields: ['total', 'note'] }, conditional];
  expect(
    withFieldLimit(policy, deny, { subject: 'Invoice', field: 'total', limit: 'readOnly' }),
  ).toEqual([
    { action: 'read', subject: 'Invoice', fields: ['note'] },
    conditional,
    { action: ['create', 'update'], subject: 'Invoice', fields: ['total'] },
  ]);
  expect(fieldLimit([conditional], 'Invoice', 'total')).toBe('none');
  expect(limitsOn(policy, 'Tax')).toEqual(['none', 'hidden']);
});

test('no run of edits makes a profile that the core refuses, changes or warns about', async () => {
  const warn = vi.spyOn(console, 'warn');
  const edit = fc.oneof(
    fc
      .constantFrom('viewer', 'editor', 'custom')
      .map((group) => (p) => withGroup(policy, p, group)),
    fc
      .constantFrom('viewer', 'editor', undefined)
      .map((basedOn) => (p) => (p.group === 'custom' ? withCustom(policy, p, { basedOn }) : p)),
    fc
      .boolean()
      .map(
        (on) => (p) =>
          grantable(policy, p).includes('Invoice')
            ? tidy({ ...p, writable: toggled(p.writable, 'Invoice', on) })
            : p,
      ),
    fc
      .constantFrom(undefined, [], ['i1'])
      .map(
        (ids) => (p) =>
          withCustom(policy, p, { scopes: withScope(p.custom?.scopes, 'invoices', ids) }),
      ),
    fc
      .record({
        subject: fc.constant('Invoice'),
        field: fc.constantFrom('total', 'note'),
        limit: fc.constantFrom('none', 'readOnly', 'hidden'),
      })
      .map(
        (change) => (p) =>
          withCustom(policy, p, { deny: withFieldLimit(policy, p.custom?.deny ?? [], change) }),
      ),
  );
  await fc.assert(
    fc.property(fc.array(edit, { maxLength: 12 }), (edits) => {
      const profile = edits.reduce((current, apply) => apply(current), viewer);
      expect(profile.id).toBe('u1');
      expect(isSameProfile(policy.parseProfile(profile), profile)).toBe(true);
    }),
    { seed: 5, numRuns: 300 },
  );
  expect(warn).not.toHaveBeenCalled();
});

test('what the core leaves out of a profile is named, and a loose spelling is not', () => {
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  const { profile, ignored } = readProfile(policy, {
    id: 7,
    group: 'Editor',
    writable: ['Invoice'],
    permissions: ['TAXES', 'flying'],
    settings: { Beta: true, gone: true, alsoGone: false },
    custom: { allow: [{ action: 'read', subject: 'Tax' }] },
  });
  expect(profile).toEqual({
    id: '7',
    group: 'editor',
    permissions: ['taxes'],
    settings: { beta: true },
  });
  expect(ignored).toEqual([
    'the writable type “Invoice”',
    'the permission “flying”',
    'the setting “gone”',
    'a custom grant',
  ]);
});
