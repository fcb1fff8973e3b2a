import { membershipsOf } from '@rolecall/core/internal';
import * as fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { projects } from '../test-support/projects.ts';
import { withGroupTicked, withMemberships, withPlaces } from './membership-edits.ts';
import { grantable, holds, isSameProfile, tidy, withCustom } from './profile-edits.ts';

const inApollo = { group: 'editor', in: { projects: ['p1'] } };

test('ticking keeps the other groups where they are held, and unticking drops what came with one', () => {
  const user = { id: 'u1', group: [inApollo], writable: ['Task'] };
  const both = withGroupTicked(projects, user, 'lead', true);
  expect(both).toEqual({ id: 'u1', group: [inApollo, 'lead'], writable: ['Task'] });
  const lead = withGroupTicked(projects, both, 'editor', false);
  expect(lead).toEqual({ id: 'u1', group: ['lead'] });
  expect(withGroupTicked(projects, lead, 'lead', false)).toEqual({ id: 'u1', group: [] });
});

test('a user’s own limits outlast a change of groups', () => {
  const custom = { scopes: { teams: ['red'] } };
  const user = { id: 'u1', group: ['viewer'], custom };
  expect(withGroupTicked(projects, user, 'lead', true).custom).toEqual(custom);
});

test('no ids is nowhere, and no scope is everywhere', () => {
  expect(withPlaces(inApollo, 'projects', [])).toEqual({ group: 'editor', in: { projects: [] } });
  expect(withPlaces(inApollo, 'projects', undefined)).toEqual({ group: 'editor' });
});

test('the order of groups and of ids makes no other profile, but a place does', () => {
  const user = (...group) => ({ id: 'u1', group });
  const editorIn = (...ids) => ({ group: 'editor', in: { projects: ids } });
  expect(isSameProfile(user('lead', editorIn('a', 'b')), user(editorIn('b', 'a'), 'lead'))).toBe(
    true,
  );
  expect(isSameProfile(user(editorIn('a', 'b')), user(editorIn('a,b')))).toBe(false);
  expect(isSameProfile(user(editorIn()), user('editor'))).toBe(false);
});

test('any run of edits gives a profile that the core reads whole', async () => {
  const warn = vi.spyOn(console, 'warn');
  const group = fc.constantFrom('viewer', 'editor', 'lead', 'custom');
  const ids = fc.option(fc.subarray(['a', 'b']), { nil: undefined });
  const edit = fc.oneof(
    fc.tuple(group, fc.boolean()).map((tick) => (user) => withGroupTicked(projects, user, ...tick)),
    fc.tuple(group, fc.constantFrom('projects', 'teams'), ids).map(([name, ...place]) => (user) => {
      const moved = (held) => (held.group === name ? withPlaces(held, ...place) : held);
      return withMemberships(projects, user, membershipsOf(user).map(moved));
    }),
    fc.constant((user) => tidy({ ...user, writable: grantable(projects, user) })),
    fc.constant((user) =>
      holds(user, 'custom') ? withCustom(projects, user, { basedOn: 'viewer' }) : user,
    ),
  );
  await fc.assert(
    fc.property(fc.array(edit, { maxLength: 12 }), (edits) => {
      const user = edits.reduce((last, next) => next(last), { id: 'u1', group: [] });
      expect(tidy(projects.parseProfile(user))).toEqual(user);
    }),
    { seed: 13 },
  );
  expect(warn).not.toHaveBeenCalled();
});
