import type { Locator } from 'playwright';
import { expect, test } from 'vitest';
import { axeViolations } from '../../support/browser.ts';
import {
  button,
  expectTexts,
  fill,
  heading,
  input,
  link,
  setUpClinic,
  sidebar,
  signIn,
} from './test-support/clinic.ts';

const visit = setUpClinic('development');

// Playwright will not act on what is aria-disabled unless forced. The events are real all the same.
const force = { force: true };

const hasFocus = (locator: Locator) =>
  locator.evaluate((element) => element === document.activeElement);

function administratorBut(...deny: object[]) {
  return { id: 'staff-1', group: 'custom', custom: { basedOn: 'administrator', deny } };
}

test('a menu section goes when all of its links are denied', async () => {
  const page = await visit({
    id: 'visitor',
    group: 'custom',
    custom: { allow: [{ action: 'read', subject: 'Contract' }] },
  });
  await expectTexts(sidebar(page).locator('summary'), ['Schedule', 'Billing']);
  await expectTexts(sidebar(page).getByRole('link'), ['Today', 'Contracts']);
});

test('a disabled button in a clickable row takes focus, and does nothing on click, Enter or Space', async () => {
  const page = await visit('Margaret Okafor', '/contracts');
  const locked = button(page, 'Edit Commercial plan 1041');
  await link(page, 'Commercial plan 1041').press('Tab');
  expect(await hasFocus(locked)).toBe(true);
  expect(await locked.getAttribute('aria-description')).toContain(
    'Insurance contracts are read-only.',
  );

  await page.keyboard.press('Enter');
  await page.keyboard.press('Space');
  await locked.click(force);
  await locked.dblclick(force);
  expect(new URL(page.url()).pathname).toBe('/contracts');

  await page.getByRole('cell', { name: 'Ava Thompson' }).click();
  await heading(page, 'Commercial plan 1041').waitFor();
  await page.goBack();
  await button(page, 'Edit Private pay agreement 1042').press('Space');
  await heading(page, 'Edit contract').waitFor();
});

test('a locked checkbox cannot be changed by its box, its label or Space', async () => {
  const page = await visit(
    administratorBut({ action: 'update', subject: 'StaffMember', fields: ['billingProvider'] }),
    '/staff-members/staff-2/edit',
  );
  const locked = input(page, 'Billing provider');
  for (const attempt of [
    () => locked.click(force),
    () => page.locator('label', { hasText: 'Billing provider' }).click(force),
    () => locked.press('Space'),
  ]) {
    await attempt();
    expect(await locked.isChecked()).toBe(true);
  }
  await page.keyboard.press('Tab');
  await page.keyboard.press('Space');
  expect(await input(page, 'Allow Scheduling').isChecked()).toBe(false);
  expect(await axeViolations(page)).toEqual([]);

  await button(page, 'Save').click();
  await expectTexts(page.getByRole('definition').filter({ hasText: /^(Yes|No)$/ }), ['Yes', 'No']);
});

test('a locked select neither opens nor changes, by mouse or keyboard', async () => {
  const page = await visit(
    administratorBut({ action: 'update', subject: 'Appointment', fields: ['locationId'] }),
    '/appointments/appointment-1/edit',
  );
  const locked = input(page, 'Location');
  const stateOf = (select: Locator) =>
    select.evaluate((element: HTMLSelectElement) => [element.value, element.matches(':open')]);
  await locked.click(force);
  expect(await stateOf(locked)).toEqual(['location-1', false]);
  for (const key of [
    'ArrowUp',
    'ArrowDown',
    'Home',
    'End',
    'n',
    'Space',
    'Enter',
    'Alt+ArrowDown',
  ]) {
    await locked.press(key);
    expect([key, await stateOf(locked)]).toEqual([key, ['location-1', false]]);
  }
  // As a phone's picker does: the value changes with no key or press to cancel.
  await locked.evaluate((element: HTMLSelectElement) => {
    element.value = '';
    element.dispatchEvent(new Event('change', { bubbles: true }));
  });
  expect(await stateOf(locked)).toEqual(['location-1', false]);

  await input(page, 'Student').press('Home');
  expect(await stateOf(input(page, 'Student'))).toEqual(['', false]);
});

test('saving neither erases hidden fields nor writes a locked one', async () => {
  const page = await visit('Grace Adeyemi', '/students/student-1/edit');
  await expectTexts(page.locator('form label'), ['Name *', 'Date of birth', 'Status *']);
  const locked = input(page, 'Date of birth');
  for (const key of ['1', 'ArrowUp', 'Backspace']) await locked.press(key);
  expect(await locked.inputValue()).toBe('2019-04-12');
  await fill(page, { Name: 'Ava T. Thompson' });
  await button(page, 'Save').click();
  await heading(page, 'Ava T. Thompson').waitFor();

  await button(page, 'Sign out').click();
  await signIn(page, 'Margaret Okafor');
  await page.goto('/students/student-1');
  await expectTexts(page.getByRole('definition'), [
    'Ava T. Thompson',
    'Apr 12, 2019',
    '000-41-2817',
    '418 Alder Court',
    'Westerville',
    'OH',
    '43081',
    'Active',
  ]);
});
