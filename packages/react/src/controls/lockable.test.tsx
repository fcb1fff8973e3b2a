import { act, render, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { Component, cloneElement, createElement, lazy, Suspense, useEffect, useState } from 'react';
import { Control } from 'rolecall/react';
import { expect, test, vi } from 'vitest';
import { As, admin, show, therapist } from '../test-support/render.tsx';

const edit = (child) => (
  <Control action="update" subject="Contract">
    {child}
  </Control>
);
const promoted = { ...therapist, group: 'administrator' };
const REASON = 'The Therapist group cannot update Contracts.';
const button = (props) =>
  createElement('button', { type: 'button', ...props }, props?.children ?? 'Edit');

test('a child that takes no props is locked in place, and left as it was when access returns', async () => {
  const onInput = vi.fn();
  const Field = () => (
    <label>
      Rate <input aria-disabled={false} onInput={onInput} />
    </label>
  );
  const view = show(promoted, edit(edit(<Field />)));
  const input = screen.getByRole('textbox');
  const html = view.container.innerHTML;
  input.focus();

  view.become(therapist);
  await userEvent.keyboard('1');
  expect([document.activeElement, input.value, input.readOnly, input.ariaDisabled]).toEqual([
    input,
    '',
    true,
    'true',
  ]);

  view.become(promoted);
  expect(view.container.innerHTML).toBe(html);
  await userEvent.keyboard('2');
  expect([input.value, onInput.mock.calls.length]).toEqual(['2', 1]);
});

test('the lock follows a child that draws another element by itself', async () => {
  const onClick = vi.fn();
  const state = {};
  function Lazy() {
    const [isLoaded, setLoaded] = useState(false);
    Object.assign(state, { setLoaded });
    return isLoaded ? (
      <button type="button" onClick={onClick}>
        Edit
      </button>
    ) : (
      <i>Loading</i>
    );
  }
  show(therapist, edit(<Lazy />));
  await act(async () => state.setLoaded(true));
  await userEvent.click(screen.getByRole('button'));
  expect([onClick.mock.calls, screen.getByRole('button').ariaDisabled]).toEqual([[], 'true']);
});

test('a child that draws nothing loses its handlers, and is a development error', () => {
  const error = vi.spyOn(console, 'error').mockImplementation(() => {});
  const onTrigger = vi.fn();
  const latest = {};
  const Hotkey = (props) => Object.assign(latest, props) && null;
  show(therapist, edit(<Hotkey onTrigger={onTrigger} />));
  latest.onTrigger();
  expect(onTrigger).not.toHaveBeenCalled();
  expect(error.mock.calls).toEqual([[expect.stringContaining('<Hotkey> draws no element')]]);
});

test('an item that cannot be disabled is a development error, once it is denied', () => {
  const error = vi.spyOn(console, 'error').mockImplementation(() => {});
  const Tab = () => (
    <button type="button" role="tab">
      Rates
    </button>
  );
  const view = show(admin, <div role="tablist">{edit(<Tab />)}</div>);
  expect(error).not.toHaveBeenCalled();
  view.become(therapist);
  expect(error.mock.calls).toEqual([[expect.stringContaining('cannot lock <Tab>')]]);
});

test('a root that refuses props for an element is locked without them', async () => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  const onClick = vi.fn();
  function Root({ children, ...others }) {
    if (Object.keys(others).length > 0) throw new Error('There is no element for these props.');
    return children;
  }
  show(therapist, edit(<Root>{button({ onClick })}</Root>));
  await userEvent.click(screen.getByRole('button', { description: REASON }));
  expect(onClick).not.toHaveBeenCalled();
});

test.each([admin, therapist])('a child’s own error goes on up (%#)', (profile) => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  function Broken() {
    throw new Error('Broken');
  }
  expect(() => show(profile, edit(<Broken />))).toThrow('Broken');
});

class Boundary extends Component {
  state = { hasCaught: false };
  static getDerivedStateFromError = () => ({ hasCaught: true });
  render = () => (this.state.hasCaught ? 'Caught' : this.props.children);
}

test.each([
  [admin, 'render'],
  [admin, 'effect'],
  [therapist, 'render'],
  [therapist, 'effect'],
])('an error of a child that has been drawn reaches the app, once (%#)', async (profile, phase) => {
  const child = {};
  function Fragile() {
    const [brokenIn, breakIn] = useState();
    Object.assign(child, { breakIn });
    useEffect(() => {
      if (brokenIn === 'effect') throw new Error('Broken');
    }, [brokenIn]);
    if (brokenIn === 'render') throw new Error('Broken');
    return button();
  }
  const onCaughtError = vi.fn();
  const page = <Boundary>{edit(<Fragile />)}</Boundary>;
  const view = render(<As profile={profile}>{page}</As>, { onCaughtError });
  await act(async () => child.breakIn(phase));
  expect([view.container.textContent, onCaughtError.mock.calls.length]).toEqual(['Caught', 1]);
});

test('a child that is still loading is no error, and is locked when it comes', async () => {
  const error = vi.spyOn(console, 'error');
  const onClick = vi.fn();
  const Loaded = lazy(async () => ({ default: () => button({ onClick }) }));
  show(
    therapist,
    edit(
      <Suspense>
        <Loaded />
      </Suspense>,
    ),
  );
  await userEvent.click(await screen.findByRole('button', { description: REASON }));
  expect([onClick.mock.calls, error.mock.calls]).toEqual([[], []]);
});

test('a kit that takes `aria-disabled` for `disabled` still leaves the control focusable', async () => {
  const Button = (props) => button({ ...props, disabled: props['aria-disabled'] });
  show(therapist, edit(<Button />));
  await userEvent.tab();
  expect(document.activeElement).toBe(screen.getByRole('button', { description: REASON }));
});

test('a `title` that is the label is kept', () => {
  const Button = ({ title }) => button({ children: title });
  show(therapist, edit(<Button title="More" />));
  expect(screen.getByRole('button', { name: 'More' }).title).toBe(REASON);
});

test('a gate around an item’s label locks the item, and one around a button in it does not', async () => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  const chosen = [];
  const item = (name, ...content) =>
    createElement('p', { role: 'menuitem', onClick: () => chosen.push(name) }, ...content);
  show(
    therapist,
    <div role="menu">
      {item('Rates', edit(<span>Rates</span>))}
      {item('Notes', 'Notes', edit(button()))}
    </div>,
  );
  for (const one of screen.getAllByRole('menuitem')) await userEvent.click(one);
  expect(chosen).toEqual(['Notes']);
});

test('a tab that its kit chooses while it is denied is a development error', async () => {
  const error = vi.spyOn(console, 'error').mockImplementation(() => {});
  const kit = {};
  function Tab({ render }) {
    const [isSelected, select] = useState(false);
    Object.assign(kit, { select });
    return cloneElement(render, { role: 'tab', 'aria-selected': isSelected });
  }
  show(therapist, <Tab render={edit(button())} />);
  expect(error).not.toHaveBeenCalled();
  await act(async () => kit.select(true));
  expect(error.mock.calls).toEqual([[expect.stringContaining('around the kit’s item')]]);
});
