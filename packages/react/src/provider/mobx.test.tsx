import { act, render } from '@testing-library/react';
import { observable, runInAction } from 'mobx';
import { observer } from 'mobx-react-lite';
import { Activity, Profiler, StrictMode, useEffect, useRef } from 'react';
import { definePolicy } from 'rolecall';
import { Can, Control, PermissionProvider, RouteGuard, useCan } from 'rolecall/react';
import { expect, test, vi } from 'vitest';
import { As, admin, privatePay, show } from '../test-support/render.tsx';

const question = { action: 'update', subject: 'Contract' };
const change = (part, values) => act(() => void runInAction(() => Object.assign(part, values)));
const Observed = observer(({ children }) => children);

// First, since one observer is enough for all that follows.
test('with no observer anywhere, development says that a gate cannot follow', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  show(admin, <Can {...question} record={observable(privatePay)} />);
  expect(warn.mock.calls).toEqual([[expect.stringContaining('`observer`')]]);
});

test('gates in an observer follow a record that changes in place', () => {
  const [warn, error] = [vi.spyOn(console, 'warn'), vi.spyOn(console, 'error')];
  const record = observable(privatePay);
  const LiveCan = observer(Can);
  const Hook = () => (useCan('update', 'Contract', { record }) ? 'D' : 'd');
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const HoldsUnreadable = () => void useRef(proxy);
  const view = show(
    admin,
    <StrictMode>
      <HoldsUnreadable />
      <Observed>
        <Can {...question} record={record} fallback="a">
          A
        </Can>
        <LiveCan {...question} record={record} fallback="b">
          B
        </LiveCan>
        <RouteGuard
          can={{ ...question, record: { fundingSource: record.fundingSource } }}
          denied="c"
        >
          C
        </RouteGuard>
        <Hook />
        <Control {...question} record={record}>
          <button type="button" aria-label="Edit" />
        </Control>
      </Observed>
    </StrictMode>,
  );
  const seen = ['Insurance', 'private', 'insurance'].map((fundingType) => {
    change(record.fundingSource, { fundingType });
    return [view.text(), view.getByRole('button').ariaDisabled];
  });
  expect(seen).toEqual([
    ['abcd', 'true'],
    ['ABCD', null],
    ['abcd', 'true'],
  ]);
  expect([warn.mock.calls, error.mock.calls]).toEqual([[], []]);
});

test('a change that leaves the answer renders nothing, and the next is still followed', () => {
  const record = observable(privatePay);
  const onRender = vi.fn();
  const view = show(
    admin,
    <Observed>
      <Profiler id="gate" onRender={onRender}>
        <Can {...question} record={record}>
          yes
        </Can>
      </Profiler>
    </Observed>,
  );
  onRender.mockClear();
  change(record, { fundingSource: { fundingType: 'school' } });
  expect(onRender).not.toHaveBeenCalled();
  change(record.fundingSource, { fundingType: 'Insurance' });
  expect(view.text()).toBe('');
});

test('after a change of profile, a gate follows the fields that the new rules test', () => {
  const editing = (when) => ({ allow: [{ action: 'update', subject: 'Note', when }] });
  const policy = definePolicy({
    subjects: { Note: {} },
    groups: { author: editing({ isDraft: true }), editor: editing({ isOpen: true }) },
  });
  const record = observable({ isDraft: true, isOpen: true });
  const page = (
    <Observed>
      <Can action="update" subject="Note" record={record}>
        yes
      </Can>
    </Observed>
  );
  const as = (group) => (
    <PermissionProvider policy={policy} profile={{ id: 'me', group }}>
      {page}
    </PermissionProvider>
  );
  const view = render(as('author'));
  view.rerender(as('editor'));
  expect(view.container.textContent).toBe('yes');
  change(record, { isOpen: false });
  expect(view.container.textContent).toBe('');
});

test('a record that changed while its gate was hidden is not revealed on the old answer', () => {
  const record = observable(privatePay);
  const fetched = vi.fn();
  const Editor = () => useEffect(() => void fetched(), []);
  const page = (
    <Observed>
      <Can {...question} record={record}>
        <Editor />
      </Can>
    </Observed>
  );
  const app = (mode) => (
    <As profile={admin}>
      <Activity mode={mode}>{page}</Activity>
    </As>
  );
  const view = render(app('hidden'));
  change(record.fundingSource, { fundingType: 'Insurance' });
  view.rerender(app('visible'));
  expect(fetched).not.toHaveBeenCalled();
  change(record.fundingSource, { fundingType: 'private' });
  expect(fetched).toHaveBeenCalledOnce();
});

test('a gate that has unmounted follows nothing', () => {
  const read = vi.fn();
  const record = observable({
    source: { fundingType: 'private' },
    get fundingSource() {
      read();
      return this.source;
    },
  });
  show(
    admin,
    <Observed>
      <Can {...question} record={record} />
    </Observed>,
  ).unmount();
  read.mockClear();
  change(record, { source: { fundingType: 'Insurance' } });
  expect(read).not.toHaveBeenCalled();
});
