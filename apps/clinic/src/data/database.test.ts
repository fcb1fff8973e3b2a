import * as fc from 'fast-check';
import { sampleProfiles } from 'rolecall/totalaba';
import { expect, test } from 'vitest';
import { openDatabase, serverFor } from '../test-support/server.ts';
import { createMemoryStorage } from './storage.ts';

const KEY = 'rolecall-clinic:data';

const VERSION_1 = `{"version":1,"edits":{
  "Student":[{"id":"student-2","name":"Liam Chen-Ward","birthDate":"2018-09-03","ssn":null,
    "address":{"street":"9 Elm Row","city":"Dublin","state":"OH","postalCode":"43017"},"status":"Active"}],
  "TimeCategory":[{"id":"time-category-1001","name":"Jury duty","paid":true}]}}`;

function storageWith(text: string) {
  const storage = createMemoryStorage();
  storage.setItem(KEY, text);
  return storage;
}

const addCategory = (database: ReturnType<typeof openDatabase>, name: string) =>
  serverFor(sampleProfiles.administrator, database).create('TimeCategory', { name, paid: true });

test('opens version 1', () => {
  const { tables, problem } = openDatabase(storageWith(VERSION_1)).getSnapshot();
  expect(problem).toBeUndefined();
  expect(tables.Student.slice(0, 3).map(({ name }) => name)).toEqual([
    'Ava Thompson',
    'Liam Chen-Ward',
    'Noah Castellano',
  ]);
  expect(tables.TimeCategory[0]).toEqual({
    id: 'time-category-1001',
    name: 'Jury duty',
    paid: true,
  });
});

test('writes version 1', () => {
  const storage = createMemoryStorage();
  addCategory(openDatabase(storage), 'Jury duty');
  expect(storage.getItem(KEY)).toBe(
    '{"version":1,"edits":{"TimeCategory":[{"name":"Jury duty","paid":true,"id":"time-category-1001"}]}}',
  );
});

test.each([
  ['{"version":1,"ed', 'could not be read'],
  ['null', 'could not be read'],
  ['{"version":1,"edits":{"__proto__":[]}}', 'could not be read'],
  ['{"version":1,"edits":{"Student":[{"id":"student-1","name":{}}]}}', 'could not be read'],
  ['{"version":1,"edits":{"Appointment":[{"id":"a","start":"soon"}]}}', 'could not be read'],
  ['{"version":2}', 'newer version'],
])('works without %s, and keeps it until a reset', (text, message) => {
  const storage = storageWith(text);
  const database = openDatabase(storage);
  addCategory(database, 'Jury duty');
  expect(database.getSnapshot().problem).toContain(message);
  expect(database.getSnapshot().tables.TimeCategory).toHaveLength(5);
  expect(storage.getItem(KEY)).toBe(text);

  database.reset();
  expect([database.getSnapshot().problem, storage.getItem(KEY)]).toEqual([undefined, null]);
});

test('keeps changes in memory when storage is full', () => {
  const database = openDatabase({
    ...createMemoryStorage(),
    setItem() {
      throw new Error('QuotaExceededError');
    },
  });
  addCategory(database, 'Jury duty');
  addCategory(database, 'Study leave');
  expect(database.getSnapshot().problem).toContain('blocked or full');
  expect(database.getSnapshot().tables.TimeCategory).toHaveLength(6);
});

test('two tabs do not write over each other', () => {
  const storage = createMemoryStorage();
  const [first, second] = [openDatabase(storage), openDatabase(storage)];
  addCategory(first, 'Jury duty');
  addCategory(second, 'Study leave');
  expect(openDatabase(storage).getSnapshot().tables.TimeCategory.slice(0, 2)).toMatchObject([
    { id: 'time-category-1002', name: 'Study leave' },
    { id: 'time-category-1001', name: 'Jury duty' },
  ]);
});

test('whatever request is accepted can be opened again', async () => {
  const field = fc.constantFrom('name', 'birthDate', 'ssn', 'address', 'status', 'id');
  await fc.assert(
    fc.property(field, fc.oneof(fc.jsonValue(), fc.string()), (name, value) => {
      const storage = createMemoryStorage();
      serverFor(sampleProfiles.bcba, openDatabase(storage)).update('Student', 'student-1', {
        [name]: value,
      });
      const { problem, tables } = openDatabase(storage).getSnapshot();
      expect([problem, tables.Student.length]).toEqual([undefined, 10]);
    }),
    { seed: 1, numRuns: 60 },
  );
});
