import { deepStrictEqual } from 'node:assert';
import { subject as tag } from '@casl/ability';
import { createPermix } from 'permix';
import { sampleProfiles, totalaba } from 'rolecall/totalaba';
import { defineAbilityFor } from './casl-by-hand.ts';
import { contracts, limitedTo, sessions } from './data.ts';
import { compare } from './harness.ts';

// Each side has a loop of its own: a shared one would call them all through one slow call site.

function peersOf(profile) {
  return { ability: totalaba.abilityFor(profile), casl: defineAbilityFor(profile) };
}

function permixWith(rules) {
  const permix = createPermix();
  permix.setup(rules);
  return permix;
}

export async function checkByType() {
  const { ability, casl } = peersOf(sampleProfiles.therapist);
  const questions = Object.entries(totalaba.subjects).flatMap(([subject, { actions }]) =>
    actions.map((action) => ({ action, subject, path: `${subject}.${action}` })),
  );
  const table = {};
  const lookup = new Map();
  for (const { action, subject } of questions) {
    const allowed = casl.can(action, subject);
    table[subject] = { ...table[subject], [action]: allowed };
    if (allowed) lookup.set(subject, (lookup.get(subject) ?? new Set()).add(action));
  }
  const permix = permixWith(table);
  const expected = questions.map(({ action, subject }) => (casl.can(action, subject) ? 1 : 0));
  // One answer a slot, so that the sides are compared question by question.
  const answers = () => Array(questions.length).fill(0);
  const [a, b, c, d] = [answers(), answers(), answers(), answers()];
  deepStrictEqual(new Set(expected), new Set([0, 1]));

  await compare(
    'Check by type, over all TotalABA subjects',
    { expected, count: questions.length },
    {
      Rolecall() {
        for (let i = 0; i < questions.length; i++)
          a[i] = +ability.allows(questions[i].action, questions[i].subject);
        return a;
      },
      CASL() {
        for (let i = 0; i < questions.length; i++)
          b[i] = +casl.can(questions[i].action, questions[i].subject);
        return b;
      },
      Permix() {
        for (let i = 0; i < questions.length; i++) c[i] = +permix.check(questions[i].path);
        return c;
      },
      'Map of Sets'() {
        for (let i = 0; i < questions.length; i++)
          d[i] = +(lookup.get(questions[i].subject)?.has(questions[i].action) === true);
        return d;
      },
    },
  );
}

// In these two, each answer is one bit of the result.

export async function checkField() {
  const { ability, casl } = peersOf(sampleProfiles.therapist);
  const fields = [...totalaba.subjects.StaffMember.fields];
  const readable = new Set(['id', 'name', 'billingProvider']);
  await compare(
    'Check of a staff field',
    { expected: 0b11100000, count: fields.length },
    {
      Rolecall() {
        let bits = 0;
        for (const field of fields)
          bits = (bits << 1) | +ability.allows('read', 'StaffMember', { field });
        return bits;
      },
      CASL() {
        let bits = 0;
        for (const field of fields) bits = (bits << 1) | +casl.can('read', 'StaffMember', field);
        return bits;
      },
      Set() {
        let bits = 0;
        for (const field of fields) bits = (bits << 1) | +readable.has(field);
        return bits;
      },
    },
  );
}

export async function checkContract() {
  const { ability, casl } = peersOf(sampleProfiles.administrator);
  const records = contracts(16);
  const tagged = contracts(16).map((record) => tag('Contract', record));
  function isEditable(contract) {
    const type = contract?.fundingSource?.fundingType;
    const text = typeof type === 'string' ? type.trim().toLowerCase() : '';
    return text !== '' && text !== 'insurance';
  }
  const permix = permixWith({ Contract: { update: isEditable } });
  await compare(
    'Check of a contract under the insurance restriction',
    { expected: 0x5555, count: 16 },
    {
      Rolecall() {
        let bits = 0;
        for (const record of records)
          bits = (bits << 1) | +ability.allows('update', 'Contract', { record });
        return bits;
      },
      CASL() {
        let bits = 0;
        for (const record of tagged) bits = (bits << 1) | +casl.can('update', record);
        return bits;
      },
      Permix() {
        let bits = 0;
        for (const record of records) bits = (bits << 1) | +permix.check('Contract.update', record);
        return bits;
      },
      'Plain function'() {
        let bits = 0;
        for (const record of records) bits = (bits << 1) | +isEditable(record);
        return bits;
      },
    },
  );
}

export async function filterSessions() {
  const profile = limitedTo(2000);
  const { ability, casl } = peersOf(profile);
  const records = sessions(1000, 2000);
  const tagged = sessions(1000, 2000).map((record) => tag('Session', record));
  const students = new Set(profile.custom.scopes.students);
  const isListed = ({ studentId }) => studentId === null || students.has(studentId);
  const permix = permixWith({ Session: { read: isListed } });
  const expected = records.filter((_, index) => index % 2 === 0);
  await compare(
    'Filter 1,000 sessions for a user limited to 2,000 students',
    { expected },
    {
      Rolecall: () => ability.filter('read', 'Session', records),
      CASL: () => tagged.filter((record) => casl.can('read', record)),
      'Permix, with a Set': () => records.filter((record) => permix.check('Session.read', record)),
      Set: () => records.filter(isListed),
    },
  );
}

export async function perRequest() {
  const users = {
    'a Therapist': sampleProfiles.therapist,
    'a user limited to 2,000 students': limitedTo(2000),
  };
  for (const [name, profile] of Object.entries(users)) {
    const record = { id: 'session-1', studentId: 'student-1000' };
    const tagged = tag('Session', { ...record });
    await compare(
      `Build an ability and check once, for ${name}`,
      { expected: true },
      {
        Rolecall: () => totalaba.abilityFor(profile).allows('update', 'Session', { record }),
        CASL: () => defineAbilityFor(profile).can('update', tagged),
      },
    );
  }
}
