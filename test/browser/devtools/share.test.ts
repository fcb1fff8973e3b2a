import { createOverrideLink } from 'rolecall/devtools';
import { expect, test } from 'vitest';
import {
  button,
  heading,
  link,
  setUpClinic,
  sidebar,
  signIn,
} from '../clinic/test-support/clinic.ts';
import {
  control,
  copy,
  expectText,
  expectWho,
  openPanel,
  panelOf,
  pasteProfile,
} from './test-support/panel.ts';
import { ADMINISTRATOR, THERAPIST } from './test-support/users.ts';

const visit = setUpClinic('development');

test('an override lasts across reloads in its tab alone, until the real user changes', async () => {
  const page = await visit(THERAPIST);
  await openPanel(page);
  await control(page, 'radio', 'Administrator').check();
  await page.reload();
  await expectWho(page, 'Viewing as Administrator');
  await link(sidebar(page), 'Session Approvals').waitFor();

  const otherTab = await page.context().newPage();
  await otherTab.goto('/');
  await expectWho(otherTab, 'Real user: Therapist');
  await otherTab.close();

  await button(page, 'Sign out').click();
  await expectWho(page, 'Real user: Signed out');
  await signIn(page, THERAPIST);
  await page.reload();
  await expectWho(page, 'Real user: Therapist');
});

test('a copied link shows a colleague the same page as the same user, until they reset', async () => {
  const page = await visit(ADMINISTRATOR, '/students');
  await openPanel(page);
  await control(page, 'combobox', 'Persona').selectOption('Custom: named students');
  const copied = await copy(page, 'Link');

  const colleague = await visit(THERAPIST);
  await colleague.goto(copied);
  await expectWho(colleague, 'Viewing as Custom');
  await expectText(colleague.getByRole('main').locator('tbody tr :is(td, th):first-child'), [
    'Ava Thompson',
    'Liam Chen',
  ]);
  expect(new URL(colleague.url()).search).toBe('');
  await control(colleague, 'button', 'Reset to the real user').click();
  await colleague.reload();
  await link(colleague, 'Noah Castellano').waitFor();
});

test('a browser test starts as a profile, with nobody signed in', async () => {
  const address = createOverrideLink('/session-approvals', {
    id: 'staff-1',
    group: 'administrator',
  });
  const page = await visit(null, address);
  await heading(page, 'Session Approvals').waitFor();
  await expectWho(page, 'Viewing as Administrator');
});

test('a report, a link and storage hold the profile and the questions, and nothing of a record', async () => {
  const page = await visit(ADMINISTRATOR, '/students/student-1/edit');
  await openPanel(page);
  await control(page, 'radio', 'Custom').check();
  await control(page, 'checkbox', 'Limit to certain students').check();
  await control(page, 'checkbox', 'Ava Thompson').check();
  await control(page, 'combobox', 'Limit the fields of').selectOption('Students');
  await control(page, 'group', 'ssn').getByLabel('Hidden').check();

  const report = await copy(page, 'Report');
  expect(report).toContain(
    '- Shown as: Custom (staff-1), an override\n- Real user: Administrator (staff-1)',
  );
  expect(report).toMatch(
    /\| Denied \| Read Students › ssn \(on a record\) \| 1 \| Custom limit \|/,
  );
  const payload = new URL(await copy(page, 'Link')).searchParams.get('rolecall').slice(2);
  const stored = await page.evaluate(() =>
    [localStorage, sessionStorage]
      .flatMap((area) => Object.entries(area))
      .filter(([key]) => key.startsWith('rolecall.'))
      .join(),
  );
  for (const text of [report, Buffer.from(payload, 'base64url').toString(), stored]) {
    expect(text).toContain('"student-1"');
    expect(text).not.toMatch(/Ava|Thompson|000-41|2019-04-12|Alder|Westerville/);
  }
});

test('a broken, oversized or outdated link says so, and leaves the real profile in force', async () => {
  const page = await visit(THERAPIST);
  const administrator = { id: 'staff-1', group: 'administrator' };
  const good = createOverrideLink('/', administrator);
  for (const [address, cause] of [
    [good.slice(0, -9), 'It is damaged, or was cut short when it was copied.'],
    [good + 'A'.repeat(8000), 'It is over the limit of 8 kB.'],
    [good.replace('=1.', '=3.'), 'It is in format 3, and this version of Rolecall reads 1 and 2.'],
    [createOverrideLink('/', { id: 'a', group: 'intern' }), 'unknown group "intern"'],
    [
      createOverrideLink('/', { ...administrator, permissions: ['billing'] }),
      'The policy does not offer the permission “billing”.',
    ],
  ]) {
    await page.evaluate(() => localStorage.removeItem('rolecall.devtools.layout'));
    await page.goto(address);
    const message = await panelOf(page).getByRole('alert').textContent();
    expect(message).toMatch(/^This link could not be used\. .+ The real profile is in force\.$/);
    expect(message).toContain(cause);
    await expectWho(page, 'Real user: Therapist');
  }
  await control(page, 'radio', 'BCBA').check();
  await panelOf(page).getByRole('alert').waitFor({ state: 'detached' });
});

test('a profile that is too large for a link says so, and still goes into a report', async () => {
  const page = await visit(THERAPIST);
  await openPanel(page);
  const students = Array.from({ length: 1000 }, (_, index) => `student-${index}`);
  await pasteProfile(
    page,
    JSON.stringify({ id: 'a', group: 'bcba', custom: { scopes: { students } } }),
  );
  await control(page, 'button', 'Copy link').click();
  await expectText(panelOf(page).getByRole('alert'), [
    'This profile is too large for a link, which has a limit of 8 kB. Use “Copy report” instead.',
  ]);
  expect(await copy(page, 'Report')).toContain('"student-999"');
});
