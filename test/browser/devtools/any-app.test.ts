import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { createOverrideLink } from 'rolecall/devtools';
import { describe, expect, test } from 'vitest';
import { App } from './fixture/app.tsx';
import { heard, setRealProfile, setUpLedger } from './test-support/ledger.ts';
import {
  control,
  expectFocus,
  expectText,
  expectWho,
  gate,
  launcher,
  openPanel,
  panelOf,
  pick,
} from './test-support/panel.ts';

const { visit, folder } = setUpLedger('development');
const manager = { id: 'u1', group: 'org:manager' };
const asManager = (page) => control(page, 'radio', 'Manager <b>').click();
const seesAudit = (page) => page.getByText('The audit trail', { exact: true }).waitFor();

describe('beside the app', () => {
  test('styles apply under a strict Content Security Policy', async () => {
    const page = await visit('/');
    const panel = await openPanel(page);
    expect(await panel.boundingBox()).toEqual({ x: 0, y: 430, width: 1360, height: 430 });
    expect(await panel.evaluate((element) => getComputedStyle(element).color)).toBe(
      'rgb(27, 28, 40)',
    );
  });

  test('keys and clicks in the panel reach no listener of the app', async () => {
    const page = await visit('/');
    await openPanel(page);
    await control(page, 'searchbox', 'Search gates').pressSequentially('audit');
    await expectText(page.locator('.gate .topic'), ['Read Audit trail']);
    await control(page, 'checkbox', 'Approver').click();
    await page.keyboard.press('Space');
    await page.getByText('May not approve').waitFor();
    expect((await heard(page)).filter((what) => what !== 'approval mounted')).toEqual([]);

    await page.getByLabel('Memo').press('a');
    expect(new Set(await heard(page))).toEqual(new Set(['keydown', 'keyup']));
  });

  test('picking fires none of the app’s events, and finds disabled and portalled elements', async () => {
    const page = await visit('/');
    await openPanel(page);
    for (const [element, label] of [
      [page.getByRole('button', { name: 'Print' }), 'Read Invoices'],
      [page.getByText('May not approve'), 'Approve Invoices'],
      [page.getByText('In a portal'), 'Read Invoices'],
    ] as const) {
      await pick(page, element);
      await expectText(page.locator('.gate .topic'), [label]);
    }
    await pick(page, page.getByRole('heading', { name: 'Ledger' }));
    await page.getByText('No gate governs the picked <h1>.').waitFor();
    expect(await heard(page)).toEqual([]);
  });

  test('x-ray marks hidden content in its place, without mounting it or changing the page', async () => {
    const page = await visit('/');
    await openPanel(page);
    const html = await page.locator('main').innerHTML();
    await control(page, 'button', 'X-ray').click();
    await expectText(page.locator('.mark'), ['Read Audit trail', 'Approve Invoices']);
    const before = await page.locator('#before').boundingBox();
    const mark = await page.locator('.mark').last().boundingBox();
    expect(mark.x - before.x - before.width).toBeCloseTo(3, 0);
    expect(mark.y).toBeCloseTo(before.y, 0);
    expect(await page.locator('main').innerHTML()).toBe(html);
    expect(await heard(page)).toEqual([]);

    await pick(page, page.locator('.mark .flag').last());
    await page.getByText('The gate of the hidden content.').waitFor();
    await expectText(page.locator('.gate .topic'), ['Approve Invoices']);
  });

  test('the log keeps the last 50 changes', async () => {
    const page = await visit('/');
    await openPanel(page);
    await control(page, 'tab', 'Log').click();
    await control(page, 'checkbox', 'Approver').evaluate(async (box) => {
      for (let count = 0; count < 53; count++) {
        box.click();
        await new Promise((resolve) => setTimeout(resolve));
      }
    });
    expect(await page.locator('.entry').count()).toBe(50);
  });

  test('5,000 gates are three rows, and only marks in view are drawn', async () => {
    const page = await visit('/many');
    await openPanel(page);
    await expectText(page.locator('.gate .asked'), [
      'Approve Invoices ×2,500 <Can> on a record',
      'Update Invoices ×2,000 <Can> on a record',
      'Update Invoices ×500 <Can> on a record',
    ]);
    await control(page, 'button', 'X-ray').click();
    await page.locator('.mark').first().waitFor({ state: 'attached' });
    expect(await page.locator('.mark').count()).toBeLessThan(60);
    await gate(page, 'Approve Invoices')
      .getByRole('button', { name: /Approver/ })
      .click();
    await expect.poll(() => page.locator('main button:text-is("Approve")').count()).toBe(2500);
  });
});

describe('with a modal open', () => {
  test('a native dialog leaves the panel usable, whole and where it was', async () => {
    const page = await visit('/dialog');
    const panel = await openPanel(page);
    const box = await panel.boundingBox();
    await page.getByRole('button', { name: 'Open dialog' }).click();
    await asManager(page);
    await seesAudit(page);
    await control(page, 'searchbox', 'Search gates').pressSequentially('audit');
    expect(await panel.boundingBox()).toEqual(box);

    await pick(page, page.getByText('The audit trail', { exact: true }));
    await page.getByText('The gate of the picked <p>.').waitFor();
    await page.keyboard.press('Escape');
    await launcher(page).waitFor();
    expect(await page.locator('dialog:modal').count()).toBe(1);

    await page.getByRole('button', { name: 'Done' }).click();
    await control(page, 'button', 'Reset to the real user').click();
    await openPanel(page);
    await expectWho(page, 'Real user: Clerk');
  });

  test('a focus trap that switches the pointer off leaves it usable too', async () => {
    const page = await visit('/trap');
    await openPanel(page);
    const search = control(page, 'searchbox', 'Search gates');
    await search.click();
    await page.keyboard.type('audit');
    await expectFocus(search);
    expect(await search.inputValue()).toBe('audit');
    await asManager(page);
    await seesAudit(page);
  });
});

describe('in an app that renders in a shadow root', () => {
  test('picking, outlines and x-ray find its elements', async () => {
    const page = await visit('/?shadow');
    await openPanel(page);
    await gate(page, 'Read Audit trail').hover();
    await expect
      .poll(() => page.locator('.outline').boundingBox())
      .toEqual(await page.getByText('No audit trail').boundingBox());
    await control(page, 'button', 'X-ray').click();
    await expectText(page.locator('.mark'), ['Read Audit trail', 'Approve Invoices']);

    await pick(page, page.getByRole('button', { name: 'Print' }));
    await page.getByText('The gate of the picked <button>.').waitFor();
    await expectText(page.locator('.gate .topic'), ['Read Invoices']);
    expect(await heard(page)).toEqual([]);
  });

  test('the keyboard picks there, and the focus goes back to where it was', async () => {
    const page = await visit('/many?shadow');
    await launcher(page).waitFor();
    const [first, second] = [0, 1].map((n) => page.getByRole('button', { name: 'Edit' }).nth(n));
    await first.focus();
    await page.keyboard.press('Alt+Shift+P');
    await control(page, 'button', 'Pick an element').press('Enter');
    await first.press('Tab');
    await expect
      .poll(() => page.locator('.outline').boundingBox())
      .toEqual(await second.boundingBox());
    await page.keyboard.press('Enter');
    await expectText(page.locator('.gate .asked'), ['Update Invoices <Can> on a record']);
    await page.keyboard.press('Escape');
    await expectFocus(first);
  });

  test('a modal there leaves the panel usable', async () => {
    const page = await visit('/dialog?shadow');
    await openPanel(page);
    await page.getByRole('button', { name: 'Open dialog' }).click();
    await asManager(page);
    await seesAudit(page);
    await pick(page, page.getByText('The audit trail', { exact: true }));
    await page.getByText('The gate of the picked <p>.').waitFor();
    await page.getByRole('button', { name: 'Done' }).click();
    await control(page, 'button', 'Reset to the real user').click();
    await expectWho(page, 'Real user: Clerk');
  });
});

describe('as the app starts and changes', () => {
  test('a saved override applies after hydration, with no mismatch', async () => {
    const html = renderToString(createElement(App, { page: 'server' }));
    expect(html).toBe('<main><h1>Ledger</h1><p>No audit trail</p></main>');
    const shell = readFileSync(join(folder(), 'index.html'), 'utf8');
    writeFileSync(join(folder(), 'server.html'), shell.replace('id="root">', `id="root">${html}`));

    const page = await visit('/server.html');
    await openPanel(page);
    await asManager(page);
    await page.reload();
    await seesAudit(page);
    await expectWho(page, 'Viewing as Manager <b>');
  });

  test('a route guard does not redirect as the real user first', async () => {
    const page = await visit(createOverrideLink('/guarded', manager));
    await seesAudit(page);
    expect(await heard(page)).toEqual([]);
    await page.reload();
    await seesAudit(page);
    expect(await heard(page)).toEqual([]);
  });

  test('an override waits for the real profile, and outlasts its refresh but not its user', async () => {
    const page = await visit(createOverrideLink('/slow', manager));
    await openPanel(page);
    await expectWho(page, 'Real user: Loading');
    for (const [profile, who] of [
      [{ id: 'u1', group: 'clerk' }, 'Viewing as Manager <b>'],
      [undefined, 'Real user: Loading'],
      [{ id: 'u1', group: 'clerk', permissions: ['approver'] }, 'Viewing as Manager <b>'],
      [{ id: 'u2', group: 'clerk' }, 'Real user: Clerk'],
      [{ id: 'u1', group: 'nobody' }, 'Real user: Invalid profile'],
      [{ id: 'u1', group: 'clerk' }, 'Real user: Clerk'],
    ] as const) {
      await setRealProfile(page, profile);
      await expectWho(page, who);
    }
  });

  test('the panel outlives a component that the override unmounts, but not the provider', async () => {
    const page = await visit('/inside');
    await openPanel(page);
    await control(page, 'radio', 'Signed out').click();
    await page.getByText('Please sign in').waitFor();
    await page.reload();
    await page.getByText('Please sign in').waitFor();
    await control(page, 'button', 'Reset to the real user').click();
    await page.getByText('No audit trail').waitFor();
    await expectWho(page, 'Real user: Clerk');

    await control(page, 'radio', 'Signed out').click();
    await page.evaluate(() => window.setMounted(false));
    await page.locator('rolecall-devtools').waitFor({ state: 'detached' });
    expect(await page.evaluate(() => document.adoptedStyleSheets.length)).toBe(0);
  });

  test('props set the shortcut, corner and theme, and switch storage and links off', async () => {
    const link = createOverrideLink('/options', manager);
    const page = await visit(link);
    await expectWho(page, 'Real user: Clerk');
    await asManager(page);
    await seesAudit(page);
    expect(await page.locator('.theme').getAttribute('data-theme')).toBe('dark');
    expect(await control(page, 'button', /Copy link|Save as a persona/).count()).toBe(0);
    await page.keyboard.press('Control+K');
    await panelOf(page).waitFor({ state: 'detached' });
    expect(await launcher(page).boundingBox()).toMatchObject({ x: 15, y: 15 });
    expect(await page.evaluate(() => localStorage.length + sessionStorage.length)).toBe(0);
    expect(page.url()).toContain(link);
  });

  test('it works where the browser forbids storage and has no clipboard', async () => {
    const page = await visit('/', () => {
      const forbid = () => {
        throw new DOMException('Access is denied.', 'SecurityError');
      };
      Object.defineProperties(window, {
        localStorage: { get: forbid },
        sessionStorage: { get: forbid },
      });
      Object.defineProperty(navigator, 'clipboard', { value: undefined });
    });
    await openPanel(page);
    await asManager(page);
    await seesAudit(page);
    await expectText(page.getByRole('alert'), [
      'The browser would not store this override, so a reload will drop it.',
    ]);
    await control(page, 'button', 'Copy link').click();
    const field = control(page, 'textbox', /Copy this instead/);
    await expectFocus(field);
    expect(await field.inputValue()).toMatch(
      /\/\?rolecall=1\.eyJpZCI6InUxIiwiZ3JvdXAiOiJvcmc6bWFuYWdlciJ9$/,
    );
  });
});
