import { ForbiddenError, parsePolicy, subject } from 'rolecall';
import { expect, test } from 'vitest';

function abilityWith(allow, deny = [], post = {}) {
  return parsePolicy({
    subjects: { Post: { actions: ['read', 'update'], ...post }, Tag: { actions: ['read', 'pin'] } },
    groups: { staff: { allow, deny } },
  }).abilityFor({ id: 'u1', group: 'staff' });
}
const rule = (action, on, rest = {}) => ({ action, subject: on, ...rest });

test.each([
  [[rule('manage', 'Post')], [], 'manage Post', true],
  [[rule('manage', 'Post')], [], 'manage Tag', false],
  [[rule('manage', 'Post')], [], 'manage all', false],
  [[rule('manage', 'Post')], [rule('update', 'Post')], 'manage Post', false],
  [[rule(['read', 'update'], 'Post')], [], 'manage Post', false],
  [[rule('manage', 'all')], [], 'manage Post', true],
  [[rule('manage', 'all')], [], 'manage all', true],
  [[rule('manage', 'all')], [], 'pin all', true],
  [[rule('manage', 'all')], [rule('pin', 'Tag')], 'manage all', false],
  [[rule('manage', 'all')], [rule('pin', 'Tag')], 'read all', true],
  [[rule('manage', ['Post', 'Tag'])], [], 'manage all', false],
  [[rule('read', 'all')], [], 'read all', true],
  [[rule('read', 'all')], [], 'manage all', false],
  [[rule('read', ['Post', 'Tag'])], [], 'read all', false],
])('with %j and denials %j, %s is %s', (allow, deny, question, allowed) => {
  const ability = abilityWith(allow, deny);
  const [action, on] = question.split(' ');
  expect([
    ability.allows(action, on),
    ability.can(action, on),
    ability.explain(action, on).allowed,
    ForbiddenError.from(ability).unlessCan(action, on) === undefined,
  ]).toEqual([allowed, allowed, allowed, allowed]);
});

test('`manage` is asked of a record and of a field', () => {
  const ability = abilityWith(
    [rule('manage', 'Post', { when: { mine: true } }), rule('update', 'Post')],
    [rule('update', 'Post', { fields: ['slug'] })],
  );
  expect(ability.explain('manage', 'Post')).toMatchObject({
    allowed: true,
    conditional: true,
    reason: 'You may manage Post.',
  });
  expect(ability.filter('manage', 'Post', [{ mine: true }, { mine: false }, {}, null])).toEqual([
    { mine: true },
  ]);
  expect(ability.can('manage', subject('Post', { mine: true }), 'title')).toBe(true);
  expect(ability.can('manage', subject('Post', { mine: true }), 'slug')).toBe(false);
  expect(ability.allows('manage', 'Post', { record: undefined })).toBe(false);
});

test('a grant of `manage` on other fields does not apply to this one', () => {
  const ability = abilityWith([
    rule('manage', 'Post', { fields: ['title'] }),
    rule('update', 'Post'),
  ]);
  expect(['title', 'slug'].map((field) => ability.allows('manage', 'Post', { field }))).toEqual([
    true,
    false,
  ]);
});

test('without `writeImpliesRead`, writing and reading are apart', () => {
  const apart = { writeImpliesRead: false };
  expect(abilityWith([rule('update', 'Post')], [], apart).actionsFor('Post')).toEqual(['update']);
  const hidden = abilityWith([rule('manage', 'all')], [rule('read', 'all')], apart);
  expect([hidden.actionsFor('Post'), hidden.actionsFor('Tag')]).toEqual([['update'], []]);
  expect(hidden.checkWrite('Post', { before: { a: 1 }, after: { a: 2 } }).allowed).toBe(true);
  expect(hidden.redact('Post', { a: 1 })).toBeNull();
});
