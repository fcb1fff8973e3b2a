import { expect, test } from 'vitest';
import { FIXTURE, shows } from './test-support/fixture.ts';
import { builtStorybook, until } from './test-support/storybook.ts';

const open = builtStorybook(FIXTURE);

test('several groups are ticked, one is held in one project, and the link carries it', async () => {
  const { page, canvas, editor, menu, showPanel, violations } = await open(
    '?path=/story/policies--projects',
  );
  await showPanel();
  await shows(canvas, 'edits:');
  await editor.getByRole('checkbox', { name: 'Editor', exact: true }).press('Space');
  await shows(canvas, 'edits: p1 p2');
  const held = editor.getByRole('group', { name: /^Editor / });
  await held.getByLabel('Only in certain projects').press('Space');
  await held.getByLabel('Borealis').press('Space');
  await shows(canvas, 'edits: p2');
  expect(await violations('[aria-label=Profile]')).toEqual([]);

  await page.reload();
  await shows(canvas, 'edits: p2');
  await until(() => menu('Group').innerText(), 'Viewer, Editor in Borealis (edited)');
});

test('a team’s own CASL ability is switched, explained, compared and covered', async () => {
  const storybook = await open('?path=/story/policies--casl');
  const { page, canvas, gates, editor, overview, menu, pick, globals, table } = storybook;
  await storybook.showPanel();
  await shows(canvas, 'may:');
  await pick('Group', 'Author');
  await shows(canvas, 'may: publish');
  const row = (label: string) => gates.getByRole('listitem').filter({ hasText: label });
  await row('Delete Posts').getByText('It is live.', { exact: true }).waitFor();
  expect(await row('Delete Posts').locator('.rule').innerText()).toMatch(/^cannot\(.*isLive/);
  await row('Publish Posts')
    .getByText(/^can\(.*manage/)
    .waitFor();

  await pick('Persona', 'Moderator');
  await shows(canvas, 'may: delete');
  await until(globals, expect.stringContaining('rolecallPersona:Moderator'));
  await editor.getByRole('radio', { name: 'Author' }).click();
  await shows(canvas, 'may: publish delete');
  await until(globals, expect.stringMatching(/rolecallProfile:v2-[\w-]{1,400}$/));
  await page.reload();
  await shows(canvas, 'may: publish delete');

  await storybook.toggleCompare();
  await until(
    () => table('Gates that differ'),
    [
      ['1 gate differs', 'Viewer', 'Author'],
      ['Publish Posts, on a record', '✕ Denied', '✓ Allowed'],
    ],
  );
  await page
    .getByRole('cell')
    .getByText(/^can\(.*manage/)
    .waitFor();
  await until(() => storybook.marks('Author'), ['Extra']);

  await menu('Overview').click();
  await overview.getByRole('searchbox').fill('policies');
  await overview.getByRole('button', { name: 'Run 2 stories' }).click();
  await overview.getByText('2 stories: 1 differs').waitFor();
  await overview.getByText('Does not use this policy').waitFor();
  await overview.getByRole('button', { name: 'Coverage' }).click();
  expect((await table('Never asked')).slice(1)).toEqual([
    ['Read Posts', 'Everyone'],
    ['Pin Posts', 'Author'],
  ]);
});
