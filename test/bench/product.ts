import { AbilityBuilder, createMongoAbility, subject as tag } from '@casl/ability';
import { parsePolicy, user } from 'rolecall';
import { diff, lint } from 'rolecall/review';
import { range } from './data.ts';
import { compare, formatTime, time } from './harness.ts';

// A synthetic policy of a real product's shape: 60 subjects, 6 roles, and a user in 125 projects.

const subjects = range(60, (index) => `Subject${index}`);
const ROLES = ['guest', 'viewer', 'commenter', 'editor', 'developer', 'admin'];
const OWN = { ownerId: user('id') };

/** What each role adds to the one before it. */
const GRANTS = [
  [{ action: 'read', subject: subjects.slice(0, 10), when: { isPrivate: false } }],
  [
    { action: 'read', subject: subjects.slice(0, 40), when: { isPrivate: false } },
    { action: 'read', subject: subjects.slice(0, 40), when: OWN },
  ],
  [{ action: ['read', 'create', 'update'], subject: subjects.slice(0, 10), when: OWN }],
  [{ action: ['read', 'create', 'update'], subject: subjects.slice(0, 30) }],
  [{ action: 'manage', subject: subjects.slice(20, 50) }],
  [{ action: 'manage', subject: subjects }],
];

function definition(grants = GRANTS) {
  const fields = ['id', 'projectId', 'ownerId', 'isPrivate', 'name', 'status'];
  return {
    membership: 'many',
    subjects: Object.fromEntries(subjects.map((name) => [name, { fields }])),
    scopes: { projects: Object.fromEntries(subjects.map((name) => [name, 'projectId'])) },
    groups: Object.fromEntries(
      ROLES.map((role, rank) => [role, { extends: ROLES[rank - 1], allow: grants[rank] }]),
    ),
    restrictions: [{ action: 'delete', subject: 'all', when: { status: 'locked' } }],
  };
}

const roles = range(125, (index) => ({ role: ROLES[index % 6], projectId: `project-${index}` }));
const profileOf = (held) => ({
  id: 'user-1',
  group: held.map(({ role, projectId }) => ({ group: role, in: { projects: [projectId] } })),
});

/** As products on CASL do it: a role's rules once for each project in which it is held. */
function caslAbility() {
  const { can, cannot, build } = new AbilityBuilder(createMongoAbility);
  for (const { role, projectId } of roles) {
    for (const { action, subject, when } of GRANTS.slice(0, ROLES.indexOf(role) + 1).flat()) {
      can(action, subject, { projectId, ...(when === OWN ? { ownerId: 'user-1' } : when) });
    }
  }
  cannot('delete', 'all', { status: 'locked' });
  return build();
}

export async function product() {
  const policy = parsePolicy(definition());
  const profile = profileOf(roles);
  const rows = () =>
    range(1000, (index) => ({
      id: index,
      projectId: `project-${index % 250}`,
      ownerId: 'user-2',
      isPrivate: false,
    }));
  const [records, tagged] = [rows(), rows().map((row) => tag('Subject5', row))];
  const [ability, casl] = [policy.abilityFor(profile), caslAbility()];
  const isEditable = ({ id }) => id % 250 < 125 && (id % 250) % 6 >= 3;
  await compare(
    'Filter 1,000 rows for a user with roles in 125 projects',
    { expected: records.filter(isEditable) },
    {
      Rolecall: () => ability.filter('update', 'Subject5', records),
      CASL: () => tagged.filter((row) => casl.can('update', row)),
    },
  );
  await compare(
    'Build that user’s ability and check once',
    { expected: true },
    {
      Rolecall: () =>
        policy.abilityFor(profile).allows('update', 'Subject5', { record: records[3] }),
      CASL: () => caslAbility().can('update', tagged[3]),
    },
  );

  // Each run reads the policies afresh, so that nothing is remembered from the last.
  const wider = GRANTS.with(1, [{ action: 'read', subject: subjects }]);
  const promoted = profileOf(roles.with(0, { role: 'admin', projectId: 'project-0' }));
  const reviews = {
    'diff of two policies': () =>
      diff({ policy: parsePolicy(definition()) }, { policy: parsePolicy(definition(wider)) }),
    'diff of two users': () => {
      const own = parsePolicy(definition());
      return diff({ policy: own, profile }, { policy: own, profile: promoted });
    },
    lint: () => lint(parsePolicy(definition())),
  };
  console.log('\nReview of that policy');
  for (const [name, run] of Object.entries(reviews)) {
    console.log(`  ${name.padEnd(28)}${formatTime(await time(run)).padStart(10)}`);
  }
}
