import type { Page } from 'playwright';
import { expect, test } from 'vitest';
import { axeViolations } from '../../support/browser.ts';
import {
  button,
  expectMainToSay,
  fill,
  heading,
  link,
  openSection,
  setUpClinic,
  sidebar,
} from './test-support/clinic.ts';

const visit = setUpClinic('production');

async function renameAva(page: Page) {
  await button(page, 'Edit').click();
  await fill(page, { Name: 'Ava Lindgren' });
  await button(page, 'Save').click();
  await heading(page, 'Ava Lindgren').waitFor();
}

test('the sign-in page names the fault in a profile', async () => {
  const page = await visit(null);
  await page.getByText('Sign in with a profile of your own').click();
  await page.getByLabel('Profile, as JSON').fill('{ "id": "x", "group": "janitor" }');
  await button(page, 'Sign in').click();
  await page.getByText(/^group: .*janitor/).waitFor();
  expect(await axeViolations(page)).toEqual([]);
});

test('an edit survives a reload and reaches another tab, until the data is reset', async () => {
  const page = await visit('Jordan Alvarez', '/students/student-1');
  const other = await page.context().newPage();
  await other.goto(page.url());
  await heading(other, 'Ava Thompson').waitFor();
  await renameAva(page);
  await heading(other, 'Ava Lindgren').waitFor();
  await page.reload();
  await heading(page, 'Ava Lindgren').waitFor();

  await button(page, 'Reset sample data').click();
  await page.getByRole('dialog').waitFor();
  expect(await axeViolations(page)).toEqual([]);
  await button(page, 'Reset').click();
  await heading(page, 'Ava Thompson').waitFor();
  await page.reload();
  await heading(page, 'Ava Thompson').waitFor();
});

test('damaged storage gives a message and a working app, and is not written over', async () => {
  const page = await visit('Jordan Alvarez', '/students/student-1', {
    prepare: () => {
      localStorage.setItem('rolecall-clinic:user', '{"version":1,"profile":7}');
      localStorage.setItem('rolecall-clinic:data', '{"version":1,"edits":{"Stu');
    },
  });
  await expectMainToSay(page, 'Your saved changes could not be read');
  await renameAva(page);
  expect(await page.evaluate(() => localStorage.getItem('rolecall-clinic:data'))).toBe(
    '{"version":1,"edits":{"Stu',
  );
  expect(await axeViolations(page)).toEqual([]);
});

test('blocked storage gives a message and a working app', async () => {
  const page = await visit('Jordan Alvarez', '/students/student-1', {
    prepare: () => {
      Object.defineProperty(window, 'localStorage', {
        get() {
          throw new DOMException('Blocked', 'SecurityError');
        },
      });
    },
  });
  await expectMainToSay(page, 'This browser’s storage is blocked or full.');
  await renameAva(page);
});

test('the app is usable at the width of a phone', async () => {
  const page = await visit('Marcus Bell', '/', {
    viewport: { width: 360, height: 740 },
    hasTouch: true,
  });
  const overflow = () =>
    page.evaluate(() =>
      [document.documentElement, ...document.querySelectorAll('main, header')].map(
        (box) => box.scrollWidth - box.clientWidth,
      ),
    );
  await button(page, 'Sign off').first().waitFor();
  expect(await overflow()).toEqual([0, 0, 0]);
  expect(await axeViolations(page)).toEqual([]);

  for (const section of ['My Schedule', 'Schedule Views', 'Appointments', 'Students']) {
    expect(await sidebar(page).isVisible()).toBe(false);
    await button(page, 'Menu').tap();
    await openSection(page, section);
    expect([section, await overflow()]).toEqual([section, [0, 0, 0]]);
    if (section === 'Schedule Views') expect(await axeViolations(page)).toEqual([]);
  }
  await link(page, 'Ava Thompson').tap();
  await heading(page, 'Ava Thompson').waitFor();
  expect(await overflow()).toEqual([0, 0, 0]);
  await renameAva(page);
});
