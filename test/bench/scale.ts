import { parsePolicy, user } from 'rolecall';
import { range } from './data.ts';
import { compare } from './harness.ts';

// Here Rolecall runs against itself: a ratio is the large case's time over the small one's.

const projectIds = (length: number) => range(length, (index) => `project-${index}`);

/** Every other row is in one of the first `listed` projects, evenly spread over them. */
const rowsIn = (listed: number) =>
  range(1000, (index) => ({
    projectId: index % 2 ? `other-${index}` : `project-${(index * 7919) % listed}`,
    kind: 'kind-0',
  }));

function policyOf(allow, more = {}) {
  return parsePolicy({ subjects: { Task: {} }, groups: { staff: { allow } }, ...more });
}

function countIn(ability, rows) {
  return () => ability.filter('read', 'Task', rows).length;
}

export async function manyRules() {
  function side(count: number) {
    const allow = projectIds(count).map((projectId) => ({
      action: 'read',
      subject: 'Task',
      when: { projectId },
    }));
    return countIn(policyOf(allow).abilityFor({ id: 'u', group: 'staff' }), rowsIn(count));
  }
  await compare(
    'Filter 1,000 rows under a rule for each project',
    { expected: 500 },
    { '50 rules': side(50), '5,000 rules': side(5000) },
  );
}

export async function sharedList() {
  const profile = { id: 'u', group: 'staff', attributes: { projects: projectIds(20_000) } };
  const rows = rowsIn(20_000);
  const [one, hundred] = [1, 100].map((count) =>
    policyOf(
      Array.from({ length: count }, (_, index) => ({
        action: 'read',
        subject: 'Task',
        when: { projectId: { $in: user('projects') }, kind: `kind-${index}` },
      })),
    ),
  );
  await compare(
    'Build an ability and filter 1,000 rows, with rules that share a list of 20,000 ids',
    { expected: 500 },
    {
      '1 rule': () => countIn(one.abilityFor(profile), rows)(),
      '100 rules': () => countIn(hundred.abilityFor(profile), rows)(),
    },
  );
}

export async function manyPlaces() {
  const policy = policyOf([{ action: 'read', subject: 'Task' }], {
    membership: 'many',
    scopes: { projects: { Task: 'projectId' } },
  });
  const held = (projects) => ({ group: 'staff', in: { projects } });
  const side = (group, count: number) =>
    countIn(policy.abilityFor({ id: 'u', group }), rowsIn(count));
  const eachAlone = (count: number) => projectIds(count).map((id) => held([id]));
  await compare(
    'Check a row, for a group that is held in a list of projects',
    { expected: 500, count: 1000 },
    {
      '10 projects': side([held(projectIds(10))], 10),
      '10,000 projects': side([held(projectIds(10_000))], 10_000),
    },
  );
  await compare(
    'The same, with a membership for each project',
    { expected: 500, count: 1000 },
    { '10 projects': side(eachAlone(10), 10), '10,000 projects': side(eachAlone(10_000), 10_000) },
  );
}
