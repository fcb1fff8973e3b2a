import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { policy, printed, rolecall } from '../test-support/command.ts';
import { held, holding, projects } from '../test-support/projects.ts';

describe('with several groups', () => {
  const tracker = JSON.stringify(projects());
  const as = (...groups: unknown[]) => ['--as', JSON.stringify(holding(...groups))];

  test('explain takes a label, manage and all', async () => {
    const record = ['--record', '{"projectId":"p2"}'];
    expect(
      await printed('explain', tracker, 'edit', 'tasks', ...as(held('editor', 'p1')), ...record),
    ).toContain('  - Add the user to the Editor group in project “p2”.');
    expect(await printed('explain', tracker, 'manage', 'all')).toEqual([
      'Groups that may:',
      '  - Administrator',
    ]);
  });

  test('diff gives one line to records in several places, and still fails on them', async () => {
    const apart = as(held('admin', 'p1'), held('admin', 'p2'));
    expect(
      await rolecall(
        'diff',
        tracker,
        ...apart,
        ...as(held('admin', 'p1', 'p2')),
        '--fail-on=widening',
      ),
    ).toMatchObject({
      code: 1,
      stdout:
        '+ May now change records that are in several places at once, if there are any (2 actions).\n\n2 changes: 2 gained, 0 lost.\n',
    });
  });

  test('CSV lists each group of a profile', async () => {
    expect((await printed('matrix', tracker, ...as('viewer', 'editor'), '--format=csv'))[1]).toBe(
      '"viewer; editor",u1,Task,read,full,,',
    );
  });
});

describe('with a policy from fromCasl', () => {
  const blog = join(import.meta.dirname, '../test-support/blog.ts');
  const asUser = (group: string) => ['--as', JSON.stringify({ id: 7, group })];

  test('matrix says whom it asked', async () => {
    const { code, stdout, stderr } = await rolecall('matrix', blog, '--format=csv');
    expect([code, stdout.split('\r\n')[1]]).toEqual([0, 'admin,,Post,read,full,,']);
    expect(stderr).toContain('a made-up member');
    expect(await rolecall('matrix', blog, ...asUser('editor'))).toMatchObject({
      stdout: expect.stringContaining('1. Only where {"authorId":7}.'),
      stderr: '',
    });
  });

  test('explain asks the ability', async () => {
    const argv = ['explain', blog, 'update', 'posts', ...asUser('editor'), '--record'];
    expect((await printed(...argv, '{"authorId":7}'))[0]).toBe(
      'Allowed. You may update posts. (From a rule of the CASL ability.)',
    );
    expect((await rolecall(...argv, '{"authorId":8}')).code).toBe(1);
  });

  test.each([
    ['whole policies', [blog, blog], 2],
    ['a written policy and this', [policy, blog], 2],
    ['a group', [blog, blog, '--as', 'editor'], 2],
    ['one user', [blog, blog, ...asUser('editor')], 0],
    ['a promotion', [blog, ...asUser('editor'), ...asUser('admin')], 1],
  ])('diff --fail-on widening for %s', async (_, argv, code) => {
    expect((await rolecall('diff', ...argv, '--fail-on', 'widening')).code).toBe(code);
  });

  test('its JSON is refused, and so is lint', async () => {
    const json = JSON.stringify({ fromCasl: true, subjects: {}, groups: {} });
    expect((await rolecall('matrix', json)).stderr).toContain('holds no rules. Give its module.');
    expect((await rolecall('lint', blog)).code).toBe(2);
  });
});
