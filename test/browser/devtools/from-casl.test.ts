import { expect, test } from 'vitest';
import { axeViolations } from '../../support/browser.ts';
import { setUpLedger } from './test-support/ledger.ts';
import {
  control,
  copy,
  expectText,
  expectWho,
  gate,
  openPanel,
  panelOf,
  pick,
} from './test-support/panel.ts';

const { visit } = setUpLedger('development');

test('the app’s own components follow a group, and are listed, picked and x-rayed with their rules', async () => {
  const page = await visit('/blog');
  await openPanel(page);
  await expectText(panelOf(page).locator('.chips label'), ['Reader', 'Author', 'Admin', 'Banned']);
  await control(page, 'radio', 'Reader').press('ArrowRight');
  await expectText(page.locator('main button'), ['Fold', 'Edit', 'Discard']);
  await expectText(page.locator('.gate .asked'), [
    'Create Posts CASL',
    'Delete Posts CASL on a record',
    'Delete Posts CASL on a record',
    'Read Posts CASL',
    'Update Posts CASL on a record',
    'Read Reports useAbility()',
  ]);
  await expectText(gate(page, 'Create Posts').locator('.layer'), ['No CASL rule matches']);
  await expectText(gate(page, 'Delete Posts').locator('.rule, .warning'), [
    'cannot("delete", "Post", { published: true })',
    'can(["update", "delete"], "Post", { authorId: "u1" })',
    'The record lacks “published”, so cannot("delete", "Post", { published: true }) could not deny it.',
  ]);
  expect(await axeViolations(page)).toEqual([]);

  await control(page, 'button', 'X-ray').click();
  await expectText(page.locator('.mark'), ['Delete Posts']);
  await pick(page, page.getByRole('button', { name: 'Edit', exact: true }));
  await expectText(page.locator('.gate .topic'), ['Update Posts']);
  await pick(page, page.getByText('No reports'));
  await expectText(page.locator('.gate .topic'), ['Read Reports']);
  await control(page, 'button', 'Show all gates').click();

  await page.getByRole('button', { name: 'Fold' }).click();
  await expectText(page.locator('.gate .topic'), ['Read Posts']);
  await control(page, 'radio', 'Banned').click();
  await expectText(page.getByRole('alert'), [
    'That profile was not applied. Banned users have no ability.',
  ]);
  await expectWho(page, 'Viewing as Author');
});

test('a persona of 150 rules is compared, and a short link names it', async () => {
  const page = await visit('/blog');
  await openPanel(page);
  await control(page, 'combobox', 'Persona').selectOption('Analyst');
  await page.getByText('Some reports').waitFor();
  await control(page, 'tab', 'Differences').click();
  await expectText(page.locator('.differences h3'), [
    'Gained 1',
    'Lost nothing',
    'Rules added 150',
  ]);
  await expectText(control(page, 'list', 'Gained'), [
    'Read Reports: from no record to some records.',
  ]);
  expect(await copy(page, 'Report')).toContain('- Persona: Analyst');

  const link = await copy(page, 'Link');
  expect(new URL(link).search).toBe('?rolecall=2.eyJwZXJzb25hIjoiQW5hbHlzdCJ9');
  await control(page, 'button', 'Reset to the real user').click();
  await page.goto(link);
  await page.getByText('Some reports').waitFor();
  await page.reload();
  await page.getByText('Some reports').waitFor();

  await control(page, 'tab', 'Matrix').click();
  await expectText(page.locator('thead th'), ['Subject', 'This profile', 'Analyst']);
  await expectText(page.locator('td.current'), ['read', expect.stringMatching(/^read/)]);
  await control(page, 'tab', 'Gates').click();
  await gate(page, 'Create Posts').getByRole('button', { name: /Admin/ }).click();
  await page.getByRole('button', { name: 'New post' }).waitFor();
});
