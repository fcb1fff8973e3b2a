import { expect, test } from 'vitest';
import { button, expectTexts, fill, heading, input, setUpClinic } from './test-support/clinic.ts';

const visit = setUpClinic('development');

test('a devtools override changes the data and gates beneath an open dialog, and keeps its text', async () => {
  const page = await visit('Jordan Alvarez', '/calendar');
  await page.getByRole('button', { name: 'Ava Thompson' }).first().click();
  await fill(page, { Notes: 'Bring the picture cards.' });
  await page.keyboard.press('Alt+Shift+P');
  const persona = page.getByRole('combobox', { name: 'Persona' });

  await persona.selectOption('Basic User');
  await expect.poll(() => input(page, 'Notes').getAttribute('aria-disabled')).toBe('true');
  expect(await page.locator('.rbc-event').count()).toBe(0);

  await persona.selectOption('Custom: named students');
  await expectTexts(input(page, 'Student').locator('option'), [
    'None',
    'Ava Thompson',
    'Liam Chen',
  ]);
  expect(await input(page, 'Notes').inputValue()).toBe('Bring the picture cards.');

  await button(page, 'Close permission devtools').click();
  await button(page, 'Cancel').click();
  await button(page, 'Sign out').click();
  await heading(page, 'Who is signing in?').waitFor();
});
