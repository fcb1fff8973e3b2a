import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Policy } from 'rolecall';
import { diff, lint } from 'rolecall/review';
import { sampleProfiles, totalaba } from 'rolecall/totalaba';
import { afterAll, describe, expect, test } from 'vitest';
import { run } from '../packages/review/src/cli/run.ts';

const page = readFileSync(join(import.meta.dirname, '../docs/totalaba.md'), 'utf8').replaceAll(
  '\r',
  '',
);
const folder = mkdtempSync(join(tmpdir(), 'rolecall-'));
afterAll(() => rmSync(folder, { recursive: true }));

test('the table is current (if not, run `pnpm run docs:totalaba`)', async () => {
  const { stdout } = await run(['matrix', JSON.stringify(totalaba), '--format', 'markdown']);
  expect(stdout).toContain('| Students | read | yes |');
  expect(/<!-- matrix -->\n\n(.*)\n<!-- \/matrix -->/s.exec(page)?.[1]).toBe(stdout);
});

test('every sample profile is described', () => {
  const section = /## Sample profiles(.*?)\n## /s.exec(page)?.[1] ?? '';
  expect(Object.keys(sampleProfiles).filter((name) => !section.includes(`\`${name}\``))).toEqual(
    [],
  );
});

/** Runs the page's own sample that exports `name`, and checks that it passes lint. */
async function recipe(name: string): Promise<Policy> {
  const samples = Array.from(page.matchAll(/^```ts\n(.*?)^```/gms), ([, code]) => code);
  const file = join(folder, `${name}.ts`);
  writeFileSync(file, samples.find((code) => code.includes(`export const ${name} `)) ?? '');
  const policy = (await import(file))[name];
  expect(lint(policy)).toEqual([]);
  return policy;
}

/** All that a recipe changes, so that one which gives more than it says is caught. */
function changesOf(policy: Policy) {
  return diff({ policy: totalaba }, { policy }).map(
    ({ holder, effect, action, subject }) => `${holder?.name} ${effect} ${action} ${subject}`,
  );
}

describe('the recipes', () => {
  test('deleting, which stops at a restriction', async () => {
    const policy = await recipe('withDeleting');
    expect(changesOf(policy)).toEqual([
      'administrator gained delete Appointment',
      'administrator gained delete Contract',
    ]);
    const ability = policy.abilityFor(sampleProfiles.administrator);
    const deletes = (fundingType: string) =>
      ability.allows('delete', 'Contract', { record: { fundingSource: { fundingType } } });
    expect([deletes('private'), deletes('insurance')]).toEqual([true, false]);
  });

  test('session approvals for a Basic User', async () => {
    const policy = await recipe('withApprovalsReadable');
    expect(changesOf(policy)).toEqual(['basicUser gained read SessionApproval']);
    expect(policy.abilityFor(sampleProfiles.basicUser).allows('read', 'SessionApproval')).toBe(
      true,
    );
  });

  test('staff members and the calendar, for those who are granted them', async () => {
    const policy = await recipe('withMoreToGrant');
    const answers = (grants: object) => {
      const ability = policy.abilityFor({ ...sampleProfiles.basicUser, ...grants });
      return [
        ability.allows('update', 'StaffMember'),
        ability.allows('read', 'StaffMember', { field: 'payRate' }),
        ability.allows('read', 'ScheduleView'),
        ability.allows('viewOnCalendar', 'Appointment', { record: { assignedToId: 'another' } }),
      ];
    };
    expect(answers({})).toEqual([false, false, false, false]);
    expect(answers({ writable: ['StaffMember'] })).toEqual([true, true, false, false]);
    expect(answers({ permissions: ['wholeCalendar'] })).toEqual([false, false, true, true]);
  });

  test('one’s own staff record, and no other', async () => {
    const policy = await recipe('withOwnStaffRecord');
    expect(changesOf(policy)).toEqual([
      'bcba gained read StaffMember',
      'officeStaff gained read StaffMember',
      'therapist gained read StaffMember',
      'basicUser gained read StaffMember',
    ]);
    const ability = policy.abilityFor(sampleProfiles.therapist);
    const redacted = (id: string) => ability.redact('StaffMember', { id, payRate: 30 });
    expect(redacted('staff-4')).toEqual({ id: 'staff-4', payRate: 30 });
    expect(redacted('staff-2')).toEqual({ id: 'staff-2' });
  });

  test('an Administrator gets what List & Report Management gives', async () => {
    const policy = await recipe('withAdministratorReports');
    const profile = sampleProfiles.administrator;
    const permitted = { ...profile, permissions: ['listAndReportManagement'] };
    expect(diff({ policy: totalaba, profile: permitted }, { policy, profile })).toEqual([]);
    expect(policy.abilityFor(profile).allows('export', 'Report')).toBe(true);
  });
});
