import type { Locator, Page } from 'playwright';
import { expect, test } from 'vitest';
import { axeViolations } from '../../support/browser.ts';
import { button, expectTexts, fill, input, setUpClinic } from './test-support/clinic.ts';

const visit = setUpClinic('development');

const [PRIYA, JORDAN, MARCUS] = [0, 1, 2];
const JORDANS_DAY = ['9:00 – 11:00', '1:00 – 3:00', '4:30 – 5:30'];
const MARCUS_DAY = ['11:00 – 1:00', '3:00 – 4:30', '4:30 – 5:30'];

const column = (page: Page, index: number) => page.locator('.rbc-day-slot').nth(index);
const events = (page: Page, index: number) => column(page, index).locator('.rbc-event');
const times = (page: Page, index: number) => column(page, index).locator('.rbc-event-label');
const handles = (within: Page | Locator) => within.locator('.rbc-addons-dnd-resize-ns-anchor');
const notice = (page: Page) => page.locator('.clinic-notice');

function officeStaffBut(deny: object) {
  return {
    id: 'staff-3',
    group: 'custom',
    custom: {
      basedOn: 'officeStaff',
      deny: [{ action: 'update', subject: 'Appointment', ...deny }],
    },
  };
}

async function boxOf(locator: Locator) {
  await locator.waitFor();
  const box = await locator.boundingBox();
  if (!box) throw new Error('The element is not visible.');
  return box;
}

/** A point in a column, just after a time of day. The grid starts at 8 AM, with a slot each half hour. */
async function slot(page: Page, index: number, hour: number) {
  const box = await boxOf(
    column(page, index)
      .locator('.rbc-time-slot')
      .nth((hour - 8) * 2),
  );
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

async function drag(page: Page, from: { x: number; y: number }, to: { x: number; y: number }) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 8 });
  // The calendar draws its preview before it knows where a drop would land.
  await page.evaluate(
    () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))),
  );
  await page.mouse.up();
}

async function bottomEdgeOf(event: Locator) {
  const box = await boxOf(event);
  return { x: box.x + box.width / 2, y: box.y + box.height - 5 };
}

test('a BCBA has a column for each schedulable staff member, and reassigns by dragging', async () => {
  const page = await visit('Priya Raman', '/schedule-views');
  await expectTexts(page.locator('.rbc-row-resource'), [
    'Priya Raman',
    'Jordan Alvarez',
    'Marcus Bell',
    'Theo Nakamura',
    'Nadia Haddad',
  ]);
  expect(await axeViolations(page)).toEqual([]);

  await drag(page, await slot(page, JORDAN, 9), await slot(page, MARCUS, 8.5));
  await expectTexts(notice(page), ['Appointment rescheduled.']);
  await page.reload();
  await expectTexts(times(page, MARCUS), ['8:30 – 10:30', ...MARCUS_DAY]);
  await expectTexts(times(page, JORDAN), JORDANS_DAY.slice(1));
});

test('a Therapist resizes an appointment, and moves it to another day', async () => {
  const page = await visit('Jordan Alvarez', '/calendar');
  const [wednesday, saturday] = [3, 6];
  await drag(
    page,
    await bottomEdgeOf(events(page, wednesday).first()),
    await slot(page, wednesday, 12),
  );
  await expectTexts(times(page, wednesday), ['9:00 – 12:00', ...JORDANS_DAY.slice(1)]);
  await drag(page, await slot(page, wednesday, 9), await slot(page, saturday, 10));
  await expectTexts(times(page, saturday), ['10:00 – 1:00']);
});

test('dragging over free slots starts an appointment for that column', async () => {
  const page = await visit('Daniel Whitfield', '/schedule-views');
  await drag(page, await slot(page, PRIYA, 12), await slot(page, PRIYA, 13));
  await fill(page, { Title: 'Records review', Type: 'Team meeting' });
  await button(page, 'Save').click();
  await expectTexts(
    events(page, PRIYA).filter({ hasText: 'Records review' }).locator('.rbc-event-label'),
    ['12:00 – 1:30'],
  );
});

test('a locked event has no handles, and stays put when dragged to another column or resized', async () => {
  const page = await visit(
    officeStaffBut({ when: { assignedToId: 'staff-4' } }),
    '/schedule-views',
  );
  await expect.poll(() => handles(column(page, MARCUS)).count()).toBe(6);
  expect(await handles(column(page, JORDAN)).count()).toBe(0);

  await drag(page, await slot(page, JORDAN, 9), await slot(page, MARCUS, 8.5));
  await drag(page, await bottomEdgeOf(events(page, JORDAN).first()), await slot(page, JORDAN, 12));
  await page.reload();
  await expectTexts(times(page, JORDAN), JORDANS_DAY);
  await expectTexts(times(page, MARCUS), MARCUS_DAY);
});

test('a drop is refused, with the reason, if the event would be locked after it', async () => {
  const reason = 'Jordan keeps their own schedule.';
  const page = await visit(
    officeStaffBut({ when: { assignedToId: 'staff-4' }, reason }),
    '/schedule-views',
  );
  await drag(page, await slot(page, MARCUS, 11), await slot(page, JORDAN, 11));
  await expectTexts(notice(page), [reason]);
  await expectTexts(times(page, JORDAN), JORDANS_DAY);
  await expectTexts(times(page, MARCUS), MARCUS_DAY);
});

test('where only Assigned To is locked, an event moves in its column and not out of it', async () => {
  const reason = 'Ask a supervisor to reassign.';
  const page = await visit(officeStaffBut({ fields: ['assignedToId'], reason }), '/schedule-views');
  await drag(page, await slot(page, JORDAN, 9), await slot(page, MARCUS, 8.5));
  await expectTexts(notice(page), [reason]);
  await drag(page, await slot(page, JORDAN, 9), await slot(page, JORDAN, 10.5));
  await expectTexts(times(page, JORDAN), ['10:30 – 12:30', ...JORDANS_DAY.slice(1)]);
  await expectTexts(times(page, MARCUS), MARCUS_DAY);
});

test('where the start is locked, the end alone has a handle, and can be dragged', async () => {
  const page = await visit(officeStaffBut({ fields: ['start'] }), '/schedule-views');
  const event = events(page, JORDAN).first();
  await drag(page, await bottomEdgeOf(event), await slot(page, JORDAN, 12));
  await expectTexts(times(page, JORDAN), ['9:00 – 12:00', ...JORDANS_DAY.slice(1)]);
  expect([
    await handles(event).first().isVisible(),
    await handles(event).last().isVisible(),
  ]).toEqual([false, true]);
});

test('a Basic User’s own calendar is locked throughout, and opens by keyboard', async () => {
  const page = await visit(
    { id: 'staff-4', group: 'basicUser', settings: { allowScheduling: true } },
    '/calendar',
  );
  await expectTexts(times(page, 3), JORDANS_DAY);
  expect(await handles(page).count()).toBe(0);
  await drag(page, await slot(page, 3, 9), await slot(page, 6, 10));
  await drag(page, await slot(page, 0, 9), await slot(page, 0, 11));
  expect(await page.getByRole('dialog').count()).toBe(0);
  await expectTexts(times(page, 3), JORDANS_DAY);

  await events(page, 3).first().press('Enter');
  expect(await input(page, 'Starts').inputValue()).toBe('2026-03-04T09:00');
  expect(await button(page, 'Save').getAttribute('aria-disabled')).toBe('true');
  expect(await axeViolations(page)).toEqual([]);
});
