import { subject } from '@casl/ability';
import { Can as CaslCan, useAbility as useCaslAbility } from '@casl/react';
import { act, render } from '@testing-library/react';
import { StrictMode, useEffect, useMemo } from 'react';
import { definePolicy } from 'rolecall';
import { findDenial, PermissionProvider, useAbility, useCan, useProfile } from 'rolecall/react';
import { expect, onTestFinished, test, vi } from 'vitest';
import { listGates, usePermissionStore, watchGates } from '../internal.ts';

const policy = definePolicy({
  subjects: { Post: { fields: ['id', 'title'] } },
  groups: {
    reader: { allow: [{ action: 'read', subject: 'Post' }] },
    editor: { allow: [{ action: 'manage', subject: 'Post' }] },
  },
});

const settle = () => act(() => new Promise((resolve) => setTimeout(resolve, 5)));

async function watch(first) {
  const stores = [];
  const Grab = () => stores.push(usePermissionStore()) && null;
  const app = (children, group = 'reader') => (
    <StrictMode>
      <PermissionProvider policy={policy} profile={{ id: 'u1', group }}>
        <Grab />
        {children}
      </PermissionProvider>
    </StrictMode>
  );
  const view = render(app(first));
  const store = stores.at(-1);
  const unwatched = listGates(store);
  // Outside `act`, React renders in a microtask, as it does in a browser.
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', false);
  onTestFinished(watchGates(store, () => {}));
  onTestFinished(() => void vi.unstubAllGlobals());
  const asked = () =>
    listGates(store).flatMap(({ kind, questions }) =>
      questions.map(({ action, subject: type, field, record }) =>
        [kind, action, type, field, record?.id].filter(Boolean).join(' '),
      ),
    );
  const show = (...args) => view.rerender(app(...args));
  const sees = (lines) => expect.poll(asked, { timeout: 30_000, interval: 5 }).toEqual(lines);
  return { view, unwatched, show, sees };
}

test('each method’s question is listed once a tool watches, and answers as before', async () => {
  function Screen() {
    const ability = useAbility();
    useProfile();
    useCan('read', 'Post');
    return JSON.stringify([
      ability.allows('update', 'Post', { field: 'title' }),
      ability.can('delete', subject('Post', { id: 'p1' })),
      ability.filter('read', 'Post', [{ id: 'p2' }, { id: 'p3' }]).length,
      ability.redact('Post', { id: 'p4' }),
      ability.checkWrite('Post', { after: { id: 'p5' } }).allowed,
      findDenial(ability, { action: 'delete', subject: 'Post' })?.allowed,
      ability instanceof ability.constructor,
    ]);
  }
  const { view, unwatched, sees } = await watch(<Screen />);
  expect(unwatched.map(({ kind }) => kind)).toEqual(['hook']);
  await sees([
    'ability update Post title',
    'ability delete Post p1',
    'ability read Post p2',
    'ability read Post p3',
    'ability read Post p4',
    'ability create Post p5',
    'ability delete Post',
    'hook read Post',
  ]);
  expect(view.container.textContent).toBe('[false,false,2,{"id":"p4"},false,false,true]');
});

test('a memoised question stays, old records go, and all go with the component', async () => {
  const effect = vi.fn();
  function Screen({ id }) {
    const ability = useAbility();
    const { allows } = ability;
    useEffect(() => void effect(), [ability, allows]);
    useMemo(() => ability.allows('create', 'Post'), [ability]);
    return ability.allows('update', 'Post', { record: { id } });
  }
  const { show, sees } = await watch(<Screen id="p1" />);
  await sees(['ability create Post', 'ability update Post p1']);
  effect.mockClear();
  show(<Screen id="p2" />);
  await sees(['ability create Post', 'ability update Post p2']);
  expect(effect).not.toHaveBeenCalled();
  show(null);
  await sees([]);
});

test('CASL’s Can and hook are listed while they are mounted, and follow the profile', async () => {
  const Hooked = () => useCaslAbility().can('create', 'Post') && 'New';
  const menu = (
    <CaslCan key="menu" I="read" a="Post">
      Posts
    </CaslCan>
  );
  const page = [
    <Hooked key="hook" />,
    <CaslCan key="edit" do="update" on={subject('Post', { id: 'p1' })} field="title">
      Edit
    </CaslCan>,
  ];
  const { view, show, sees } = await watch([menu, ...page]);
  const all = ['casl read Post', 'casl create Post', 'casl update Post title p1'];
  await sees(all);
  show([menu, ...page], 'editor');
  await sees(all);
  expect(view.container.textContent).toBe('PostsNewEdit');
  await settle();
  show([menu], 'editor');
  await sees(['casl read Post']);
});

test('a screen that remounts its children at each render comes to rest', async () => {
  const rendered = vi.fn();
  function Screen() {
    useCaslAbility();
    rendered();
    return <CaslCan key={rendered.mock.calls.length} I="read" a="Post" />;
  }
  const { sees } = await watch(<Screen />);
  await sees(['casl read Post']);
  await settle();
  rendered.mockClear();
  await settle();
  expect(rendered).not.toHaveBeenCalled();
});
