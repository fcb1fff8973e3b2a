import { AxeBuilder } from '@axe-core/playwright';
import { describe, expect, test } from 'vitest';
import { ADMIN, FIXTURE, STORY, shows } from './test-support/fixture.ts';
import { builtStorybook, until } from './test-support/storybook.ts';

const open = builtStorybook(FIXTURE);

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
    const { canvas, gates, globals, showPanel, violations } = await open(STORY);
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

    expect(await violations('[aria-label=Gates]', '[aria-label=Profile]')).toEqual([]);
  });

  test('edits a profile that the toolbar cannot say, which a reload keeps', async () => {
    const { page, canvas, editor, gates, menu, globals, showPanel } = await open(STORY);
    await showPanel();
    await editor.getByRole('radio', { name: ADMIN }).click();
    await until(globals, 'rolecallGroup:org_x003A_admin');
    await editor.getByRole('radio', { name: 'Custom' }).click();
    await shows(canvas, 'custom: read update');
    await until(globals, expect.stringContaining('rolecallProfile:v2-'));
    await page.reload();
    await shows(canvas, 'custom: read update');
    await until(() => menu('Group').innerText(), 'Custom (edited)');

    // These keys are Storybook's shortcuts for moving the focus.
    const search = gates.getByRole('searchbox');
    await search.pressSequentially('123/s');
    expect(await search.inputValue()).toBe('123/s');
  });
});

test('the docs blocks say what each group can do', async () => {
  const { page, canvas } = await open('?path=/docs/access--docs');
  const block = (name: string) => canvas.getByRole('region', { name, exact: true });
  const cells = block('Who can do what')
    .getByRole('row', { name: /^Audit logs/ })
    .getByRole('cell');
  await until(() => cells.allTextContents(), ['None', 'None', 'readpurge']);
  expect(await block('Viewer').getByRole('row').allTextContents()).toEqual([
    'Can read◐ Invoices1',
    'Can approve+ Invoices2',
    'Can export+ Invoices3',
    'Does not seeAudit logs',
  ]);
  await block(ADMIN).waitFor();
  const axe = new AxeBuilder({ page }).include(['#storybook-preview-iframe', '.rolecall-block']);
  expect((await axe.analyze()).violations).toEqual([]);
});
