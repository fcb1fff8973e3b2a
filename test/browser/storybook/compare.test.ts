import { describe, expect, test } from 'vitest';
import { ADMIN, FIXTURE, STORY, shows } from './test-support/fixture.ts';
import { builtStorybook, until } from './test-support/storybook.ts';

const open = builtStorybook(FIXTURE);

describe('the difference', () => {
  test('is folded, outlined, listed and scrolled to, by keyboard too, and on a phone', async () => {
    const storybook = await open('?path=/story/pages--invoice&globals=rolecallCompare:all');
    const { page, compare, pane, headers, marks, table, globals } = storybook;
    await until(headers, ['Auditor, Viewer: Baseline', `${ADMIN}: 3 gates differ`]);
    await until(() => marks(ADMIN), ['1 more out of sight', 'Extra: Audit logs', 'Unlocked']);
    expect(await marks('Auditor')).toEqual([]);

    // Working in a folded pane does not take it apart.
    await pane('Auditor').getByRole('button', { name: 'Add a note (0)' }).click();
    await compare.getByRole('button', { name: /^Baseline/ }).press('Enter');
    await page.keyboard.press('End');
    await page.keyboard.press('Enter');
    await until(headers, ['Auditor, Viewer: 3 gates differ', `${ADMIN}: Baseline`]);
    await until(() => marks('Auditor'), ['1 more out of sight', 'Hidden: Audit logs', 'Locked']);
    const around = async (locator) => Object.values(await locator.boundingBox()).map(Math.round);
    // An outline is a new element after each redraw, and has no box in between.
    await until(
      () => around(pane('Auditor').locator('div[data-tone=locked]')),
      await around(pane('Auditor').getByRole('button', { name: 'Edit' })),
    );

    await compare.getByRole('button', { name: '3 gates differ' }).press('Enter');
    await until(
      () => table('Gates that differ'),
      [
        ['3 gates differ', ADMIN, 'Auditor, Viewer'],
        ['Update Invoices, on a record', '✓ Allowed', '✕ Denied'],
        ['Read Invoices › bank account', '✓ Allowed', '✕ Denied'],
        ['Read Audit logs', '✓ Allowed', '✕ Denied'],
      ],
    );
    await page.getByRole('button', { name: /bank account/ }).press('Enter');
    await until(() => marks('Auditor'), expect.arrayContaining(['Hidden: bank account']));
    await pane(ADMIN).locator('div[data-tone=pointed]').waitFor();
    expect(await storybook.violations('[aria-label=Compare]', '[aria-label^=Gates]')).toEqual([]);

    await compare.getByText('Fold').press('Enter');
    await compare.getByText('Outlines').press('Enter');
    await until(async () => (await headers()).length, 3);
    await until(() => marks('Auditor'), []);
    expect(globals()).toBe(
      'rolecallCompare:all;rolecallBaseline:org_x003A_admin;rolecallCompareOptions:-fold -outlines',
    );

    await page.getByRole('button', { name: 'Viewport size' }).click();
    await page.getByRole('option', { name: /Small mobile/ }).click();
    await until(
      () =>
        pane('Viewer')
          .locator('body')
          .evaluate(() => [innerWidth, innerHeight]),
      [320, 568],
    );
  });

  test('of a whole screen is one line, and so is a story that throws', async () => {
    const { page, headers, goTo, showPanel, forgive } = await open(
      '?path=/story/pages--guarded&globals=rolecallCompare:all',
    );
    await showPanel();
    await until(headers, ['Auditor, Viewer: No screen', `${ADMIN}: Baseline`]);
    await page.getByText('Auditor and Viewer do not get this screen.').waitFor();
    expect(await page.getByRole('table', { name: /^Gates/ }).count()).toBe(0);

    await goTo('pages--throws');
    await until(headers, ['Auditor: Failed', 'Viewer: Baseline', `${ADMIN}: 3 gates differ`]);
    await page.getByText('The story failed as Auditor. No data for <auditors>').waitFor();
    forgive(/No data for|Error rendering story/);
  });
});

describe('the panes', () => {
  test('stay apart where only their text differs, and follow the toolbar and the controls', async () => {
    const storybook = await open(STORY);
    const { page, pane, headers, pick, globals } = storybook;
    await storybook.toggleCompare();
    // An id made of digits comes first in any object.
    await until(headers, [
      'Auditor: Baseline',
      'Viewer: Other content',
      `${ADMIN}: 1 gate differs`,
    ]);
    await shows(pane(ADMIN), 'org:admin: read update');

    await pick('Settings', 'Beta export');
    await shows(pane('Auditor'), '2: read export');
    await page.getByRole('tab', { name: 'Controls' }).click();
    await page.locator('#control-title').fill('Q1: “final”');
    await pane('Viewer').getByRole('heading', { name: 'Q1: “final”' }).waitFor();
    await page.getByRole('button', { name: 'Reset controls' }).click();
    await pane('Viewer').getByRole('heading', { name: 'Invoice' }).waitFor();
    expect(globals()).toBe('rolecallSettings:beta_x002E_export;rolecallCompare:all');
  });

  test('chosen groups and personas survive a reload, and a pane opens by itself', async () => {
    const storybook = await open(`${STORY}&globals=rolecallCompare:2 org_x003A_admin`);
    const { page, compare, canvas, pane, headers, globals } = storybook;
    await compare.getByText(ADMIN).first().click();
    await until(globals, 'rolecallCompare:2');
    await compare.getByRole('button', { name: 'Personas to compare' }).click();
    await page.getByRole('option').click();
    await until(globals, expect.stringContaining('Zo_x00EB_'));
    await page.reload();
    await until(headers, ['Auditor: Baseline', 'Zoë, who approves: 1 gate differs']);
    await shows(pane('Zoë, who approves'), 'org:viewer: read approve');
    await compare.getByRole('button', { name: 'View as Auditor alone' }).click();
    await compare.waitFor({ state: 'detached' });
    await shows(canvas, '2: read');
  });

  test('a story can ask for it, and a story with a pinned profile is left alone', async () => {
    const { compare, canvas, pane, goTo } = await open(
      '?path=/story/invoice--compared&globals=rolecallCompare:all',
    );
    await shows(pane(ADMIN), 'org:admin: read update');
    await until(
      () => compare.getByRole('heading', { level: 3 }).allInnerTexts(),
      ['Auditor', ADMIN],
    );
    await goTo('invoice--pinned-by-parameters');
    await compare.waitFor({ state: 'detached' });
    await canvas.getByText('2: read export').waitFor();
  });

  test('panes share no module, storage, portal, id or history, and each plays', async () => {
    const { page, pane } = await open('?path=/story/shared--played&globals=rolecallCompare:all');
    const states = () =>
      Promise.all(
        ['Auditor', 'Viewer'].map((label) => pane(label).getByTestId('state').innerText()),
      );
    const click = (label: string, name: string) =>
      pane(label).getByRole('button', { name }).click();
    const once = 'module 1, local 1, session 1, page 1';
    await until(states, [once, once]);
    await until(() => page.evaluate(() => localStorage.getItem('clicks')), '1');
    const before = await page.evaluate(() => [location.href, history.length]);

    await click('Auditor', 'Next');
    await click('Auditor', 'Next');
    await click('Viewer', 'Next');
    await click('Auditor', 'Back');
    await until(states, [
      'module 3, local 3, session 3, page 2',
      'module 2, local 2, session 2, page 2',
    ]);
    expect(await pane('Auditor').locator('#portal').allInnerTexts()).toEqual(['Portal 3']);
    expect(await pane(ADMIN).locator('#portal').allInnerTexts()).toEqual(['Portal 1']);
    expect(await page.evaluate(() => [location.href, history.length])).toEqual(before);
    expect(await page.evaluate(() => [localStorage.clicks, sessionStorage.clicks])).toEqual([
      '1',
      '1',
    ]);
  });
});
