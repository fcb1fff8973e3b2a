import * as fc from 'fast-check';
import { parsePolicy } from 'rolecall';
import { expect, test } from 'vitest';
import { diff } from '../index.ts';

// Two users who differ only in where they hold their groups, which the wider world seldom draws.

const RUNS = { seed: Number(process.env.SEED ?? 4), numRuns: Number(process.env.RUNS ?? 400) };
const ACTIONS = ['read', 'create', 'update'];
const task = (action: string, when?: object) => ({ action, subject: 'Task', when });
const policy = parsePolicy({
  membership: 'many',
  subjects: { Task: { actions: ACTIONS } },
  scopes: { projects: { Task: 'project' }, tasks: { Task: 'id' } },
  groups: {
    viewer: { allow: [task('read')] },
    author: { allow: [task('update', { open: true })] },
    editor: { allow: [task('manage')], deny: [task('update', { open: false })] },
    admin: { allow: [task('manage')] },
  },
});

const group = fc.constantFrom('viewer', 'author', 'editor', 'admin');
const projects = fc.subarray(['1', '2', '3']);
const place = fc.oneof(
  { weight: 4, arbitrary: fc.record({ projects }) },
  fc.record({ tasks: fc.constant(['t']), projects }, { requiredKeys: ['tasks'] }),
);
const membership = fc.oneof({ weight: 6, arbitrary: fc.record({ group, in: place }) }, group);
const memberships = fc.array(membership, { maxLength: 3 });

const RECORDS = [null, 1, '2', '3', ['1', '2'], ['2', '3'], ['1', '9']].flatMap((project) =>
  ['t', 'u'].flatMap((id) => [true, false, undefined].map((open) => ({ id, project, open }))),
);

test('diff reports each record that two users reach differently', () => {
  return fc.assert(
    fc.property(memberships, memberships, memberships, (shared, first, second) => {
      const [from, to] = [first, second].map((own) => ({ id: 'u', group: [...shared, ...own] }));
      const [before, after] = [policy.abilityFor(from), policy.abilityFor(to)];
      const changes = diff({ policy, profile: from }, { policy, profile: to });
      for (const action of ACTIONS) {
        for (const record of RECORDS) {
          const now = after.allows(action, 'Task', { record });
          if (before.allows(action, 'Task', { record }) === now) continue;
          const effect = now ? 'gained' : 'lost';
          const change = changes.find((one) => one.action === action && one.effect === effect);
          expect(change).toBeDefined();
          if (!Array.isArray(record.project)) expect(change?.only).toBeUndefined();
        }
      }
    }),
    RUNS,
  );
});
