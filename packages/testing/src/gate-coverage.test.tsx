import { createMongoAbility } from '@casl/ability';
import { Can as CaslCan } from '@casl/react';
import { fireEvent } from '@testing-library/react';
import { useState } from 'react';
import { definePolicy, user } from 'rolecall';
import { fromCasl } from 'rolecall/casl';
import { Can, useAbility } from 'rolecall/react';
import { expect, test, vi } from 'vitest';
import { gateCoverage } from './index.ts';

const policy = definePolicy({
  subjects: {
    Report: { actions: ['read', 'update', 'approve', 'delete'], fields: ['ownerId', 'iban'] },
    Team: { actions: ['read', 'export'] },
  },
  groups: {
    member: {
      label: 'Member',
      allow: [
        { action: 'read', subject: ['Report', 'Team'] },
        { action: 'update', subject: 'Report', when: { ownerId: user('id') } },
      ],
      deny: [{ action: 'read', subject: 'Report', fields: ['iban'] }],
    },
    finance: {
      label: 'Finance',
      allow: [
        { action: ['read', 'export'], subject: 'Team' },
        { action: ['read', 'approve'], subject: 'Report' },
      ],
    },
  },
});

const names = (items) =>
  items.map((each) => [each.action, each.subject, each.field].join(' ').trim());
const theirs = { ownerId: 'somebody' };

function Dialog() {
  const [isOpen, setOpen] = useState(false);
  if (isOpen) return <Can action="export" subject="Team" />;
  return (
    <Can action="read" subject="Team">
      <button type="button" onClick={() => setOpen(true)}>
        Open
      </button>
    </Can>
  );
}

test('the report names each kind of gap', async () => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  const { markdown } = await gateCoverage(policy, {
    'Inbox | <b>': (
      <>
        <Can action="read" subject="Report" />
        <Can action="update" subject="Report" record={theirs} />
        <Can action="approve" subject="Report" />
        <Can action="aprove" subject="Report" />
      </>
    ),
  });
  expect(markdown).toBe(`# Gate coverage

1 screen, seen as 2 users. Asked: 3 of the policy’s 8 questions.

## Not in the policy

A screen asks about a name that the policy does not declare. Look for a misspelling.

| Question | Asked in |
| --- | --- |
| aprove Report | Inbox \\| \\<b\\> |

## Never asked

No screen here asks this. Either its screen is not among them, or nobody gated it.

| Question | Allowed for |
| --- | --- |
| read Report.iban | Finance |
| read Team | Everyone |
| export Team | Finance |

Denied to every user here, so it may have no screen: Report (update iban, delete).

## Never seen denied

Allowed to every user here: Report (read).

## Never seen allowed

Nobody has looked at the allowed state. Add a user or a record that is allowed.

| Question | Allowed for | Asked in |
| --- | --- | --- |
| update Report | Member, on some records | Inbox \\| \\<b\\> |
`);
});

test('gates from before and after `ready` count', async () => {
  const ready = vi.fn((view) => fireEvent.click(view.getByText('Open')));
  const { unasked } = await gateCoverage(policy, { Team: <Dialog /> }, { ready });
  expect(unasked.filter(({ subject }) => subject === 'Team')).toEqual([]);
  expect(ready.mock.calls.map((call) => call.slice(1))).toEqual([
    ['Member', 'Team'],
    ['Finance', 'Team'],
  ]);
});

test('a hidden field is no denial of its subject', async () => {
  const coverage = await gateCoverage(policy, {
    Bank: <Can action="read" subject="Report" field="iban" />,
  });
  expect([names(coverage.neverDenied), coverage.neverAllowed]).toEqual([['read Report'], []]);
});

test('a missing user or record is no denial by the policy', async () => {
  const { neverDenied } = await gateCoverage(
    policy,
    {
      Loaded: <Can action="approve" subject="Report" />,
      Loading: <Can action="approve" subject="Report" record={undefined} />,
    },
    { profiles: { Fay: 'finance', 'Signed out': null } },
  );
  expect(neverDenied).toEqual([
    {
      action: 'approve',
      subject: 'Report',
      allowedFor: ['Fay'],
      deniedFor: [],
      screens: ['Loaded', 'Loading'],
    },
  ]);
});

test('unknown subjects and fields are listed, and a subject with no fields has any', async () => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  const { unknown } = await gateCoverage(policy, {
    Typos: (
      <>
        <Can action="read" subject="constructor" />
        <Can action="read" subject="Report" field="IBAN" />
        <Can action="read" subject="Team" field="anything" />
      </>
    ),
  });
  expect(names(unknown)).toEqual(['read constructor', 'read Report IBAN']);
});

test('a run that could prove nothing fails, and says why', async () => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  const Broken = () => {
    throw new Error('No data');
  };
  await expect(gateCoverage(policy, { Broken: <Broken /> })).rejects.toThrow(
    'The screen "Broken" failed as Member: No data',
  );
  await expect(gateCoverage(policy, { Plain: <p /> })).rejects.toThrow('found no gates');
  await expect(gateCoverage(policy, {}, { profiles: { Out: null } })).rejects.toThrow('signed in');
});

test('a policy from CASL is covered by asking, however a screen puts its questions', async () => {
  class Post {
    static modelName = 'Post';
    id = 1;
  }
  const options = {
    groups: { reader: {}, author: {} },
    abilityFor: ({ group }) =>
      createMongoAbility([{ action: group === 'author' ? 'manage' : 'read', subject: Post }]),
  };
  function Screen() {
    return (
      <>
        {useAbility().can('read', Post)}
        <CaslCan I="pin" a={Post} />
        <Can action="publish" subject={Post} />
      </>
    );
  }
  const subjects = { Post: { actions: ['read', 'pin', 'publish', 'delete'] } };
  const listed = await gateCoverage(fromCasl({ ...options, subjects }), { Blog: <Screen /> });
  expect(
    [listed.unasked, listed.neverDenied, listed.neverAllowed, listed.unknown].map(names),
  ).toEqual([['delete Post'], ['read Post'], [], []]);

  const unlisted = await gateCoverage(fromCasl(options), { Blog: <Screen /> });
  expect(unlisted.markdown).toContain(
    'declares no subjects, so what is never asked cannot be told',
  );
  expect([names(unlisted.neverDenied), unlisted.unknown]).toEqual([['read Post'], []]);
});
