import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { launch, openPage } from '../support/browser.ts';
import { installFixture, readFiles } from './test-support/project.ts';
import { run, start } from './test-support/run.ts';

let project;
let server;
let browser;
beforeAll(async () => {
  project = await installFixture('next', 'npm');
  server = await buildAndStart(project);
  browser = await launch();
});
afterAll(async () => {
  await browser?.close();
  await server?.stop();
});

async function buildAndStart(place) {
  await run(place, 'npm', 'run', 'build');
  return start(place, 'node_modules/.bin/next', 'start', '-H', '127.0.0.1', '-p', '0');
}

/** The test fails if the page logs an error, as React does when hydration finds a mismatch. */
async function visit(user: string, { url = server.url, ...options } = {}) {
  const { page, context, errors } = await openPage(browser, options);
  onTestFinished(async () => {
    await context.close();
    expect(errors).toEqual([]);
  });
  await context.addCookies([{ name: 'user', value: user, url }]);
  await page.goto(url);
  return page;
}

const button = (page, name: string) => page.getByRole('button', { name });

/** A click does nothing until the page is hydrated. */
async function showPayRate(page) {
  await expect
    .poll(async () => {
      await button(page, 'Show the pay rate').click();
      return page.getByRole('note').count();
    })
    .toBe(1);
  return page.getByRole('note').textContent();
}

const gatesOf = async (page) => ({
  links: await page.getByRole('link').allTextContents(),
  contracts: await page.locator('main > p').textContent(),
  calendar: await page.locator('main > h2').textContent(),
  locked: await page.locator('main > button[aria-disabled=true]').allTextContents(),
});

async function html(user: string, path = '/') {
  return (await fetch(server.url + path, { headers: { cookie: `user=${user}` } })).text();
}

test.each([
  [
    'administrator',
    {
      links: ['Staff', 'Approvals'],
      contracts: 'You can add a contract.',
      calendar: 'Every schedule',
      locked: [],
    },
    '4321',
  ],
  [
    'therapist',
    {
      links: ['Staff'],
      contracts: 'Contracts are read-only.',
      calendar: 'My schedule',
      locked: ['Edit', 'Archive'],
    },
    'You can see only a staff member’s name and whether they are a billing provider.',
  ],
])('the server renders the gates of %s, and they hydrate', async (user, gates, payRate) => {
  expect(await gatesOf(await visit(user, { javaScriptEnabled: false }))).toEqual(gates);
  const page = await visit(user);
  expect(await showPayRate(page)).toBe(payRate);
  expect(await gatesOf(page)).toEqual(gates);
});

test('nobody signed in gets no page', async () => {
  const response = await fetch(server.url, { redirect: 'manual' });
  expect([response.status, response.headers.get('location')]).toEqual([307, '/sign-in']);
});

test('requests at the same time each get their own user’s page, and no hidden field', async () => {
  const users = Array.from({ length: 20 }, (_, index) => (index % 2 ? 'bcba' : 'administrator'));
  for (const [index, text] of (await Promise.all(users.map((user) => html(user)))).entries()) {
    const seen = [text.includes('<p>You can add a contract.</p>'), text.includes('payRate')];
    expect(seen).toEqual(index % 2 ? [false, false] : [true, true]);
  }
});

test('as the manual warns, what a server component puts in a closed gate is sent', async () => {
  expect(await html('therapist')).toContain('You can add a contract.');
});

test('a server component refuses a typed address, with the reason', async () => {
  expect(await html('administrator', '/approvals')).toContain('Three sessions');
  const refused = await html('bcba', '/approvals');
  expect(refused).toContain('The BCBA group cannot read Session Approvals.');
  expect(refused).not.toContain('Three sessions');
});

test.each([
  ['supervisingBcba', 'Signed off.'],
  ['administrator', 'You need “Allow Session Sign-Offs” to sign off Sessions.'],
])('a server action decides for %s', async (user, result) => {
  const page = await visit(user);
  await button(page, 'Sign off').click();
  await expect.poll(() => page.getByRole('status').textContent()).toBe(result);
});

test('the build holds no devtools', () => {
  for (const part of ['static', 'server']) {
    const files = readFiles(join(project.folder, '.next', part), /\.js$/);
    const holding = (pattern) =>
      files.filter(({ text }) => pattern.test(text)).map(({ path }) => path);
    expect(holding(/Insurance contracts are read-only/)).not.toEqual([]);
    expect(holding(/rolecall-devtools|rolecall\.devtools|permission devtools/i)).toEqual([]);
  }
});

// React reports a mismatched attribute only in development. `next dev` would call out for updates.
test('in a development build the devtools work, and a saved override hydrates', async () => {
  const development = await buildAndStart({ ...project, env: { NODE_ENV: 'development' } });
  onTestFinished(() => development.stop());
  const page = await visit('administrator', { url: development.url });
  await button(page, 'Open permission devtools').click();
  await page.getByRole('radio', { name: 'Therapist' }).check();
  const overridden = {
    contracts: 'Contracts are read-only.',
    locked: ['Edit', 'Archive'],
    // The server decides these, for the real user.
    links: ['Staff', 'Approvals'],
    calendar: 'Every schedule',
  };
  await expect.poll(() => gatesOf(page)).toEqual(overridden);
  await page.reload();
  await expect.poll(() => gatesOf(page)).toEqual(overridden);
});
