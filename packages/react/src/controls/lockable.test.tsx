import { act, screen } from '@testing-library/react';
import { userEvent } from '@testing-library/user-event';
import { useState } from 'react';
import { Control } from 'rolecall/react';
import { expect, test, vi } from 'vitest';
import { admin, show, therapist } from '../test-support/render.tsx';

const edit = (child) => (
  <Control action="update" subject="Contract">
    {child}
  </Control>
);
const promoted = { ...therapist, group: 'administrator' };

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
