// A written policy in an app that has a copy of CASL of its own.
import { createRequire } from 'node:module';
import * as extra7 from '@casl/ability/extra';
import * as casl6 from 'casl-6';
import * as extra6 from 'casl-6/extra';
import { ForbiddenError, parsePolicy, subject, user } from 'rolecall';
import { describe, expect, test, vi } from 'vitest';

const require = createRequire(import.meta.url);
const fields = ['title', 'authorId', 'address', 'address.city'];
const onPost = (action, rest = {}) => ({ action, subject: 'Post', ...rest });

function abilityOf(group) {
  const policy = parsePolicy({ subjects: { Post: { fields } }, groups: { a: group } });
  return policy.abilityFor({ id: 7, group: 'a' });
}
const author = abilityOf({
  allow: [onPost(['create', 'update'], { when: { authorId: user('id') } })],
});

test('manage can be asked under a grant of manage', () => {
  expect(abilityOf({ allow: [onPost('manage')] }).can('manage', 'Post')).toBe(true);
  expect(author.can('manage', 'Post')).toBe(false);
});

test('actionsFor lists no action that was never granted', () => {
  const ability = abilityOf({
    allow: [onPost('read')],
    deny: [onPost('read', { when: { authorId: 1 } })],
  });
  expect(ability.actionsFor('Post')).toEqual(['read']);
});

test('the subject and the ForbiddenError that Rolecall exports are the ones that it uses', () => {
  expect(author.can('update', subject('Post', { authorId: 7 }))).toBe(true);
  expect(() => author.assert('delete', 'Post')).toThrow(ForbiddenError);
});

test('a tag that came in JSON is not trusted', () => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  expect(author.can('update', JSON.parse('{"__caslSubjectType__":"Post","authorId":7}'))).toBe(
    false,
  );
});

describe.each([
  ['CASL 6', casl6, extra6],
  ['CASL 6 as CommonJS', require('casl-6'), require('casl-6/extra')],
  ['CASL 7 as CommonJS', require('@casl/ability'), require('@casl/ability/extra')],
  ['Rolecall’s own copy', { subject, ForbiddenError }, extra7],
])('with %s', (_, casl, extra) => {
  test('a tagged record is judged', () => {
    const updates = (authorId) => author.can('update', casl.subject('Post', { authorId }));
    expect([7, 8].map(updates)).toEqual([true, false]);
  });

  test('its ForbiddenError can be thrown from the ability', () => {
    const attempt = (authorId) => () =>
      casl.ForbiddenError.from(author).throwUnlessCan('update', casl.subject('Post', { authorId }));
    expect(attempt(7)).not.toThrow();
    expect(attempt(8)).toThrow(casl.ForbiddenError);
  });

  test.each([
    [{ allow: [onPost('read', { fields: ['title'] })] }, ['title']],
    [
      { allow: [onPost('read')], deny: [onPost('read', { fields: ['address'] })] },
      ['title', 'authorId'],
    ],
  ])('permittedFieldsOf lists real fields (%#)', (group, expected) => {
    const fieldsFrom = (rule) => rule.fields ?? fields;
    for (const asked of ['Post', casl.subject('Post', {})]) {
      expect(extra.permittedFieldsOf(abilityOf(group), 'read', asked, { fieldsFrom })).toEqual(
        expected,
      );
    }
  });

  test('rulesToFields finds an id that is a whole number', () => {
    expect({ ...extra.rulesToFields(author, 'create', 'Post') }).toEqual({ authorId: '7' });
  });
});
