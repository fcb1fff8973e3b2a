import { AxeBuilder } from '@axe-core/playwright';
import { describe, expect, test } from 'vitest';
import { builtStorybook, until } from './test-support/storybook.ts';

const open = builtStorybook('test/browser/storybook/fixture');
const ADMIN = 'Org <b>admin</b>';
const STORY = '?path=/story/invoice--default';

/** Waits until the stories in a frame say who is looking and what they may do. */
function shows(frame, ...views: string[]) {
  return until(() => frame.getByTestId('view').allTextContents(), views);
}

describe('the toolbar', () => {
  test('ids that Storybook would drop survive the link', async () => {
    const { page, canvas, menu, pick, globals } = await open(STORY);
    await shows(canvas, 'org:viewer: read');
    await pick('Group', ADMIN);
    await pick('Permissions', 'Approver');
    await pick('Settings', 'Beta export');
    await shows(canvas, 'org:admin: read update approve export');
    await until(
      globals,
      'rolecallGroup:org_x003A_admin;rolecallSettings:beta_x002E_export;rolecallPermissions:invoice_x003A_approve',
    );

    await page.reload();
    await shows(canvas, 'org:admin: read update approve export');
    await until(() => menu('Group').innerText(), ADMIN);
    await pick('Group', 'Auditor');
    await pick('Settings', 'Beta export');
    await shows(canvas, '2: read approve');
  });

  test('a persona, a permission taken from it, and the states with no user', async () => {
    const { page, canvas, pick } = await open(STORY);
    await pick('Persona', 'Zoë, who approves');
    await shows(canvas, 'org:viewer: read approve');
    await page.reload();
    await shows(canvas, 'org:viewer: read approve');
    await pick('Permissions', 'Approver');
    await shows(canvas, 'org:viewer: read');
    await pick('Persona', 'Still loading');
    await shows(canvas, 'loading:');
    await pick('Persona', 'Signed out');
    await shows(canvas, 'signedOut:');
    await pick('Persona', 'Invalid profile');
    await shows(canvas, 'invalid:');
  });

  test('a link to a group that is gone shows no story, until one is chosen by keyboard', async () => {
    const { page, canvas, menu } = await open(`${STORY}&globals=rolecallGroup:owner`);
    expect(await canvas.getByRole('alert').textContent()).toContain('There is no group "owner".');
    await shows(canvas);
    await menu('Group').press('Enter');
    await shows(canvas, '2: read');
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Enter');
    await shows(canvas, 'org:viewer: read');
  });

  test('a pin holds, is shown, and does not leak to the next story', async () => {
    const { canvas, toolbar, editor, pick, goTo, menu, showPanel } = await open(STORY);
    await pick('Persona', 'Zoë, who approves');
    await showPanel();

    await goTo('invoice--pinned-by-globals');
    await shows(canvas, 'org:admin: read update');
    await toolbar.getByText(`Pinned: ${ADMIN}`).waitFor();
    expect(await menu('Group').count()).toBe(0);
    expect(await editor.getByRole('radio', { name: 'Viewer' }).isDisabled()).toBe(true);

    await goTo('invoice--pinned-by-parameters');
    await shows(canvas, '2: read export');
    await toolbar.getByText('Pinned: Auditor').waitFor();

    await goTo('invoice--own-policy');
    await shows(canvas, 'guest: export');
    await toolbar.getByText('Pinned: Guest').waitFor();

    await goTo('invoice--default');
    await shows(canvas, 'org:viewer: read approve');
    await until(() => menu('Persona').innerText(), 'Zoë, who approves');
  });

  test('a docs page follows it, in framed stories too, and pins hold there', async () => {
    const { canvas, pick } = await open('?path=/docs/invoice--docs');
    const framed = canvas.frameLocator('#iframe--invoice--in-frame');
    const pinned = ['org:admin: read update', '2: read export'];
    await shows(canvas, 'org:viewer: read', 'org:viewer: read', ...pinned);
    await canvas.locator('#iframe--invoice--in-frame').scrollIntoViewIfNeeded();
    await shows(framed, 'org:viewer: read');
    await pick('Group', 'Auditor');
    await shows(canvas, '2: read', '2: read', ...pinned);
    await shows(framed, '2: read');
  });
});

describe('the panel', () => {
  test('gives answers and reasons, outlines a gate, and applies a remedy', async () => {
    const { page, canvas, gates, globals, showPanel } = await open(STORY);
    await showPanel();
    const row = (label: string) => gates.getByRole('listitem').filter({ hasText: label });
    expect(await row('Update Invoices').textContent()).toMatch(
      /Denied.*Viewer group cannot update/,
    );

    const outline = () =>
      canvas.getByTestId('read').evaluate((b) => getComputedStyle(b).outlineStyle);
    await row('Read Invoices').hover();
    await until(outline, 'solid');
    await row('Approve Invoices')
      .getByRole('button', { name: /Approver/ })
      .click();
    await until(outline, 'none');
    await shows(canvas, 'org:viewer: read approve');
    await row('Approve Invoices').getByText('Allowed', { exact: true }).waitFor();
    expect(globals()).toContain('rolecallPermissions:invoice_x003A_approve');

    const axe = new AxeBuilder({ page })
      .include('[aria-label=Gates]')
      .include('[aria-label=Profile]');
    expect((await axe.analyze()).violations).toEqual([]);
  });

  test('edits a profile that the toolbar cannot say, which a reload keeps', async () => {
    const { page, canvas, editor, gates, menu, globals, showPanel } = await open(STORY);
    await showPanel();
    await editor.getByRole('radio', { name: ADMIN }).click();
    await until(globals, 'rolecallGroup:org_x003A_admin');
    await editor.getByRole('radio', { name: 'Custom' }).click();
    await shows(canvas, 'custom: read update');
    await until(globals, expect.stringContaining('rolecallProfile:v1-'));
    await page.reload();
    await shows(canvas, 'custom: read update');
    await until(() => menu('Group').innerText(), 'Custom (edited)');

    // These keys are Storybook's shortcuts for moving the focus.
    const search = gates.getByRole('searchbox');
    await search.pressSequentially('123/s');
    expect(await search.inputValue()).toBe('123/s');
  });
});

describe('compare', () => {
  test('marks alike groups, lists what differs, and follows the toolbar and the controls', async () => {
    const storybook = await open(STORY);
    const { page, compare, pane, headers, differences, pick, globals } = storybook;
    await storybook.toggleCompare();
    // An id made of digits comes first in any object.
    await until(headers, [
      'Auditor: Same gates as Viewer',
      'Viewer: Same gates as Auditor',
      `${ADMIN}: Differs from the rest`,
    ]);
    await shows(pane(ADMIN), 'org:admin: read update');
    await compare.getByRole('button', { name: '1 gate differs' }).click();
    await until(differences, [
      ['1 gate differs', 'Auditor, Viewer', ADMIN],
      ['Update Invoices, on a record', '✕ Denied', '✓ Allowed'],
    ]);
    const axe = new AxeBuilder({ page })
      .include('[aria-label=Compare]')
      .include('[aria-label^=Gates]');
    expect((await axe.options({ iframes: false }).analyze()).violations).toEqual([]);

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
    await until(headers, [
      'Auditor: Differs from the rest',
      'Zoë, who approves: Differs from the rest',
    ]);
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
