import { definePolicy, user } from 'rolecall';
import { expect, test, vi } from 'vitest';

const policy = definePolicy({
  subjects: {
    Invoice: {
      actions: ['read', 'update', 'sendToClient', 'signOff', 'pin', 'void'],
      fields: ['ownerId', 'taxId', 'total', 'locked', 'vendor.taxId', 'vendor.name', 'line1'],
      actionLabels: { pin: 'pin on the board' },
      fieldLabels: { taxId: 'VAT number', ownerId: 'owner' },
    },
    Note: { label: 'Notes' },
  },
  groups: {
    clerk: {
      label: 'Clerk',
      allow: [
        { action: 'read', subject: 'Invoice' },
        { action: 'update', subject: 'Invoice', when: { ownerId: user('id') } },
      ],
      deny: [
        { action: 'read', subject: 'Invoice', fields: ['taxId', 'vendor.taxId'] },
        { action: 'update', subject: 'Invoice', when: { locked: true } },
      ],
      writable: ['Note'],
    },
  },
  permissions: { signer: { label: 'Signer', allow: [{ action: 'signOff', subject: 'Invoice' }] } },
  settings: { chief: { label: 'Chief', allow: [{ action: 'signOff', subject: 'Invoice' }] } },
  scopes: { notes: { Note: 'id' } },
  restrictions: [{ action: 'void', subject: 'Invoice', reason: 'invoice.final' }],
});
const profile = { id: 'u1', group: 'clerk' };
const clerk = policy.abilityFor(profile);

test.each([
  ['read', 'Invoice', {}, 'granted', 'You may read Invoice.'],
  ['sendToClient', 'Invoice', {}, 'notGranted', 'The Clerk group cannot send Invoice to client.'],
  ['pin', 'Invoice', {}, 'notGranted', 'The Clerk group cannot pin Invoice on the board.'],
  [
    'signOff',
    'Invoice',
    {},
    'needsPermission',
    'You need “Signer” or “Chief” to sign off Invoice.',
  ],
  ['read', 'Invoice', { field: 'taxId' }, 'denied', 'You cannot read the VAT number of Invoice.'],
  ['void', 'Invoice', {}, 'denied', 'invoice.final'],
  [
    'update',
    'Invoice',
    { record: { locked: true } },
    'denied',
    'You cannot update Invoice records of this kind.',
  ],
  [
    'update',
    'Invoice',
    { record: { locked: false, ownerId: 'u2' } },
    'otherRecordsOnly',
    'You can only update some Invoice records.',
  ],
  [
    'update',
    'Invoice',
    { record: { locked: false } },
    'otherRecordsOnly',
    'This record’s owner (ownerId) is missing or not valid. You can only update some Invoice records.',
  ],
  [
    'update',
    'Note',
    {},
    'needsWriteAccess',
    'The Clerk group cannot update Notes by default. Write access can be granted to you.',
  ],
  ['delete', 'Note', {}, 'notGranted', 'The Clerk group cannot delete Notes.'],
  ['read', 'Invoice', { record: undefined }, 'recordNotLoaded', 'The record has not loaded.'],
])('%s %s %j is %s', (action, subject, options, code, reason) => {
  expect(clerk.explain(action, subject, options)).toMatchObject({ code, reason });
});

test('params hold names and labels, and none of the record’s values', () => {
  const record = { ownerId: 'a secret', total: 123 };
  expect(clerk.explain('update', 'Invoice', { record, field: 'total' }).params).toStrictEqual({
    action: 'update',
    actionLabel: 'update',
    subject: 'Invoice',
    subjectLabel: 'Invoice',
    field: 'total',
    fieldLabel: 'total',
    group: 'clerk',
    someRecords: true,
    missing: 'locked',
    missingLabel: 'locked',
  });
  expect(clerk.explain('signOff', 'Invoice').params).toMatchObject({
    needs: ['signer', 'chief'],
    needsLabels: ['Signer', 'Chief'],
  });
  const scoped = policy.abilityFor({ ...profile, custom: { scopes: { notes: [] } } });
  expect(scoped.explain('read', 'Note', { record: { id: 1 } })).toMatchObject({
    code: 'outOfScope',
    params: { scope: 'notes' },
  });
});

test('formatReason gives the words, wherever a reason shows, and changes nothing else', () => {
  const texts = { 'invoice.final': 'Es definitiva.', needsWriteAccess: 'Pide acceso.' };
  const ability = policy.abilityFor(profile, {
    formatReason(decision) {
      decision.allowed = true;
      return texts[decision.params.reason ?? decision.code];
    },
  });
  expect(ability.explain('void', 'Invoice')).toMatchObject({
    allowed: false,
    reason: 'Es definitiva.',
  });
  expect(ability.checkWrite('Note', { after: {} }).reason).toBe('Pide acceso.');
  expect(() => ability.assert('update', 'Note')).toThrow('Pide acceso.');
  expect(ability.explain('delete', 'Note').reason).toBe('The Clerk group cannot delete Notes.');
});

test('`abilityFor` can be given to `map`', () => {
  expect(
    [profile, profile].map(policy.abilityFor).map((own) => own.allows('read', 'Invoice')),
  ).toEqual([true, true]);
});

test.each([
  ['vendor.taxid', false, 'vendor.taxId'],
  ['vendor.tax_id', false, 'vendor.taxId'],
  ['VENDOR.taxId', false, 'vendor.taxId'],
  ['vendor.taxIdd', true, 'vendor.taxId'],
  ['vendor.nmae', true, 'vendor.name'],
  ['totl', true, 'total'],
  ['line2', true, undefined],
  ['createdAt', true, undefined],
])('asking the field %s is %s, and a development error points to %s', (field, allowed, meant) => {
  const error = vi.spyOn(console, 'error').mockImplementation(() => {});
  const ability = policy.abilityFor(profile);
  expect([1, 2].map(() => ability.allows('read', 'Invoice', { field }))).toEqual([
    allowed,
    allowed,
  ]);
  expect(error.mock.calls).toEqual(
    meant ? [[expect.stringContaining(`Did you mean "${meant}"?`)]] : [],
  );
});
