import { definePolicy } from 'rolecall';
import { fromCasl } from 'rolecall/casl';
import { describe, expect, test } from 'vitest';
import { labelOf } from './describe.ts';
import { readSetup } from './setup.ts';
import { edit } from './updates.ts';
import { resolveView } from './view.ts';

const policy = definePolicy({
  membership: 'many',
  subjects: { Task: {} },
  scopes: { projects: { Task: 'projectId' } },
  groups: { member: { label: 'Member' }, editor: { label: 'Editor' } },
});
const editorInP1 = { group: 'editor', in: { projects: ['p1'] } };
const rules = Array.from({ length: 400 }, (_, id) => ({ action: 'read', conditions: { id } }));
const personas = {
  Ed: { id: 'u-1', group: ['member', editorInP1] },
  Heavy: { id: 'u-2', group: 'member', attributes: { rules, team: 'red' } },
};
const setup = readSetup({ policy, personas });

function afterEdit(globals, change) {
  const view = resolveView(setup, globals);
  return edit(setup, view, { ...view.profile, ...change });
}

describe('several groups', () => {
  test('a link carries them, and where each is held', () => {
    const globals = afterEdit({}, { group: ['member', editorInP1] });
    const view = resolveView(setup, globals);
    expect(globals.rolecallProfile).toMatch(/^v2-/);
    expect(view.profile.group).toEqual(['member', editorInP1]);
    expect(labelOf(setup, view)).toBe('Member, Editor in p1');
  });

  test('a version 1 link, with its one group, opens', () => {
    const rolecallProfile = 'v1-eyJpZCI6InU5IiwiZ3JvdXAiOiJlZGl0b3IifQ';
    expect(resolveView(setup, { rolecallProfile }).profile).toMatchObject({
      id: 'u9',
      group: ['editor'],
    });
  });

  test('a persona, a pin and the user who stands for a group can each hold them', () => {
    const group = ['member', editorInP1];
    const groupOf = (parameters, globals = {}) =>
      resolveView(readSetup({ policy, personas, ...parameters }), globals).profile.group;
    expect(groupOf({}, { rolecallPersona: 'Ed' })).toEqual(group);
    expect(groupOf({ profile: { group } })).toEqual(group);
    expect(groupOf({ groups: { editor: { group } } }, { rolecallGroup: 'editor' })).toEqual(group);
    expect(groupOf({ profile: { group: [] } })).toEqual([]);
  });

  test('one group that is left is the toolbar’s own', () => {
    const both = afterEdit({}, { group: ['member', 'editor'] });
    expect(afterEdit(both, { group: ['editor'] })).toMatchObject({
      rolecallGroup: 'editor',
      rolecallProfile: '',
    });
  });
});

describe('a persona too large for a link', () => {
  const change = { group: ['editor'], attributes: { rules, level: 2 } };
  const globals = afterEdit({ rolecallPersona: 'Heavy' }, change);

  test('is named, and only what was edited travels', () => {
    expect(globals.rolecallProfile.length).toBeLessThan(400);
    const { id, group, attributes } = resolveView(setup, globals).profile;
    expect({ id, group, attributes }).toEqual({ id: 'u-2', ...change });
  });

  test('shows nobody once the persona is gone', () => {
    expect(resolveView(readSetup({ policy }), globals).problem).toContain('no persona "Heavy"');
  });

  test('is refused when the large part itself was edited', () => {
    expect(() =>
      afterEdit({ rolecallPersona: 'Heavy' }, { attributes: { rules: rules.slice(1) } }),
    ).toThrow('8 kB');
  });
});

test('an edit in the manager, which has only JSON, leaves a persona’s CASL rules as they are', () => {
  const own = fromCasl({ groups: { a: {}, b: {} }, abilityFor: () => undefined });
  const attributes = { rules: [{ conditions: { title: { $regex: /^Q/ } } }] };
  const parameters = { policy: own, personas: { Al: { id: 7, group: 'a', attributes } } };
  const manager = readSetup(JSON.parse(JSON.stringify(parameters)));
  const view = resolveView(manager, { rolecallPersona: 'Al' });
  const globals = edit(manager, view, { ...view.profile, group: 'b' });
  expect(resolveView(readSetup(parameters), globals).profile).toMatchObject({
    id: 7,
    group: 'b',
    attributes,
  });
});
