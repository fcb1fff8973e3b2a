import { createMongoAbility } from '@casl/ability';
import { Can as CaslCan } from '@casl/react';
import { act, render } from '@testing-library/react';
import { Activity, useLayoutEffect, useMemo } from 'react';
import { fromCasl } from 'rolecall/casl';
import {
  Can,
  PermissionProvider,
  useAbility,
  useCan,
  useListAccess,
  useMenu,
} from 'rolecall/react';
import { expect, test, vi } from 'vitest';
import { createSession, usePermissionStore } from '../internal.ts';

const read = { action: 'read', subject: 'Post' };
const list = { action: 'list', subject: 'Post' };
const [posts, menu] = [[{ id: 1 }], [{ can: read }]];

function Answers() {
  const ability = useAbility();
  const { can } = ability;
  const memoised = useMemo(() => ability.allows('read', 'Post'), [ability]);
  const hooks = [
    useCan(read),
    memoised,
    useMenu(menu).length,
    useListAccess('Post', posts).rows.length,
  ];
  expect(ability.can).toBe(can);
  return (
    <>
      {hooks.map(Number)}
      <Can {...read} fallback="0">
        1
      </Can>
      <CaslCan I="read" a="Post">
        {({ isAllowed }) => Number(isAllowed)}
      </CaslCan>
    </>
  );
}

function start(children) {
  const abilities = { editor: createMongoAbility([read, list]), guest: createMongoAbility([list]) };
  const policy = fromCasl({
    groups: { editor: {}, guest: {} },
    abilityFor: ({ group }) => abilities[group],
  });
  const app = { abilities };
  function Tool() {
    const store = usePermissionStore();
    Object.assign(app, {
      viewAs: (group) => store.setState({ override: createSession(policy, { id: 1, group }) }),
    });
    return null;
  }
  const tree = (...values) => (
    <PermissionProvider policy={policy} profile={{ id: 1, group: 'editor' }}>
      <Tool />
      {children(abilities, ...values)}
    </PermissionProvider>
  );
  const view = render(tree());
  return Object.assign(app, {
    text: () => view.container.textContent,
    redraw: (...values) => view.rerender(tree(...values)),
  });
}

test('gates, memoised hooks and CASL’s own Can follow each update, and no other gate renders', () => {
  const rendered = vi.fn(() => null);
  const Other = () => rendered(useCan(list));
  const app = start(() => (
    <>
      <Answers />
      <Other />
    </>
  ));
  const seen = [[list], [read, list], [list]].map((rules) => {
    act(() => void app.abilities.editor.update(rules));
    return app.text();
  });
  expect([seen, rendered.mock.calls.length]).toEqual([['00000', '111111', '00000'], 1]);
});

test('under an override, they follow the override’s ability', () => {
  const app = start(() => <Answers />);
  act(() => void app.viewAs('guest'));
  expect(app.text()).toBe('00000');
  act(() => void app.abilities.guest.update([read]));
  expect(app.text()).toBe('111111');
});

test('an update in the app’s first effect is not missed', () => {
  function Revoke({ ability }) {
    useLayoutEffect(() => void ability.update([]), [ability]);
    return null;
  }
  expect(
    start(({ editor }) => (
      <>
        <Answers />
        <Revoke ability={editor} />
      </>
    )).text(),
  ).toBe('00000');
});

test('a hidden screen is not revealed on the old rules', () => {
  const shown = vi.fn();
  const Secret = () => useLayoutEffect(() => void shown(), []);
  const screen = (
    <Can {...read}>
      <Secret />
    </Can>
  );
  const app = start((_, mode = 'hidden') => <Activity mode={mode}>{screen}</Activity>);
  act(() => {
    app.abilities.editor.update([]);
    app.redraw('visible');
  });
  expect(shown).not.toHaveBeenCalled();
});
