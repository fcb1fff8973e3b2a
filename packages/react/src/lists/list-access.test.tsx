import { useListAccess } from 'rolecall/react';
import { expect, test, vi } from 'vitest';
import { customUser, hookAs, insurance, privatePay, therapist } from '../test-support/render.tsx';

test('rows and columns hold only what is readable', () => {
  const list = hookAs(therapist, () =>
    useListAccess('StaffMember', [{ id: 'a', name: 'Ada', payRate: 30 }]),
  );
  expect(list.rows.map((row) => row.values)).toEqual([{ id: 'a', name: 'Ada' }]);
  expect(JSON.stringify(list.rows)).toBe('[{"values":{"id":"a","name":"Ada"}}]');
  expect(list.columns(['name', 'payRate'])).toEqual(['name']);
  expect(list.columns([{ field: 'email' }, { field: 'name' }, { title: 'Actions' }])).toEqual([
    { field: 'name' },
    { title: 'Actions' },
  ]);
});

test('a row’s actions are decided on the whole record, hidden fields included', () => {
  const profile = customUser('administrator', {
    scopes: { students: ['s1'] },
    deny: [{ action: 'read', subject: 'Contract', fields: ['fundingSource'] }],
  });
  const records = [
    { ...insurance, studentId: 's1' },
    { ...privatePay, studentId: 's1' },
    { ...privatePay, studentId: 's2' },
  ];
  const { rows } = hookAs(profile, () => useListAccess('Contract', records));
  expect(
    rows.map((row) => [row.values, row.can('update'), row.explain('update').source.kind]),
  ).toEqual([
    [{ id: 'c1', rate: 90, studentId: 's1' }, false, 'restriction'],
    [{ id: 'c2', rate: 70, studentId: 's1' }, true, 'group'],
  ]);
});

test('there are no rows while the records or the profile load', () => {
  expect(hookAs(therapist, () => useListAccess('Contract', undefined)).rows).toEqual([]);
  expect(hookAs(undefined, () => useListAccess('Contract', [privatePay])).rows).toEqual([]);
});

test('a page of results in the place of its records is a clear error', () => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  expect(() => hookAs(null, () => useListAccess('Student', { data: [] }))).toThrow(
    'useListAccess() needs an array of Student records',
  );
});
