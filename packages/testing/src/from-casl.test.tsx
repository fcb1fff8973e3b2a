import { defineAbility } from '@casl/ability';
import { Can as CaslCan } from '@casl/react';
import { fromCasl } from 'rolecall/casl';
import { Can } from 'rolecall/react';
import { expect, test } from 'vitest';
import { eachGroup, gateSnapshot, renderAs } from './index.ts';

const policy = fromCasl({
  groups: { reader: { label: 'Reader' }, admin: { label: 'Admin' } },
  abilityFor: ({ group }) =>
    defineAbility((can) => {
      can('read', 'Post');
      if (group === 'admin') can('manage', 'all');
    }),
});

const page = (
  <>
    <Can action="read" subject="Post">
      Read
    </Can>
    <CaslCan I="delete" a="Post">
      Delete
    </CaslCan>
  </>
);

test.each(eachGroup(policy, { reader: 'Read', admin: 'ReadDelete' }))(
  '$label is rendered with the app’s own rules',
  ({ profile, expected }) => {
    expect(renderAs(policy, profile, page).container.textContent).toBe(expected);
  },
);

test('a misspelt group is refused, since it would pass every test of what is hidden', () => {
  expect(() => renderAs(policy, 'admn', page)).toThrow(
    'The policy has no group admn. Valid: reader, admin.',
  );
});

test('a snapshot asks each group', async () => {
  expect(await gateSnapshot(policy, page, { direct: true })).toBe(
    'Rendered as Reader, Admin\n\ndelete Post: Admin\nread Post: everyone',
  );
});
