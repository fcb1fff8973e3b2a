import { createSession } from '@rolecall/react/internal';
import { act, renderHook } from '@testing-library/react';
import { beforeEach, expect, test, vi } from 'vitest';
import { loadLayout } from '../panel/use-layout.ts';
import { useSavedPersonas } from '../panel/use-saved-personas.ts';
import { mountStore } from '../test-support/store.tsx';
import { createKeeper } from './keeper.ts';

const OVERRIDE = 'rolecall.devtools.override';
const PERSONAS = 'rolecall.devtools.personas';
const VERSION_1 = '{"version":1,"override":{"id":"u9","group":"editor"},"realUser":"user:u1"}';

beforeEach(() => {
  localStorage.clear();
  sessionStorage.clear();
});

function start(saved: string, profile: unknown = { id: 'u1', group: 'viewer' }) {
  sessionStorage.setItem(OVERRIDE, saved);
  const store = mountStore(profile);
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
  keeper.keep({ ...store.getState(), override });
  const next = mountStore({ id: 'u1', group: 'viewer' });
  keeper.settle(next);
  expect(next.getState().override).toBeUndefined();
});

test.for([
  ['{"version":1,', 'It is damaged.'],
  ['[]', 'It is damaged.'],
  ['{"version":2}', 'It is in format 2'],
  [VERSION_1.replace('editor', 'intern'), 'unknown group "intern"'],
])('a saved %s is reported, and the real profile stays', ([saved, cause]) => {
  const { override, report } = start(saved);
  expect(override).toBeUndefined();
  expect(report.mock.calls).toEqual([[expect.stringContaining(cause)]]);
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
  localStorage.setItem(PERSONAS, '{"version":2,"people":[]}');
  const report = vi.fn();
  renderHook(() => useSavedPersonas(true, report)).result.current.onChange([]);
  expect(localStorage.getItem(PERSONAS)).toBe('{"version":2,"people":[]}');
  expect(report.mock.calls).toEqual([[expect.stringContaining('It is in format 2')]]);
});

test('a version 1 layout is read, without the parts that make no sense', () => {
  localStorage.setItem(
    'rolecall.devtools.layout',
    '{"version":1,"open":true,"dock":"right","width":500,"height":"tall","theme":"dark","tab":"gone"}',
  );
  expect(loadLayout()).toEqual({ open: true, dock: 'right', width: 500, theme: 'dark' });
});
