import type { Page } from 'playwright';
import { expect, test } from 'vitest';
import {
  button,
  expectMainToSay,
  expectTexts,
  exportCsv,
  fill,
  heading,
  input,
  setUpClinic,
  sidebar,
} from './test-support/clinic.ts';

// A production build: in development, the devtools' scope picker names every student.
const visit = setUpClinic('production');

const OTHER_STUDENTS =
  /Castellano|Fitzgerald|Rivas|Kowalski|Brooks|Diallo|Petrov|Sandoval|student-([3-9]|10)\b/;
const HIDDEN_STAFF_FIELDS =
  /@larkspur\.example|Practice director|Behavior analyst|\b(61\.50?|52\.25)(?![\d%])|555-011\d|Pay rate/;
const HIDDEN_STUDENT_FIELDS =
  /000-\d\d-\d{4}|Alder Court|Westerville|\b43081\b|\b(68\.50?|82\.75)(?![\d%])|Hourly rate/;

/** The markup, hidden parts and attributes included, and what the inputs hold. */
function contentOf(page: Page) {
  return page.evaluate(() => {
    const body = document.body.cloneNode(true) as HTMLElement;
    for (const noise of body.querySelectorAll('svg, style')) noise.remove();
    const values = Array.from(document.querySelectorAll('input'), ({ value }) => value);
    return [document.title, body.innerHTML, ...values].join('\n');
  });
}

/** Moves as the Back button does, which is far quicker than loading the app again. */
async function show(page: Page, path: string) {
  await page.evaluate(async (to) => {
    const before = document.querySelector('main h1');
    history.pushState(null, '', to);
    dispatchEvent(new PopStateEvent('popstate'));
    while (before?.isConnected) await new Promise((resolve) => setTimeout(resolve, 5));
  }, path);
}

/** The content of every section, each page of its list, its first record and its forms. */
async function crawl(page: Page) {
  const hrefs = (links: Element[]) => links.map((link) => link.getAttribute('href') as string);
  const seen = new Map([['/', await contentOf(page)]]);
  for (const section of (await sidebar(page).getByRole('link').evaluateAll(hrefs)).slice(1)) {
    await show(page, section);
    const [record] = await page.locator('tbody a').evaluateAll(hrefs);
    seen.set(section, await contentOf(page));
    const next = page.locator('[aria-label="next page"]:enabled');
    for (let number = 2; (await next.count()) > 0; number++) {
      await next.dispatchEvent('click');
      seen.set(`${section} ${number}`, await contentOf(page));
    }
    for (const path of record ? [record, `${record}/edit`, `${section}/new`] : []) {
      await show(page, path);
      seen.set(path, await contentOf(page));
    }
  }
  for (const number of [1, 2, 3, 4]) {
    await show(page, `/reports/report-${number}`);
    await button(page, 'Run report').click();
    await page.getByRole('table').waitFor();
    seen.set(`report ${number}`, await contentOf(page));
    seen.set(`CSV ${number}`, await exportCsv(page));
  }
  for (const number of [1, 2, 3]) {
    await show(page, `/public-lists/list-${number}`);
    seen.set(`list ${number}`, await contentOf(page));
  }
  return (pattern: RegExp) =>
    [...seen].filter(([, text]) => pattern.test(text)).map(([where]) => where);
}

test('the crawl finds these values for a user who may see them', async () => {
  const placesOf = await crawl(
    await visit({ id: 'staff-1', group: 'administrator', permissions: ['runReports'] }),
  );
  expect(placesOf(OTHER_STUDENTS)).toEqual(
    expect.arrayContaining(['/students', '/schedule-views', '/sessions/new', 'CSV 1', 'list 1']),
  );
  expect(placesOf(HIDDEN_STAFF_FIELDS)).toEqual(
    expect.arrayContaining(['/staff-members', '/staff-members/staff-1/edit', 'CSV 4', 'list 2']),
  );
  expect(placesOf(HIDDEN_STUDENT_FIELDS)).toEqual(
    expect.arrayContaining(['/students/student-1', '/contracts/contract-1/edit', 'CSV 1', 'CSV 3']),
  );
});

test('other students and hidden staff fields appear nowhere for a user with named students', async () => {
  const placesOf = await crawl(await visit('Theo Nakamura'));
  expect(placesOf(OTHER_STUDENTS)).toEqual([]);
  expect(placesOf(HIDDEN_STAFF_FIELDS)).toEqual([]);
  expect(placesOf(/Liam Chen/)).toEqual(
    expect.arrayContaining(['/calendar', '/sessions/new', 'CSV 1']),
  );
});

test('hidden student, contract and staff fields appear nowhere for a user with field limits', async () => {
  const placesOf = await crawl(await visit('Grace Adeyemi'));
  expect(placesOf(HIDDEN_STUDENT_FIELDS)).toEqual([]);
  expect(placesOf(HIDDEN_STAFF_FIELDS)).toEqual([]);
  expect(placesOf(/Noah Castellano/)).toEqual(expect.arrayContaining(['/students', 'CSV 3']));
});

test('a user with named students cannot search for, open or add another, but can book a meeting', async () => {
  const page = await visit('Theo Nakamura', '/students');
  await expectTexts(page.locator('tbody a'), ['Ava Thompson', 'Liam Chen']);
  await page.getByRole('searchbox').fill('Noah');
  await expectMainToSay(page, 'Nothing matches your search.');

  await page.goto('/students/student-3');
  await expectMainToSay(page, 'This record does not exist, or you do not have access to it.');
  await page.goto('/students/new');
  await heading(page, 'Access denied').waitFor();

  await page.goto('/appointments/new?studentId=student-3');
  await expectTexts(input(page, 'Student').locator('option'), [
    'None',
    'Not available',
    'Ava Thompson',
    'Liam Chen',
  ]);
  expect(await button(page, 'Save').getAttribute('aria-disabled')).toBe('true');
  await fill(page, {
    Student: 'None',
    Title: 'Planning',
    Type: 'Team meeting',
    Starts: '2026-03-05T12:00',
    Ends: '2026-03-05T12:30',
  });
  await button(page, 'Save').click();
  await heading(page, 'Planning').waitFor();
});

test('a hidden value cannot be found by searching for it', async () => {
  const page = await visit('Grace Adeyemi', '/students');
  await page.getByRole('searchbox').fill('Thompson');
  await expectTexts(page.locator('tbody a'), ['Ava Thompson']);
  await page.getByRole('searchbox').fill('Westerville');
  await expectMainToSay(page, '0 records');

  await page.goto('/staff-members');
  await expectTexts(page.getByRole('columnheader'), ['Name', 'Billing provider']);
  await page.getByRole('searchbox').fill('director');
  await expectMainToSay(page, '0 records');
});
