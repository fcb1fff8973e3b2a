import { expect, test } from 'vitest';
import { createMemoryStorage } from '../data/storage.ts';
import { loadProfile } from './signed-in-user.ts';

function load(text: string) {
  const storage = createMemoryStorage();
  storage.setItem('rolecall-clinic:user', text);
  return loadProfile(storage);
}

test('opens version 1', () => {
  expect(load('{"version":1,"profile":{"id":"staff-4","group":"therapist"}}')).toMatchObject({
    id: 'staff-4',
    group: 'therapist',
  });
});

test.each([
  '',
  'null',
  '{"version":1,"profile":{"id":"a","group":"janitor"}}',
  '{"version":2,"profile":{"id":"a","group":"bcba"}}',
])('%j signs nobody in', (text) => {
  expect(load(text)).toBeNull();
});
