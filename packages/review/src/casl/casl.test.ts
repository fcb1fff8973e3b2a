import { createAliasResolver, createMongoAbility } from '@casl/ability';
import * as fc from 'fast-check';
import { type Policy, parsePolicy } from 'rolecall';
import { fromCasl } from 'rolecall/casl';
import { describe, expect, test } from 'vitest';
import { diff, lint, matrix, whatItWouldTake, whoCan } from '../index.ts';
import { blog, post, subjects } from '../test-support/blog.ts';

/** A policy whose rules arrive with each user, as from a back end. */
const served = (options?: object, declared: object = subjects): Policy =>
  fromCasl({
    groups: { user: {} },
    subjects: declared as typeof subjects,
    abilityFor: ({ attributes }) => createMongoAbility(attributes.rules as [], options),
  });
const sent = (rules: object[]) => ({ id: 'u', group: 'user', attributes: { rules } });

describe('matrix', () => {
  test('asks a member of each group', () => {
    expect(matrix(blog).map((row) => Object.values(row).join(' ').replace(' Post', ''))).toEqual([
      'admin read full',
      'admin update full',
      'admin publish full',
      'editor read full',
      'editor update partial Only where {"authorId":"any-member"}.',
      'editor publish none Publisher',
      'reader read partial Only where {"draft":false}. Not these fields: secret.',
      'reader update none',
      'reader publish none Publisher',
    ]);
  });

  test('a denial of a field that is not declared is not full access', () => {
    const profiles = {
      u: sent([post('read'), post('read', { fields: 'meta.*', inverted: true })]),
    };
    expect(matrix(served(), { profiles })[0]).toMatchObject({
      access: 'partial',
      detail: 'Depends on the field: rules name meta.*.',
    });
  });

  test('says what it cannot do', () => {
    expect(() => matrix(served())).toThrow('gives no rules to a member with no attributes');
    expect(() => matrix(served({}, {}))).toThrow('A matrix needs subjects.');
    const needy: Policy = fromCasl({
      groups: { user: {} },
      subjects,
      abilityFor: () => {
        throw new Error('No organisation.');
      },
    });
    expect(() => matrix(needy)).toThrow('Give profiles instead. It said: No organisation.');
  });
});

test('whoCan answers from the record, unless that depends on who asks', () => {
  const ask = (action: string, record: object) =>
    whoCan(blog, { action, subject: 'Post', record }).map(({ label, detail }) => detail ?? label);
  expect(ask('read', { draft: false })).toEqual(['Admin', 'Editor', 'Reader']);
  expect(ask('read', { draft: true })).toEqual(['Admin', 'Editor']);
  expect(ask('update', { authorId: 'u9' })).toEqual([
    'Admin',
    'Only where {"authorId":"any-member"}.',
  ]);
  expect(whoCan(blog, { action: 'manage', subject: 'all' })).toEqual([
    { group: 'admin', label: 'Admin' },
  ]);
});

test('whatItWouldTake tries each permission and group, and never Custom', () => {
  const { suggestions } = whatItWouldTake(blog, { id: 7, group: 'reader' }, post('publish'));
  expect(suggestions).toMatchObject([
    { description: 'Give the permission “Publisher”.', profile: { id: 7 } },
    { description: 'Move the user to the Admin group.' },
  ]);
  expect(whatItWouldTake(served(), sent([]), post('publish')).suggestions).toEqual([]);
});

test('lint refuses', () => {
  expect(() => lint(blog)).toThrow('lint cannot check a policy from fromCasl');
});

describe('diff', () => {
  const policy = served();
  const lines = (before: object[], after: object[], policies = [policy, policy]) =>
    diff(
      { policy: policies[0]!, profile: sent(before) },
      { policy: policies[1]!, profile: sent(after) },
    ).map(({ effect, action, subject }) => `${effect} ${action} ${subject}`);
  const where = (conditions: object) => post('read', { conditions });

  test('refuses groups and whole policies', () => {
    const written = parsePolicy({ subjects, groups: { admin: {} } });
    expect(() => diff({ policy: written }, { policy: blog })).toThrow('can compare only users');
    expect(() => diff({ policy: blog, group: 'admin' }, { policy: blog, group: 'admin' })).toThrow(
      'can compare only users',
    );
  });

  test('tells the direction where rules are only added or removed', () => {
    expect(lines([where({ a: 1 })], [where({ b: 1 }), where({ a: 1 })])).toEqual([
      'gained read Post',
    ]);
    expect(lines([where({ a: 1 })], [where({ a: 1 })])).toEqual([]);
    expect(lines([where({ a: 1 })], [where({ a: '1' })])).toEqual([
      'gained read Post',
      'lost read Post',
    ]);
  });

  test('sees the order of rules', () => {
    const denial = post('read', { conditions: { a: 1 }, inverted: true });
    expect(lines([post('read'), denial], [denial, post('read')])).toEqual(['gained read Post']);
  });

  test('sees what the policy does not declare, classes and aliases', () => {
    class Comment {
      readonly text = '';
    }
    const reading = (conditions: object) => ({ action: 'read', subject: Comment, conditions });
    expect(lines([reading({ a: 1 })], [reading({ a: 1 }), reading({ a: 2 })])).toEqual([
      'gained read Comment',
    ]);

    const [old, next] = [['update'], ['update', 'archive']].map((modify) =>
      served({ resolveAction: createAliasResolver({ modify }) }),
    );
    expect(lines([post('modify')], [post('modify')], [old!, next!])).toEqual([
      'gained archive Post',
    ]);
  });

  test('does not take code to be the same in another policy', () => {
    const custom = [where({ a: { $near: 1 } })];
    expect(lines(custom, custom)).toEqual([]);
    expect(lines(custom, custom, [policy, served()])).toContain('gained read Post');
  });

  test('compares a user under CASL rules with the same under a written policy', () => {
    const written = parsePolicy({ subjects, groups: { user: { allow: [post('update')] } } });
    expect(lines([post('update')], [], [policy, written])).toEqual(['gained read Post']);
  });

  test('misses no question that the abilities answer differently', () => {
    const rule = fc.record({
      action: fc.constantFrom('read', 'flag', 'manage'),
      subject: fc.constantFrom('Post', 'Post', 'Tag', 'all'),
      inverted: fc.constantFrom(false, false, true),
      fields: fc.constantFrom(undefined, undefined, ['title'], ['meta.*']),
      conditions: fc.constantFrom(undefined, {}, { a: 1 }, { a: { $gt: 1 } }),
    });
    const questions = ['read', 'flag', 'manage'].flatMap((action) =>
      ['Post', 'Tag', 'all'].flatMap((subject) =>
        [undefined, 'title', 'meta.x', 'body'].flatMap((field) =>
          [{}, { record: { a: 1 } }, { record: { a: 2 } }, { record: { a: 0 } }].map((rest) => ({
            action,
            subject,
            field,
            ...rest,
          })),
        ),
      ),
    );
    const rules = fc.array(rule, { maxLength: 4 });
    return fc.assert(
      fc.property(rules, fc.array(rule, { maxLength: 2 }), fc.nat(4), (old, added, at) => {
        const next = [...old.slice(0, at), ...added, ...old.slice(at + 1)];
        const [before, after] = [policy.abilityFor(sent(old)), policy.abilityFor(sent(next))];
        const reported = lines(old, next);
        for (const { action, subject, ...options } of questions) {
          const now = after.allows(action, subject, options);
          if (before.allows(action, subject, options) === now) continue;
          // What no rule names is reported as `manage` or `all`.
          const line = new RegExp(
            `^${now ? 'gained' : 'lost'} (${action}|manage) (${subject}|all)$`,
          );
          expect(reported).toContainEqual(expect.stringMatching(line));
        }
      }),
      { seed: 4, numRuns: Number(process.env.RUNS ?? 200) },
    );
  });
});
