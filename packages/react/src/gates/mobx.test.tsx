import { act } from '@testing-library/react';
import { observable, runInAction } from 'mobx';
import { observer } from 'mobx-react-lite';
import { Can, Control, useCan } from 'rolecall/react';
import { expect, test, vi } from 'vitest';
import { admin, privatePay, show } from '../test-support/render.tsx';

const question = { action: 'update', subject: 'Contract' };

test('gates that are observers follow a record that changes in place', () => {
  const warn = vi.spyOn(console, 'warn');
  const record = observable(privatePay);
  const [LiveCan, LiveControl] = [observer(Can), observer(Control)];
  const Hook = observer(() => (useCan('update', 'Contract', { record }) ? 'yes' : 'no'));
  const view = show(
    admin,
    <>
      <LiveCan {...question} record={record} fallback="no">
        yes
      </LiveCan>
      <Hook />
      <LiveControl {...question} record={record}>
        <button type="button" aria-label="Edit" />
      </LiveControl>
    </>,
  );
  const seen = ['Insurance', 'private'].map((fundingType) => {
    act(() => void runInAction(() => Object.assign(record.fundingSource, { fundingType })));
    return [view.text(), view.getByRole('button').ariaDisabled];
  });
  expect(seen).toEqual([
    ['nono', 'true'],
    ['yesyes', null],
  ]);
  expect(warn).not.toHaveBeenCalled();
});

test('one that is not says so', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  show(admin, <Can {...question} record={observable(privatePay)} />);
  expect(warn.mock.calls).toEqual([[expect.stringContaining('observer(Can)')]]);
});
