import { expect, test } from 'vitest';
import { builtStorybook, until } from './test-support/storybook.ts';

const open = builtStorybook('.storybook');

test('the welcome page leads to the app, which follows the toolbar and the link', async () => {
  const { page, canvas, gates, pick, globals } = await open('');
  await canvas.getByRole('heading', { name: 'See every screen as every group' }).waitFor();
  await canvas.getByRole('link', { name: 'the clinic app' }).click();
  await page.waitForURL(/clinic-app--default/);

  const link = (name: string) =>
    canvas.getByRole('navigation', { name: 'Main' }).getByRole('link', { name, exact: true });
  await canvas.getByText('Wednesday, March 4, 2026').waitFor();
  await link('Session Approvals').waitFor();
  await link('Contracts').click();
  await canvas.getByRole('link', { name: 'New contract' }).waitFor();
  await gates.getByText(/^Insurance contracts are read-only/).waitFor();

  await pick('Group', 'Therapist');
  await canvas.getByText('The Therapist group cannot update Contracts.').waitFor();
  await gates.getByText('The Therapist group cannot update Contracts.').waitFor();
  expect(await link('Session Approvals').count()).toBe(0);
  expect(await link('Reports').count()).toBe(0);

  await pick('Permissions', 'Run Reports');
  await until(globals, 'rolecallGroup:therapist;rolecallPermissions:runReports');
  await page.reload();
  await canvas.getByRole('heading', { name: 'Welcome, Jordan' }).waitFor();
  await link('Reports').waitFor();
});

test('a staff record as every group: only the administrator sees the pay rate', async () => {
  const { pane, headers, differences } = await open(
    '?path=/story/screens--staff-record&globals=rolecallCompare:all',
  );
  await until(headers, [
    'Administrator: Differs from the rest',
    'BCBA: Same gates as Office Staff and 3 more',
    'Office Staff: Same gates as BCBA and 3 more',
    'Therapist: Same gates as BCBA and 3 more',
    'Basic User: Same gates as BCBA and 3 more',
    'Custom: Same gates as BCBA and 3 more',
  ]);
  await until(
    differences,
    expect.arrayContaining([['Read Staff Members › payRate', '✓ Allowed', '✕ Denied']]),
  );
  expect(await pane('Administrator').getByText('$52.25').count()).toBe(1);
  await pane('Therapist').getByRole('heading', { name: 'Priya Raman' }).waitFor();
  expect(await pane('Therapist').getByText('$52.25').count()).toBe(0);
});

test('a gate’s page has its code, and a story starts again from fresh data', async () => {
  const { canvas, goTo } = await open('?path=/docs/gates-can--docs');
  await canvas.getByText('export function ContractActions').first().waitFor();

  await goTo('clinic-screens');
  await goTo('screens--signed-off');
  await canvas.getByText(/signed off and queued/).waitFor();
  await goTo('screens--session-sign-off');
  await canvas.getByRole('button', { name: 'Sign off', disabled: true }).waitFor();
});
