import { AxeBuilder } from '@axe-core/playwright';
import { expect, test } from 'vitest';
import { axeViolations } from '../../support/browser.ts';
import { setUpClinic } from '../clinic/test-support/clinic.ts';
import { control, openPanel, pasteProfile } from './test-support/panel.ts';

const visit = setUpClinic('development');

/** The devtools alone, which is much quicker than the page. */
async function violations(page) {
  const { violations: found, passes } = await new AxeBuilder({ page })
    .include('rolecall-devtools')
    .analyze();
  expect(passes.map(({ id }) => id)).toContain('color-contrast');
  return found.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}

test.for(['light', 'dark'] as const)(
  'every view passes axe in the %s theme',
  async (colorScheme) => {
    const page = await visit('Jordan Alvarez', '/contracts', { colorScheme });
    await openPanel(page);
    expect(await page.locator('rolecall-devtools .theme').getAttribute('data-theme')).toBe(
      colorScheme,
    );
    await control(page, 'combobox', 'Persona').selectOption('Custom: field limits');
    await control(page, 'checkbox', 'Limit to certain students').check();
    await control(page, 'combobox', 'Limit the fields of').selectOption('Students');
    await pasteProfile(page, '{');
    await control(page, 'button', 'X-ray').click();
    await control(page, 'radio', /^Denied/).check();
    expect(await axeViolations(page)).toEqual([]);

    await control(page, 'button', 'Dock to the right').click();
    for (const tab of [/^Matrix/, /^Differences/, /^Log/]) {
      await control(page, 'tab', tab).click();
      if (tab.test('Matrix'))
        await control(page, 'searchbox', 'Search the matrix').fill('contract');
      expect(await violations(page)).toEqual([]);
    }
    await control(page, 'button', 'Close permission devtools').click();
    expect(await violations(page)).toEqual([]);
  },
);
