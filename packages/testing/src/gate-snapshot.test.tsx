import { Can as CaslCan } from '@casl/react';
import { fireEvent } from '@testing-library/react';
import { useEffect, useState } from 'react';
import { extendPolicy } from 'rolecall';
import { Can, Control, PermissionProvider, useAbility, useMenu } from 'rolecall/react';
import { expect, test, vi } from 'vitest';
import { gateSnapshot } from './index.ts';
import { policy } from './test-support/invoices.ts';

const mine = { id: 'i1', ownerId: 'test-user' };
const theirs = { id: 'i2', ownerId: 'another' };
const menu = [{ can: { action: 'read', subject: 'Invoice' } }];

function Screen() {
  useMenu(menu);
  return (
    <>
      {[theirs, mine].map((record) => (
        <Control key={record.id} action="update" subject="Invoice" record={record}>
          <button type="button">Edit</button>
        </Control>
      ))}
      <Can action="update" subject="Invoice" record={theirs} field="total">
        <Can action="read" subject="Invoice" field="total" />
      </Can>
      <Can action="approve" subject="Invoice" />
      <Can not action="approve" subject="Invoice" />
    </>
  );
}

test('says who gets each gate, and leaves nothing mounted', async () => {
  const error = vi.spyOn(console, 'error');
  expect((await gateSnapshot(policy, <Screen />)).split('\n')).toEqual([
    'Rendered as Clerk, Manager',
    '',
    'approve Invoice: nobody',
    'not approve Invoice: everyone',
    'read Invoice: everyone',
    // A clerk may read the total, but never gets as far as this gate.
    'read Invoice.total: Manager',
    'update Invoice[i1]: everyone',
    'update Invoice[i2]: Manager',
    'update Invoice[i2].total: Manager',
  ]);
  expect(document.body.innerHTML).toBe('');
  expect(error).not.toHaveBeenCalled();
});

test('a change of policy changes only the lines that it affects', async () => {
  const wider = extendPolicy(policy, {
    groups: { manager: { allow: [{ action: 'approve', subject: 'Invoice' }] } },
  });
  const before = (await gateSnapshot(policy, <Screen />)).split('\n');
  const after = (await gateSnapshot(wider, <Screen />)).split('\n');
  expect(after.filter((line) => !before.includes(line))).toEqual([
    'approve Invoice: Manager',
    'not approve Invoice: Clerk',
  ]);
});

test('takes named profiles, and joins records of one name', async () => {
  const text = await gateSnapshot(policy, <Screen />, {
    profiles: { Approver: { group: 'clerk', permissions: ['approver'] }, 'Signed out': null },
    nameRecord: () => 'row',
  });
  expect(text).toContain('Rendered as Approver, Signed out\n\napprove Invoice: Approver\n');
  expect(text).toContain('\nupdate Invoice[row]: Approver (some)\n');
});

test('tells a record that has not loaded from one with no id', async () => {
  const ui = (
    <>
      <Can action="read" subject="Invoice" record={undefined} />
      <Can action="read" subject="Invoice" record={{}} />
    </>
  );
  expect((await gateSnapshot(policy, ui)).split('\n').slice(2)).toEqual([
    'read Invoice[no id]: everyone',
    'read Invoice[not loaded]: nobody',
  ]);
});

test('reads the gates once `ready` is done', async () => {
  function Late() {
    const [step, setStep] = useState(0);
    useEffect(() => {
      const timer = setTimeout(() => setStep(1));
      return () => clearTimeout(timer);
    }, []);
    if (step === 2) return <Can action="read" subject="Invoice" />;
    return step === 1 && <button type="button" aria-label="Open" onClick={() => setStep(2)} />;
  }
  const text = await gateSnapshot(policy, <Late />, {
    ready: async (view) => fireEvent.click(await view.findByRole('button')),
  });
  expect(text).toBe('Rendered as Clerk, Manager\n\nread Invoice: everyone');
});

test('lists what is asked straight of an ability only with `direct`', async () => {
  const error = vi.spyOn(console, 'error');
  function Direct() {
    const ability = useAbility();
    const [isOpen, setOpen] = useState(true);
    return (
      <>
        {ability.allows('update', 'Invoice', { record: theirs }) && 'Edit'}
        <Can action="read" subject="Invoice" />
        <CaslCan I="approve" an="Invoice" />
        {isOpen && <CaslCan I="read" an="Invoice" field="total" />}
        <button type="button" aria-label="Close" onClick={() => setOpen(false)} />
      </>
    );
  }
  const ready = (view) => fireEvent.click(view.getByRole('button'));
  const lines = async (options) =>
    (await gateSnapshot(policy, <Direct />, { ready, ...options })).split('\n').slice(2);
  expect(await lines({})).toEqual(['read Invoice: everyone']);
  expect(await lines({ direct: true })).toEqual([
    'approve Invoice: nobody',
    'read Invoice: everyone',
    'update Invoice[i2]: Manager',
  ]);
  expect(error).not.toHaveBeenCalled();
});

test('unmounts when `ready` fails', async () => {
  const ready = () => Promise.reject(new Error('No data'));
  await expect(gateSnapshot(policy, <Screen />, { ready })).rejects.toThrow('No data');
  expect(document.body.innerHTML).toBe('');
});

test('refuses to give an empty snapshot', async () => {
  const app = (
    <PermissionProvider policy={policy} profile={null}>
      <Screen />
    </PermissionProvider>
  );
  await expect(gateSnapshot(policy, app)).rejects.toThrow('a PermissionProvider of its own');
});
