import { expect, test } from 'vitest';
import { axeViolations } from '../../support/browser.ts';
import { setUpSite } from '../../support/visit.ts';
import { control, openPanel, pasteProfile } from '../devtools/test-support/panel.ts';

const site = setUpSite('apps/expenses', 'development');

const button = (scope, name) => scope.getByRole('button', { name, exact: true });
const link = (page, name) => page.getByRole('link', { name, exact: true });
const input = (scope, name) => scope.getByLabel(name, { exact: true });
const item = (page, number) => page.getByRole('group', { name: `Item ${number}` });
const row = (page, title) => page.getByRole('row').filter({ hasText: title });
const heading = (page, name) => page.getByRole('heading', { name, exact: true }).waitFor();

async function expectTexts(locator, texts) {
  await expect.poll(() => locator.allTextContents()).toEqual(texts);
}

const valuesOf = (locator) => locator.evaluateAll((inputs) => inputs.map(({ value }) => value));

async function pick(page, label, option) {
  await page.getByRole('combobox', { name: label }).click();
  await page.getByRole('option', { name: option }).click();
}

test('an expense goes from a member, by its approver, to finance', async () => {
  const page = await site.open();
  await page.goto('/');
  await heading(page, 'Expenses');

  // Ben is a member. He rearranges his items around their accounts, and sees no cost center.
  await pick(page, 'Signed in as', 'Ben:');
  await expectTexts(page.locator('th:not(:empty)'), ['Title', 'Owner', 'Team', 'Status', 'Total']);
  await link(page, 'Type conference').click();
  await button(item(page, 3), 'Move up').press('Enter');
  await button(item(page, 1), 'Remove').press('Enter');
  await input(item(page, 2), 'Amount').fill('90');
  await input(item(page, 2), 'Account').pressSequentially('999');
  await button(page, 'Add an item').press('Enter');
  await page.keyboard.type('Dinner');
  await button(page, 'Save').click();
  await page.getByText('Enter an amount above zero.').waitFor();
  expect(await input(page, 'Cost center').count()).toBe(0);
  expect(await axeViolations(page)).toEqual([]);
  await page.keyboard.type('25');
  await page.keyboard.press('Enter');
  await row(page, 'Type conference').getByText('€425.00').waitFor();

  // Ana approves in Design, and is only a member in Sales.
  await pick(page, 'Signed in as', 'Ana:');
  await expectTexts(page.locator('tbody a'), [
    'Type conference',
    'Usability study',
    'Drawing tablet',
    'Font licences',
    'Customer visit',
  ]);
  for (const title of ['Type conference', 'Drawing tablet', 'Usability study']) {
    await row(page, title).getByRole('checkbox').press('Space');
  }
  await expectTexts(page.locator('main [aria-live] p'), [
    'Usability study: Nobody approves their own expense.',
    'Drawing tablet: Only a submitted expense can be approved.',
  ]);
  expect(await axeViolations(page)).toEqual([]);
  await button(page, 'Approve (1)').press('Enter');
  await row(page, 'Type conference').getByText('Approved').waitFor();

  // Fay finds each account with its own item, must supply the missing one, and is offered only Paid.
  await pick(page, 'Signed in as', 'Fay:');
  await link(page, 'Payouts').click();
  await heading(page, 'Payouts');
  await link(page, 'Type conference').click();
  await heading(page, 'Type conference');
  expect(await valuesOf(input(page, 'Description'))).toEqual(['Hotel', 'Train', 'Dinner']);
  expect(await valuesOf(input(page, 'Account'))).toEqual(['6120', '6110', '']);
  expect(await input(page, 'Cost center').inputValue()).toBe('CC-DESIGN');
  await page.getByRole('combobox', { name: 'Status' }).click();
  await expectTexts(page.getByRole('option', { disabled: false }), ['Approved', 'Paid']);
  await page.getByRole('option', { name: 'Paid' }).click();
  await button(page, 'Save').click();
  await page.getByText('Fill this in.').waitFor();
  await input(item(page, 3), 'Account').fill('6200');
  await button(page, 'Save').click();
  await row(page, 'Type conference').getByText('Paid').waitFor();

  // It is final now, and its form says so.
  await link(page, 'Type conference').click();
  await expectTexts(page.getByRole('alert'), ['A paid expense is final.']);
  await page.getByRole('combobox', { name: 'Status' }).press('Enter');
  expect(await page.getByRole('option').count()).toBe(0);
  expect(await axeViolations(page)).toEqual([]);
  await button(page, 'Cancel').click();

  // A denied item of the row's menu gives its reason, in Spanish too, and does nothing.
  await pick(page, 'Language', 'Español');
  await button(page, 'Acciones: Type conference').press('Enter');
  await expectTexts(page.getByRole('menuitem').locator('small'), [
    'No puedes aprobar gastos.',
    'Solo puedes pagar gastos en algunos casos.',
    'Un gasto pagado es definitivo.',
  ]);
  await page.getByRole('menuitem', { name: 'Eliminar' }).click({ force: true });
  await page.keyboard.press('Escape');
  await row(page, 'Type conference').getByText('Pagado').waitFor();

  // The open page follows the user, through its loader.
  await link(page, 'Pagos').click();
  await heading(page, 'Pagos');
  await pick(page, 'Sesión de', 'Ben:');
  await expectTexts(page.locator('main > *'), ['Sin acceso', 'No puedes ver pagos.']);

  // A new expense is saved without the values that its schema requires and Ben cannot give.
  await link(page, 'Gastos').click();
  await button(page, 'Nuevo gasto').click();
  await input(page, 'Título').fill('Libros');
  await pick(page, 'Equipo', 'Ventas');
  await input(page, 'Descripción').fill('Atlas');
  await input(page, 'Importe').fill('30');
  await button(page, 'Guardar').click();
  await row(page, 'Libros').getByText('Borrador').waitFor();
});

test('loaders follow a devtools override, across a reload too', async () => {
  const page = await site.open();
  await page.goto('/');
  await openPanel(page);
  await pasteProfile(page, JSON.stringify({ id: 'ana', group: ['finance'] }));
  await link(page, 'Payouts').click();
  await heading(page, 'Payouts');
  await page.reload();
  await heading(page, 'Payouts');
  await expectTexts(page.locator('tbody a'), ['Drawing tablet']);

  await control(page, 'button', /^Reset/)
    .first()
    .click();
  await heading(page, 'No access');
  expect(await link(page, 'Payouts').count()).toBe(0);
});
