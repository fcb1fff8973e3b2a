import { createMongoAbility } from '@casl/ability';
import { caslRuleOf, isFromCasl } from '@rolecall/core/internal';
import { ForbiddenError, PolicyError, ProfileError, parsePolicy } from 'rolecall';
import { fromCasl } from 'rolecall/casl';
import { describe, expect, test, vi } from 'vitest';
import { standInFor } from './internal.ts';
import { abilityOf, can, cannot, editor, wrap } from './test-support/casl.ts';

const groups = { editor: { label: 'Editor' }, critic: { label: 'Critic' } };

/** What the team's function is given for a profile. */
function given(profile, options = {}) {
  const abilityFor = vi.fn(() => createMongoAbility());
  fromCasl({ groups, abilityFor, ...options }).abilityFor(profile);
  return abilityFor.mock.calls[0][0];
}

describe('a decision', () => {
  const rules = [
    can('read'),
    can('update', { conditions: { authorId: 1 }, reason: 'You wrote it.' }),
    cannot('update', { conditions: { locked: true }, reason: 'It is locked.' }),
    cannot('read', { fields: ['payRate'] }),
  ];
  const subjects = { Post: { label: 'Posts', fields: ['title', 'payRate'] } };
  const ability = abilityOf(rules, { subjects });

  test.each([
    ['read', {}, 'granted', 'You may read Posts.', false],
    ['update', { record: { authorId: 1, locked: false } }, 'granted', 'You wrote it.', true],
    ['update', { record: { authorId: 1, locked: true } }, 'denied', 'It is locked.', true],
    [
      'update',
      { record: { authorId: 2 } },
      'otherRecordsOnly',
      'You can only update some Posts.',
      true,
    ],
    ['read', { field: 'payRate' }, 'denied', 'You cannot read the pay rate of Posts.', false],
    ['archive', {}, 'notGranted', 'The Editor group cannot archive Posts.', false],
    ['read', { record: undefined }, 'recordNotLoaded', 'The record has not loaded.', false],
    ['read', { record: null }, 'recordNotLoaded', 'The record has not loaded.', false],
  ])('%s %j is %s', (action, options, code, reason, conditional) => {
    const allowed = code === 'granted';
    expect(ability.explain(action, 'Post', options)).toMatchObject({
      allowed,
      code,
      reason,
      conditional,
    });
    expect(ability.allows(action, 'Post', options)).toBe(allowed);
  });

  test('assert throws the rule’s reason, and permittedFields goes by the listed fields', () => {
    const assert = () => ability.assert('update', 'Post', { record: { locked: true } });
    expect(assert).toThrow(ForbiddenError);
    expect(assert).toThrow('It is locked.');
    expect(ability.permittedFields('read', 'Post')).toEqual(['title']);
  });

  test('formatReason is given the rule’s reason', () => {
    const { policy } = wrap(createMongoAbility([cannot('read', { reason: 'locked' })]));
    const formatReason = ({ params }) => ({ locked: 'Gesperrt.' })[params.reason];
    expect(policy.abilityFor(editor, { formatReason }).explain('read', 'Post').reason).toBe(
      'Gesperrt.',
    );
  });

  test('a question that is not well formed is denied, even under manage and all', () => {
    const error = vi.spyOn(console, 'error').mockImplementation(() => {});
    const admin = abilityOf([{ action: 'manage', subject: 'all' }]);
    const questions = [
      [undefined, 'Post'],
      ['read'],
      ['read', { id: 1 }],
      ['read', 'Post', { id: 1 }],
      ['read', 'Post', 'title'],
    ];
    expect(questions.filter((question) => admin.allows(...question))).toEqual([]);
    expect(error).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('{ record, field }'));
  });

  test('tools get the rule as JSON, with nothing dropped', () => {
    class Post {}
    const conditions = { title: { $regex: /^a/i }, teamId: undefined };
    const own = abilityOf([{ action: 'read', subject: [Post], conditions }]);
    expect(caslRuleOf(own, { action: 'read', subject: 'Post' })).toEqual({
      action: 'read',
      subject: ['Post'],
      conditions: { title: { $regex: '/^a/i' }, teamId: 'undefined' },
    });
    expect(caslRuleOf(own, { action: 'update', subject: 'Post' })).toBeUndefined();
  });
});

describe('a profile', () => {
  test('reaches the team’s function unconverted, also after a tool has passed it on', () => {
    const attributes = { since: new Date(0), rules: [{ subject: Map, conditions: { a: /b/ } }] };
    const profile = {
      id: 7,
      group: 'editor',
      permissions: ['x'],
      settings: { y: true },
      attributes,
    };
    const parsed = wrap(createMongoAbility()).policy.parseProfile(profile);
    for (const input of [profile, parsed])
      expect(given(input)).toEqual({ ...profile, writable: [] });
    expect(given({ ...editor, id: 7n }).id).toBe(7n);
  });

  test('is the function’s own to change, and the caller’s is left alone', () => {
    const attributes = { rules: [1] };
    given({ ...editor, attributes }).attributes.rules.push(2);
    attributes.rules.push(3);
    expect(attributes).toEqual({ rules: [1, 3] });
  });

  test('may have a group that the tools do not offer, which is never taken for another', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    expect(given({ id: 1, group: 'Editor' }).group).toBe('Editor');
    expect(warn).toHaveBeenCalledExactlyOnceWith(
      expect.stringContaining('Listed: editor, critic.'),
    );
  });

  test('may have several groups', () => {
    const group = ['critic', { group: 'editor', in: { desks: [4] } }];
    expect(given({ id: 1, group }, { membership: 'many' }).group).toEqual(group);
    const { policy } = wrap(createMongoAbility(), { groups, membership: 'many' });
    expect(
      [group, []].map(
        (held) => policy.abilityFor({ id: 1, group: held }).explain('read', 'Post').reason,
      ),
    ).toEqual(['The Critic and Editor groups cannot read Post.', 'You are not in any group yet.']);
    expect(() => policy.abilityFor({ id: 1, group: [{ group: 'editor', in: {} }] })).toThrow(
      'group[0].in: name a scope',
    );
  });

  const circle = {};
  circle.self = circle;
  test.each([
    [{ id: undefined }, 'id: expected text or a whole number'],
    [{ group: undefined }, 'group: expected text'],
    [{ group: ['editor'] }, "give fromCasl membership: 'many'"],
    [{ settings: { readOnly: 'yes' } }, 'settings.readOnly: expected true or false'],
    [{ attributes: [] }, 'attributes: expected an object'],
    [{ attributes: circle }, 'attributes: they are circular'],
    [{ custom: { deny: [can('read')] } }, 'custom: a policy from fromCasl cannot apply it'],
  ])('is refused (%#)', (parts, message) => {
    expect(() => given({ ...editor, ...parts })).toThrow(ProfileError);
    expect(() => given({ ...editor, ...parts })).toThrow(message);
  });
});

describe('the options', () => {
  test.each([
    [{ abilityFor: createMongoAbility() }, 'abilityFor: expected a function'],
    [{ groups: undefined }, 'groups: list the groups'],
    [{ groups: { editor: { deny: [] } } }, 'groups.editor: unknown key "deny"'],
    [{ restrictions: [] }, 'unknown key "restrictions"'],
    [{ subjects: { Post: { transitions: {} } } }, 'subjects.Post: unknown key "transitions"'],
    [{ abilityFor: () => [can('read')] }, 'it must return a CASL ability, such as'],
    [{ abilityFor: async () => createMongoAbility() }, 'not a promise'],
  ])('are refused (%#)', (options, message) => {
    expect(() => wrap(createMongoAbility(), options)).toThrow(PolicyError);
    expect(() => wrap(createMongoAbility(), options)).toThrow(message);
  });

  test('as JSON hold names alone, and cannot pass for a written policy', () => {
    const subjects = { Post: { actions: ['manage', 'read'] } };
    const { policy } = wrap(createMongoAbility([can('read')]), { groups, subjects });
    const json = JSON.stringify(policy);
    expect(JSON.parse(json)).toEqual({ fromCasl: true, groups, subjects });
    expect(() => parsePolicy(json)).toThrow('unknown key "fromCasl"');

    const standIn = standInFor(json);
    const written = parsePolicy({ groups: {}, subjects: {} });
    expect([policy, JSON.parse(json), standIn, written].map(isFromCasl)).toEqual([
      true,
      true,
      true,
      false,
    ]);
    const ability = standIn.abilityFor({ id: 7, group: 'editor' });
    expect([ability.profile.id, ability.allows('read', 'Post')]).toEqual([7, false]);
  });
});
