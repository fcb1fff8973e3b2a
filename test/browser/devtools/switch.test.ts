import { expect, test } from 'vitest';
import {
  button,
  heading,
  input,
  link,
  setUpClinic,
  sidebar,
} from '../clinic/test-support/clinic.ts';
import {
  control,
  expectText,
  expectWho,
  launcher,
  openPanel,
  panelOf,
  pasteProfile,
} from './test-support/panel.ts';
import { ADMINISTRATOR, THERAPIST } from './test-support/users.ts';

const visit = setUpClinic('development');
const group = (page, name) => control(page, 'radio', name).check();
const userId = (page) => page.locator('rolecall-devtools .status code');

test('the panel is fetched only when it is opened', async () => {
  const page = await visit(ADMINISTRATOR);
  await launcher(page).waitFor();
  const [request] = await Promise.all([page.waitForRequest(/\/panel-/), openPanel(page)]);
  expect(await (await request.response()).text()).toContain('Search gates');
});

test('a group applies at once, keeps the id and typed text, and resets in one click', async () => {
  const page = await visit(ADMINISTRATOR, '/students/student-1/edit');
  const name = input(page, 'Name');
  await name.fill('Half typed');
  const element = await name.elementHandle();
  await openPanel(page);
  await expectText(control(page, 'group', 'Group').locator('label'), [
    'Administrator',
    'BCBA',
    'Office Staff',
    'Therapist',
    'Basic User',
    'Custom',
  ]);

  await group(page, 'Therapist');
  await link(sidebar(page), 'Session Approvals').waitFor({ state: 'detached' });
  await expectText(userId(page), ['staff-1']);
  await control(page, 'button', 'Close permission devtools').click();
  await launcher(page).waitFor();
  await expectWho(page, 'Viewing as Therapist');
  await control(page, 'button', 'Reset to the real user').click();
  await link(sidebar(page), 'Session Approvals').waitFor();
  await expectText(page.locator('rolecall-devtools .who'), []);
  expect(await element.evaluate((node) => [node.isConnected, node.value])).toEqual([
    true,
    'Half typed',
  ]);
});

test('settings, permissions and writable types switch, with no warning on the way', async () => {
  const page = await visit(THERAPIST, '/contracts');
  const warnings = [];
  page.on('console', (message) => message.type() === 'warning' && warnings.push(message.text()));
  await openPanel(page);
  await control(page, 'checkbox', 'Run Reports').check();
  await link(sidebar(page), 'Reports').waitFor();
  await group(page, 'Basic User');
  await control(page, 'checkbox', 'Contracts').check();
  await link(page, 'New contract').waitFor();
  await group(page, 'BCBA');
  await link(page, 'New contract').waitFor({ state: 'detached' });

  await page.goto('/sessions/session-1');
  const signOff = () => button(page, 'Sign off').getAttribute('aria-disabled');
  await expect.poll(signOff).toBe('true');
  await control(page, 'checkbox', 'Allow Session Sign-Offs').check();
  await expect.poll(signOff).toBe(null);
  expect(warnings).toEqual([]);
});

test('a Custom user is built from a base group, named students and field limits', async () => {
  const page = await visit(ADMINISTRATOR, '/students');
  await openPanel(page);
  await group(page, 'Custom');
  await control(page, 'combobox', 'Based on').selectOption('Therapist');
  await control(page, 'checkbox', 'Limit to certain students').check();
  await control(page, 'checkbox', 'Liam Chen').check();
  await control(page, 'textbox', 'Find students, or type an id').fill('student-1');
  await page.keyboard.press('Enter');
  const students = page.getByRole('main').locator('tbody tr :is(td, th):first-child');
  await expectText(students, ['Ava Thompson', 'Liam Chen']);

  await control(page, 'combobox', 'Limit the fields of').selectOption('Students');
  await control(page, 'group', 'ssn').getByLabel('Hidden').check();
  await control(page, 'group', 'birthDate').getByLabel('Read-only').check();
  await group(page, 'BCBA');
  await group(page, 'Custom');
  await expectText(students, ['Ava Thompson', 'Liam Chen']);

  await page.goto('/students/student-1/edit');
  expect(await input(page, 'Date of birth').getAttribute('aria-disabled')).toBe('true');
  expect(await input(page, 'SSN').count()).toBe(0);
  await control(page, 'button', 'Remove Hidden: Students › ssn').click();
  await input(page, 'SSN').waitFor();
});

test('a persona changes the id too, and one of your own is saved for later', async () => {
  const page = await visit(ADMINISTRATOR);
  await openPanel(page);
  const personas = control(page, 'combobox', 'Persona');
  await personas.selectOption('Supervising BCBA');
  await page.getByRole('banner').getByText('Marcus Bell').waitFor();

  await control(page, 'checkbox', 'Allow Scheduling').uncheck();
  await control(page, 'button', 'Save as a persona').click();
  await page.keyboard.type('Marcus <on leave>');
  await page.keyboard.press('Enter');
  await control(page, 'button', 'Reset to the real user').click();
  await page.reload();
  await expectText(userId(page), ['staff-1']);
  await personas.selectOption({ label: 'Marcus <on leave>' });
  await expectText(userId(page), ['staff-6']);
  expect(await control(page, 'checkbox', 'Allow Scheduling').isChecked()).toBe(false);
  await control(page, 'button', 'Delete Marcus <on leave>').click();
  await personas.locator('optgroup').waitFor({ state: 'detached' });
});

test('pasted JSON is read as a back end’s, and a fault is named and loses nothing', async () => {
  const page = await visit(ADMINISTRATOR);
  await openPanel(page);
  const wrong = '{ "id": 4, "group": "Wizard" }';
  await pasteProfile(page, wrong);
  const alert = panelOf(page).getByRole('alert');
  await expectText(alert, [expect.stringContaining('Not applied: group: unknown group "Wizard".')]);
  expect(await control(page, 'textbox', 'Profile JSON').inputValue()).toBe(wrong);
  await expectWho(page, 'Real user: Administrator');

  await pasteProfile(
    page,
    '{ "id": 4, "group": "office staff", "permissions": ["Run Reports", "fly"] }',
  );
  await expectWho(page, 'Viewing as Office Staff');
  await expectText(alert, ['Applied without the permission “fly”.']);
  await link(sidebar(page), 'Reports').waitFor();
});

test('the loading and signed-out states are previewed, and left again', async () => {
  const page = await visit(ADMINISTRATOR, '/students');
  await openPanel(page);
  await group(page, 'Therapist');
  await control(page, 'radio', 'Loading').check();
  await heading(page, 'Students').waitFor({ state: 'detached' });
  await expectWho(page, 'Viewing as Loading');
  await control(page, 'radio', 'Signed out').check();
  await page.getByText('Sign in with a profile of your own').waitFor();
  await control(page, 'radio', 'Signed in').check();
  await heading(page, 'Students').waitFor();
  await expectWho(page, 'Viewing as Therapist');
});
