import { act } from '@testing-library/react';
import { Can, useCan, useFormAccess, useListAccess } from 'rolecall/react';
import { expect, test, vi } from 'vitest';
import { listGates, usePermissionStore, watchGates } from '../internal.ts';
import { As, admin, insurance, show } from '../test-support/render.tsx';

function mount(children) {
  const stores = [];
  const Grab = () => stores.push(usePermissionStore()) && null;
  const view = show(
    admin,
    <>
      <Grab />
      {children}
    </>,
  );
  return {
    store: stores[0],
    replace: (next) =>
      view.rerender(
        <As profile={admin}>
          <>
            <Grab />
            {next}
          </>
        </As>,
      ),
  };
}

test('lists the mounted gates and their latest questions, without rendering them', () => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  const rendered = vi.fn();
  function Screen({ subject }) {
    rendered();
    useCan('read', subject);
    useFormAccess('Calendar', { record: {} });
    const { rows } = useListAccess('Contract', [insurance]);
    return (
      rows[0].can('update') || rows[0].can('update') || <Can not action="run" subject="Report" />
    );
  }
  const { store, replace } = mount(<Screen subject="Student" />);
  replace(<Screen subject="Session" />);
  const gates = listGates(store).map(({ kind, questions }) => [
    kind,
    ...questions.map(({ action, subject }) => `${action} ${subject}`),
  ]);
  expect(gates).toEqual([
    ['can', 'run Report'],
    ['hook', 'read Session'],
    ['form', 'read Calendar'],
    ['list', 'read Contract', 'update Contract'],
  ]);
  expect(rendered).toHaveBeenCalledTimes(2);
});

test('tells a watcher of mounts and unmounts, until it stops', async () => {
  const onChange = vi.fn();
  const { store, replace } = mount(null);
  const stop = await act(async () => watchGates(store, onChange));
  for (const next of [<Can key="gate" action="read" subject="Student" />, null]) {
    onChange.mockClear();
    await act(async () => replace(next));
    expect(onChange).toHaveBeenCalled();
  }
  stop();
  expect([listGates(store), store.watcher]).toEqual([[], undefined]);
});
