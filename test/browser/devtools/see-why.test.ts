import { expect, test } from 'vitest';
import { button, input, link, setUpClinic } from '../clinic/test-support/clinic.ts';
import {
  control,
  expectText,
  expectWho,
  gate,
  openPanel,
  pasteProfile,
  pick,
} from './test-support/panel.ts';
import { ADMINISTRATOR, THERAPIST } from './test-support/users.ts';

const visit = setUpClinic('development');
const search = (page, text) => control(page, 'searchbox', 'Search gates').fill(text);

test('a gate shows its answer, reason and layer, and one click applies what would allow it', async () => {
  const page = await visit(THERAPIST, '/sessions/session-1');
  await openPanel(page);
  await search(page, 'signoff');
  const row = gate(page, 'Sign off Sessions');
  await expectText(row.locator('.badge, .layer, .reason'), [
    'Denied',
    'No grant',
    'You need “Allow Session Sign-Offs” to sign off Sessions.',
  ]);
  expect(await page.locator('.gate').count()).toBe(1);
  await button(row, 'Turn on “Allow Session Sign-Offs”').click();
  await expectText(row.locator('.badge, .layer'), ['Allowed', 'Setting: Allow Session Sign-Offs']);
  expect(await button(page, 'Sign off').getAttribute('aria-disabled')).toBe(null);
});

test('the list follows the page, with its hooks and form fields, and groups what is identical', async () => {
  const page = await visit(THERAPIST, '/contracts');
  await openPanel(page);
  await expectText(gate(page, 'Update Contracts').locator('.asked'), [
    expect.stringMatching(/^Update Contracts ×2 (<Can> hook|hook <Can>)$/),
  ]);
  await link(page, 'Students').click();
  await link(page, 'Ava Thompson').click();
  await button(page, 'Edit').click();
  await search(page, 'ssn');
  await control(page, 'tab', 'Log').click();
  await control(page, 'tab', 'Gates').click();
  await expectText(page.locator('.gate .topic'), ['Read Students › ssn', 'Update Students › ssn']);
  await expectText(page.locator('.gate .tag'), ['form field', 'form field']);
});

test('a restriction is named, offers nothing, and holds against a pasted grant of everything', async () => {
  const page = await visit(ADMINISTRATOR, '/contracts/contract-1');
  await openPanel(page);
  const allow = [{ action: 'manage', subject: 'all' }];
  await pasteProfile(page, JSON.stringify({ id: 'x', group: 'custom', custom: { allow } }));
  await expectWho(page, 'Viewing as Custom');
  await expectText(gate(page, 'Update Contracts').locator('.badge, .layer, .remedies'), [
    'Denied',
    'Restriction',
    'No profile allows this: a restriction holds for everyone.',
  ]);
  expect(await button(page, 'Edit').getAttribute('aria-disabled')).toBe('true');
});

test('picking an element finds its gate and does not click it; a gate outlines its element', async () => {
  const page = await visit(ADMINISTRATOR, '/contracts');
  await openPanel(page);
  const create = link(page, 'New contract');
  await gate(page, 'Create Contracts').hover();
  await expect
    .poll(() => page.locator('.outline').boundingBox())
    .toEqual(await create.boundingBox());

  await pick(page, create);
  await expectText(page.locator('.gate .topic'), ['Create Contracts']);
  expect(new URL(page.url()).pathname).toBe('/contracts');

  await control(page, 'radio', 'Therapist').check();
  await expectText(page.locator('.gate .badge'), ['Denied']);
  await control(page, 'button', 'Show all gates').click();
  await gate(page, 'Update Contracts').waitFor();

  await pick(page, link(page, 'Students').getByText('Students'));
  await expectText(page.locator('.gate .topic').first(), ['Read Students']);
});

test('a form field is picked by pointer, and by keyboard without pressing it', async () => {
  const page = await visit(ADMINISTRATOR, '/students/student-1/edit');
  await openPanel(page);
  await pick(page, input(page, 'Name'));
  await expectText(page.locator('.gate .topic'), [
    'Read Students › name',
    'Update Students › name',
  ]);
  await control(page, 'button', 'Pick an element').press('Enter');
  await page.locator('.glass').waitFor();
  await input(page, 'SSN').press('Enter');
  await expectText(page.locator('.gate .topic'), ['Read Students › ssn', 'Update Students › ssn']);
  expect(new URL(page.url()).pathname).toBe('/students/student-1/edit');
});

test('x-ray marks the place of a button that is hidden', async () => {
  const page = await visit(ADMINISTRATOR, '/contracts');
  await openPanel(page);
  const was = await link(page, 'New contract').boundingBox();
  await control(page, 'button', 'X-ray').click();
  await control(page, 'radio', 'Therapist').check();
  await expectText(page.locator('.mark'), ['Create Contracts', 'Update Contracts']);
  const mark = await page.locator('.mark').first().boundingBox();
  expect(Math.abs(mark.x - was.x - was.width)).toBeLessThan(5);
  expect(Math.abs(mark.y - was.y)).toBeLessThan(was.height);
  expect(await link(page, 'New contract').count()).toBe(0);
});

test('the matrix and the differences follow the profile', async () => {
  const page = await visit(THERAPIST);
  await openPanel(page);
  await control(page, 'tab', 'Matrix').click();
  await control(page, 'searchbox', 'Search the matrix').fill('session approvals');
  const cells = page.locator('.matrix tbody td');
  const all = 'read create update';
  await expectText(cells, ['none', all, 'none', 'none', 'none', 'none']);
  await control(page, 'radio', 'Administrator').check();
  await expectText(cells, [all, all, 'none', 'none', 'none', 'none']);

  await control(page, 'radio', 'Therapist').check();
  await control(page, 'tab', 'Differences').click();
  await page.getByText('This is the real user').waitFor();
  await control(page, 'checkbox', 'Allow Session Sign-Offs').check();
  await expectText(page.locator('.differences li'), ['Can now sign off Sessions.']);
});

test('the log names the gates that each change flipped', async () => {
  const page = await visit(THERAPIST, '/contracts');
  await openPanel(page);
  await control(page, 'tab', 'Log').click();
  const toggle = control(page, 'checkbox', 'Run Reports');
  await toggle.check();
  await expectText(page.locator('.entry strong, .flips li'), [
    'Run Reports on',
    'Now allowed: Read Reports',
  ]);
  await toggle.uncheck();
  await expectText(page.locator('.entry').first().locator('strong, .tag, .flips li'), [
    'Run Reports off',
    'Reset',
    'Now denied: Read Reports',
  ]);
  await control(page, 'button', 'Clear log').click();
  await page.getByText('No changes yet').waitFor();
});
