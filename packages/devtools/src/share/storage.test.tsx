import { createSession } from '@rolecall/react/internal';
import { act, renderHook } from '@testing-library/react';
import { beforeEach, expect, test, vi } from 'vitest';
import { loadLayout } from '../panel/use-layout.ts';
import { useSavedPersonas } from '../panel/use-saved-personas.ts';
import { projects } from '../test-support/projects.ts';
import { mountStore } from '../test-support/store.tsx';
import { createKeeper } from './keeper.ts';
import { createOverrideLink } from './link.ts';

const OVERRIDE = 'rolecall.devtools.override';
const PERSONAS = 'rolecall.devtools.personas';
const VERSION_1 = '{"version":1,"override":{"id":"u9","group":"editor"},"realUser":"user:u1"}';

beforeEach(() => {
  localStorage.clear();
  sessionStorage.clear();
});

function start(saved: string, profile: unknown = { id: 'u1', group: 'viewer' }, policy?) {
  sessionStorage.setItem(OVERRIDE, saved);
  const store = mountStore(profile, null, policy);
  const report = vi.fn();
  const keeper = createKeeper(true, report);
  act(() => keeper.settle(store));
  return { store, keeper, report, override: store.getState().override };
}

test('a version 1 override is restored, and written the same way', () => {
  const { override, report } = start(VERSION_1);
  expect(override.ability.profile).toMatchObject({ id: 'u9', group: 'editor' });
  expect(sessionStorage.getItem(OVERRIDE)).toBe(VERSION_1);
  expect(report).not.toHaveBeenCalled();
});

test.for([{ id: 'u2', group: 'viewer' }, null])('it is dropped for the real user %j', (profile) => {
  expect(start(VERSION_1, profile).override).toBeUndefined();
  expect(sessionStorage.getItem(OVERRIDE)).toBe(null);
});

test('one that was set while signed out does not carry over to whoever signs in', () => {
  const { store, keeper } = start(VERSION_1, null);
  const override = createSession(store.policy, { id: 'u9', group: 'editor' });
  keeper.keep(store.policy, { ...store.getState(), override });
  const next = mountStore({ id: 'u1', group: 'viewer' });
  keeper.settle(next);
  expect(next.getState().override).toBeUndefined();
});

test.for([
  ['{"version":1,', 'It is damaged.'],
  ['[]', 'It is damaged.'],
  ['{"version":3}', 'It is in format 3'],
  [VERSION_1.replace('editor', 'intern'), 'unknown group "intern"'],
])('a saved %s is reported, and the real profile stays', ([saved, cause]) => {
  const { override, report } = start(saved);
  expect(override).toBeUndefined();
  expect(report.mock.calls).toEqual([[expect.stringContaining(cause)]]);
});

test('a version 1 override opens under a policy that has since taken several groups', () => {
  const { override } = start(VERSION_1, { id: 'u1', group: ['viewer'] }, projects);
  expect(override.ability.profile).toMatchObject({ id: 'u9', group: ['editor'] });
});

test('several groups are kept as version 2, in an override and in personas', () => {
  const profile = '{"id":"u9","group":["lead",{"group":"editor","in":{"projects":["p1"]}}]}';
  const saved = `{"version":2,"override":${profile},"realUser":"user:u1"}`;
  const { override } = start(saved, { id: 'u1', group: [] }, projects);
  expect(override.ability.profile).toMatchObject(JSON.parse(profile));
  expect(sessionStorage.getItem(OVERRIDE)).toBe(saved);

  const personas = [{ label: 'Ed', profile: JSON.parse(profile) }];
  const mount = () => renderHook(() => useSavedPersonas(true, vi.fn())).result.current;
  const { onChange } = mount();
  act(() => void onChange(personas));
  expect(localStorage.getItem(PERSONAS)).toBe(
    `{"version":2,"personas":[{"label":"Ed","profile":${profile}}]}`,
  );
  expect(mount().personas).toEqual(personas);
});

test('a link to a persona that is not offered says so once, and applies when it is', () => {
  history.replaceState(null, '', createOverrideLink('/', { persona: 'Ed' }));
  const { store, keeper, report, override } = start(VERSION_1);
  expect(override).toBeUndefined();
  keeper.settle(store, []);
  expect(report.mock.calls).toEqual([
    ['This link could not be used. The app offers no persona “Ed”. The real profile is in force.'],
  ]);
  act(() => keeper.settle(store, [{ label: 'Ed', profile: { id: 'u7', group: 'editor' } }]));
  expect(store.getState().override.ability.profile).toMatchObject({ id: 'u7', group: 'editor' });
});

test('version 1 personas are read, and written the same way', () => {
  const saved = '{"version":1,"personas":[{"label":"Ed","profile":{"id":"u9","group":"editor"}}]}';
  localStorage.setItem(PERSONAS, saved);
  const { result } = renderHook(() => useSavedPersonas(true, vi.fn()));
  const { personas, onChange } = result.current;
  expect(personas).toEqual([{ label: 'Ed', profile: { id: 'u9', group: 'editor' } }]);
  localStorage.clear();
  act(() => {
    onChange(personas);
  });
  expect(localStorage.getItem(PERSONAS)).toBe(saved);
});

test('personas that cannot be read are never written over', () => {
  localStorage.setItem(PERSONAS, '{"version":3,"people":[]}');
  const report = vi.fn();
  renderHook(() => useSavedPersonas(true, report)).result.current.onChange([]);
  expect(localStorage.getItem(PERSONAS)).toBe('{"version":3,"people":[]}');
  expect(report.mock.calls).toEqual([[expect.stringContaining('It is in format 3')]]);
});

test('a version 1 layout is read, without the parts that make no sense', () => {
  localStorage.setItem(
    'rolecall.devtools.layout',
    '{"version":1,"open":true,"dock":"right","width":500,"height":"tall","theme":"dark","tab":"gone"}',
  );
  expect(loadLayout()).toEqual({ open: true, dock: 'right', width: 500, theme: 'dark' });
});
