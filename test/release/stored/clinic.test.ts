import { expect, test } from 'vitest';
import { createMemoryStorage } from '../../../apps/clinic/src/data/storage.ts';
import { loadProfile } from '../../../apps/clinic/src/site/signed-in-user.ts';
import { openDatabase } from '../../../apps/clinic/src/test-support/server.ts';
import { sample } from './samples.ts';

const storage = createMemoryStorage();
storage.setItem('rolecall-clinic:data', sample('clinic-data.json'));
storage.setItem('rolecall-clinic:user', sample('clinic-user.json'));

test('the clinic’s edits open whole', () => {
  const { tables, problem } = openDatabase(storage).getSnapshot();
  expect(problem).toBeUndefined();
  expect(tables.Student[0]).toMatchObject({ id: 'student-1', name: 'Zoë "Z" Sample' });
  expect(tables.TimeCategory[0]).toMatchObject({ name: 'Travel, unpaid', paid: false });
  expect(tables.Session[0]).toMatchObject({ status: 'Completed', signedOffById: 'staff-1' });
  for (const [table, [record]] of Object.entries(JSON.parse(sample('clinic-data.json')).edits)) {
    expect(tables[table]).toContainEqual(expect.objectContaining(record));
  }
});

test('the clinic’s user stays signed in', () => {
  expect(loadProfile(storage)).toMatchObject({
    id: 'staff-8',
    group: 'custom',
    settings: { allowScheduling: true },
    permissions: ['runReports'],
    custom: { basedOn: 'therapist', scopes: { students: ['student-1', 'student-2'] } },
  });
});
