import { render } from '@testing-library/react';
import { Can, useProfile } from 'rolecall/react';
import { withRolecall } from 'rolecall/storybook';
import { gateSnapshot } from 'rolecall/testing';
import { expect, test } from 'vitest';
import { readSetup } from '../../../packages/storybook/src/setup.ts';
import { comparedViewers } from '../../../packages/storybook/src/view.ts';
import { paid, policy, theirs } from '../program/policy.ts';
import { zoe } from './profile.ts';
import { sample } from './samples.ts';

const links = JSON.parse(sample('storybook-globals.json'));
const rolecall = {
  policy,
  personas: { 'Ann Ø.': { id: 'u3', group: 'clerk', settings: { planning: true } } },
};

function Who() {
  return JSON.stringify(useProfile());
}

test.each([
  ['group', { id: 'storybook', group: 'org:lead', permissions: ['approver'] }],
  ['persona', { id: 'u3', group: 'clerk', settings: { planning: false } }],
  ['profile', zoe],
])('the globals of a Storybook link to a %s', (name, profile) => {
  const story = withRolecall(Who, { id: 'a', parameters: { rolecall }, globals: links[name] });
  expect(JSON.parse(render(story).container.textContent)).toMatchObject(profile);
});

test('the globals of a Storybook link to a comparison', () => {
  const viewers = comparedViewers(readSetup(rolecall), links.compare);
  expect(viewers.map(({ name }) => name)).toEqual(['org:lead', 'Ann Ø.']);
});

test('a gate snapshot still matches', async () => {
  const gates = (
    <>
      <Can action="read" subject="Person" />
      <Can action="delete" subject="Order" />
      <Can action="update" subject="Order" record={theirs} field="total" />
      <Can action="update" subject="Order" record={paid} />
    </>
  );
  expect(await gateSnapshot(policy, gates)).toBe(sample('gate-snapshot.txt'));
});
