import { useFormAccess } from 'rolecall/react';
import { describe, expect, test } from 'vitest';
import {
  admin,
  customUser,
  hookAs,
  insurance,
  privatePay,
  therapist,
} from '../test-support/render.tsx';
import { limited, student } from '../test-support/students.ts';

const formOf = (profile, subject, ...options) =>
  hookAs(profile, () => useFormAccess(subject, ...options));

describe('fields', () => {
  test('are editable, read-only or hidden, with the reason', () => {
    const form = formOf(limited, 'Student', { record: student });
    expect(['name', 'birthDate', 'ssn'].map(form.field)).toEqual([
      { state: 'editable', reason: undefined },
      { state: 'readOnly', reason: 'You cannot update the birth date of Students.' },
      { state: 'hidden', reason: 'You cannot read the ssn of Students.' },
    ]);
  });

  test('a restricted record is read-only throughout', () => {
    const form = formOf(admin, 'Contract', { record: insurance });
    expect([
      form.decision.source.kind,
      form.field('rate').state,
      form.check({ rate: 1 }).allowed,
    ]).toEqual(['restriction', 'readOnly', false]);
    expect(form.patch({ rate: 1 })).toEqual({});
  });

  test('a record that is still loading is not a new one', () => {
    const form = formOf(admin, 'Student', { record: undefined });
    expect([
      form.field('name').state,
      form.check({ name: 'A' }).allowed,
      form.patch({ name: 'A' }),
    ]).toEqual(['hidden', false, {}]);
  });
});

describe('a new record', () => {
  test.each([
    [undefined, false],
    ['', false],
    [null, false],
    ['Insurance', false],
    ['private', true],
  ])('stays editable with the funding type %j, and can be saved: %s', (fundingType, allowed) => {
    const form = formOf(admin, 'FundingSource');
    expect([form.field('name').state, form.field('fundingType').state]).toEqual([
      'editable',
      'editable',
    ]);
    expect(form.check({ name: 'Acme', fundingType }).allowed).toBe(allowed);
  });

  test('a choice that would be refused says why', () => {
    const form = formOf(admin, 'FundingSource');
    expect(form.choice('fundingType', 'private').allowed).toBe(true);
    expect(form.choice('fundingType', 'Insurance')).toMatchObject({
      allowed: false,
      reason: expect.stringMatching(/^Insurance funding sources are read-only/),
    });
    expect(formOf(therapist, 'FundingSource').choice('fundingType', 'private').allowed).toBe(false);
  });

  test('one deciding field can be chosen while another is empty', () => {
    const form = formOf(customUser('administrator', { scopes: { students: ['s1'] } }), 'Contract');
    expect(form.choice('studentId', 's1', { fundingSource: { fundingType: '' } }).allowed).toBe(
      true,
    );
    expect(form.choice('studentId', 's2').allowed).toBe(false);
    expect(
      form.choice('fundingSource', { fundingType: 'private' }, { studentId: '' }).allowed,
    ).toBe(true);
    expect(form.choice('fundingSource.fundingType', 'insurance').allowed).toBe(false);
  });

  test('two refused values do not lock each other', () => {
    const form = formOf(customUser('administrator', { scopes: { students: ['s1'] } }), 'Contract');
    const values = { studentId: 's2', fundingSource: { fundingType: 'insurance' } };
    const choices = [
      ['studentId', 's1'],
      ['studentId', 's3'],
      ['fundingSource.fundingType', 'private'],
      ['rate', 5],
    ];
    expect(choices.map(([name, value]) => form.choice(name, value, values).allowed)).toEqual([
      true,
      false,
      true,
      true,
    ]);
  });

  test('a choice is refused where it clashes with another value', () => {
    const deny = [{ action: 'create', subject: 'Session', when: { status: 'ready', minutes: 0 } }];
    const form = formOf(customUser('therapist', { deny }), 'Session');
    expect([0, 30].map((minutes) => form.choice('status', 'ready', { minutes }).allowed)).toEqual([
      false,
      true,
    ]);
  });

  test('`null` is a choice of "none", and blank is not', () => {
    const form = formOf(customUser('therapist', { scopes: { students: ['s1'] } }), 'Appointment');
    expect(
      [null, '', undefined, 's1'].map((studentId) => form.check({ studentId }).allowed),
    ).toEqual([true, false, false, true]);
  });

  test('a blank that the patch would write is checked too', () => {
    const form = formOf(
      customUser('administrator', {
        deny: [{ action: 'create', subject: 'Student', when: { name: '' } }],
      }),
      'Student',
    );
    expect([
      form.patch({ name: '', ssn: '1' }),
      form.check({ name: '', ssn: '1' }).allowed,
    ]).toEqual([{ name: '', ssn: '1' }, false]);
  });
});

describe('the patch', () => {
  const form = () => formOf(limited, 'Student', { record: student });

  test.each([
    ['dropped', { name: 'Eve', birthDate: undefined, address: { street: 'Mill Lane' } }],
    ['submitted', { ...student, name: 'Eve' }],
    [
      'blanked',
      { name: 'Eve', ssn: '', birthDate: null, address: { street: 'Mill Lane', city: '' } },
    ],
    ['changed', { name: 'Eve', ssn: '999', birthDate: '2000-01-01', 'address.city': 'Rye' }],
  ])('neither erases nor writes locked values that were %s', (_how, values) => {
    expect(form().patch(values)).toStrictEqual({ name: 'Eve' });
    expect(form().check(values).allowed).toBe(true);
  });

  test('gives a nested object whole, so that it can be laid over the record', () => {
    expect(form().patch({ 'address.street': 'High Street', 'address.city': '' })).toEqual({
      address: { street: 'High Street', city: 'Ely' },
    });
  });

  test('cannot erase a locked part by clearing its parent', () => {
    expect(form().patch({ address: null })).toEqual({});
  });

  test('leaves out inputs that only gave the record’s value back as text', () => {
    const scoped = customUser('therapist', { scopes: { students: ['s1'] } });
    const meeting = formOf(scoped, 'Appointment', {
      record: { id: 7, title: 'a', studentId: null },
    });
    const values = { id: '7', title: 'b', studentId: '', notes: '' };
    expect([meeting.patch(values), meeting.check(values).allowed]).toEqual([{ title: 'b' }, true]);
  });

  test('another related record does not inherit the old one’s values', () => {
    const contract = formOf(admin, 'Contract', {
      record: { fundingSource: { id: 'f1', fundingType: 'private' } },
    });
    const values = { 'fundingSource.id': 'f2' };
    expect([contract.patch(values), contract.check(values).allowed]).toEqual([
      { fundingSource: { id: 'f2' } },
      false,
    ]);
  });

  test.each([
    [
      { 'address.1.street': 'z' },
      [
        { street: 'x', city: 'Ely' },
        { street: 'z', city: 'Rye' },
      ],
    ],
    [
      { 'address[0][street]': 'z', 'address[0][city]': '' },
      [
        { street: 'z', city: 'Ely' },
        { street: 'y', city: 'Rye' },
      ],
    ],
    [
      { address: [{ street: 'z' }, { street: 'y', city: '' }] },
      [
        { street: 'z', city: 'Ely' },
        { street: 'y', city: 'Rye' },
      ],
    ],
    [{ address: [{ street: 'y' }] }, undefined],
  ])('keeps a list a list, with its locked parts: %j', (values, address) => {
    const record = {
      address: [
        { street: 'x', city: 'Ely' },
        { street: 'y', city: 'Rye' },
      ],
    };
    expect(formOf(limited, 'Student', { record }).patch(values).address).toStrictEqual(address);
  });

  test('makes a list from positions, and replaces one that is wholly writable', () => {
    expect(formOf(admin, 'Student').patch({ 'address.0.city': 'Ely' })).toStrictEqual({
      address: [{ city: 'Ely' }],
    });
    expect(
      formOf(admin, 'Student', { record: { address: [1, 2] } }).patch({ address: [2] }),
    ).toStrictEqual({ address: [2] });
  });

  test('an edit cannot enter the restricted set', () => {
    const contract = formOf(admin, 'Contract', { record: privatePay });
    expect(contract.check({ fundingSource: { fundingType: 'insurance' } }).source.kind).toBe(
      'restriction',
    );
    expect(contract.choice('fundingSource.fundingType', 'insurance').allowed).toBe(false);
  });
});
