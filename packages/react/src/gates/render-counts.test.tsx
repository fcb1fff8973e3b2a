import { Profiler } from 'react';
import { Can, Control, RouteGuard, useAbility, useCan, useDecision, useMenu } from 'rolecall/react';
import { expect, test, vi } from 'vitest';
import { admin, insurance, privatePay, show } from '../test-support/render.tsx';

const menu = [
  { can: { action: 'read', subject: 'Student' } },
  { can: { action: 'read', subject: 'Report' } },
];
const Hook = ({ action, subject }) => String(useCan(action, subject));
const Reason = () => useDecision('update', 'Contract', { record: insurance }).reason;
const Menu = () => useMenu(menu).length;
const Whole = () => useAbility().profile.id;

const gates = {
  rows: Array.from({ length: 5000 }, (_, index) => (
    <Can key={index} action="update" subject="Contract" record={index % 2 ? insurance : privatePay}>
      x
    </Can>
  )),
  renderFunction: (
    <Can action="update" subject="Contract">
      {({ reason }) => reason}
    </Can>
  ),
  hook: <Hook action="read" subject="Student" />,
  decision: <Reason />,
  control: (
    <Control action="update" subject="Contract" record={insurance}>
      <button type="button">Edit</button>
    </Control>
  ),
  route: <RouteGuard can={menu[0].can}>page</RouteGuard>,
  menu: <Menu />,
  signOff: <Hook action="signOff" subject="Session" />,
  ability: <Whole />,
};

/** The gates that render when the administrator's profile becomes `next`. */
function rendersOn(first, next) {
  const rendered = [];
  const view = show(
    first,
    Object.entries(gates).map(([id, gate]) => (
      <Profiler
        key={id}
        id={id}
        onRender={(name, phase) => phase !== 'mount' && rendered.push(name)}
      >
        {gate}
      </Profiler>
    )),
  );
  view.become(next);
  return rendered;
}

test('an equal profile in a new object renders nothing', () => {
  const settings = { allowScheduling: true, allowSessionSignOffs: false };
  const reordered = { allowSessionSignOffs: 'no', allowScheduling: 'yes' };
  expect(rendersOn({ ...admin, settings }, { ...admin, settings: reordered, lastSeen: 1 })).toEqual(
    [],
  );
});

test('a setting that no gate depends on renders no gate', () => {
  expect(rendersOn(admin, { ...admin, settings: { allowScheduling: true } })).toEqual(['ability']);
});

test('a change renders the gates whose answer it changes, once', () => {
  expect(rendersOn(admin, { ...admin, settings: { allowSessionSignOffs: true } })).toEqual([
    'signOff',
    'ability',
  ]);
  expect(rendersOn(admin, { ...admin, permissions: ['runReports'] })).toEqual(['menu', 'ability']);
});

test('a change asks no gate again whose subject keeps its rules', () => {
  const read = vi.fn(() => privatePay.fundingSource);
  const record = Object.defineProperty({}, 'fundingSource', { get: read });
  const view = show(
    admin,
    <Can action="update" subject="Contract" record={record} fallback="no">
      yes
    </Can>,
  );
  read.mockClear();
  view.become({ ...admin, settings: { allowScheduling: true } });
  expect([view.text(), read.mock.calls]).toEqual(['yes', []]);
  view.become({ ...admin, group: 'therapist' });
  expect(view.text()).toBe('no');
});
