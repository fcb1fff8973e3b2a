import { createElement as h } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { parsePolicy } from 'rolecall';
import { Can, PermissionProvider } from 'rolecall/react';
import { sampleProfiles, totalaba } from 'rolecall/totalaba';
import { limitedTo, sessions } from './data.ts';
import { formatTime, time } from './harness.ts';

function row(label: string, ...cells: string[]) {
  console.log(`  ${label.padEnd(24)}${cells.map((cell) => cell.padStart(20)).join('')}`);
}

export async function growth() {
  console.log('\nGrowth');
  row('student ids', 'build, first check', 'new Set(ids) alone', 'check');
  for (const students of [2000, 20_000, 100_000]) {
    const profile = limitedTo(students);
    const ability = totalaba.abilityFor(profile);
    const records = sessions(1000, students);
    const build = await time(() =>
      totalaba.abilityFor(profile).allows('read', 'Session', { record: records[0] }),
    );
    const checks = await time(() =>
      records.reduce((sum, record) => sum + +ability.allows('read', 'Session', { record }), 0),
    );
    const floor = await time(() => new Set(profile.custom.scopes.students));
    row(
      students.toLocaleString('en'),
      formatTime(build),
      formatTime(floor),
      formatTime(checks / records.length),
    );
  }

  row('rows', 'filter', 'with a Set');
  const profile = limitedTo(2000);
  const limited = totalaba.abilityFor(profile);
  const listed = new Set(profile.custom.scopes.students);
  for (const rows of [5000, 50_000]) {
    const records = sessions(rows, 2000);
    const filter = await time(() => limited.filter('read', 'Session', records));
    const floor = await time(() => records.filter(({ studentId }) => listed.has(studentId)));
    row(rows.toLocaleString('en'), formatTime(filter), formatTime(floor));
  }

  row('subjects', 'definePolicy', 'build, first check', 'check');
  for (const count of [22, 220]) {
    const names = Array.from({ length: count }, (_, index) => `Subject${index}`);
    const definition = {
      subjects: Object.fromEntries(names.map((name) => [name, { fields: ['id', 'name'] }])),
      groups: { staff: { allow: names.map((subject) => ({ action: 'update', subject })) } },
    };
    const policy = parsePolicy(definition);
    const subjects = Object.keys(policy.subjects);
    const profile = { id: 'u', group: 'staff' };
    const ability = policy.abilityFor(profile);
    const define = await time(() => parsePolicy(definition));
    const build = await time(() => policy.abilityFor(profile).allows('read', subjects[0]));
    const checks = await time(() =>
      subjects.reduce((sum, subject) => sum + +ability.allows('read', subject), 0),
    );
    row(String(count), formatTime(define), formatTime(build), formatTime(checks / count));
  }
}

/** Prints what the heap gains over `count` steps, after as many have run to warm it up. */
async function retained(label: string, count: number, step: (index: number) => unknown) {
  async function heapAfter(from: number) {
    for (let index = from; index < from + count; index++) step(index);
    // React's scheduler holds its finished tasks until it next runs.
    await new Promise((resolve) => setTimeout(resolve, 500));
    globalThis.gc();
    return process.memoryUsage().heapUsed;
  }
  const before = await heapAfter(0);
  console.log(`  ${label}: ${Math.round(((await heapAfter(count)) - before) / 1000)} kB`);
}

export async function memory() {
  console.log('\nHeap gained');
  const ability = totalaba.abilityFor(sampleProfiles.therapist);
  await retained('1,000,000 new field names', 1e6, (index) =>
    ability.allows('read', 'StaffMember', { field: `field${index}` }),
  );

  const root = createRoot(document.createElement('div'));
  const gate = h(Can, { action: 'update', subject: 'Contract' }, 'x');
  await retained('10,000 profile switches under a provider', 10_000, (index) => {
    const profile = { id: `user-${index >> 1}`, group: index % 2 ? 'administrator' : 'therapist' };
    flushSync(() => root.render(h(PermissionProvider, { policy: totalaba, profile }, gate)));
  });
  root.unmount();
}
