import { fireEvent, screen } from '@testing-library/react';
import { useLayoutEffect } from 'react';
import { useAbility } from 'rolecall/react';
import { eachGroup, gateSnapshot, renderAs } from 'rolecall/testing';
import { sampleProfiles, totalaba } from 'rolecall/totalaba';
import { describe, expect, test } from 'vitest';
import { createMemoryStorage } from './data/storage.ts';
import { clinicAt, input, renderClinic, textsOf } from './test-support/render-clinic.tsx';
import { custom } from './test-support/server.ts';

describe('who gets what', () => {
  test.each(
    eachGroup(totalaba, {
      administrator: 26,
      bcba: 25,
      officeStaff: 25,
      therapist: 24,
      basicUser: 24,
      custom: 1,
    }),
  )('links in the sidebar of $label: $expected', ({ profile, expected }) => {
    renderClinic(profile, '/', { show: 'navigation' });
    expect(textsOf('nav a')).toHaveLength(expected);
  });

  test.each([
    ['a private contract', '/contracts/contract-2'],
    ['a session', '/sessions/session-1'],
    ['the staff list', '/staff-members'],
  ])('the gates of %s', async (_, path) => {
    expect(await gateSnapshot(totalaba, clinicAt(path))).toMatchSnapshot();
  });

  test('nothing is shown or denied while the profile loads', () => {
    const { setProfile } = renderClinic(undefined, '/students');
    expect(textsOf('h1')).toEqual(['Loading']);
    setProfile(null);
    expect(textsOf('h1, p')).toEqual(['Access denied', 'You are not signed in.']);
  });

  test('a user who is no staff member has a working app', () => {
    renderClinic('therapist', '/', { show: 'app' });
    expect(textsOf('header p')).toEqual(['Larkspur Clinic', 'Guest user', 'Therapist']);
    expect(textsOf('.clinic-empty')).toEqual(['Nothing is booked for today.']);
  });

  test('a hidden deciding field leaves the rows, locks them, and does not give its value away', () => {
    const deny = [{ action: 'read', subject: 'Contract', fields: ['fundingSource'] }];
    renderClinic(custom('administrator', { deny }), '/contracts');
    const reasons = Array.from(
      document.querySelectorAll<HTMLElement>('tbody [aria-disabled]'),
      ({ title }) => title,
    );
    expect(reasons).toHaveLength(8);
    expect(new Set(reasons).size).toBe(1);
  });
});

describe('when the user changes', () => {
  test.each([
    ['/students', 'Noah Castellano'],
    ['/students/student-3/edit', 'Quarry Road'],
    ['/staff-members/staff-2/edit', 'priya.raman@'],
    ['/public-lists/list-2', 'Practice director'],
    ['/schedule-views', 'Isla Fitzgerald'],
  ])('no commit of %s shows what the last one was sent', (path, secret) => {
    const commits: boolean[] = [];
    function Probe() {
      useAbility();
      useLayoutEffect(() => {
        const values = Array.from(document.querySelectorAll('input'), ({ value }) => value);
        commits.push([document.body.innerHTML, ...values].join().includes(secret));
      });
      return null;
    }
    const { setProfile } = renderAs(
      totalaba,
      sampleProfiles.administrator,
      <>
        {clinicAt(path)}
        <Probe />
      </>,
    );
    // Another user, and then the same user with less access: the provider handles them differently.
    for (const id of ['staff-8', 'staff-1']) {
      setProfile(sampleProfiles.administrator);
      expect(document.body.innerHTML).toContain(secret);
      commits.length = 0;
      setProfile({ ...sampleProfiles.customNamedStudents, id });
      expect(new Set(commits)).toEqual(new Set([false]));
    }
  });

  test('a form keeps its inputs and typed text, and fills in the fields that appear', () => {
    const { setProfile } = renderClinic(
      sampleProfiles.customFieldLimits,
      '/students/student-3/edit',
    );
    const name = input('Name');
    fireEvent.change(name, { target: { value: 'Noah C.' } });
    setProfile(sampleProfiles.basicUser);
    expect(input('Name')).toBe(name);
    expect([name.value, name.readOnly, input('SSN').value, input('City').value]).toEqual([
      'Noah C.',
      true,
      '000-47-4043',
      'Hilliard',
    ]);

    setProfile(sampleProfiles.customNamedStudents);
    expect(textsOf('h1')).toEqual(['Not found']);
    setProfile(sampleProfiles.administrator);
    expect([input('Name').value, input('SSN').value]).toEqual(['Noah C.', '000-47-4043']);
  });

  test('an edit that is no longer allowed is left out of the save', async () => {
    const { setProfile } = renderClinic(sampleProfiles.bcba, '/students/student-1/edit');
    fireEvent.change(input('Name'), { target: { value: 'Ava T.' } });
    fireEvent.change(input('Date of birth'), { target: { value: '2020-01-01' } });
    setProfile(sampleProfiles.customFieldLimits);
    fireEvent.click(screen.getByText('Save'));
    await screen.findByText('Edit');
    expect(textsOf('dd')).toEqual(['Ava T.', 'Apr 12, 2019', 'Active']);
  });

  test('a report that was run shows the new user’s results', () => {
    const { setProfile } = renderClinic(sampleProfiles.supervisingBcba, '/reports/report-1');
    fireEvent.click(screen.getByText('Run report'));
    expect(textsOf('th')).toEqual(['Name', 'Date of birth', 'SSN', 'Street', 'City', 'Status']);
    setProfile(sampleProfiles.customFieldLimits);
    expect(textsOf('th')).toEqual(['Name', 'Date of birth', 'Status']);
  });
});

test('two clinics on one page share no data', () => {
  const first = renderClinic(sampleProfiles.supervisingBcba, '/sessions/session-1');
  const second = renderClinic(sampleProfiles.therapist, '/sessions/session-1');
  fireEvent.click(screen.getAllByText('Sign off')[0] as Element);
  expect(textsOf('.clinic-badge', first.container)).toEqual(['Completed']);
  expect(textsOf('.clinic-badge', second.container)).toEqual(['Ready for review']);
});

test('a clinic that is given storage keeps its changes there', () => {
  const storage = createMemoryStorage();
  const first = renderClinic(sampleProfiles.supervisingBcba, '/sessions/session-1', { storage });
  fireEvent.click(screen.getByText('Sign off'));
  first.unmount();
  renderClinic(sampleProfiles.therapist, '/sessions/session-1', { storage });
  expect(textsOf('.clinic-badge')).toEqual(['Completed']);
});
