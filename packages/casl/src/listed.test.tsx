import { createMongoAbility, subject } from '@casl/ability';
import { placesOf } from '@rolecall/devtools/internal';
import {
  dropUnmounted,
  listGates,
  usePermissionStore,
  watchAbilities,
} from '@rolecall/react/internal';
import { act, render } from '@testing-library/react';
import * as react4 from 'casl-react-4';
import * as react5 from 'casl-react-5';
import { createContext, memo } from 'react';
import { PermissionProvider, useAbility } from 'rolecall/react';
import { expect, test } from 'vitest';
import { fromCasl } from './index.ts';

const policy = fromCasl({
  groups: { member: {} },
  abilityFor: () => createMongoAbility([{ action: 'manage', subject: 'Post' }]),
});
const member = { id: 1, group: 'member' };
const post = subject('Post', { id: 1 });

test.for([
  ['4', react4],
  ['5', react5],
])('tools list and find what is asked through @casl/react %s', async ([, theirs]) => {
  const AbilityContext = createContext(createMongoAbility());
  const Can = theirs.createContextualCan(AbilityContext.Consumer);
  const Menu = memo(() => theirs.useAbility(AbilityContext).can('create', 'Post'));
  const stores = [];
  function Bridge(props) {
    stores.push(usePermissionStore());
    return <AbilityContext.Provider value={useAbility()} {...props} />;
  }
  const app = (...actions) => (
    <PermissionProvider policy={policy} profile={member}>
      <Bridge>
        <Menu />
        {actions.map((action) => (
          <Can key={action} I={action} this={post}>
            <b>{action}</b>
          </Can>
        ))}
      </Bridge>
    </PermissionProvider>
  );
  const { rerender } = render(app('update', 'delete'));
  const [store] = stores;
  const asked = () =>
    listGates(store).map(({ kind, questions }) => `${kind} ${questions[0].action}`);

  await act(async () => watchAbilities(store));
  expect(asked()).toEqual(['casl create', 'casl update', 'casl delete']);
  const places = placesOf(listGates(store));
  expect(places.map(({ gate, nodes }) => [gate.questions[0].action, nodes[0].outerHTML])).toEqual([
    ['update', '<b>update</b>'],
    ['delete', '<b>delete</b>'],
  ]);

  rerender(app('update'));
  const dropping = [];
  act(() => void dropping.push(dropUnmounted(store)));
  await dropping[0];
  expect(asked()).toEqual(['casl create', 'casl update']);
});
