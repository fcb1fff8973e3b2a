import { expect, test } from 'vitest';
import { button, input, setUpClinic } from '../clinic/test-support/clinic.ts';
import {
  control,
  expectFocus,
  expectWho,
  launcher,
  openPanel,
  panelOf,
} from './test-support/panel.ts';
import { ADMINISTRATOR } from './test-support/users.ts';

const visit = setUpClinic('development');

test('the shortcut opens it, the keyboard works it, and the focus returns to the app', async () => {
  const page = await visit(ADMINISTRATOR, '/students/student-1/edit');
  await launcher(page).waitFor();
  await input(page, 'Name').press('Alt+Shift+P');
  await expectFocus(panelOf(page));
  await page.keyboard.press('Tab');
  await expectFocus(control(page, 'separator', 'Resize the panel'));

  await control(page, 'radio', 'Administrator').press('ArrowRight');
  await expectWho(page, 'Viewing as BCBA');
  await control(page, 'tab', 'Gates').press('ArrowRight');
  await expectFocus(control(page, 'tab', 'Matrix'));
  await control(page, 'region', 'Access matrix').waitFor();
  await page.keyboard.press('Escape');
  await expectFocus(input(page, 'Name'));
  expect(await input(page, 'Name').inputValue()).toBe('Ava Thompson');

  await launcher(page).press('Enter');
  await expectFocus(panelOf(page));
  await page.keyboard.press('Alt+Shift+P');
  await expectFocus(launcher(page));
});

test('it is resized by pointer and by keyboard, docks right, and remembers', async () => {
  const page = await visit(ADMINISTRATOR);
  const panel = await openPanel(page);
  await page.mouse.move(700, 430);
  await page.mouse.down();
  await page.mouse.move(700, 300, { steps: 3 });
  await page.mouse.up();
  await expect.poll(() => panel.boundingBox()).toEqual({ x: 0, y: 300, width: 1360, height: 560 });

  await control(page, 'button', 'Dock to the right').click();
  await control(page, 'separator', 'Resize the panel').press('ArrowLeft');
  await control(page, 'button', 'Use the dark theme').click();
  await control(page, 'button', 'Use the light theme').waitFor();
  await page.reload();
  await expect.poll(() => panel.boundingBox()).toEqual({ x: 868, y: 0, width: 492, height: 860 });
  await control(page, 'button', 'Use the light theme').waitFor();
  await control(page, 'radio', 'Therapist').check();
  await expectWho(page, 'Viewing as Therapist');
});

test('with a Mantine modal open it takes clicks, text and Tab, and Escape closes only itself', async () => {
  const page = await visit(ADMINISTRATOR);
  await button(page, 'Reset sample data').click();
  const modal = page.getByRole('dialog', { name: 'Reset the sample data?' });
  await expectFocus(button(page, 'Keep my changes'));
  await modal.locator('rolecall-devtools').waitFor({ state: 'attached' });

  const panel = await openPanel(page);
  expect(await panel.boundingBox()).toEqual({ x: 0, y: 430, width: 1360, height: 430 });
  await control(page, 'radio', 'Therapist').check();
  await expectWho(page, 'Viewing as Therapist');
  await control(page, 'searchbox', 'Search gates').click();
  await page.keyboard.press('Tab');
  await expectFocus(control(page, 'radio', /^All \d+$/));
  await page.mouse.move(800, 700);
  await page.mouse.wheel(0, 200);
  const list = control(page, 'region', 'Gate list');
  await expect.poll(() => list.evaluate((element) => element.scrollTop)).toBeGreaterThan(0);

  await page.keyboard.press('Escape');
  await launcher(page).waitFor();
  expect(await modal.isVisible()).toBe(true);
  await button(page, 'Keep my changes').click();
  await modal.waitFor({ state: 'detached' });
  await openPanel(page);
});

test('it keeps the focus when a change of profile takes the modal away', async () => {
  const page = await visit(ADMINISTRATOR);
  await button(page, 'Reset sample data').click();
  await page.getByRole('dialog').locator('rolecall-devtools').waitFor({ state: 'attached' });
  await openPanel(page);
  await control(page, 'radio', 'Signed out').click();
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  await expectFocus(control(page, 'radio', 'Signed out'));
});
