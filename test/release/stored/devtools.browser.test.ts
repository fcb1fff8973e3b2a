import { createOverrideLink } from 'rolecall/devtools';
import { createOverrideLink as createInProduction } from 'rolecall/devtools/production';
import { expect, test } from 'vitest';
import { setUpSite } from '../../support/visit.ts';
import { zoe } from './profile.ts';
import { sample } from './samples.ts';

const site = setUpSite('test/release/site', 'development');

async function visit(path: string, stored = {}) {
  const page = await site.open();
  for (const [name, area] of Object.entries(stored)) {
    const text = JSON.stringify(sample(`devtools-${name}.json`));
    await page.addInitScript(`${area as string}.setItem('rolecall.devtools.${name}', ${text})`);
  }
  await page.goto(path);
  return page;
}

const shownAs = (page) =>
  expect.poll(async () => JSON.parse((await page.getByRole('main').textContent()) || 'null'));

test('a copied link opens its page as its user', async () => {
  const page = await visit(sample('devtools-link.txt'));
  await shownAs(page).toMatchObject(zoe);
  await expect.poll(() => page.url()).toBe(`${site.url()}orders?page=2#top`);
});

test('a saved override is in force', async () => {
  await shownAs(await visit('/', { override: 'sessionStorage' })).toMatchObject(zoe);
});

test('the panel opens as it was left, with the saved persona', async () => {
  const page = await visit('/', { layout: 'localStorage', personas: 'localStorage' });
  const edge = page.getByRole('separator', { name: 'Resize the panel' });
  await page.getByRole('tab', { name: 'Matrix', selected: true }).waitFor();
  await page.getByRole('button', { name: 'Use the light theme' }).waitFor();
  expect(await edge.getAttribute('aria-valuenow')).toBe('492');
  await page.getByRole('button', { name: 'Dock to the bottom' }).click();
  await expect.poll(() => edge.getAttribute('aria-valuenow')).toBe('462');
  await page.getByRole('combobox', { name: 'Persona', exact: true }).selectOption('Zoë <3');
  await shownAs(page).toMatchObject(zoe);
});

test.each([
  ['/development', createOverrideLink],
  ['/', createInProduction],
])('the program’s links and props work at %s', async (path, createLink) => {
  const page = await visit(createLink(new URL(path, site.url()), 'signedOut'));
  await shownAs(page).toBe('signedOut');
  const box = await page.getByRole('button', { name: 'Open permission devtools' }).boundingBox();
  expect(box.x + box.y).toBeLessThan(100);
  await page.keyboard.press('Alt+K');
  await page.getByRole('button', { name: 'Use the dark theme' }).waitFor();
  await page.getByRole('combobox', { name: 'Persona', exact: true }).selectOption('Bo');
  await shownAs(page).toMatchObject({ id: 'u2', group: 'org:lead' });
});
