import { createMongoAbility } from '@casl/ability';
import { render } from '@testing-library/react';
import { fromCasl } from 'rolecall/casl';
import { Can } from 'rolecall/react';
import { composeStory } from 'storybook/preview-api';
import { describe, expect, test } from 'vitest';
import rolecall, { withRolecall } from '../index.ts';
import { policy } from '../test-support/setup.ts';

const gate = (
  <Can action="approve" subject="Invoice" fallback="denied">
    allowed
  </Can>
);

function textOf(story, preview = {}) {
  const addon = rolecall();
  const Story = composeStory({ render: () => gate, ...story }, { title: 'Test' }, preview, {
    ...addon,
    parameters: { rolecall: { policy } },
  });
  return render(<Story />).container.textContent;
}

test('a story can pin a permission and leave the group to the toolbar', () => {
  expect(textOf({})).toBe('denied');
  expect(textOf({ globals: { rolecallPermissions: ['approver'] } })).toBe('allowed');
});

test('a decorator of the preview file has the provider when withRolecall comes after it', () => {
  const layout = (Story) => (
    <>
      {gate} / <Story />
    </>
  );
  expect(textOf({}, { decorators: [layout, withRolecall] })).toBe('denied / denied');
});

test('a story that pins an unknown group fails', () => {
  const globals = { rolecallGroup: 'owner' };
  const Story = () =>
    withRolecall(() => gate, {
      id: 'a',
      parameters: { rolecall: { policy } },
      globals,
      storyGlobals: globals,
    });
  expect(() => render(<Story />)).toThrow(
    'The globals of this story are wrong. There is no group "owner".',
  );
});

test('reasons are in the words of formatReason', () => {
  const story = {
    render: () => <Can action="approve" subject="Invoice" fallback={({ reason }) => reason} />,
    parameters: { rolecall: { formatReason: () => 'Nein.' } },
  };
  expect(textOf(story)).toBe('Nein.');
});

test('a disabled story gets no provider', () => {
  expect(() => textOf({ parameters: { rolecall: { disable: true } } })).toThrow(
    '<PermissionProvider',
  );
});

describe('a story whose own policy is from CASL', () => {
  const own = fromCasl({
    groups: { boss: { label: 'Boss' } },
    abilityFor: ({ attributes }) => createMongoAbility(attributes.rules.slice()),
  });
  const rules = [{ action: 'manage', subject: 'all' }];
  const textWith = (more) => textOf({ parameters: { rolecall: { policy: own, ...more } } });

  test('is answered by that ability, and not by the preview’s policy', () => {
    expect(textWith({ user: { attributes: { rules } } })).toBe('allowed');
  });

  test('fails if the ability cannot be made, and is not shown as denied', () => {
    expect(() => textWith({})).toThrow('The policy gave no ability for Boss.');
  });

  test.each([{ groups: { bos: {} } }, { profile: { group: 'bos' } }])('refuses %j', (more) => {
    expect(() => textWith(more)).toThrow('There is no group "bos". The choices are: boss.');
  });
});
