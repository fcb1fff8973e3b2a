import { expect, test } from 'vitest';
import { builtStorybook, until } from './test-support/storybook.ts';

const open = builtStorybook('.storybook');

test('it opens on the app, which follows the toolbar and the link', async () => {
  const { page, canvas, gates, pick, globals } = await open('');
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

test('the student page as every group: four are one pane, and one does not get it', async () => {
  const { page, headers, marks, table } = await open(
    '?path=/story/screens--student-page&globals=rolecallCompare:all',
  );
  await until(headers, [
    'Administrator, BCBA, Office Staff, Therapist: Baseline',
    'Basic User: 3 gates differ',
    'Custom: No screen',
  ]);
  await page.getByText('Custom does not get this screen.').waitFor();
  expect((await table('Gates that differ')).slice(1)).toEqual([
    ['Create Appointments', '✓ Allowed', '✕ Denied'],
    ['Update Appointments', '✓ Allowed', '✕ Denied'],
    ['Update Students, on a record', '✓ Allowed', '✕ Denied'],
  ]);
  await page.getByRole('button', { name: 'Create Appointments' }).click();
  await until(() => marks('Basic User'), expect.arrayContaining(['Hidden: Create Appointments']));
});

test('the overview leads to a staff record, whose pay rate only the administrator sees', async () => {
  const { overview, menu, pane, table, violations } = await open('');
  await menu('Overview').click();
  await overview.getByRole('searchbox').fill('staff record');
  await overview.getByLabel('Run personas too').uncheck();
  await overview.getByRole('button', { name: 'Run 1 story' }).click();
  await overview.getByText('1 story: 1 differs').waitFor();
  expect(await violations('[role=dialog]')).toEqual([]);
  await overview.getByRole('link', { name: '6 gates differ' }).nth(2).click();
  await until(
    () => table('Gates that differ'),
    expect.arrayContaining([['Read Staff Members › pay rate', '✓ Allowed', '✕ Denied']]),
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
