import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ADMIN, FIXTURE, STORY } from './test-support/fixture.ts';
import { builtStorybook, until } from './test-support/storybook.ts';

const open = builtStorybook(FIXTURE);

test('a run by keyboard: the table, its coverage, and the way to a comparison', async () => {
  const storybook = await open(STORY);
  const { page, overview, menu, table, headers, violations } = storybook;
  await menu('Overview').press('Enter');
  await overview.getByRole('searchbox').fill('pages');
  await overview.getByRole('button', { name: 'Run 6 stories' }).press('Enter');
  await overview.getByText('6 stories: 4 differ, 1 failed').waitFor();
  expect(await table('Stories against groups')).toEqual([
    ['Story', 'Auditor', 'Viewer', ADMIN, 'Zoë, who approves'],
    ['Pages Invoice', 'Baseline', 'Same', '3 gates differ', 'Same'],
    ['Pages Throws', 'Failed', 'Baseline', '3 gates differ', 'Same'],
    ['Pages Guarded', 'No screen', 'No screen', 'Baseline', 'No screen'],
    ['Pages Fetched', 'Baseline', 'Same', '1 gate differs', 'Same'],
    ['Pages Typed', 'Baseline', 'Same', 'Same', 'Same'],
    ['Pages Misspelt', 'Baseline', 'Same', 'Same', 'Same'],
  ]);
  // The story that types took the focus, and gave it back.
  expect(await page.locator(':focus').innerText()).toBe('Run 6 stories');
  expect(await violations('[role=dialog]')).toEqual([]);

  await overview.getByRole('button', { name: 'Coverage' }).press('Enter');
  expect(await table('Not in the policy')).toEqual([
    ['Question', 'Asked in'],
    ['Aprove Invoices', 'Pages/Misspelt'],
  ]);
  expect(await table('Never asked')).toEqual([
    ['Question', 'Allowed for'],
    ['Purge Audit logs', ADMIN],
  ]);
  expect(await violations('[role=dialog]')).toEqual([]);
  const download = page.waitForEvent('download');
  await overview.getByRole('button', { name: 'Export as Markdown' }).press('Enter');
  const markdown = readFileSync(await (await download).path(), 'utf8');
  expect(markdown).toContain('| purge AuditLog | Org \\<b\\>admin\\</b\\> |');
  expect(markdown).toContain('failed for some or all users: Pages/Throws.');

  await overview.getByRole('button', { name: 'Stories', exact: true }).press('Enter');
  await overview.getByRole('checkbox', { name: /^Only/ }).press('Space');
  expect(await table('Stories against groups')).toHaveLength(5);
  for (const key of ['Tab', 'End', 'ArrowRight', 'ArrowRight', 'ArrowRight', 'Enter']) {
    await page.keyboard.press(key);
  }
  await until(headers, ['Auditor: Baseline', `${ADMIN}: 1 gate differs`]);
  expect(page.url()).toContain('pages--fetched');

  await menu('Overview').press('Enter');
  await overview.getByText('6 stories: 4 differ, 1 failed').waitFor();
  await page.keyboard.press('Escape');
  await until(() => page.locator(':focus').innerText(), 'Overview');
  storybook.forgive(/No data for|Error rendering story/);
});

test('a story that never ends can be cancelled or given up, and one whose play fails is compared', async () => {
  const { page, overview, menu, table, forgive } = await open(STORY);
  // The overview's longest timers are its time limits, which this test ends by hand.
  await page.evaluate(() => {
    const start = window.setTimeout;
    window.setTimeout = (callback, delay) => {
      if (delay === 45_000) window.giveUp = callback;
      return start(callback, delay);
    };
  });
  async function runUntilHung() {
    await page.evaluate(() => delete document.body.dataset.hung);
    await overview.getByRole('button', { name: 'Run 3 stories' }).click();
    await page.locator('body[data-hung]').waitFor();
  }
  await menu('Overview').click();
  await overview.getByRole('searchbox').fill('waiting');
  await runUntilHung();
  await overview.getByRole('progressbar').waitFor();
  await overview.getByRole('button', { name: 'Cancel' }).click();
  await overview.getByText('Cancelled after 1 of 3 stories').waitFor();
  await overview.getByRole('link', { name: 'Waiting For Nothing' }).waitFor();
  await until(() => page.locator('iframe[title=Overview]').count(), 0);

  await runUntilHung();
  await page.evaluate(() => window.giveUp());
  await overview.getByText('3 stories: 2 differ, 1 failed').waitFor();
  expect((await table('Stories against groups')).slice(2)).toEqual([
    ['Waiting For Ever', 'As Auditor: it did not finish in 45 seconds.'],
    ['Waiting For A Button', 'Baseline', 'Same', '1 gate differs', 'Same'],
  ]);
  expect(await overview.getByText('Play failed').count()).toBe(3);
  await overview.getByRole('button', { name: 'Coverage' }).click();
  await overview.getByText(/^Incomplete: \d+ of \d+ stories did not run/).waitFor();
  forgive(/Unable to find an accessible element|Error rendering story/);
});
