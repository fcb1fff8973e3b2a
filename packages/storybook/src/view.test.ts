import { describe, expect, test } from 'vitest';
import { describeProfile } from './describe.ts';
import { groupModes } from './modes.ts';
import { readSetup } from './setup.ts';
import { policy, setupWith } from './test-support/setup.ts';
import { choose, compare, edit, flip, viewProfile } from './updates.ts';
import { comparedViewers, resolveView } from './view.ts';

const setup = setupWith();
const [clerk, admin] = setup.groups;
const [zoe] = setup.personas;

describe('the parameters', () => {
  test('a policy alone offers its declared groups, from JSON too', () => {
    for (const given of [policy, JSON.parse(JSON.stringify(policy))]) {
      expect(
        readSetup({ policy: given }).groups.map(({ label, profile }) => [label, profile.id]),
      ).toEqual([
        ['Clerk', 'storybook'],
        ['Admin', 'storybook'],
      ]);
    }
  });

  test('with no policy, or disabled, there is no set-up', () => {
    expect([undefined, {}, { policy, disable: true }].map(readSetup)).toEqual(
      Array(3).fill(undefined),
    );
  });

  test.each([
    [{ policy: {} }, 'parameters.rolecall.policy:'],
    [{ groups: { owner: {} } }, /^parameters.rolecall.groups.owner: .*clerk/],
    [{ personas: { Al: { group: 'clerk' } } }, /^parameters.rolecall.personas.Al: .*id/],
    [{ profile: 'clerk' }, 'parameters.rolecall.profile: expected a profile'],
    [{ profile: null }, 'parameters.rolecall.profile: expected a profile'],
    [{ profile: { group: 'owner' } }, /^parameters.rolecall.profile: .*owner/],
  ])('%j is refused with its path', (parameters, message) => {
    expect(() => setupWith(parameters)).toThrow(message);
  });
});

describe('who is looking', () => {
  test('the first group, as the user who stands for it', () => {
    expect(resolveView(setup, {}).profile).toEqual({
      id: 'u-1',
      group: 'clerk',
      writable: [],
      permissions: [],
      settings: { beta: true },
      attributes: { team: 'red' },
    });
  });

  test('a mode holds, even where the toolbar starts on a persona', () => {
    const modes = groupModes(policy);
    expect(modes).toEqual({
      clerk: { rolecallGroup: 'clerk' },
      'org:admin': { rolecallGroup: 'org_x003A_admin' },
    });
    const view = resolveView(setup, { rolecallPersona: 'Zoë', ...modes['org:admin'] });
    expect(view.profile.group).toBe('org:admin');
  });

  test('switches add and take away, and unknown ones do nothing', () => {
    const { profile } = resolveView(setup, {
      rolecallSettings: '-beta toString',
      rolecallPermissions: 'approver gone',
    });
    expect([profile.settings, profile.permissions]).toEqual([{ beta: false }, ['approver']]);
  });

  test.each([
    [{ rolecallGroup: 'owner' }, 'There is no group "owner". The choices are: clerk, org:admin.'],
    [{ rolecallPersona: 'Al' }, 'There is no persona "Al".'],
    [{ rolecallStatus: 'toString' }, 'There is no status "toString".'],
    [{ rolecallProfile: 'v1-eyJpZCI6MSwiZ3JvdXAiOiJvd25lciJ9' }, 'owner'],
  ])('%j is nobody, and says why', (globals, problem) => {
    expect(resolveView(setup, globals)).toEqual({
      pinned: false,
      problem: expect.stringContaining(problem),
    });
  });

  test('a pinned story takes nothing from the toolbar', () => {
    const toolbar = { rolecallStatus: 'loading', rolecallPermissions: 'approver' };
    const pin = { rolecallGroup: 'org:admin' };
    const expected = { pinned: true, profile: { group: 'org:admin', permissions: [] } };
    expect(resolveView(setup, { ...toolbar, ...pin }, pin)).toMatchObject(expected);
    expect(resolveView(setupWith({ profile: { group: 'Admin' } }), toolbar)).toMatchObject(
      expected,
    );
  });

  test('a pinned profile with an id of its own takes nothing from its group’s user', () => {
    const pinned = (profile) => resolveView(setupWith({ profile }), {}).profile;
    expect(pinned({ group: 'clerk' })).toMatchObject({ id: 'u-1', settings: { beta: true } });
    expect(pinned({ group: 'clerk', id: 'u-9' }).settings).toEqual({});
  });
});

describe('the controls', () => {
  test('a group keeps the switches, and a persona clears them', () => {
    const permissions = (viewer) =>
      resolveView(setup, {
        rolecallPermissions: '-approver',
        rolecallStatus: 'loading',
        ...choose(viewer),
      }).profile.permissions;
    expect(permissions(zoe)).toEqual(['approver']);
    expect(choose(admin)).not.toHaveProperty('rolecallPermissions');
    expect(permissions(admin)).toEqual([]);
  });

  test('the link holds a switch only while it changes somebody', () => {
    const globals = { rolecallSettings: '-beta' };
    expect(flip('settings', ['beta', true], [clerk.profile], globals)).toEqual({
      rolecallSettings: '',
    });
    expect(flip('settings', ['beta', true], [clerk.profile, admin.profile], globals)).toEqual({
      rolecallSettings: 'beta',
    });
  });

  test('compare names its viewers', () => {
    expect(compare(setup, [clerk, admin])).toEqual({ rolecallCompare: 'all' });
    const chosen = compare(setup, [admin, zoe]);
    expect(chosen).toEqual({ rolecallCompare: 'org_x003A_admin Zo_x00EB_' });
    expect(comparedViewers(setup, chosen).map(({ label }) => label)).toEqual(['Admin', 'Zoë']);
    expect(comparedViewers(setup, { rolecallCompare: 'gone' })).toEqual([]);
  });

  const view = resolveView(setup, {});
  const limited = { deny: [{ action: 'read', subject: 'Invoice' }] };

  test.each([
    [{ permissions: ['approver'] }, false],
    [{ settings: { beta: false } }, false],
    [{ id: 'u-3' }, true],
    [{ group: 'org:admin' }, true],
    [{ group: 'org:admin', custom: limited }, true],
  ])('the change %j is shown exactly', (change, isWhole) => {
    const profile = { ...view.profile, ...change };
    const globals = viewProfile(setup, view, profile);
    expect(resolveView(setup, globals).profile).toMatchObject(profile);
    expect(globals.rolecallProfile !== '').toBe(isWhole);
  });

  test('in the editor, another group alone is that group’s user, and more than that is kept', () => {
    const after = (change) => resolveView(setup, edit(setup, view, { ...view.profile, ...change }));
    expect(after({ group: 'org:admin' }).viewer).toBe(admin);
    expect(after({ group: 'org:admin', id: 'u-3' }).profile.id).toBe('u-3');
    expect(after({ group: 'org:admin', custom: limited }).profile.custom).toMatchObject(limited);
  });

  test('a persona is described by what it has', () => {
    expect(describeProfile(setup, zoe.profile)).toBe('Clerk · Approver');
    const custom = policy.parseProfile({
      id: 1,
      group: 'custom',
      custom: { basedOn: 'clerk', ...limited },
    });
    expect(describeProfile(setup, custom)).toBe('Custom · based on Clerk · 1 limit');
  });
});
