import { expect, test } from 'vitest';
import { axeViolations } from '../../support/browser.ts';
import {
  button,
  expectMainToSay,
  expectTexts,
  exportCsv,
  fill,
  heading,
  input,
  link,
  openSection,
  setUpClinic,
  sidebar,
  signIn,
} from './test-support/clinic.ts';

// A development build, so that React's and Rolecall's warnings fail a test too.
const visit = setUpClinic('development');

const INSURANCE =
  'Insurance contracts are read-only. They are maintained by the practice management system.';

test('an Administrator writes a private contract, and never an insurance one', async () => {
  const page = await visit('Margaret Okafor');
  await openSection(page, 'Contracts');
  await link(page, 'Commercial plan 1041').click();
  await expectTexts(page.getByRole('note'), [INSURANCE]);
  expect(await button(page, 'Edit').getAttribute('title')).toBe(INSURANCE);

  await openSection(page, 'Contracts');
  await link(page, 'New contract').click();
  await fill(page, { Name: 'Summer program', Student: 'Owen Petrov', 'Hourly rate': '71.5' });
  expect(await button(page, 'Save').getAttribute('aria-disabled')).toBe('true');
  await expectTexts(input(page, 'Funding source').locator('option:disabled'), [
    'Bluestem Health Plan',
    'Harborlight Mutual',
  ]);
  await expectMainToSay(page, INSURANCE);
  await input(page, 'Name').press('Enter');
  expect(await axeViolations(page)).toEqual([]);
  expect(new URL(page.url()).pathname).toBe('/contracts/new');

  await fill(page, { 'Funding source': 'Family self-pay' });
  await button(page, 'Save').click();
  await heading(page, 'Summer program').waitFor();
  await page.reload();
  await expectTexts(page.getByRole('definition'), [
    'Summer program',
    'Owen Petrov',
    'Family self-pay',
    '$71.50',
    'Mar 4, 2026',
    '—',
  ]);
});

test('an Administrator approves a session, but cannot sign it off without the setting', async () => {
  const page = await visit('Margaret Okafor', '/sessions/session-1');
  expect(await button(page, 'Sign off').getAttribute('aria-disabled')).toBe('true');
  await link(page, 'Approve').click();
  await fill(page, { Comment: 'Checked against the door log.' });
  await button(page, 'Save').click();
  await expectTexts(page.getByRole('definition'), [
    'Ava Thompson',
    'Ava Thompson · Mar 3, 2026',
    'Margaret Okafor',
    'Mar 4, 2026',
    'Checked against the door log.',
  ]);
});

test('a BCBA edits an authorization, and is refused session approvals at a typed URL', async () => {
  const page = await visit('Priya Raman', '/students/student-1');
  await page.getByRole('tab', { name: 'Authorizations' }).click();
  expect(await axeViolations(page)).toEqual([]);
  await button(page, 'Edit PA-70415').click();
  await fill(page, { Units: '1200' });
  await button(page, 'Save').click();
  await expectMainToSay(page, 'Units1200');

  expect(await link(sidebar(page), 'Session Approvals').count()).toBe(0);
  await page.goto('/session-approvals/approval-1');
  await heading(page, 'Access denied').waitFor();
  expect(await page.getByRole('main').textContent()).not.toContain('timesheet');
  expect(await axeViolations(page)).toEqual([]);
});

test('a supervising BCBA signs a session off, which completes it for billing', async () => {
  const page = await visit('Marcus Bell', '/sessions/session-1');
  await button(page, 'Sign off').click();
  await expectMainToSay(page, 'StatusCompleted');
  await expectMainToSay(page, 'Signed off byMarcus Bell');
  await expectMainToSay(page, 'Bill 8 × 97153 for Mar 3, 2026. Queued on Mar 4, 2026.');
  expect(await button(page, 'Sign off').count()).toBe(0);
});

test('a report is created, run and exported, and a formula in it stays text', async () => {
  const page = await visit('Marcus Bell', '/expense-tracking/expense-1/edit');
  await fill(page, { Description: '=SUM(1,"2")' });
  await button(page, 'Save').click();
  await heading(page, '=SUM(1,"2")').waitFor();

  await openSection(page, 'Reports');
  await link(page, 'New report').click();
  await fill(page, { Name: 'Spending', 'Record type': 'Expense Tracking' });
  await page.getByRole('checkbox', { name: 'Amount' }).check();
  await page.getByRole('checkbox', { name: 'Description' }).check();
  await button(page, 'Save').click();
  await button(page, 'Run report').click();
  await expectTexts(page.getByRole('columnheader'), ['Description', 'Amount']);
  expect(await axeViolations(page)).toEqual([]);
  expect((await exportCsv(page)).split('\r\n').slice(0, 3)).toEqual([
    '\uFEFF"Description","Amount"',
    `"'=SUM(1,""2"")","$14.74"`,
    '"Picture cards and laminating sheets","$38.20"',
  ]);
});

test('Office Staff are told why their schedule is empty, and book for others', async () => {
  const page = await visit('Daniel Whitfield', '/calendar');
  await expectTexts(page.getByRole('note'), [
    'Your schedule is empty. Appointments cannot be assigned to you, because you do not have Allow Scheduling.',
  ]);
  await button(page, 'New appointment').click();
  await expectTexts(input(page, 'Assigned To').locator('option'), [
    'Choose…',
    'Jordan Alvarez',
    'Marcus Bell',
    'Nadia Haddad',
    'Priya Raman',
    'Theo Nakamura',
  ]);
  await fill(page, { Title: 'Intake call', 'Assigned To': 'Marcus Bell', Type: 'Assessment' });
  expect(await axeViolations(page)).toEqual([]);
  await button(page, 'Save').click();
  await openSection(page, 'Schedule Views');
  await page.getByRole('button', { name: '9:00 – 10:00 Intake call' }).waitFor();
});

test('a Therapist sees their own calendar, and everyone in the appointments list', async () => {
  const page = await visit('Jordan Alvarez', '/calendar');
  await expect.poll(() => page.locator('.rbc-event').count()).toBe(11);
  expect(await page.getByRole('main').textContent()).not.toContain('Liam Chen');
  expect(await axeViolations(page)).toEqual([]);

  await openSection(page, 'Appointments');
  await page.getByRole('searchbox').fill('liam theo');
  await expectMainToSay(page, '15 records');

  for (const path of ['/schedule-views', '/reports', '/contracts/new']) {
    await page.goto(path);
    await heading(page, 'Access denied').waitFor();
  }
});

test('a Basic User changes nothing, and one with grants changes only what was granted', async () => {
  const page = await visit('Hannah Lindqvist', '/time-tracking');
  await expectMainToSay(page, '20 records');
  expect(await page.getByRole('main').getByRole('link', { name: /^New/ }).count()).toBe(0);
  expect(await page.getByRole('button', { name: /^Edit/ }).count()).toBe(0);
  expect(await axeViolations(page)).toEqual([]);

  await button(page, 'Sign out').click();
  await signIn(page, 'Sofia Marchetti');
  await openSection(page, 'Funding Sources');
  await link(page, 'New funding source').click();
  await expectTexts(input(page, 'Funding type').locator('option:disabled'), ['Insurance']);
  await fill(page, { Name: 'County family fund', 'Funding type': 'Grant' });
  await button(page, 'Save').click();
  await heading(page, 'County family fund').waitFor();
  await page.goto('/students/new');
  await heading(page, 'Access denied').waitFor();
});
