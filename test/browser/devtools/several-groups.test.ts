import { expect, test } from 'vitest';
import { axeViolations } from '../../support/browser.ts';
import { setUpLedger } from './test-support/ledger.ts';
import {
  control,
  copy,
  expectFocus,
  expectText,
  expectWho,
  gate,
  openPanel,
  pasteProfile,
} from './test-support/panel.ts';

const { visit } = setUpLedger('development');
const buttons = (page) => page.locator('main button');

test('groups are ticked and placed by keyboard, and a link, a reload and a persona carry them', async () => {
  const page = await visit('/board');
  await openPanel(page);
  await control(page, 'checkbox', 'Viewer').press('Tab');
  await page.keyboard.press('Space');
  await expectWho(page, 'Viewing as Viewer, Editor');
  await expectText(buttons(page), [
    'Reschedule Apollo',
    'Reschedule Borealis',
    'Reschedule Cygnus',
  ]);

  const editor = control(page, 'group', /^Editor /);
  const only = editor.getByRole('checkbox', { name: 'Only in certain projects' });
  await only.press('Space');
  await expectFocus(only);
  await expectText(buttons(page), []);
  await page.keyboard.press('Tab');
  await page.keyboard.type('bor\n');
  await expectWho(page, 'Viewing as Viewer, Editor in Borealis');
  await expectText(buttons(page), ['Reschedule Borealis']);
  expect(await axeViolations(page)).toEqual([]);

  await control(page, 'button', 'Save as a persona').click();
  await page.keyboard.type('Mine\n');
  const link = await copy(page, 'Link');
  expect(link).toContain('?rolecall=2.');
  await page.reload();
  await expectText(buttons(page), ['Reschedule Borealis']);

  await control(page, 'combobox', 'Persona').selectOption('Contractor');
  await expectWho(page, 'Viewing as Editor in 2 projects');
  await control(page, 'combobox', 'Persona').selectOption('Mine');
  await expectText(buttons(page), ['Reschedule Borealis']);
  await control(page, 'checkbox', 'Editor').uncheck();
  await expectWho(page, 'Real user: Viewer');
  await control(page, 'checkbox', 'Viewer').uncheck();
  await expectWho(page, 'Viewing as No group');
  await page.goto(link);
  await expectWho(page, 'Viewing as Viewer, Editor in Borealis');
});

test('gates, remedies, limits, the matrix, differences and the report follow', async () => {
  // A link of version 1, to { id: 'u1', group: 'editor' }.
  const page = await visit('/board?rolecall=1.eyJpZCI6InUxIiwiZ3JvdXAiOiJlZGl0b3IifQ');
  await openPanel(page);
  await expectWho(page, 'Viewing as Editor');
  const dueDate = gate(page, 'Update Tasks › due date');
  await control(page, 'group', 'Limits').getByRole('checkbox', { name: 'Suspended' }).check();
  await expectText(dueDate.locator('.layer'), ['Limit: Suspended']);

  const group = ['viewer', { group: 'editor', in: { projects: ['p1', 'p2'] } }];
  await pasteProfile(page, JSON.stringify({ id: 'u1', group }));
  await expectText(buttons(page), ['Reschedule Apollo', 'Reschedule Borealis']);
  const report = await copy(page, 'Report');
  expect(report).toContain('- Shown as: Viewer, Editor in 2 projects (u1), an override');
  expect(report).toContain('| Denied | Pin Tasks to the board | 1 | No grant |');

  await control(page, 'tab', 'Differences').click();
  await expectText(control(page, 'list', 'Gained').getByRole('listitem'), [
    expect.stringMatching(/update Tasks.*p1.*p2/i),
  ]);
  await control(page, 'tab', 'Matrix').click();
  await expectText(page.locator('td.current .badge.yes'), ['read']);
  await expectText(page.locator('td.current .badge.some'), ['update']);

  await control(page, 'tab', 'Gates').click();
  await dueDate.locator('.remedy').first().click();
  await expectWho(page, 'Viewing as Viewer, Editor in 3 projects');
  await expectText(buttons(page), [
    'Reschedule Apollo',
    'Reschedule Borealis',
    'Reschedule Cygnus',
  ]);
});
