import { fireEvent, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { descriptions, pathOf, tableNames } from '../records/descriptions.ts';
import { input, renderClinic, textsOf } from '../test-support/render-clinic.tsx';

const manager = { group: 'administrator', permissions: ['listAndReportManagement'] };
const MAINTAINED_ELSEWHERE = ['DiagnosisCode', 'Location', 'ModifierCode'] as const;

const TYPED: Record<string, string> = { number: '3', date: '2026-03-04', email: 'kit@example.com' };

/** Enters something valid in each input that is still empty. */
function fillIn() {
  for (const field of document.querySelectorAll<HTMLInputElement>(
    'form :is(input, select, textarea)',
  )) {
    const option = field.querySelector<HTMLOptionElement>('option:not([value=""], :disabled)');
    const time = field.name === 'start' ? '2026-03-04T09:00' : '2026-03-04T10:00';
    const typed = field.type === 'datetime-local' ? time : (TYPED[field.type] ?? 'Sample');
    if (field.value === '') fireEvent.change(field, { target: { value: option?.value ?? typed } });
  }
  const checkbox = document.querySelector('form [type=checkbox]');
  if (checkbox) fireEvent.click(checkbox);
}

async function save() {
  fireEvent.click(screen.getByText('Save'));
  await screen.findByText('Edit');
}

test.each(tableNames.filter((table) => !MAINTAINED_ELSEWHERE.some((other) => other === table)))(
  '%s is created, edited and listed',
  async (table) => {
    renderClinic(manager, pathOf(table));
    const count = () => Number.parseInt(screen.getByText(/^\d+ records$/).textContent, 10);
    const before = count();
    fireEvent.click(screen.getByText(`New ${descriptions[table].noun}`));
    fillIn();
    await save();

    fireEvent.click(screen.getByText('Edit'));
    const field =
      document.querySelector('form :is([type=text], [type=number], textarea)') ??
      input('Start date');
    const isDate = field.matches('[type=date]');
    fireEvent.change(field, { target: { value: isDate ? '2031-01-02' : '4711' } });
    await save();
    expect(textsOf('h1, dd')).toContain(isDate ? 'Jan 2, 2031' : '4711');

    fireEvent.click(document.querySelector('.clinic-back') as Element);
    expect(count()).toBe(before + 1);
  },
);

test.each(MAINTAINED_ELSEWHERE)('%s says who maintains it, and has no form to add one', (table) => {
  renderClinic(manager, pathOf(table));
  expect(screen.getByRole('note').textContent).toContain('maintained by');
  renderClinic(manager, `${pathOf(table)}/new`);
  expect(textsOf('h1')[1]).toBe('Access denied');
});

test('a list sorts numbers and dates by value, and text as it reads', () => {
  renderClinic(manager, '/expense-tracking');
  fireEvent.click(screen.getByText('Amount'));
  expect(textsOf('td[data-kind=money]')).toEqual([
    '$9.38',
    '$14.74',
    '$23.99',
    '$38.20',
    '$86.45',
    '$145.00',
  ]);
  fireEvent.click(screen.getByText('Date'));
  fireEvent.click(screen.getByText('Date'));
  expect(textsOf('td[data-kind=date]').slice(1, 4)).toEqual([
    'Mar 3, 2026',
    'Mar 2, 2026',
    'Feb 27, 2026',
  ]);
  fireEvent.click(screen.getByText('Staff member'));
  expect(textsOf('td:nth-child(2)').slice(0, 2)).toEqual(['Daniel Whitfield', 'Jordan Alvarez']);
});

test('a form names what is wrong, focuses it, and keeps what was typed', async () => {
  renderClinic('therapist', '/time-tracking/new');
  fireEvent.change(input('Hours'), { target: { value: '-2' } });
  fireEvent.click(screen.getByText('Save'));
  await screen.findByText('Hours cannot be negative.');
  expect(textsOf('.mantine-InputWrapper-error')).toEqual([
    'Staff member is required.',
    'Category is required.',
    'Hours cannot be negative.',
  ]);
  await expect.poll(() => document.activeElement).toBe(input('Staff member'));
  expect(input('Hours').value).toBe('-2');
});

test('a student’s page has a tab for each kind of record that the user may read', () => {
  const deny = [{ action: 'read', subject: ['Appointment', 'Contract'] }];
  renderClinic({ group: 'custom', custom: { basedOn: 'therapist', deny } }, '/students/student-1');
  expect(textsOf('[role=tab]')).toEqual([
    'Sessions 8',
    'Authorizations 2',
    'Diagnoses 1',
    'Associated People 2',
  ]);
  fireEvent.click(screen.getByText('Associated People'));
  expect(textsOf('tbody a')).toEqual(['Renee Thompson', 'Dr. Helen Marsh']);
});

test('a refused student disables Save, and not the options of other selects', () => {
  renderClinic(
    { group: 'custom', custom: { basedOn: 'therapist', scopes: { students: ['student-1'] } } },
    '/sessions/new?studentId=student-3',
  );
  expect(screen.getByText('Save').closest('button')?.getAttribute('aria-disabled')).toBe('true');
  expect(textsOf('option:disabled')).toEqual([]);
});

test.each(['/sessions/session-3/edit', '/sessions/new'])(
  'Completed is not offered to a user who cannot sign off: %s',
  (path) => {
    renderClinic('administrator', path);
    expect(textsOf('option', input('Status'))).toEqual([
      'Choose…',
      'In progress',
      'Ready for review',
    ]);
    expect(document.body.textContent).not.toContain('Sign-Offs');
  },
);

test('choosing Completed signs a session off', async () => {
  renderClinic(
    { group: 'bcba', settings: { allowSessionSignOffs: true } },
    '/sessions/session-3/edit',
  );
  expect(textsOf('option:enabled', input('Status'))).toContain('Completed');
  fireEvent.change(input('Status'), { target: { value: 'Completed' } });
  await save();
  expect(textsOf('dd')).toContain('Bill 7 × 97153 for Mar 3, 2026. Queued on Mar 4, 2026.');
});
