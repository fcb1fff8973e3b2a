// A plain CASL 6 app takes on Rolecall: fixtures/casl-6-adopted holds the files that it changes.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, inject, onTestFinished, test } from 'vitest';
import { axeViolations, launch, openPage } from '../support/browser.ts';
import { serve } from '../support/site.ts';
import { copyFixture, readFiles } from './test-support/project.ts';
import { attempt, freePort, run, start } from './test-support/run.ts';

const FIXTURES = join(import.meta.dirname, 'fixtures');
const ADOPTED = join(FIXTURES, 'casl-6-adopted');

const VIEWS = {
  // The signed-in author, whose rules come from the server.
  abe: ['Posts', 'Otters', 'Herons', 'Voles Edit Delete'],
  reader: ['Posts', 'Otters', 'Herons', 'Voles'],
  author: ['Posts', 'Otters Edit', 'Herons Edit Delete', 'Voles'],
  admin: ['Whole site', 'Otters Edit', 'Herons Edit Delete', 'Voles Edit Delete'],
};

let project;
let browser;
beforeAll(async () => {
  project = { folder: copyFixture('casl-6') };
  await run(project, 'npm', 'install');
  browser = await launch();
});
afterAll(() => browser?.close());

/** The test fails if the page logs an error. */
async function visit(url: string) {
  const { page, context, errors } = await openPage(browser);
  page.setDefaultTimeout(60_000);
  onTestFinished(async () => {
    await context.close();
    expect(errors).toEqual([]);
  });
  await page.goto(url);
  return page;
}

async function visitApp() {
  const port = await freePort();
  const server = await start(
    project,
    'node_modules/.bin/vite',
    '--host=127.0.0.1',
    `--port=${port}`,
  );
  onTestFinished(() => server.stop());
  return visit(`${server.url}/?user=abe`);
}

async function shows(frame, view: string[]) {
  const read = () =>
    frame
      .locator('main')
      .evaluate((main) => [
        main.querySelector('h1').textContent,
        ...Array.from(main.querySelectorAll('article'), ({ children }: Element) =>
          Array.from(children, (child) => child.textContent).join(' '),
        ),
      ]);
  await frame.locator('main h1').waitFor();
  await expect.poll(read).toEqual(view);
}

test('it starts as a plain CASL app', async () => {
  expect(
    readFiles(join(FIXTURES, 'casl-6'), /./).filter(({ text }) => /rolecall/i.test(text)),
  ).toEqual([]);
  await shows(await visitApp(), VIEWS.abe);
});

test('it changes fewer than 20 lines', async () => {
  let changed = 0;
  for (const { path } of readFiles(ADOPTED, /./)) {
    const files = [join('casl-6', path), join('casl-6-adopted', path)];
    const { output } = await attempt(
      { folder: FIXTURES },
      'git',
      'diff',
      '--no-index',
      '-U0',
      ...files,
    );
    // Blank lines aside, each that is added, removed or rewritten counts once.
    for (const hunk of output.split(/^@@.*/m).slice(1)) {
      changed += Math.max(...[/^\+./gm, /^-./gm].map((sign) => hunk.match(sign)?.length ?? 0));
    }
  }
  expect(changed).toBe(19);
});

describe('with those changes', () => {
  async function adopt(app) {
    await run(app, 'npm', 'install', inject('tarball'));
    cpSync(ADOPTED, app.folder, { recursive: true });
  }
  beforeAll(() => adopt(project));

  test('the panel lists its gates with their rules, switches the group, and compares', async () => {
    const page = await visitApp();
    await shows(page, VIEWS.abe);
    await page.getByRole('button', { name: 'Open permission devtools' }).click();
    const panel = page.getByRole('region', { name: 'Permission devtools', exact: true });
    await panel.getByRole('radio', { name: 'Admin' }).check();
    await shows(page, VIEWS.admin);

    await panel.getByRole('tab', { name: /^Gates/ }).click();
    const gate = panel.locator('.gate').filter({ hasText: 'A published post stays.' });
    await expect.poll(() => gate.first().textContent()).toMatch(/published"?: ?true/);
    await panel.getByRole('tab', { name: /^Differences/ }).click();
    await expect
      .poll(() => panel.getByRole('tabpanel').textContent())
      .toMatch(/Gained.*Manage all/);

    await page.reload();
    await shows(page, VIEWS.admin);
    await page.getByRole('button', { name: 'Reset to the real user' }).click();
    await shows(page, VIEWS.abe);
  });

  async function openStorybook(app) {
    await run(app, 'node_modules/.bin/storybook', 'build', '--quiet');
    const site = await serve(join(app.folder, 'storybook-static'));
    onTestFinished(() => site.close());
    const page = await visit(`${site.url}?path=/story/blog--front`);
    const canvas = page.frameLocator('#storybook-preview-iframe');
    await shows(canvas, VIEWS.reader);
    return { page, canvas };
  }

  async function listsGatesAndCompares(page) {
    await page.getByRole('tab', { name: 'Rolecall' }).click();
    const gates = page.getByRole('region', { name: 'Gates', exact: true });
    const row = gates.getByRole('listitem').filter({ hasText: 'A published post stays.' });
    expect(await row.first().textContent()).toMatch(/Denied.*published"?: ?true/s);

    await page
      .getByRole('button', { name: 'Compare', exact: true })
      .or(page.getByRole('switch', { name: 'Compare' }))
      .click();
    const compare = page.getByRole('region', { name: 'Compare', exact: true });
    for (const group of ['reader', 'author', 'admin']) {
      const pane = compare.getByRole('region', { name: new RegExp(`^${group}$`, 'i') });
      await shows(pane.frameLocator('iframe').frameLocator('iframe'), VIEWS[group]);
    }

    await page.getByRole('button', { name: /^Overview/ }).click();
    await page.getByRole('button', { name: /^Run 1/ }).click();
    await page.getByRole('dialog').getByText('1 story: 1 differs').waitFor();
  }

  test('on Storybook 10, the addon does the same', async () => {
    const { page, canvas } = await openStorybook(project);
    await page
      .getByRole('toolbar')
      .getByRole('button', { name: /^Group/ })
      .click();
    await page.getByRole('option', { name: /^Author/ }).click();
    await shows(canvas, VIEWS.author);
    await listsGatesAndCompares(page);
  });

  test('its dev server keeps the two copies of CASL apart', async () => {
    const flags = [
      '--ci',
      '--no-version-updates',
      '--host=127.0.0.1',
      `--port=${await freePort()}`,
    ];
    const server = await start(project, 'node_modules/.bin/storybook', 'dev', ...flags);
    onTestFinished(() => server.stop());
    const story = 'iframe.html?id=blog--front&globals=rolecallGroup:admin';
    await shows(await visit(`${server.url}/${story}`), VIEWS.admin);
  });

  test('on Storybook 9, the addon works with plain menus', async () => {
    const older = ['storybook=9.1.22', '@storybook/react-vite=9.1.22', 'vite=7.3.8'];
    const app = { folder: copyFixture('casl-6', 'casl-6 on Storybook 9') };
    await run(app, 'npm', 'pkg', 'set', ...older.map((own) => `devDependencies.${own}`));
    await adopt(app);
    const { page, canvas } = await openStorybook(app);
    await page.getByRole('combobox', { name: 'Group' }).press('ArrowDown');
    await shows(canvas, VIEWS.author);
    expect((await axeViolations(page)).filter((text) => text.includes('<select'))).toEqual([]);
    await listsGatesAndCompares(page);
  });
});
