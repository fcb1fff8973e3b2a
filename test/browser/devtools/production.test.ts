import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createOverrideLink } from 'rolecall/devtools';
import { build } from 'vite';
import { expect, onTestFinished, test, vi } from 'vitest';
import { aliases } from '../../../scripts/aliases.ts';
import { setUpSite } from '../../support/visit.ts';
import { link, sidebar, signIn } from '../clinic/test-support/clinic.ts';
import { expectText, expectWho, openPanel, pick } from './test-support/panel.ts';

const clinic = setUpSite('apps/clinic', 'production');
const ledger = setUpSite('test/browser/devtools/fixture', 'production');

/** The minified bytes, in every file, of a production build of some code. */
async function bytesOf(code: string) {
  vi.stubEnv('NODE_ENV', 'production');
  onTestFinished(() => void vi.unstubAllEnvs());
  const { output } = await build({
    configFile: false,
    logLevel: 'silent',
    resolve: { alias: aliases },
    plugins: [
      {
        name: 'entry',
        resolveId: (id) => (id === 'entry' ? id : null),
        load: (id) => (id === 'entry' ? code : null),
      },
    ],
    build: { write: false, rolldownOptions: { input: 'entry' } },
  });
  return output.reduce((sum, file) => sum + Buffer.byteLength(file.code ?? file.source), 0);
}

test('rolecall/devtools adds under 300 bytes to a production build', async () => {
  const app =
    "import { PermissionProvider } from 'rolecall/react'; console.log(PermissionProvider);";
  const using = (entry) =>
    `${app} import { PermissionDevtools as D } from '${entry}'; console.log(D);`;
  const without = await bytesOf(app);
  const added = (await bytesOf(using('rolecall/devtools'))) - without;
  expect(added).toBeGreaterThan(0);
  expect(added).toBeLessThan(300);
  expect((await bytesOf(using('rolecall/devtools/production'))) - without).toBeGreaterThan(30_000);
});

test('the clinic’s production build has no panel, and ignores links and saved overrides', async () => {
  const page = await clinic.open();
  const assets = join(clinic.folder(), 'assets');
  const scripts = readdirSync(assets).filter((name) => name.endsWith('.js'));
  const code = scripts.map((name) => readFileSync(join(assets, name), 'utf8')).join();
  expect(code).toContain('Larkspur');
  expect(code.match(/rolecall-devtools|rolecall\.devtools|rolecall=|permission devtools/gi)).toBe(
    null,
  );

  await page.goto('/');
  await signIn(page, 'Jordan Alvarez');
  const override = { id: 'staff-1', group: 'administrator' };
  await page.evaluate(
    (saved) => sessionStorage.setItem('rolecall.devtools.override', saved),
    JSON.stringify({ version: 1, override, realUser: 'user:staff-4' }),
  );
  await page.goto(createOverrideLink('/', override));
  await page.getByRole('banner').getByText('Jordan Alvarez').waitFor();
  await page.keyboard.press('Alt+Shift+P');
  await link(sidebar(page), 'Students').click();
  expect(await link(sidebar(page), 'Session Approvals').count()).toBe(0);
  expect(await page.locator('rolecall-devtools').count()).toBe(0);
});

test('rolecall/devtools/production works in a production build, picking included', async () => {
  const page = await ledger.open();
  await page.goto(createOverrideLink('/', { id: 'u1', group: 'org:manager' }));
  await expectWho(page, 'Viewing as Manager <b>');
  await openPanel(page);
  await pick(page, page.getByText('The audit trail', { exact: true }));
  await expectText(page.locator('.gate .topic'), ['Read Audit trail']);
});
