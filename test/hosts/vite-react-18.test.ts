import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { launch, openPage } from '../support/browser.ts';
import { serve } from '../support/site.ts';
import { installFixture, readFiles } from './test-support/project.ts';
import { freePort, run, start } from './test-support/run.ts';

const VIEWS = {
  reader: ['Articles', 'Comet', 'Derby'],
  writer: ['Articles', 'Comet', 'Derby: edit'],
  editor: ['Articles, Budget', 'Comet: edit publish', 'Vaccine: edit', 'Derby: edit'],
};

let project;
let browser;
beforeAll(async () => {
  project = await installFixture('vite-react-18', 'pnpm');
  browser = await launch();
});
afterAll(() => browser?.close());

const bin = (name: string) => `node_modules/.bin/${name}`;

/** The test fails if the page logs an error, or asks for anything that is not on its own server. */
async function visit(url: string) {
  const { page, context, errors } = await openPage(browser);
  page.setDefaultTimeout(120_000);
  await context.route(
    ({ origin }) => origin !== new URL(url).origin,
    (route) => {
      errors.push(`Asked for ${route.request().url()}`);
      return route.abort();
    },
  );
  onTestFinished(async () => {
    await context.close();
    expect(errors).toEqual([]);
  });
  await page.goto(url);
  return page;
}

/** Waits until a page or a frame shows this menu, and these articles with what can be done to them. */
async function shows(frame, view: string[]) {
  const read = () =>
    frame.locator('main').evaluate((main) => [
      main.querySelector('nav').textContent,
      ...Array.from(main.querySelectorAll('article'), (article: Element) => {
        const deeds = [
          article.querySelector('input:not([readonly])') && 'edit',
          article.querySelector('button:not([aria-disabled])') && 'publish',
        ].filter(Boolean);
        return article.ariaLabel + (deeds.length > 0 ? `: ${deeds.join(' ')}` : '');
      }),
    ]);
  await frame.locator('main nav').waitFor();
  await expect.poll(read).toEqual(view);
}

test('it compiles against the types of React 18', async () => {
  expect(await run(project, bin('tsc'))).toBe('');
});

test('the command reads the policy from its TypeScript source', async () => {
  const output = await run(project, bin('rolecall'), 'explain', 'src/policy.ts', 'read', 'Budget');
  expect(output).toContain('Editor');
});

test.each([
  ['Vitest', [bin('vitest'), 'run'], {}],
  ['Jest', [bin('jest')], {}],
  [
    'Jest with native modules',
    [bin('jest'), '--config', 'jest.esm.config.js'],
    { NODE_OPTIONS: '--experimental-vm-modules' },
  ],
])('rolecall/testing works under %s', async (_, command, env) => {
  const output = await run({ ...project, env }, ...command);
  expect(output).toMatch(/Tests:? +8 passed/);
  expect(output).not.toMatch(/console\.(error|warn)|stderr/);
});

describe('the production build', () => {
  let site;
  beforeAll(async () => {
    await run(project, bin('vite'), 'build');
    site = await serve(join(project.folder, 'dist'));
  });
  afterAll(() => site?.close());

  test.each(Object.entries(VIEWS))('shows the %s their own screen', async (group, view) => {
    await shows(await visit(`${site.url}?group=${group}`), view);
  });

  test('a locked button does nothing, and says why', async () => {
    const page = await visit(`${site.url}?group=editor`);
    const button = (name: string) => page.getByRole('article', { name }).getByRole('button');
    for (const name of ['Vaccine', 'Derby', 'Comet']) await button(name).press('Enter');
    await expect
      .poll(() => page.getByRole('button').allTextContents())
      .toEqual(['Published', 'Publish', 'Publish']);
    expect(await button('Vaccine').getAttribute('title')).toBe('This article is under embargo.');
    expect(await button('Derby').getAttribute('title')).toBe(
      'This article belongs to another desk.',
    );
  });

  test('holds React 18, and nothing of the devtools or of TotalABA', () => {
    const code = readFiles(site.folder, /\.js$/)
      .map(({ text }) => text)
      .join();
    expect(code).toContain('18.3.1');
    expect(code.match(/rolecall-devtools|permission devtools|therapist|student/gi)).toBe(null);
  });
});

test('no package but its own knows of TotalABA', () => {
  const files = readFiles(join(project.folder, 'node_modules/rolecall/dist'), /\.js$/);
  const knowing = files
    .filter(({ text }) => /total ?aba|therapist|student|bcba|clinic|insurance/i.test(text))
    .map(({ path }) => path);
  expect(knowing).toContain('totalaba/src/policy.js');
  expect(knowing.filter((path) => !path.startsWith('totalaba/'))).toEqual([]);
});

describe('the devtools, on the dev server', () => {
  let server;
  beforeAll(async () => {
    server = await start(project, bin('vite'), '--host', '127.0.0.1', '--port', await freePort());
  });
  afterAll(() => server?.stop());

  async function openPanel(group: string) {
    const page = await visit(`${server.url}/?group=${group}`);
    await page.getByRole('button', { name: 'Open permission devtools' }).click();
    const panel = page.getByRole('region', { name: 'Permission devtools', exact: true });
    await panel.waitFor();
    return { page, panel };
  }

  test('switch the group, keep the id and the attributes over a reload, and reset', async () => {
    const { page, panel } = await openPanel('reader');
    await panel.getByRole('radio', { name: 'Writer' }).check();
    await shows(page, VIEWS.writer);
    await panel.getByRole('radio', { name: 'Editor' }).check();
    await shows(page, VIEWS.editor);
    await page.reload();
    await shows(page, VIEWS.editor);
    await page.getByRole('button', { name: 'Reset to the real user' }).click();
    await shows(page, VIEWS.reader);
  });

  test('a picked element leads to its gate and the reason', async () => {
    const { page, panel } = await openPanel('editor');
    await panel.getByRole('button', { name: 'Pick an element' }).click();
    await page.locator('.glass').waitFor();
    const button = page.getByRole('article', { name: 'Vaccine' }).getByRole('button');
    const { x, y, width, height } = await button.boundingBox();
    await page.mouse.click(x + width / 2, y + height / 2);
    const gates = () => panel.locator('.gate').allTextContents();
    await expect.poll(async () => (await gates())[0]).toContain('This article is under embargo.');
    expect((await gates()).join()).not.toContain('another desk');
  });

  test('the matrix and the differences read this policy', async () => {
    const { panel } = await openPanel('writer');
    await panel.getByRole('tab', { name: 'Matrix' }).click();
    const budgets = panel.getByRole('row', { name: /^Budgets/ }).getByRole('cell');
    // This profile, then each group.
    const cells = ['none', 'none', 'none', expect.stringContaining('read')];
    await expect.poll(() => budgets.allTextContents()).toEqual(cells);
    await panel.getByRole('radio', { name: 'Editor' }).check();
    await panel.getByRole('tab', { name: /^Differences/ }).click();
    await expect.poll(() => panel.getByRole('tabpanel').textContent()).toMatch(/Gained.*Budgets/i);
  });
});

describe('the Storybook addon', () => {
  let site;
  beforeAll(async () => {
    await run(project, bin('storybook'), 'build', '--quiet');
    site = await serve(join(project.folder, 'storybook-static'));
  });
  afterAll(() => site?.close());
  const open = () => visit(`${site.url}?path=/story/newsroom--front`);

  test('the toolbar switches the group, and the panel gives the reasons', async () => {
    const page = await open();
    const canvas = page.frameLocator('#storybook-preview-iframe');
    await shows(canvas, VIEWS.reader);
    await page
      .getByRole('toolbar')
      .getByRole('button', { name: /^Group/ })
      .click();
    await page.getByRole('option', { name: /^Editor/ }).click();
    await shows(canvas, VIEWS.editor);
    await page.getByRole('tab', { name: 'Rolecall' }).click();
    const gates = page.getByRole('region', { name: 'Gates', exact: true });
    const row = gates.getByRole('listitem').filter({ hasText: 'This article is under embargo.' });
    expect(await row.textContent()).toMatch(/Denied.*Publish Articles/);
  });

  test('compare shows every group side by side', async () => {
    const page = await open();
    await page.getByRole('toolbar').getByText('Compare', { exact: true }).click();
    const compare = page.getByRole('region', { name: 'Compare', exact: true });
    for (const [group, view] of Object.entries(VIEWS)) {
      const pane = compare.getByRole('region', { name: new RegExp(`^${group}$`, 'i') });
      await shows(pane.frameLocator('iframe').frameLocator('iframe'), view);
    }
  });

  // Only the dev server bundles dependencies ahead, which can give the story a second copy of Rolecall.
  test('on the dev server, a story finds the addon’s provider', async () => {
    const flags = [
      '--ci',
      '--no-version-updates',
      '--host=127.0.0.1',
      `--port=${await freePort()}`,
    ];
    const server = await start(project, bin('storybook'), 'dev', ...flags);
    onTestFinished(() => server.stop());
    const story = 'iframe.html?id=newsroom--front&globals=rolecallGroup:editor';
    await shows(await visit(`${server.url}/${story}`), VIEWS.editor);
  });
});
