// What differs between browsers: default actions, drags, the top layer, shadow roots and frames.
import { mkdirSync, writeFileSync } from 'node:fs';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { openFirefox } from './test-support/firefox.ts';
import { serveApp, serveStorybook } from './test-support/sites.ts';
import { userOf } from './test-support/user.ts';
import { openWebKit } from './test-support/webkit.ts';

/** Where a test that fails leaves a picture of its page. */
const SCREENSHOTS = `${import.meta.dirname}/.cache`;

let clinic;
let ledger;
let storybook;
beforeAll(async () => {
  [clinic, ledger, storybook] = await Promise.all([
    serveApp('apps/clinic'),
    serveApp('test/browser/devtools/fixture'),
    serveStorybook('test/other-browsers/fixture'),
  ]);
  mkdirSync(SCREENSHOTS, { recursive: true });
});
afterAll(() => Promise.all([clinic, ledger, storybook].map((site) => site?.close())));

describe.each([
  ['Firefox', openFirefox],
  ['WebKit', openWebKit],
])('%s', (browser, open) => {
  let user: ReturnType<typeof userOf>;
  beforeAll(async () => {
    user = userOf(await open());
  });
  afterAll(() => user?.close());
  afterEach(async ({ task }) => {
    const errors = await user.run(() => {
      localStorage.clear();
      sessionStorage.clear();
      return window.errors ?? [];
    });
    if (task.result?.state === 'fail') {
      const file = `${SCREENSHOTS}/${browser} ${task.name.replace(/\W+/g, ' ')}.png`;
      writeFileSync(file, await user.screenshot(), 'base64');
    }
    expect(errors).toEqual([]);
  });

  async function signIn(name: string, path: string) {
    await user.goto(clinic.url + path);
    await user.click('button', name);
    await user.centreOf('[aria-label="Sign out"]');
  }

  const openPanel = () => user.click('[aria-label="Open permission devtools"]');

  test('gates follow the panel, over a library’s modal, and an override outlasts a reload', async () => {
    const approvals = 'nav a[href="/session-approvals"]';
    await signIn('Margaret Okafor', '');
    await user.sees(approvals, ['Session Approvals']);
    await user.click('button', 'Reset sample data');
    await user.centreOf('[role=dialog] button', 'Keep my changes');
    await openPanel();
    await user.click('.chips label', 'Therapist');
    await user.sees('.who', ['Viewing as Therapist']);
    await user.sees(approvals, []);

    await user.goto(clinic.url);
    await user.sees('.who', ['Viewing as Therapist']);
    await user.click('[aria-label="Reset to the real user"]');
    await user.sees(approvals, ['Session Approvals']);
  });

  test.for(['dialog', 'dialog?shadow'])('the panel works over a native modal: %s', async (path) => {
    await user.goto(ledger.url + path);
    await user.centreOf('[aria-label="Open permission devtools"]');
    await user.click('button', 'Open dialog');
    await user.sees('dialog > p', ['No audit trail']);
    await user.press('Alt', 'Shift', 'P');
    await user.click('.chips label', 'Manager');
    await user.sees('dialog > p', ['The audit trail']);

    await user.click('[aria-label="Search gates"]');
    await user.press('z');
    await user.sees('.empty strong', ['No gate matches']);
    await user.click('button', 'Pick an element');
    await user.centreOf('.glass');
    await user.click('dialog > p');
    await user.sees('.gate .topic', ['Read Audit trail']);

    await user.press('Escape');
    await user.sees('.launcher .who', ['Viewing as Manager <b>']);
    await user.sees('dialog > p', ['The audit trail']);
  });

  test.for([
    ['reader', 'Clicked 0', { text: 'a', range: '0', select: 'a' }],
    ['writer', 'Clicked 3', { text: 'ab', checkbox: 'on', radio: 'on', range: '2', select: 'b' }],
  ] as const)('the same clicks and keys on controls, as a %s', async ([group, clicks, values]) => {
    await user.goto(`${storybook.url}iframe.html?id=note--form&globals=rolecallGroup:${group}`);
    const attempts = {
      count: ['Enter', 'Space'],
      text: ['End', 'b'],
      checkbox: ['Space', 'Space'],
      radio: ['Space'],
      range: ['ArrowRight'],
      select: ['ArrowDown', 'b'],
    };
    for (const [name, keys] of Object.entries(attempts)) {
      // A select's open list is the system's, which a driver cannot reach.
      if (name !== 'select') await user.click(`[name=${name}]`);
      await user.run((own) => document.forms[0].elements[own].focus(), name);
      for (const key of keys) await user.press(key);
    }
    await user.sees('[name=count]', [clicks]);
    const form = () => Object.fromEntries(new FormData(document.forms[0]));
    expect(await user.run(form)).toEqual(values);
  });

  test('an appointment is dragged to another day, and a locked one stays', async () => {
    const [wednesday, sunday] = [5, 2].map((child) => `.rbc-day-slot:nth-child(${child})`);
    const times = (day: string) => `${day} .rbc-event-label`;
    // An event is held above the middle of a slot and dropped below it, so no rounding can matter.
    async function slot(day: string, hour: number, offset: number) {
      const slots = `${day} .rbc-timeslot-group:nth-child(${hour - 7}) .rbc-time-slot`;
      const { x, y } = await user.centreOf(slots);
      return { x, y: y + offset };
    }
    await signIn('Jordan Alvarez', 'calendar');
    await user.sees(times(wednesday), ['9:00 – 11:00', '1:00 – 3:00', '4:30 – 5:30']);
    await user.drag(await slot(wednesday, 9, -2), await slot(sunday, 10, 4));
    await user.sees(times(sunday), ['10:00 – 12:00']);

    await openPanel();
    await user.click('.chips label', 'Basic User');
    await user.click('[aria-label="Close permission devtools"]');
    await user.sees('.launcher .who', ['Viewing as Basic User']);
    await user.drag(await slot(sunday, 10, -2), await slot(wednesday, 9, 4));
    await user.goto(`${clinic.url}calendar`);
    await user.sees(times(sunday), ['10:00 – 12:00']);
    await user.sees(times(wednesday), ['1:00 – 3:00', '4:30 – 5:30']);
  });

  test('Compare shows a story as each group, and the gates that differ', async () => {
    // With the sidebar the toolbar scrolls, and WebKitGTK's scrollbar lies over its buttons.
    await user.goto(`${storybook.url}?path=/story/note--form&nav=false`);
    await user.centreOf('[data-mode]');
    await user.click('[role=toolbar] button', 'Compare');
    await user.centreOf('[data-mode]', 'Writing');
    await user.click('button', 'gates differ');
    await user.centreOf('tr', 'Update Note');
  });
});
